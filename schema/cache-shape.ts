import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isInterfaceType,
  isListType,
  isObjectType,
  type GraphQLSchema,
} from "graphql";
import { keyField, type CacheShape } from "./cache-keys.ts";

/** What Apollo's cache has to know of a schema. */
export function cacheShapeOf(schema: GraphQLSchema): CacheShape {
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith("__"));
  const unkeyedLists = types.flatMap((type) => {
    if (!isObjectType(type) && !isInterfaceType(type)) return [];
    const names = Object.values(type.getFields()).flatMap(({ name, type: result }) => {
      const item = getNamedType(result);
      const isUnkeyed = isObjectType(item) && !keyField(item.name) && !("id" in item.getFields());
      const isInherited = type.getInterfaces().some((parent) => name in parent.getFields());
      return isListType(getNullableType(result)) && isUnkeyed && !isInherited ? [name] : [];
    });
    return names.length ? [[type.name, names] as const] : [];
  });
  const sorted = <Value>(entries: Array<readonly [string, Value]>): Record<string, Value> =>
    Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  return {
    possibleTypes: sorted(
      types.filter(isAbstractType).map(
        (type) =>
          [
            type.name,
            schema
              .getPossibleTypes(type)
              .map(({ name }) => name)
              .sort(),
          ] as const,
      ),
    ),
    unkeyedLists: sorted(unkeyedLists),
  };
}
