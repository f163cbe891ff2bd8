import type { GraphQLResolveInfo } from "graphql";
import type { Context } from "../context/context.ts";
import type { QuerytermArgs, QuerytermsArgs, Resolvers } from "../generated/resolvers.ts";
import { typesOfArchive } from "../routing/archive-query.ts";
import { rewriteHtml } from "../wordpress/markup/rewrite.ts";
import type { Filter } from "../wordpress/rest/filters.ts";
import { pageOf, slicePage, type Paged } from "../wordpress/rest/paging.ts";
import type { List, Reader } from "../wordpress/rest/reader.ts";
import { asId, asText, type Term } from "../wordpress/rest/replies.ts";
import { ancestorsOf, childTerms, listTerms, loadTerm, termsWithSlug } from "../wordpress/rest/terms.ts";
import { taxonomyNamed } from "../wordpress/site/profile.ts";
import { checkLength, checkNaming, checkNotNegative, checkWindow, taxonomyArgument } from "./arguments.ts";
import { ownField } from "./post-fields.ts";
import { ownedPosts } from "./post-queries.ts";
import { termFormOf, wantsWhole } from "./selection.ts";
import { headOf } from "../head/head-of-route.ts";
import { seoOf } from "../head/seo.ts";
import { resolveRoute } from "../routing/resolve-route.ts";
import { INDEX } from "../wordpress/rest/posts.ts";

const FORMS: Array<Term["form"]> = ["embedded", "brief", "whole"];

/** The term, with at least the fields of that form. */
export async function termWith(reader: Reader, term: Term, least: Term["form"]): Promise<Term> {
  const taxonomy =
    FORMS.indexOf(term.form) < FORMS.indexOf(least) && taxonomyNamed(reader.profile, term.taxonomy);
  return (taxonomy && (await loadTerm(reader, taxonomy, term.id, least))) || term;
}

export async function queryTerm(
  args: QuerytermArgs,
  context: Context,
  info: GraphQLResolveInfo,
): Promise<Term | null> {
  const naming = checkNaming(context, args, "term");
  const taxonomy = await taxonomyArgument(context, args.taxonomy ?? "category");
  const { reader } = context;
  return "id" in naming
    ? loadTerm(reader, taxonomy, naming.id, termFormOf(info))
    : ((await termsWithSlug(reader, taxonomy, naming.slug))[0] ?? null);
}

export async function queryTerms(
  args: QuerytermsArgs,
  context: Context,
  info: GraphQLResolveInfo,
): Promise<Paged<Term>> {
  const window = checkWindow(
    context,
    args.page,
    args.perPage ?? Math.min(100, context.services.config.maxPerPage),
  );
  checkLength(context, args.search, "The search");
  const parent = checkNotNegative(args.parent, "parent");
  const taxonomy = await taxonomyArgument(context, args.taxonomy ?? "category");
  if (parent && !taxonomy.hierarchical) return { items: [], total: 0, totalPages: 0 };
  const filter = {
    search: args.search?.trim() || undefined,
    parent: taxonomy.hierarchical ? parent : undefined,
    hide_empty: args.hideEmpty || undefined,
    orderby: args.orderBy?.toLowerCase(),
    order: args.order?.toLowerCase(),
  };
  const read = (params: Filter): Promise<List<Term>> =>
    listTerms(context.reader, taxonomy, { ...filter, ...params }, wantsWhole(info, "items"));
  if (!args.hideEmpty || !taxonomy.hierarchical) return pageOf(window, read);
  // WordPress lists an empty term that has posts below it, and leaves it out of the total.
  const all: Term[] = [];
  for (let page = 1; all.length === (page - 1) * 100; page++)
    all.push(...(await read({ page, per_page: 100 })).items);
  return slicePage(all, window);
}

export const terms: Resolvers = {
  Query: {
    term: (_, args, context, info) => queryTerm(args, context, info),
    terms: (_, args, context, info) => queryTerms(args, context, info),
  },
  TermEntity: {
    link: ({ link }, _, { reader }) => reader.links.path(link),
    description: async (term, _, { reader }) =>
      rewriteHtml(reader.links, asText((await termWith(reader, term, "brief")).rest.description)),
    async seo({ link }, _, context) {
      const route = await resolveRoute(context, context.reader.links.path(link), undefined, {
        single: INDEX,
        items: INDEX,
      });
      return seoOf(await headOf(context.reader, route));
    },
    count: async (term, _, { reader }) => asId((await termWith(reader, term, "whole")).rest.count),
    parent: async (term, _, { reader }) => asId((await termWith(reader, term, "brief")).rest.parent),
    async ancestors(term, _, { reader }) {
      const taxonomy = taxonomyNamed(reader.profile, term.taxonomy);
      return taxonomy?.hierarchical
        ? ancestorsOf(reader, taxonomy, await termWith(reader, term, "brief"))
        : [];
    },
    children({ id, taxonomy: name }, _, { reader }) {
      const taxonomy = taxonomyNamed(reader.profile, name);
      return taxonomy?.hierarchical ? childTerms(reader, taxonomy, id) : [];
    },
    async posts({ id, taxonomy: name }, args, context, info) {
      const taxonomy = await taxonomyArgument(context, name);
      const { profile } = context.reader;
      const listed = typesOfArchive(profile, name);
      const usual = listed.length
        ? listed
        : profile.types.filter(({ slug }) => taxonomy.types.includes(slug));
      return ownedPosts({ taxonomy, id }, usual, args, context, info);
    },
    field: async (term, { name }, { reader }) => ownField((await termWith(reader, term, "whole")).rest, name),
    rest: async (term, _, { reader }) =>
      (term.form === "brief" ? await termWith(reader, term, "whole") : term).rest,
  },
};
