/** Resolvers for the types of a project's schema file, whose directives say where each value comes from. */
import { Kind, type DocumentNode, type GraphQLResolveInfo } from "graphql";
import { customFieldsOf } from "../../schema/custom-fields.ts";
import { directiveOf } from "../../schema/directives.ts";
import { coreTypesOf, PLAIN_TERM, siteTypesOf, type SiteType } from "../../schema/site-types.ts";
import type { Context } from "../context/context.ts";
import type { SiteApi } from "../context/site-api.ts";
import type { Author, Json, Post, Term } from "../wordpress/rest/replies.ts";
import { wholeAuthor } from "./authors.ts";
import { customValue, FieldGroup, plainValues } from "./custom-values.ts";
import { fieldQueryOf } from "./field-arguments.ts";
import { postWith } from "./post-fields.ts";
import { postListFields, queryPost, queryPosts } from "./post-queries.ts";
import { queryTerm, queryTerms, termWith } from "./terms.ts";

type Arguments = Record<string, unknown>;

export function typenamesOf(document: DocumentNode): SiteApi["typenames"] {
  const of = (wanted: SiteType["kind"]): Map<string, string> =>
    new Map(
      siteTypesOf(document).flatMap(({ kind, name, typename }) =>
        kind === wanted ? [[name, typename]] : [],
      ),
    );
  return { posts: of("postType"), terms: of("taxonomy") };
}

/** The values below a field: an entity's whole reply, or a group of custom fields. */
async function valuesOf(parent: unknown, context: Context): Promise<Json> {
  if (parent instanceof FieldGroup) return parent.values;
  const entity = parent as Post | Term | Author;
  if ("form" in entity) return (await termWith(context.reader, entity, "whole")).rest;
  if ("isWhole" in entity) return (await wholeAuthor(context.reader, entity)).rest;
  // A password hides the content, and WordPress gives the custom fields all the same.
  const { rest, isProtected } = await postWith(context.reader, entity, "whole");
  return isProtected ? { ...rest, acf: {}, meta: {} } : rest;
}

/** An entity as a package's resolver gets it: with `acf` and `meta` as the schema file has them. */
export async function withCustomFields(
  entity: unknown,
  context: Context,
  info: GraphQLResolveInfo,
): Promise<object> {
  return {
    ...(entity as object),
    ...(await plainValues(await valuesOf(entity, context), info.parentType, { context, info })),
  };
}

export function siteTypeResolvers(document: DocumentNode): Record<string, Record<string, unknown>> {
  const all: Record<string, Record<string, unknown>> = { Query: {} };
  for (const { kind, name, one, many, typename } of [...siteTypesOf(document), ...coreTypesOf(document)]) {
    const fields = customFieldsOf(document, typename);
    const named = (args: Arguments): never =>
      ({ ...args, [kind === "postType" ? "type" : "taxonomy"]: name }) as never;
    if (one)
      all.Query![one] = (_: unknown, args: Arguments, context: Context, info: GraphQLResolveInfo) =>
        (kind === "postType" ? queryPost : queryTerm)(named(args), context, info);
    all.Query![many] = async (_: unknown, args: Arguments, context: Context, info: GraphQLResolveInfo) =>
      kind === "postType"
        ? queryPosts(named(args), context, info, await fieldQueryOf(context, fields, args))
        : queryTerms(named(args), context, info);
    if (kind === "postType") all[`${typename.replace(/Entity$/, "")}EntityList`] = postListFields;
    else
      all.TermEntity = {
        __resolveType: ({ taxonomy }: Term, { site }: Context) =>
          site.typenames.terms.get(taxonomy) ?? PLAIN_TERM,
      };
  }
  for (const node of document.definitions) {
    if (node.kind !== Kind.OBJECT_TYPE_DEFINITION && node.kind !== Kind.OBJECT_TYPE_EXTENSION) continue;
    for (const field of node.fields ?? []) {
      const from = directiveOf(field, "from");
      if (!from) continue;
      (all[node.name.value] ??= {})[field.name.value] = async (
        parent: unknown,
        _: unknown,
        context: Context,
        info: GraphQLResolveInfo,
      ) => {
        const values = await valuesOf(parent, context);
        return customValue(
          Object.hasOwn(values, from.name!) ? values[from.name!] : undefined,
          info.returnType,
          { from, context, info },
        );
      };
    }
  }
  return all;
}
