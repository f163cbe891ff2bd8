/** TypeScript types for entities with the site's own fields: a part's `entity`, and the custom fields that a resolver is given. */
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
} from "graphql";
import { directiveOf } from "../../../schema/directives.ts";
import { partEntityFields, type SelectedField } from "../../../schema/part-entity.ts";

const SCALARS: Record<string, string> = {
  String: "string",
  ID: "string",
  Int: "number",
  Float: "number",
  Boolean: "boolean",
};

/** `inner` stands for the named type, unless that is a scalar or an enum. */
function typeText(type: GraphQLOutputType, inner?: string): string {
  const bare = getNullableType(type);
  const text = isListType(bare)
    ? `Array<${typeText(bare.ofType, inner)}>`
    : (inner ??
      (isEnumType(bare)
        ? bare
            .getValues()
            .map(({ name }) => `"${name}"`)
            .join(" | ")
        : (SCALARS[bare.name] ?? "unknown")));
  return isNonNullType(type) ? text : `${text} | null`;
}

const objectText = (typename: string, fields: SelectedField[]): string =>
  `{ __typename: ${typename}; ${fields.map(({ name, type, fields: below }) => `${name}: ${typeText(type, below && objectText("string", below))}`).join("; ")} }`;

/** A file that fills in `Entities` of frontis/wordpress-theme. */
export function partEntityTypes(schema: GraphQLSchema): string {
  const types = (["PostTypeEntity", "TermEntity"] as const).flatMap((kind) =>
    partEntityFields(schema, kind, () => true),
  );
  const lines = types.map(([typename, fields]) => `    ${typename}: ${objectText(`"${typename}"`, fields)};`);
  return `export {};\n\ndeclare module "frontis/wordpress-theme/types" {\n  interface Entities {\n${lines.join("\n")}\n  }\n}\n`;
}

/** The fields of a type that `frontis pull` has written, with an id for each related entity. Undefined if it has none. */
export function customFieldsText(type: GraphQLObjectType): string | undefined {
  const fields = Object.values(type.getFields()).flatMap(({ name, type: result, astNode }) => {
    if (!directiveOf(astNode ?? {}, "from")) return [];
    const named = getNamedType(result);
    const inner = named.name.endsWith("Entity")
      ? "number"
      : isObjectType(named)
        ? (customFieldsText(named) ?? "object")
        : undefined;
    return `${name}: ${typeText(result, inner)}`;
  });
  return fields.length ? `{ ${fields.join("; ")} }` : undefined;
}
