/** The `entity` of a part, as the GraphQL API has it. Those that are asked for at once are read together. */
import { execute, parse, type DocumentNode } from "graphql";
import { partEntityFields, type SelectedField } from "../../schema/part-entity.ts";
import type { Context } from "../context/context.ts";
import type { SiteApi } from "../context/site-api.ts";
import type { Reference } from "../wordpress/site/profile.ts";

const selectionOf = (fields: SelectedField[]): string =>
  `{ __typename ${fields.map(({ name, fields: below }) => name + (below ? selectionOf(below) : "")).join(" ")} }`;

const documents = new WeakMap<SiteApi, DocumentNode>();

/** It is never validated: two types may have fields of one name that differ, and only one of them is ever read. */
function documentOf(site: SiteApi): DocumentNode {
  const byType = (kind: "PostTypeEntity" | "TermEntity"): string =>
    partEntityFields(site.schema, kind, (name) => site.names.has(name))
      .map(([typename, fields]) => `... on ${typename} ${selectionOf(fields)}`)
      .join(" ");
  if (!documents.has(site))
    documents.set(
      site,
      parse(`query post($id: Int, $of: String) { entity: post(id: $id, type: $of) { ${byType("PostTypeEntity")} } }
        query term($id: Int, $of: String) { entity: term(id: $id, taxonomy: $of) { ${byType("TermEntity")} } }`),
    );
  return documents.get(site)!;
}

async function read(context: Context, { kind, of, id }: Reference): Promise<object | undefined> {
  const { data, errors } = await execute({
    schema: context.site.schema,
    document: documentOf(context.site),
    operationName: kind,
    variableValues: { id, of: of || undefined },
    contextValue: context,
  });
  for (const error of errors ?? []) context.report(error.originalError ?? error);
  return (data?.entity as object | null) ?? undefined;
}

/** Undefined if a visitor may not read it, and on a site whose code never reads `entity`. */
export async function partEntity(
  context: Context,
  reference: Reference | undefined,
): Promise<object | undefined> {
  if (!reference || !context.site.names.has("entity")) return undefined;
  const { reader } = context;
  const { kind, of, id } = reference;
  const among =
    kind === "term" && !of
      ? reader.profile.taxonomies.flatMap(({ slug, isViewable }) => (isViewable ? slug : []))
      : [of];
  const found = await Promise.all(
    among.map((name) =>
      reader.once(`entity ${kind} ${name} ${id}`, () => read(context, { kind, of: name, id })),
    ),
  );
  return found.find(Boolean);
}
