/** The run-time half of the generated guards. */

/** Interface name to the names of the object types that implement it. */
export type PossibleTypes = Record<string, string[]>;

/**
 * A guard is given a value with a `__typename` and no schema, yet has to know the types that packages add. Their generated
 * files announce those on import, in a theme's tests too. Names are only ever added, and none says anything of a site's content.
 */
const interfacesByType = new Map<string, Set<string>>();

/** Generated files call this, so that `isArchive` also knows an archive that a package adds. */
export function registerTypes(possibleTypes: PossibleTypes): void {
  for (const [name, types] of Object.entries(possibleTypes))
    for (const type of types)
      interfacesByType.set(type, (interfacesByType.get(type) ?? new Set([type])).add(name));
}

/** All that was registered. */
export function knownTypes(): PossibleTypes {
  const all: PossibleTypes = {};
  for (const [type, names] of interfacesByType)
    for (const name of names) if (name !== type) (all[name] ??= []).push(type);
  return all;
}

/** A type's own name and those of its interfaces. */
export const kindsOf = (typename: string): Set<string> =>
  interfacesByType.get(typename) ?? new Set([typename]);

type Fields = Record<string, unknown>;

/** Entities that a handler or the settings wrote come straight from REST, with no type name. */
export function restTypename(entity: Fields): string {
  const named: Record<string, string> = {
    post: "PostEntity",
    page: "PageEntity",
    attachment: "AttachmentEntity",
  };
  if ("author_name" in entity || entity.type === "comment") return "CommentEntity";
  if (typeof entity.type === "string") return named[entity.type] ?? "CustomPostEntity";
  if ("taxonomy" in entity) return "TermEntity";
  if ("rest_base" in entity) return "types" in entity ? "TaxonomyEntity" : "TypeEntity";
  return "name" in entity && "id" in entity ? "AuthorEntity" : "";
}

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/** What a guard leaves of `Value`: the matching members of a hook's result, or the kind's type in the state. */
export type Narrowed<Value, Typenames, Kind> = Value extends { __typename: infer Name }
  ? Name extends Typenames
    ? Value
    : never
  : Value & Kind;

export type Guard<Typenames, Kind> = <Value>(
  value: Value,
) => value is Value & Narrowed<NonNullable<Value>, Typenames, Kind>;

/** A guard for a kind that a field's value decides. `Present` is what that says of a hook's result. */
export type FieldGuard<Typenames, Kind, Present> = <Value>(
  value: Value,
) => value is Value & Narrowed<NonNullable<Value>, Typenames, Kind> & Present;

export function dataGuard<Typenames, Kind>(name: string): Guard<Typenames, Kind> {
  const guard = (value: unknown): boolean =>
    isObject(value) &&
    (typeof value.__typename === "string"
      ? kindsOf(value.__typename).has(`${name}Data`)
      : value[`is${name}`] === true);
  return guard as Guard<Typenames, Kind>;
}

export function fieldGuard<Typenames, Kind, Present>(
  name: string,
  field: string,
): FieldGuard<Typenames, Kind, Present> {
  const guard = (value: unknown): boolean =>
    isObject(value) && (value[`is${name}`] === true || (value[field] ?? false) !== false);
  return guard as FieldGuard<Typenames, Kind, Present>;
}

export function entityGuard<Typenames, Kind>(name: string): Guard<Typenames, Kind> {
  const guard = (value: unknown): boolean => {
    const typename = !isObject(value)
      ? ""
      : typeof value.__typename === "string"
        ? value.__typename
        : restTypename(value);
    // A type of the project's schema file is a custom type too.
    return name === "CustomPostEntity"
      ? kindsOf(typename).has("PostTypeEntity") && !/^(Post|Page|Attachment)Entity$/.test(typename)
      : kindsOf(typename).has(name);
  };
  return guard as Guard<Typenames, Kind>;
}

/** What all Data has in `state.source`. */
export interface Data {
  link: string;
  route: string;
  page: number;
  query: Record<string, string>;
  isFetching: boolean;
  isReady: boolean;
}

/** What all entities have in `state.source`. */
export interface Entity {
  link?: string;
}
