import { isAbstractType, type GraphQLSchema } from "graphql";
import type { PossibleTypes } from "./kinds.ts";

export function possibleTypesOf(schema: GraphQLSchema): PossibleTypes {
  const entries = Object.values(schema.getTypeMap())
    .filter(isAbstractType)
    .map((type) => [type.name, schema.getPossibleTypes(type).map(({ name }) => name)]);
  return Object.fromEntries(entries);
}
