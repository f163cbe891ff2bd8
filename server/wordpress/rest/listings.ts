/** Pages of posts as the front end lists them, which one REST route cannot always give. */
import { ANY_CHANGE } from "../../cache/cdn.ts";
import { typeNamed, type PostType } from "../site/profile.ts";
import { isForeignRefusal } from "./api.ts";
import { fromCatalog } from "./catalog.ts";
import { isEmptySearch, type Filter, type Window } from "./filters.ts";
import { allPages } from "./paging.ts";
import { countPosts, INDEX, listPosts, loadPosts, withFields, type Shape } from "./posts.ts";
import type { List, Reader } from "./reader.ts";
import { asId, asText, type Post } from "./replies.ts";

export interface Listing {
  items: Post[];
  total: number;
}

export async function listOneType(
  reader: Reader,
  type: PostType,
  filter: Filter,
  window: Window,
  shape: Shape,
): Promise<Listing> {
  const { page, perPage, offset = 0 } = window;
  const known = offset ? undefined : fromCatalog(reader, type, filter, window);
  if (known)
    return {
      total: known.total,
      items: await loadPosts(
        reader,
        known.ids.map((id) => ({ type: type.slug, id })),
        shape,
      ),
    };

  const start = offset + (page - 1) * perPage;
  const { items, total } = await listPosts(
    reader,
    type,
    { ...filter, per_page: perPage, ...(offset ? { offset: start } : { page }) },
    shape,
  );
  if (total !== undefined && (items.length || !start)) return { items, total };
  if (items.length < perPage && (items.length > 0 || !start)) return { items, total: start + items.length };
  // Past the end, the reply carries no total.
  const first = items.length ? undefined : await listPosts(reader, type, { ...filter, per_page: 1 }, INDEX);
  return { items, total: first?.total ?? (await countPosts(reader, type, filter)) };
}

/** One page of the search route, which spans types. */
export function listSearch(
  reader: Reader,
  search: string,
  types: PostType[],
  params: Filter,
): Promise<List<{ id: number; type: string }>> {
  if (isEmptySearch(search)) return Promise.resolve({ items: [], total: 0 });
  const all = reader.profile.types.filter(({ slug }) => slug !== "attachment");
  const chosen = all.filter((type) => types.includes(type) && type.isViewable);
  return reader.list(
    "/wp/v2/search",
    {
      search: search.trim() ? search : undefined,
      subtype: chosen.length < all.length ? chosen.map(({ slug }) => slug) : undefined,
      _fields: "id,subtype",
      ...params,
    },
    (one) => ({ id: asId(one.id), type: asText(one.subtype) }),
    { tags: [ANY_CHANGE], mayRefuse: (reply) => !isForeignRefusal(reply) },
  );
}

/** The front end's search: several types, by relevance. Undefined if the site has closed its route. */
export async function searchAll(
  reader: Reader,
  search: string,
  types: PostType[],
  { page, perPage }: Window,
  shape: Shape,
): Promise<Listing | undefined> {
  const read = (params: Filter): ReturnType<typeof listSearch> => listSearch(reader, search, types, params);
  const { items, total, code } = await read({ per_page: perPage, page });
  if (code && !code.endsWith("invalid_page_number")) return undefined;
  // A type that had no items at discovery may turn out to be left out of searches.
  if (items.some(({ type }) => !typeNamed(reader.profile, type)?.shape)) reader.source.rediscover();
  const posts = await loadPosts(reader, items, withFields(shape, "content.protected"));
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
    listPosts(reader, type, { sticky: true, per_page: 100 }, withFields(shape, "sticky")),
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
    (one) => listPosts(reader, type, { format, per_page: 100, page: one }, withFields(INDEX, "format")),
    5000,
  );
  const matching = items.filter(({ rest }) => rest.format === format);
  return {
    total: matching.length,
    items: await loadPosts(reader, matching.slice((page - 1) * perPage, page * perPage), shape),
  };
}
