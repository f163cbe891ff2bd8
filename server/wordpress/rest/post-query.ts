/** Any list of posts that `WP_Query` can make. What one REST route cannot choose or order is sifted and merged here. */
import { badInput } from "../../runtime/errors.ts";
import { plainText } from "../markup/html.ts";
import { fromIndex, pluginFilter } from "./field-query.ts";
import type { Window } from "./filters.ts";
import { listOneType, listSearch, searchAll } from "./listings.ts";
import { allPages, slicePage } from "./paging.ts";
import { planFor, type Plan, type PostQuery } from "./post-plan.ts";
import { INDEX, listPosts, loadPosts, withFields, type Shape } from "./posts.ts";
import type { List, Reader } from "./reader.ts";
import { asText, type Post } from "./replies.ts";

/** One page of a list. What costs more requests is found only if it is asked for. */
export interface PostPage {
  items: Post[];
  perPage: number;
  count(): Promise<number>;
  cursorAfter(): Promise<string | null>;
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
