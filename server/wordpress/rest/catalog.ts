/** Once every post of a type has been read, the archive of a term, an author or a period follows without a request. */
import { isStock, type PostType, type Profile } from "../site/profile.ts";
import { tagOf, TERM_LISTS } from "../site/tags.ts";
import { tagsOfList, termFieldsOf, termFilter, type Filter, type Window } from "./filters.ts";
import type { Dated, Reader } from "./reader.ts";
import { asId, asList, type Post, type Term } from "./replies.ts";

/** What decides which archives a post is in. */
export interface Listed {
  id: number;
  date: string;
  author: number;
  terms: number[];
}

export interface Catalog {
  /** Newest first. */
  posts: Listed[];
  /** By taxonomy, each term's parent. */
  parents: Record<string, Record<number, number>>;
}

const keyOf = (type: PostType): string => `catalog ${type.slug}`;

export function listedOf(profile: Profile, type: PostType, posts: Post[]): Listed[] {
  const fields = termFieldsOf(profile, type);
  return posts.map(({ id, date, rest }) => ({
    id,
    date,
    author: asId(rest.author),
    terms: fields.flatMap((name) => asList(rest[name]).map(asId)),
  }));
}

export const newestFirst = (posts: Listed[]): Listed[] =>
  posts.toSorted((a, b) => (a.date < b.date ? 1 : a.date > b.date ? -1 : 0));

export const parentsOf = (terms: Term[]): Record<number, number> =>
  Object.fromEntries(terms.map(({ id, rest }) => [id, asId(rest.parent)]));

/** Keeps nothing unless `all` has each of the type's `total` posts once, which an edit between two batches can upset. */
export function keepCatalog(
  reader: Reader,
  type: PostType,
  { all, total }: { all: Listed[]; total?: number },
  parents: Catalog["parents"],
  from: Dated,
): void {
  if (all.length !== total || new Set(all.map(({ id }) => id)).size !== total) return;
  const posts = newestFirst(all);
  const tags = [tagOf.type(type.slug), tagOf.list(type.slug), TERM_LISTS];
  reader.keep(keyOf(type), { posts, parents }, tags, posts.length * 200, from);
}

function matcherOf(
  { profile }: Reader,
  { parents }: Catalog,
  filter: Filter,
): ((post: Listed) => boolean) | undefined {
  const given = Object.entries(filter).filter(
    ([name, value]) => value !== undefined && !name.endsWith("[include_children]"),
  );
  const [name, id] = given[0] ?? [];
  if (!name) return () => true;
  const [after, before] = [String(filter.after), String(filter.before)];
  // Whole days, in the site's own time, as a post's date is.
  if (given.length === 2 && /^[\d-]{10}T23:59:59$/.test(after) && /^[\d-]{10}T00:00:00$/.test(before))
    return ({ date }) => date > after && date < before;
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
  reader.cacheability.dependOn({ asOf: entry.asOf, tags: tagsOfList(reader.profile, type, filter) });
  return { ids: all.slice(start, start + perPage).map(({ id }) => id), total: all.length };
}
