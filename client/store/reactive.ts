import { isPlain, type Tree } from "./plain.ts";
import { noteChange, noteRead } from "./tracking.ts";

const KEYS = Symbol("keys");
const targets = new WeakMap<object, object>();

/** The object behind a piece of state. Reading it is not tracked, and its derived values are still functions. */
export function raw<Value>(value: Value): Value {
  return ((typeof value === "object" && value !== null && targets.get(value)) || value) as Value;
}

export const isDerived = (parent: object, key: string): boolean =>
  typeof (raw(parent) as Tree)[key] === "function";

/** A deep copy of some state, without its derived values. */
export function snapshot<Value>(value: Value): Value {
  const bare = raw(value);
  if (Array.isArray(bare)) return bare.map(snapshot) as Value;
  if (!isPlain(bare)) return bare;
  const copy: Tree = {};
  for (const key of Object.keys(bare))
    if (typeof bare[key] !== "function" && key !== "__proto__") copy[key] = snapshot(bare[key]);
  return copy as Value;
}

/** Wraps `root` so that reads are tracked, writes are announced, and a function reads as `derive(function)`. */
export function reactive<Root extends object>(
  root: Root,
  derive: (derived: (store: never) => unknown) => unknown,
): Root {
  const proxies = new WeakMap<object, object>();

  function wrap(value: unknown): unknown {
    if (typeof value !== "object" || value === null || targets.has(value)) return value;
    let proxy = proxies.get(value);
    if (proxy) return proxy;
    // A proxy may not give other values than a frozen target has.
    if ((!Array.isArray(value) && !isPlain(value)) || Object.isFrozen(value)) return value;
    proxy = new Proxy(value, handler);
    proxies.set(value, proxy);
    targets.set(proxy, value);
    return proxy;
  }

  const handler: ProxyHandler<object> = {
    get(target, key) {
      noteRead(target, key);
      const value = Reflect.get(target, key);
      return typeof value === "function" && Object.hasOwn(target, key) ? derive(value) : wrap(value);
    },
    has(target, key) {
      noteRead(target, key);
      return key in target;
    },
    ownKeys(target) {
      noteRead(target, KEYS);
      return Reflect.ownKeys(target);
    },
    set(target, key, value) {
      const isNew = !Object.hasOwn(target, key);
      const previous = Reflect.get(target, key);
      const dropped = Array.isArray(target) && key === "length" ? Object.keys(target).slice(value) : [];
      Reflect.set(target, key, raw(value));
      if (isNew) noteChange(target, key, KEYS, "length");
      else if (!Object.is(previous, raw(value)))
        noteChange(target, key, ...dropped, ...(dropped.length ? [KEYS] : []));
      return true;
    },
    deleteProperty(target, key) {
      if (Object.hasOwn(target, key) && Reflect.deleteProperty(target, key)) noteChange(target, key, KEYS);
      return true;
    },
  };
  return wrap(root) as Root;
}
