/** What one type's REST route can be asked of a query, and what has to be tested afterwards. */
import type { Language, PostType, Taxonomy } from "../site/profile.ts";
import type { FieldQuery } from "./field-query.ts";
import { termFilter, type Filter } from "./filters.ts";
import { languageOfPost } from "./post-languages.ts";
import { listPosts } from "./posts.ts";
import { hiddenProducts } from "./product-visibility.ts";
import type { Reader } from "./reader.ts";
import { asId, asList, type Post } from "./replies.ts";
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

/** How one type is asked. */
export interface Plan {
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
export async function planFor(reader: Reader, type: PostType, query: PostQuery): Promise<Plan | undefined> {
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
  // A product that is named by its id is wanted, as on its own page.
  const hidden = include ? {} : await hiddenProducts(reader, type, Boolean(search));
  const exclude = [...excludeIds.filter((id) => id > 0), ...(hidden.ids ?? [])];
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
    tests: hidden.isShown ? [hidden.isShown] : [],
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
