/** Fills in what a project's schema file leaves unsaid: the root fields of its types, and the fields of their interfaces. */

import { Kind, parse, print, type DefinitionNode, type DocumentNode } from "graphql";
import { customFieldsOf, fieldArguments, fieldsOf } from "./custom-fields.ts";
import { directiveOf } from "./directives.ts";
import { inheritFields } from "./inherit-fields.ts";

export const SCHEMA_FILE = "frontis.schema.graphql";
/** Once a taxonomy has a type of its own, `TermEntity` is an interface, and the terms of the others have this type. */
export const PLAIN_TERM = "PlainTermEntity";

export const hasDefinitions = (text: string): boolean => /^\s*[^\s#]/m.test(text);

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

/** Posts and pages have root fields of their own only where they have custom fields to be filtered by. */
export const coreTypesOf = (document: DocumentNode): SiteType[] =>
  (["Post", "Page"] as const).flatMap((name) => {
    const many = `filtered${name}s`;
    const isFree = !fieldsOf(document, "Query").some(
      (node) => node.name.value === many && !node.arguments?.some((one) => one.name.value === "where"),
    );
    return isFree && customFieldsOf(document, `${name}Entity`).length
      ? { typename: `${name}Entity`, kind: "postType" as const, name: name.toLowerCase(), one: "", many }
      : [];
  });

function rootFields(document: DocumentNode, { typename, kind, one, many }: SiteType): string {
  const { args = "", types = "" } = kind === "postType" ? fieldArguments(document, typename) : {};
  const argumentsOf = (field: string): string =>
    fieldsOf(document, "Query")
      .find((node) => node.name.value === field)!
      .arguments!.filter((node) => !/^(types?|taxonomy)$/.test(node.name.value))
      .map((node) => print(node))
      .join("\n");
  const [single, plural, list] =
    kind === "postType" ? ["post", "posts", "PostList"] : ["term", "terms", "TermList"];
  const ownList = `${typename.replace(/Entity$/, "")}EntityList`;
  const listFields = fieldsOf(document, list).map((node) =>
    print(node).replace(/\[\w+Entity!\]/, `[${typename}!]`),
  );
  return `extend type Query {
    ${one && `"One ${typename}, or null." ${one}(${argumentsOf(single)}): ${typename}`}
    "A list of ${typename}, with the arguments of \`${plural}\`." ${many}(${argumentsOf(plural)} ${args}): ${ownList}!
  }
  ${types}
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
    ...[...types, ...coreTypesOf(document)].map((type) => rootFields(document, type)),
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
