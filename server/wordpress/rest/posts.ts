import type { Params } from "./api.ts";
import { taxonomyNamed, type PostType, type Reference } from "../discovery/profile.ts";
import { byId, bySlug } from "./loaders.ts";
import { allPages, type List, type Reader } from "../reader.ts";
import { asId, toPost, type Post } from "./replies.ts";

/** How much of each post to ask for. Whatever else turns out to be needed is loaded later, at a price. */
export interface Shape {
  /** `index`: enough to order posts. `summary`: all but the content and other plugins' fields. */
  fields: "index" | "summary" | "whole";
  embed: string[];
}

export const INDEX: Shape = { fields: "index", embed: [] };
export const WHOLE: Shape = { fields: "whole", embed: [] };

const SUMMARY = "slug,modified,title,excerpt,content.protected,author,featured_media,sticky,comment_status";

function shapeParams(
  { profile }: Reader,
  type: PostType,
  { fields, embed }: Shape,
): { params: Params; embed: string[] } {
  // With credentials, WordPress would embed a private post's image or a protected post's comments.
  const allowed = profile.api.needsCredentials
    ? embed.filter((name) => name === "author" || name === "wp:term")
    : embed;
  const termFields = type.taxonomies.flatMap((slug) => taxonomyNamed(profile, slug)?.restBase ?? []);
  const named = [
    "id,type,link,date",
    fields === "index" ? "format,post" : [SUMMARY, ...termFields],
    allowed.length ? "_links,_embedded" : [],
  ].flat();
  const isWhole = fields === "whole" || (type.slug === "attachment" && fields === "summary");
  return {
    params: { _fields: isWhole ? undefined : named, _embed: allowed.length ? allowed : undefined },
    embed: allowed,
  };
}

/** With credentials, WordPress also lists the files of posts that a visitor may not see. */
async function withoutPrivateFiles(reader: Reader, files: Post[]): Promise<Post[]> {
  const parents = await Promise.all(
    files.map(
      ({ rest }) =>
        !asId(rest.post) || findPost(reader, asId(rest.post), INDEX, ({ slug }) => slug !== "attachment"),
    ),
  );
  return files.filter((_, index) => parents[index]);
}

/** One page of a type's published posts. A list never holds a draft or a private post, whoever asks. */
export async function listPosts(
  reader: Reader,
  type: PostType,
  filter: Params,
  shape: Shape,
): Promise<List<Post>> {
  const { params, embed } = shapeParams(reader, type, shape);
  const isWhole = !("_fields" in params && params._fields);
  const isCore = type.slug === "post" || type.slug === "page";
  const list = await reader.list(
    type.route,
    { ...filter, ...params },
    (one) => toPost({ type: type.slug, ...one }, { isWhole, embed }),
    ({ status }) => !isCore && status !== 400,
  );
  for (const { id, link, embedded } of list.items) {
    learn(reader, link, { kind: "post", of: type.slug, id });
    for (const term of embedded.terms ?? [])
      learn(reader, term.link, { kind: "term", of: term.taxonomy, id: term.id });
  }
  if (!reader.profile.api.needsCredentials) return list;
  if (type.slug === "attachment") return { ...list, items: await withoutPrivateFiles(reader, list.items) };
  return "search" in filter && filter.search
    ? { ...list, items: list.items.filter((post) => !post.isProtected) }
    : list;
}

function learn({ wordpress, links }: Reader, url: string, reference: Reference): void {
  const link = links.belowHome(url);
  if (link) wordpress.learned.set(link, reference);
}

/** The number of posts in a list whose site strips `X-WP-Total`. */
export async function countPosts(reader: Reader, type: PostType, filter: Params): Promise<number> {
  const pageSize = async (page: number): Promise<number> =>
    (await reader.list(type.route, { ...filter, per_page: 100, page, _fields: "id" }, () => 0)).items.length;
  // The last page that is not full, by doubling and then halving.
  let [full, beyond] = [0, 1];
  while ((await pageSize(beyond)) === 100) [full, beyond] = [beyond, beyond * 2];
  while (beyond - full > 1) {
    const middle = (full + beyond) >> 1;
    if ((await pageSize(middle)) === 100) full = middle;
    else beyond = middle;
  }
  return full * 100 + (await pageSize(beyond));
}

const keyOf = (type: PostType, { fields, embed }: Shape): string => `${type.route} ${fields} ${embed}`;

export function loadPost(reader: Reader, type: PostType, id: number, shape: Shape): Promise<Post | null> {
  return byId(reader, keyOf(type, shape), (params) => listPosts(reader, type, params, shape)).load(id);
}

export function postsWithSlug(reader: Reader, type: PostType, slug: string, shape: Shape): Promise<Post[]> {
  return bySlug(reader, keyOf(type, shape), (params) =>
    allPages((page) => listPosts(reader, type, { ...params, page: page > 1 ? page : undefined }, shape)),
  ).load(slug);
}

/** A post of any type. Ids are unique across types, but the REST API has no route that spans them. */
export async function findPost(
  reader: Reader,
  id: number,
  shape: Shape,
  among: (type: PostType) => boolean = () => true,
): Promise<Post | null> {
  const found = await Promise.all(
    reader.profile.types.filter(among).map((type) => loadPost(reader, type, id, shape)),
  );
  return found.find(Boolean) ?? null;
}
