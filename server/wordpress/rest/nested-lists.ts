/** Lists and neighbours that a query asks for once for each item of another list. They are read together where that is cheaper. */
import DataLoader from "dataloader";
import type { PostType } from "../site/profile.ts";
import { shifted } from "../site/times.ts";
import { readPostPage } from "./cursors.ts";
import { termFilter, type Window } from "./filters.ts";
import { allPages, slicePage } from "./paging.ts";
import { termTest, type PostQuery, type TermChoice } from "./post-plan.ts";
import type { PostPage } from "./post-query.ts";
import { INDEX, listPosts, loadPost, loadPosts, withFields, type Shape } from "./posts.ts";
import type { List, Reader } from "./reader.ts";
import type { Post } from "./replies.ts";

/** The posts of a term or an author. */
export type Owner = TermChoice | { author: number };

const queryOf = (types: PostType[], owners: Owner[]): PostQuery => ({
  types,
  orderBy: "date",
  order: "desc",
  ...("author" in owners[0]! ? { author: owners[0].author } : { termGroups: [owners as TermChoice[]] }),
});

/** One index of all the owners' posts takes fewer requests than a list for each, unless the owners are few or large. */
async function readTogether(
  reader: Reader,
  types: PostType[],
  owners: readonly Owner[],
  window: Window,
  shape: Shape,
): Promise<PostPage[]> {
  const alone = (owner: Owner): Promise<PostPage> =>
    readPostPage(reader, queryOf(types, [owner]), window, shape);
  if (owners.length < 3) return Promise.all(owners.map(alone));
  const lists = await Promise.all(
    types.map(async (type) => {
      const first = owners[0]!;
      if (!("author" in first) && !type.taxonomies.includes(first.taxonomy.slug))
        return { items: [], total: 0 };
      const ids = owners.map((owner) => ("author" in owner ? owner.author : owner.id)).sort((a, b) => a - b);
      const filter = "author" in first ? { author: ids } : termFilter(first.taxonomy, ids);
      const read = (page: number): Promise<List<Post>> =>
        listPosts(reader, type, { ...filter, per_page: 100, page }, withFields(INDEX, "author", "terms"));
      return allPages(read, Math.ceil(owners.length / 2) * 100);
    }),
  );
  const cut = lists
    .flatMap(({ items, total = items.length }) => (items.length < total ? [items.at(-1)!.date] : []))
    .sort()
    .at(-1);
  const all = lists
    .flatMap(({ items }) => items)
    .filter(({ date }) => date > (cut ?? ""))
    .sort((a, b) => b.date.localeCompare(a.date));
  const tests = await Promise.all(
    owners.map((owner) =>
      "author" in owner ? ({ rest }: Post) => rest.author === owner.author : termTest(reader, owner),
    ),
  );
  return Promise.all(
    owners.map(async (owner, index) => {
      const own = all.filter(tests[index]!);
      if (cut && own.length < window.page * window.perPage) return alone(owner);
      return {
        items: await loadPosts(reader, slicePage(own, window).items, shape),
        perPage: window.perPage,
        count: async () => (cut ? (await alone(owner)).count() : own.length),
        cursorAfter: async () => (await alone(owner)).cursorAfter(),
      };
    }),
  );
}

export function postsOfOwner(
  reader: Reader,
  types: PostType[],
  owner: Owner,
  window: Window,
  shape: Shape,
): Promise<PostPage> {
  const key = JSON.stringify([
    "owned",
    types.map(({ slug }) => slug),
    "author" in owner || owner.taxonomy.slug,
    window,
    shape,
  ]);
  const create = () =>
    new DataLoader((owners: readonly Owner[]) => readTogether(reader, types, owners, window, shape), {
      maxBatchSize: 100,
      cacheKeyFn: (one) => ("author" in one ? one.author : one.id),
    });
  return reader.once(key, create).load(owner);
}

type Side = "before" | "after";

async function readNeighbours(
  reader: Reader,
  type: PostType,
  dates: readonly string[],
  side: Side,
  shape: Shape,
): Promise<Array<Post | null>> {
  const order = side === "before" ? "desc" : "asc";
  const sorted = dates.toSorted();
  const span = { after: shifted(sorted[0]!, -1), before: shifted(sorted.at(-1)!, 1), order, per_page: 100 };
  const { items: between } =
    dates.length < 3
      ? { items: [] }
      : await allPages(
          (page) => listPosts(reader, type, { ...span, page }, INDEX),
          Math.ceil(dates.length / 2) * 100,
        );
  return Promise.all(
    dates.map(async (date) => {
      const near = between.find((post) => (side === "before" ? post.date < date : post.date > date));
      if (near) return loadPost(reader, type, near.id, shape);
      return (await listPosts(reader, type, { [side]: date, order, per_page: 1 }, shape)).items[0] ?? null;
    }),
  );
}

/** The post of a type that was published just before or after a time. */
export function neighbourOf(
  reader: Reader,
  type: PostType,
  date: string,
  side: Side,
  shape: Shape,
): Promise<Post | null> {
  const create = () =>
    new DataLoader((dates: readonly string[]) => readNeighbours(reader, type, dates, side, shape));
  return reader.once(JSON.stringify([side, type.slug, shape]), create).load(date);
}
