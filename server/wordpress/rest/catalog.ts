/** Once every post of a type has been read, the archive of a term or an author follows without a request. */
import { isStock, type PostType } from "../discovery/profile.ts";
import { tagOf, TERM_LISTS } from "../freshness/tags.ts";
import type { Dated, Reader } from "../reader.ts";
import { tagsOfList, termFieldsOf, termFilter, type Filter, type Window } from "./filters.ts";
import { asId, asList, type Post } from "./replies.ts";

export interface Catalog {
  /** Newest first. */
  posts: Array<{ id: number; date: string; author: number; terms: number[] }>;
  /** By taxonomy, each term's parent. */
  parents: Record<string, Record<number, number>>;
}

const keyOf = (type: PostType): string => `catalog ${type.slug}`;

export function keepCatalog(
  reader: Reader,
  type: PostType,
  all: Post[],
  parents: Catalog["parents"],
  from: Dated,
): void {
  const fields = termFieldsOf(reader.profile, type);
  const posts = all.map(({ id, date, rest }) => ({
    id,
    date,
    author: asId(rest.author),
    terms: fields.flatMap((name) => asList(rest[name]).map(asId)),
  }));
  const tags = [tagOf.type(type.slug), tagOf.list(type.slug), TERM_LISTS];
  reader.keep(keyOf(type), { posts, parents }, tags, posts.length * 200, from);
}

function matcherOf(
  { profile }: Reader,
  { parents }: Catalog,
  filter: Filter,
): ((post: Catalog["posts"][0]) => boolean) | undefined {
  const given = Object.entries(filter).filter(
    ([name, value]) => value !== undefined && !name.endsWith("[include_children]"),
  );
  const [name, id] = given[0] ?? [];
  if (!name) return () => true;
  if (given.length > 1 || typeof id !== "number") return undefined;
  if (name === "author") return ({ author }) => author === id;
  const taxonomy = profile.taxonomies.find((one) => name in termFilter(one, id));
  const above = taxonomy && (taxonomy.hierarchical ? parents[taxonomy.slug] : {});
  const isBelow = (term = 0, steps = 0): boolean =>
    term === id || (term > 0 && steps < 100 && isBelow(above![term], steps + 1));
  return above && (({ terms }) => terms.some((term) => isBelow(term)));
}

/** The ids on one page of a list; undefined where only WordPress knows. */
export function fromCatalog(
  reader: Reader,
  type: PostType,
  filter: Filter,
  { page, perPage }: Window,
): { ids: number[]; total: number } | undefined {
  const entry = isStock(reader.profile) ? reader.peek<Catalog>(keyOf(type)) : undefined;
  const matches = entry && matcherOf(reader, entry.value, filter);
  if (!matches) return undefined;
  const all = entry.value.posts.filter(matches);
  const start = (page - 1) * perPage;
  const around = all.slice(Math.max(0, start - 1), start + perPage + 1);
  // The database decides the order of posts with one date.
  if (new Set(around.map(({ date }) => date)).size < around.length) return undefined;
  reader.usage.add({ asOf: entry.asOf, tags: tagsOfList(reader.profile, type, filter) });
  return { ids: all.slice(start, start + perPage).map(({ id }) => id), total: all.length };
}
