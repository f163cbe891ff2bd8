/** Fills in what a project's schema file leaves unsaid: the root fields of its types, and the fields of their interfaces. */

import {
  Kind,
  parse,
  print,
  valueFromASTUntyped,
  type ConstDirectiveNode,
  type DefinitionNode,
  type DocumentNode,
  type FieldDefinitionNode,
} from "graphql";
import { inheritFields } from "./inherit-fields.ts";

export const SCHEMA_FILE = "frontis.schema.graphql";
/** Once a taxonomy has a type of its own, `TermEntity` is an interface, and the terms of the others have this type. */
export const PLAIN_TERM = "PlainTermEntity";

export const hasDefinitions = (text: string): boolean => /^\s*[^\s#]/m.test(text);

export function directiveOf(
  node: { directives?: readonly ConstDirectiveNode[] },
  name: string,
): Record<string, string | undefined> | undefined {
  const found = node.directives?.find((one) => one.name.value === name);
  return (
    found &&
    Object.fromEntries(
      (found.arguments ?? []).map((one) => [one.name.value, String(valueFromASTUntyped(one.value))]),
    )
  );
}

export interface SiteType {
  typename: string;
  kind: "postType" | "taxonomy";
  /** WordPress's name. */
  name: string;
  one: string;
  many: string;
}

export const siteTypesOf = ({ definitions }: DocumentNode): SiteType[] =>
  definitions.flatMap((node) =>
    (["postType", "taxonomy"] as const).flatMap((kind) => {
      const given = node.kind === Kind.OBJECT_TYPE_DEFINITION && directiveOf(node, kind);
      return given
        ? [{ ...(given as Pick<SiteType, "name" | "one" | "many">), kind, typename: node.name.value }]
        : [];
    }),
  );

function rootFields({ definitions }: DocumentNode, { typename, kind, one, many }: SiteType): string {
  const fieldsOf = (type: string): FieldDefinitionNode[] =>
    definitions.flatMap((node) =>
      "fields" in node && node.name.value === type ? ((node.fields ?? []) as FieldDefinitionNode[]) : [],
    );
  const argumentsOf = (field: string): string =>
    fieldsOf("Query")
      .find((node) => node.name.value === field)!
      .arguments!.filter((node) => !/^(types?|taxonomy)$/.test(node.name.value))
      .map((node) => print(node))
      .join("\n");
  const [single, plural, list] =
    kind === "postType" ? ["post", "posts", "PostList"] : ["term", "terms", "TermList"];
  const ownList = `${typename.replace(/Entity$/, "")}EntityList`;
  const listFields = fieldsOf(list).map((node) => print(node).replace(/\[\w+Entity!\]/, `[${typename}!]`));
  return `extend type Query {
    "One ${typename}, or null." ${one}(${argumentsOf(single)}): ${typename}
    "A list of ${typename}, with the arguments of \`${plural}\`." ${many}(${argumentsOf(plural)}): ${ownList}!
  }
  "One page of ${typename}." type ${ownList} { ${listFields.join("\n")} }`;
}

const AS_INTERFACE: Partial<Record<Kind, Kind>> = {
  [Kind.OBJECT_TYPE_DEFINITION]: Kind.INTERFACE_TYPE_DEFINITION,
  [Kind.OBJECT_TYPE_EXTENSION]: Kind.INTERFACE_TYPE_EXTENSION,
};

/** The whole schema, from the built-in types with a project's and its packages'. */
export function completeSchema(document: DocumentNode): DocumentNode {
  const types = siteTypesOf(document);
  const hasTaxonomies = types.some(({ kind }) => kind === "taxonomy");
  const own = document.definitions.map((node) =>
    hasTaxonomies && "name" in node && node.name?.value === "TermEntity"
      ? ({ ...node, kind: AS_INTERFACE[node.kind] } as DefinitionNode)
      : node,
  );
  const added = [
    ...types.map((type) => rootFields(document, type)),
    ...(hasTaxonomies
      ? [
          `"A term of a taxonomy that has no type of its own." type ${PLAIN_TERM} implements TermEntity & Entity`,
        ]
      : []),
  ];
  return inheritFields({
    ...document,
    definitions: [...own, ...added.flatMap((text) => parse(text).definitions)],
  });
}
