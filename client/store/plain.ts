export type Tree = Record<string, unknown>;

export function isPlain(value: unknown): value is Tree {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  // Objects such as `React.memo(...)` are plain, and must still be kept whole.
  return (prototype === null || Object.getPrototypeOf(prototype) === null) && !("$$typeof" in value);
}

function clone<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(clone) as Value;
  return isPlain(value) ? (merge({}, value) as Value) : value;
}

/** Copies `source` into `target`, deeply, so that they share no plain object or array afterwards. */
export function merge(
  target: Tree,
  source: object | undefined,
  arrays: "replace" | "concatenate" = "replace",
): Tree {
  for (const key of Object.keys(source ?? {})) {
    const value = (source as Tree)[key];
    if (key === "__proto__") continue;
    const existing = Object.hasOwn(target, key) ? target[key] : undefined;
    if (isPlain(value)) target[key] = merge(isPlain(existing) ? existing : {}, value, arrays);
    else if (Array.isArray(value) && arrays === "concatenate")
      target[key] = [...(Array.isArray(existing) ? existing : []), ...value];
    else target[key] = clone(value);
  }
  return target;
}
