/** Any list of posts that `WP_Query` can make. What one REST route cannot choose or order is sifted and merged here. */
import { badInput } from "../../runtime/errors.ts";
import { plainText } from "../markup/html.ts";
import type { Language, PostType, Taxonomy } from "../site/profile.ts";
import { fromIndex, pluginFilter, type FieldQuery } from "./field-query.ts";
import { termFilter, type Filter, type Window } from "./filters.ts";
import { listOneType, listSearch, searchAll } from "./listings.ts";
import { allPages, slicePage } from "./paging.ts";
import { languageOfPost } from "./post-languages.ts";
import { INDEX, listPosts, loadPosts, withFields, type Shape } from "./posts.ts";
import type { List, Reader } from "./reader.ts";
import { asId, asList, asText, type Post } from "./replies.ts";
import { childTerms } from "./terms.ts";

export interface TermChoice {
  taxonomy: Taxonomy;
  id: number;
}

export interface PostQuery {
  types: PostType[];
  search?: string;
  author?: number;
  ids?: number[];
  excludeIds?: number[];
  /** A post needs one term of each group. */
  termGroups?: TermChoice[][];
  excludeTerms?: TermChoice[];
  after?: string;
  before?: string;
  modifiedAfter?: string;
  sticky?: boolean;
  parent?: number;
  language?: Language;
  orderBy: "date" | "modified" | "title" | "menu_order" | "relevance" | "include";
  order: "asc" | "desc";
  /** Parameters of the project's settings. */
  more?: Filter;
  /** For a list of one type. */
  fields?: FieldQuery;
}

/** One page of a list. What costs more requests is found only if it is asked for. */
export interface PostPage {
  items: Post[];
  perPage: number;
  count(): Promise<number>;
  cursorAfter(): Promise<string | null>;
}

/** How one type is asked. */
interface Plan {
  type: PostType;
  filter: Filter;
  /** What the filter could not say. */
  tests: Array<(post: Post) => boolean | Promise<boolean>>;
}

const LONGEST_LIST_IN_A_URL = 100;

/** Whether a post has a term, or one below it. */
export async function termTest(
  reader: Reader,
  { taxonomy, id }: TermChoice,
): Promise<(post: Post) => boolean> {
  const family = new Set([id]);
  for (let level = [id]; taxonomy.hierarchical && level.length;) {
    const below = await Promise.all(level.map((one) => childTerms(reader, taxonomy, one)));
    level = below.flat().flatMap((term) => (family.has(term.id) ? [] : (family.add(term.id), [term.id])));
  }
  return ({ rest }) => asList(rest[taxonomy.restBase]).some((one) => family.has(asId(one)));
}

const byTaxonomy = (terms: TermChoice[]): Array<[Taxonomy, number[]]> =>
  [...new Set(terms.map(({ taxonomy }) => taxonomy))].map((taxonomy) => [
    taxonomy,
    terms.flatMap((one) => (one.taxonomy === taxonomy ? [one.id] : [])),
  ]);

/** REST has one condition for each taxonomy, and one relation between all of them, exclusions included. */
async function planTerms(
  reader: Reader,
  plan: Plan,
  groups: TermChoice[][],
  excluded: TermChoice[],
): Promise<void> {
  const { filter, tests } = plan;
  const anyOf = async (terms: TermChoice[]): Promise<(post: Post) => boolean> => {
    const each = await Promise.all(terms.map((term) => termTest(reader, term)));
    return (post) => each.some((test) => test(post));
  };
  const mixed = groups.find((group) => byTaxonomy(group).length > 1);
  if (mixed) {
    Object.assign(
      filter,
      { tax_relation: "OR" },
      ...byTaxonomy(mixed).map(([taxonomy, ids]) => termFilter(taxonomy, ids)),
    );
    for (const group of groups) if (group !== mixed) tests.push(await anyOf(group));
    const isExcluded = await anyOf(excluded);
    if (excluded.length) tests.push((post) => !isExcluded(post));
    return;
  }
  for (const [taxonomy] of byTaxonomy(groups.flat())) {
    const [first, ...others] = groups
      .filter((group) => group[0]!.taxonomy === taxonomy)
      .map((group) => group.map(({ id }) => id));
    if (others.length && !taxonomy.hierarchical && [first!, ...others].every((ids) => ids.length === 1)) {
      Object.assign(filter, {
        [`${taxonomy.restBase}[terms]`]: [first!, ...others].flat(),
        [`${taxonomy.restBase}[operator]`]: "AND",
      });
      continue;
    }
    Object.assign(filter, termFilter(taxonomy, first!.length === 1 ? first![0]! : first!));
    for (const ids of others) tests.push(await anyOf(ids.map((id) => ({ taxonomy, id }))));
  }
  for (const [taxonomy, ids] of byTaxonomy(excluded))
    Object.assign(filter, termFilter(taxonomy, ids, "_exclude"));
}

/** Undefined if no post of the type can match. WordPress ignores a filter that a type does not have, and would list everything. */
async function planFor(reader: Reader, type: PostType, query: PostQuery): Promise<Plan | undefined> {
  const { profile } = reader;
  const { search, author, excludeIds = [], sticky, parent, language, orderBy, order } = query;
  const own = (terms: TermChoice[] = []): TermChoice[] =>
    terms.filter(({ taxonomy }) => type.taxonomies.includes(taxonomy.slug));
  const groups = (query.termGroups ?? []).map(own);
  // In WordPress, a list of ids wins over any exclusion.
  const include = query.ids?.filter((id) => id > 0 && !excludeIds.includes(id));
  const hasParents = type.hierarchical || type.slug === "attachment";
  if (
    groups.some((group) => !group.length) ||
    include?.length === 0 ||
    (sticky && type.slug !== "post") ||
    (parent && !hasParents)
  )
    return undefined;
  const sample = author !== undefined || orderBy === "menu_order" ? await sampleOf(reader, type) : undefined;
  if (author !== undefined && (author < 1 || (sample && !("author" in sample.rest)))) return undefined;

  const isUnordered = orderBy === "menu_order" && sample && !("menu_order" in sample.rest);
  const isDefault = orderBy === "date" || isUnordered || (orderBy === "relevance" && search?.trim() === "0");
  const exclude = excludeIds.filter((id) => id > 0);
  const plan: Plan = {
    type,
    filter: {
      ...query.more,
      ...Object.fromEntries(
        Object.entries({
          search,
          author,
          include,
          exclude:
            !include && exclude.length && exclude.length <= LONGEST_LIST_IN_A_URL ? exclude : undefined,
          after: query.after,
          before: query.before,
          modified_after: query.modifiedAfter,
          sticky: type.slug === "post" && !include ? sticky : undefined,
          parent: hasParents ? parent : undefined,
          orderby: isDefault ? undefined : orderBy,
          order: order === "asc" ? order : undefined,
        }).filter(([, value]) => value !== undefined),
      ),
    },
    tests: [],
  };
  if (exclude.length > LONGEST_LIST_IN_A_URL) plan.tests.push(({ id }) => !exclude.includes(id));
  if (include && sticky !== undefined) plan.tests.push(({ rest }) => (rest.sticky === true) === sticky);
  if (language && profile.languages.length > 1) {
    // Polylang's free edition has no filter, so each post is asked.
    plan.filter.lang = language.code;
    plan.tests.push(async (post) => (await languageOfPost(reader, post)) === language);
  }
  await planTerms(reader, plan, groups, own(query.excludeTerms));
  return plan;
}

/** A reply shows which fields a type has. Posts and pages are known. */
async function sampleOf(reader: Reader, type: PostType): Promise<Pick<Post, "rest"> | undefined> {
  if (type.slug === "post" || type.slug === "page")
    return { rest: { author: 0, ...(type.slug === "page" && { menu_order: 0 }) } };
  return (await listPosts(reader, type, { per_page: 1 }, { fields: ["author", "menu_order"], embed: [] }))
    .items[0];
}

let collator: Intl.Collator | undefined;

const compareTitles = (a: Post, b: Post): number =>
  (collator ??= new Intl.Collator("en", { sensitivity: "base" })).compare(
    plainText(a.title),
    plainText(b.title),
  );

/** The order of a search across types, which only the search route knows. */
async function ranksOf(reader: Reader, { search, types, order }: PostQuery): Promise<number[]> {
  if (order === "asc")
    throw badInput(
      "order: WordPress cannot reverse a search of several types by relevance. Give `orderBy` too.",
    );
  const { items } = await allPages((page) => listSearch(reader, search!, types, { per_page: 100, page }));
  return items.map(({ id }) => id);
}

function comparatorOf({ orderBy, order }: PostQuery, ranks: number[]): (a: Post, b: Post) => number {
  const rankOf = new Map(ranks.map((id, index) => [id, index]));
  if (orderBy === "include" || orderBy === "relevance")
    return (a, b) => (rankOf.get(a.id) ?? Infinity) - (rankOf.get(b.id) ?? Infinity) || 0;
  const ascending = {
    date: (a: Post, b: Post) => a.date.localeCompare(b.date),
    modified: (a: Post, b: Post) => asText(a.rest.modified).localeCompare(asText(b.rest.modified)),
    title: compareTitles,
    menu_order: (a: Post, b: Post) => Number(a.rest.menu_order ?? 0) - Number(b.rest.menu_order ?? 0),
  }[orderBy];
  return order === "asc" ? ascending : (a, b) => ascending(b, a);
}

/** Each list keeps its own order, which is the database's. */
function merged(lists: Post[][], compare: (a: Post, b: Post) => number): Post[] {
  const all: Post[] = [];
  const next = lists.map(() => 0);
  for (;;) {
    const open = lists.flatMap((list, index) => (next[index]! < list.length ? [index] : []));
    if (!open.length) return all;
    const least = open.reduce((best, one) =>
      compare(lists[one]![next[one]!]!, lists[best]![next[best]!]!) < 0 ? one : best,
    );
    all.push(lists[least]![next[least]!++]!);
  }
}

async function sifted(posts: Post[], { tests }: Pick<Plan, "tests">): Promise<Post[]> {
  const results = await Promise.all(posts.map((post) => Promise.all(tests.map((test) => test(post)))));
  return posts.filter((_, index) => results[index]!.every(Boolean));
}

/** At least the first `most` posts of a plan, with just enough of each to sift and order them. */
async function indexOf(
  reader: Reader,
  { type, filter, tests }: Plan,
  { orderBy }: PostQuery,
  most: number,
): Promise<Post[]> {
  const shape = withFields(
    INDEX,
    ...(/modified|title|menu_order/.test(orderBy) ? [orderBy] : []),
    ...(tests.length ? ["sticky", "terms"] : []),
  );
  const read = (page: number): Promise<List<Post>> =>
    listPosts(reader, type, { ...filter, per_page: 100, page }, shape);
  if (!tests.length || most === Infinity) return sifted((await allPages(read, most)).items, { tests });
  const found: Post[] = [];
  for (let page = 1, size = 100; size === 100 && found.length < most; page++) {
    const { items } = await read(page);
    size = items.length;
    found.push(...(await sifted(items, { tests })));
  }
  return found;
}

export async function runQuery(
  reader: Reader,
  query: PostQuery,
  window: Window,
  shape: Shape,
): Promise<Pick<PostPage, "items" | "count">> {
  const plans = (await Promise.all(query.types.map((type) => planFor(reader, type, query)))).filter(
    (plan) => plan !== undefined,
  );
  const [only] = plans;
  if (only && query.fields) {
    const filter = await pluginFilter(reader, only.type, query.fields, query.order);
    if (filter) Object.assign(only.filter, filter);
    else {
      const all = await sifted(
        await fromIndex(reader, only.type, only.filter, query.fields, query.order),
        only,
      );
      return {
        items: await loadPosts(reader, slicePage(all, window).items, shape),
        count: async () => all.length,
      };
    }
  }
  if (only && plans.length === 1 && !only.tests.length && window.perPage <= 100) {
    const { items, total } = await listOneType(reader, only.type, only.filter, window, shape);
    return { items, count: async () => total };
  }
  const isSearchAlone = plans.every(
    ({ filter, tests }) => !tests.length && Object.keys(filter).join() === "search,orderby",
  );
  const searched =
    plans.length > 1 &&
    isSearchAlone &&
    !window.offset &&
    window.perPage <= 100 &&
    query.orderBy === "relevance" &&
    query.types.every(({ isViewable, slug }) => isViewable && slug !== "attachment")
      ? await searchAll(reader, query.search!, query.types, window, shape)
      : undefined;
  if (searched) return { items: searched.items, count: async () => searched.total };

  const [lists, ranks] = await Promise.all([
    Promise.all(
      plans.map((plan) => indexOf(reader, plan, query, (window.offset ?? 0) + window.page * window.perPage)),
    ),
    query.orderBy === "relevance" && plans.length > 1 ? ranksOf(reader, query) : (query.ids ?? []),
  ]);
  const countOf = async (plan: Plan): Promise<number> =>
    plan.tests.length
      ? (await indexOf(reader, plan, query, Infinity)).length
      : (await listOneType(reader, plan.type, plan.filter, { page: 1, perPage: 1 }, INDEX)).total;
  return {
    items: await loadPosts(reader, slicePage(merged(lists, comparatorOf(query, ranks)), window).items, shape),
    count: async () => (await Promise.all(plans.map(countOf))).reduce((sum, count) => sum + count, 0),
  };
}
