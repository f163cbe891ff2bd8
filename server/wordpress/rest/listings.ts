/** Pages of posts as the front end lists them, which one REST route cannot always give. */
import type { Params } from "./api.ts";
import { typeNamed, type PostType, type Taxonomy } from "../discovery/profile.ts";
import { countPosts, INDEX, listPosts, loadPost, type Shape } from "./posts.ts";
import { allPages, type Reader } from "../reader.ts";
import { asId, asText, type Post } from "./replies.ts";

export type Filter = Exclude<Params, URLSearchParams>;

export interface Window {
  page: number;
  perPage: number;
}

export interface Listing {
  items: Post[];
  total: number;
}

/** REST leaves out child terms unless it is told otherwise, and names the filter after the taxonomy's route. */
export function termFilter({ restBase, hierarchical }: Taxonomy, id: number): Filter {
  return hierarchical
    ? { [`${restBase}[terms]`]: id, [`${restBase}[include_children]`]: true }
    : { [restBase]: id };
}

/** WordPress refuses to order by relevance without a term, and PHP takes "0" for none. */
export const searchFilter = (search: string | undefined): Filter =>
  search?.trim() ? { search, orderby: search.trim() === "0" ? undefined : "relevance" } : {};

export async function listOneType(
  reader: Reader,
  type: PostType,
  filter: Filter,
  { page, perPage }: Window,
  shape: Shape,
): Promise<Listing> {
  const { items, total } = await listPosts(reader, type, { ...filter, per_page: perPage, page }, shape);
  const isLastPage = items.length < perPage && (items.length > 0 || page === 1);
  if (total !== undefined && (items.length || page === 1)) return { items, total };
  if (isLastPage) return { items, total: (page - 1) * perPage + items.length };
  // Past the end, the error carries no total.
  const first = items.length ? undefined : await listPosts(reader, type, { ...filter, per_page: 1 }, INDEX);
  return { items, total: first?.total ?? (await countPosts(reader, type, filter)) };
}

async function loadAll(
  reader: Reader,
  references: Array<{ type: string; id: number }>,
  shape: Shape,
): Promise<Post[]> {
  const posts = await Promise.all(
    references.map(({ type, id }) => {
      const known = typeNamed(reader.profile, type);
      return known ? loadPost(reader, known, id, shape) : null;
    }),
  );
  return posts.filter((post) => post !== null);
}

/** Several types merged by date, as in the archive of a taxonomy that they share. */
export async function listTypes(
  reader: Reader,
  types: PostType[],
  filter: Filter,
  { page, perPage }: Window,
  shape: Shape,
): Promise<Listing> {
  const end = page * perPage;
  const isDirect = page === 1 && perPage <= 100;
  const lists = await Promise.all(
    types.map(async (type) => {
      if (isDirect) return listOneType(reader, type, filter, { page, perPage }, shape);
      const { items, total } = await allPages(
        (one) => listPosts(reader, type, { ...filter, per_page: 100, page: one }, INDEX),
        end,
      );
      return { items, total: total ?? (await countPosts(reader, type, filter)) };
    }),
  );
  const direction = filter.order === "asc" ? 1 : -1;
  const merged = lists
    .flatMap(({ items }) => items)
    .sort((a, b) => direction * a.date.localeCompare(b.date))
    .slice(end - perPage, end);
  return {
    items: isDirect ? merged : await loadAll(reader, merged, shape),
    total: lists.reduce((sum, { total }) => sum + total, 0),
  };
}

/** The front end's search: every type, by relevance. */
export async function searchAll(
  reader: Reader,
  search: string,
  { page, perPage }: Window,
  shape: Shape,
): Promise<Listing | undefined> {
  const read = (params: Filter) =>
    reader.list(
      "/wp/v2/search",
      { search: search.trim() ? search : undefined, _fields: "id,subtype", ...params },
      (one) => ({ id: asId(one.id), type: asText(one.subtype) }),
      () => true,
    );
  const { items, total, code } = await read({ per_page: perPage, page });
  if (code && !code.endsWith("invalid_page_number")) return undefined;
  const posts = await loadAll(reader, items, shape);
  return {
    // With credentials, a search also looks into the text of protected posts.
    items: reader.profile.api.needsCredentials ? posts.filter((post) => !post.isProtected) : posts,
    total: total ?? (await allPages((one) => read({ per_page: 100, page: one }))).items.length,
  };
}

/** The blog's first page: sticky posts on top, those of the page itself first, and the page grows by the others. */
export async function withStickyPosts(
  reader: Reader,
  type: PostType,
  listing: Promise<Listing>,
  shape: Shape,
): Promise<Listing> {
  const [{ items, total }, sticky] = await Promise.all([
    listing,
    listPosts(reader, type, { sticky: true, per_page: 100 }, shape),
  ]);
  const stuck = sticky.items.filter(({ rest }) => rest.sticky !== false);
  return { total, items: [...stuck, ...items.filter(({ id }) => !stuck.some((post) => post.id === id))] };
}

/** Post formats have no REST route, and no filter before WordPress 6.7, so the posts are sifted here. */
export async function listFormat(
  reader: Reader,
  type: PostType,
  format: string,
  { page, perPage }: Window,
  shape: Shape,
): Promise<Listing> {
  const { items } = await allPages(
    (one) => listPosts(reader, type, { format, per_page: 100, page: one }, INDEX),
    5000,
  );
  const matching = items.filter(({ rest }) => rest.format === format);
  return {
    total: matching.length,
    items: await loadAll(reader, matching.slice((page - 1) * perPage, page * perPage), shape),
  };
}
