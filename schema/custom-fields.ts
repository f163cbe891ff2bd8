/** The custom fields of a pulled type by which its posts can be filtered and sorted, and the arguments for that. */
import {
  Kind,
  type DocumentNode,
  type EnumTypeDefinitionNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  type TypeNode,
} from "graphql";
import { directiveOf } from "./directives.ts";

export interface CustomField {
  /** Its GraphQL names, from the entity down. */
  names: string[];
  /** Its keys in the REST reply. */
  path: string[];
  kind: "Text" | "Number" | "Date" | "Boolean" | "Relation";
  isList: boolean;
  /** Of an enum: by the name of each value, the choice as WordPress spells it. */
  spellings?: Map<string, string>;
}

export const namedIn = (type: TypeNode): string =>
  type.kind === Kind.NAMED_TYPE ? type.name.value : namedIn(type.type);

export const fieldsOf = ({ definitions }: DocumentNode, type: string): FieldDefinitionNode[] =>
  definitions.flatMap((node) =>
    "fields" in node && node.name.value === type ? ((node.fields ?? []) as FieldDefinitionNode[]) : [],
  );

export const enumsOf = ({ definitions }: DocumentNode): EnumTypeDefinitionNode[] =>
  definitions.filter((node) => node.kind === Kind.ENUM_TYPE_DEFINITION);

/** The choice that a value of an enum stands for. */
export const choiceIn = (node: EnumValueDefinitionNode): string =>
  directiveOf(node, "from")?.name ?? node.name.value;

const KINDS: Record<string, CustomField["kind"]> = {
  String: "Text",
  ID: "Text",
  Int: "Number",
  Float: "Number",
  Boolean: "Boolean",
};
const DEEPEST_GROUP = 4;

export function customFieldsOf(
  document: DocumentNode,
  typename: string,
  above: Pick<CustomField, "names" | "path"> = { names: [], path: [] },
): CustomField[] {
  return fieldsOf(document, typename).flatMap((node): CustomField[] => {
    const from = directiveOf(node, "from");
    if (!from || from.as === "LABEL" || above.path.length > DEEPEST_GROUP) return [];
    const [named, own] = [
      namedIn(node.type),
      { names: [...above.names, node.name.value], path: [...above.path, from.name!] },
    ];
    const isList =
      (node.type.kind === Kind.NON_NULL_TYPE ? node.type.type : node.type).kind === Kind.LIST_TYPE;
    const choices = enumsOf(document).find((one) => one.name.value === named)?.values;
    const spellings = choices && new Map(choices.map((one) => [one.name.value, choiceIn(one)]));
    const kind =
      from.as === "DATE" ? "Date" : named.endsWith("Entity") ? "Relation" : choices ? "Text" : KINDS[named];
    // The rows of a repeater have no one value.
    if (!kind) return isList ? [] : customFieldsOf(document, named, own);
    return isList && kind !== "Text" && kind !== "Relation" ? [] : [{ ...own, kind, isList, spellings }];
  });
}

/** Such as `ACF_START_DATE`. */
export const sortName = ({ names }: CustomField): string =>
  names
    .join("_")
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, "_")
    .toUpperCase();

export const isSortable = ({ kind, isList }: CustomField): boolean => !isList && kind !== "Relation";

function whereTypes(name: string, fields: CustomField[], depth: number): string[] {
  const names = [...new Set(fields.map(({ names }) => names[depth]!))];
  const below = (own: string): CustomField[] => fields.filter(({ names }) => names[depth] === own);
  const isGroup = (own: string): boolean => below(own)[0]!.names.length > depth + 1;
  const lines = names.map(
    (own) =>
      `"Conditions on ${own}." ${own}: ${isGroup(own) ? `${name}_${own}` : `Custom${below(own)[0]!.kind}Where`}`,
  );
  return [
    `"Conditions on custom fields. All must hold." input ${name} { ${lines.join(" ")} }`,
    ...names.filter(isGroup).flatMap((own) => whereTypes(`${name}_${own}`, below(own), depth + 1)),
  ];
}

/** The arguments that a list of this type gets, and the types of those. */
export function fieldArguments(document: DocumentNode, typename: string): { args: string; types: string } {
  const fields = customFieldsOf(document, typename);
  const sortable = [...new Set(fields.filter(isSortable).map(sortName))];
  return {
    args: [
      fields.length ? `"Only posts whose custom fields are so." where: ${typename}Where` : "",
      sortable.length
        ? `"A custom field to sort by, in place of orderBy. Posts with no value come last." orderByField: ${typename}SortField`
        : "",
    ].join(" "),
    types: [
      ...(fields.length ? whereTypes(`${typename}Where`, fields, 0) : []),
      sortable.length
        ? `"A custom field of ${typename}." enum ${typename}SortField { ${sortable.join(" ")} }`
        : "",
    ].join("\n"),
  };
}
