import { ANY_CHANGE } from "../../cache/cdn.ts";
import { can } from "../site/identity.ts";
import type { PostType } from "../site/profile.ts";
import { LINKS, tagOf, tagsOfContent, THREADS } from "../site/tags.ts";
import { keepAuthor } from "./authors.ts";
import { isEmptySearch, tagsOfList, termFieldsOf, type Filter } from "./filters.ts";
import { learn } from "./learn.ts";
import { byId, byParent, bySlug, foundInAny, isGone, recall, withoutFailing } from "./loaders.ts";
import { allPages } from "./paging.ts";
import type { Dated, List, Reader } from "./reader.ts";
import { asId, SHOWS_OTHERS_FIELD, toPost, type Json, type Post } from "./replies.ts";
import { keepTerm } from "./terms.ts";

/** How much of each post to ask for. Whatever else turns out to be needed is loaded later, at a price. */
export interface Shape {
  /** Fields of the REST reply beyond those that every post has. `terms` stands for the field of each taxonomy. */
  fields: readonly string[] | "whole";
  embed: readonly string[];
}

export const INDEX: Shape = { fields: [], embed: [] };
export const WHOLE: Shape = { fields: "whole", embed: [] };
/** Enough to say whether a post takes and shows comments. */
export const DISCUSSION: Shape = { fields: ["comment_status", "content.protected"], embed: [] };

export const hasFields = ({ fields: has }: Post, wanted: Shape["fields"]): boolean =>
  has === "whole" ||
  (wanted !== "whole" && wanted.every((name) => has.includes(name) || has.includes(name.split(".")[0]!)));

export const withFields = (shape: Shape, ...more: string[]): Shape =>
  shape.fields === "whole" ? shape : { ...shape, fields: [...new Set([...shape.fields, ...more])].sort() };

function shapeParams(
  { profile, source }: Reader,
  type: PostType,
  { fields, embed }: Shape,
): { params: Filter; embed: readonly string[] } {
  // With credentials, WordPress would embed a private post's image or a protected post's comments.
  const allowed = embed.filter((name) =>
    name === "author" ? !profile.listsAuthors : name === "wp:term" || !profile.api.needsCredentials,
  );
  const named =
    fields === "whole"
      ? undefined
      : [
          "id,type,link,date",
          // WordPress drops a whole field if part of it is named as well.
          ...fields
            .filter((name) => !name.includes(".") || !fields.includes(name.split(".")[0]!))
            .flatMap((name) => (name === "terms" ? termFieldsOf(profile, type) : name)),
          ...(type.slug === "attachment" ? ["post"] : []),
          ...(allowed.length ? ["_links,_embedded"] : []),
        ];
  const hasContent = fields === "whole" || fields.includes("content");
  const forPlugin = profile.hasPlugin && hasContent;
  return {
    params: {
      _fields: named && forPlugin ? [...named, SHOWS_OTHERS_FIELD] : named,
      _embed: allowed.length ? [...allowed] : undefined,
      frontis: forPlugin ? (source.hints.blocks?.join() ?? "") || "1" : undefined,
    },
    embed: allowed,
  };
}

const ownTags = (post: Post): string[] => [
  tagOf.post(post.id),
  tagOf.type(post.type),
  ...(post.showsOthers ? [ANY_CHANGE] : tagsOfContent(post.content)),
  // A file is public only as long as its post is.
  ...(asId(post.rest.post) ? [tagOf.name(asId(post.rest.post))] : []),
];

function tagsOfPost(post: Post): string[] {
  const { author, media, terms = [], comments } = post.embedded;
  return [
    ...ownTags(post),
    ...(author === undefined ? [] : [tagOf.user(author?.id ?? asId(post.rest.author))]),
    ...(media ? ownTags(media) : media === null ? [LINKS] : []),
    ...terms.map(({ id }) => tagOf.term(id)),
    ...(comments ? [tagOf.thread(post.id), THREADS] : []),
  ];
}

/**
 * A post for the cache, with its content in a Buffer. Node lets garbage grow to three times what is on the heap, so a
 * long text costs far less memory outside it.
 */
function compact(post: Post): Post {
  const { content = "", ...others } = post;
  if (content.length < 1000) return post;
  // `Buffer.from` would give a slice of a shared pool, all of which it keeps in memory.
  const bytes = Buffer.alloc(Buffer.byteLength(content), content);
  return {
    ...others,
    get content() {
      return bytes.toString();
    },
  };
}

/** Keeps a post and what is embedded in it, each on its own. */
function keepPost(reader: Reader, post: Post, size: number, from: Dated): void {
  const { author, media, terms = [] } = post.embedded;
  const key = `post ${post.type} ${post.id}`;
  learn(reader, post.link, { kind: "post", of: post.type, id: post.id });
  if (author) keepAuthor(reader, author, 1500, from);
  if (media) keepPost(reader, media, 5000, from);
  for (const term of terms) keepTerm(reader, term, 600, from);
  const known = reader.peek<Post>(key)?.value;
  if (!known || !hasFields(known, post.fields))
    reader.keep(key, compact({ ...post, embedded: {} }), ownTags(post), size, from);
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

/** One page of a type's published posts. A list never holds a draft, and a private post only for a member who may read it. */
export async function listPosts(
  reader: Reader,
  type: PostType,
  filter: Filter,
  given: Shape,
): Promise<List<Post>> {
  const { api } = reader.profile;
  if (isEmptySearch(filter.search)) return { items: [], total: 0 };
  // With credentials, a search also looks into the text of protected posts.
  const isSifted = api.needsCredentials && Boolean(filter.search);
  // What was rendered for an account is checked by its content.
  // With a visitor's cookies, only the content tells whether they have its password.
  const isVetted =
    (api.isAccount || reader.identity) &&
    given.fields !== "whole" &&
    given.fields.some((name) => /^(excerpt|content)/.test(name));
  const shape = withFields(
    given,
    ...(isSifted ? ["content.protected"] : []),
    ...(isVetted ? ["content"] : []),
  );
  const { params, embed } = shapeParams(reader, type, shape);
  const convert = (one: Json): Post => {
    const post = toPost({ type: type.slug, ...one }, { fields: shape.fields, embed });
    return reader.identity && post.isProtected && (post.content || post.excerpt)
      ? { ...post, isProtected: false }
      : compact(post);
  };
  const read = (status?: string): Promise<List<Post>> =>
    reader.list(type.route, { ...filter, ...params, status }, convert, {
      tags: tagsOfList(reader.profile, type, filter),
      tagsOf: tagsOfPost,
      mayRefuse: (reply) =>
        (type.slug !== "post" && isGone(reply)) || (status !== undefined && reply.status === 400),
      isBatch: Object.keys(filter).join() === "include,per_page",
      onRead: (items, size, from) =>
        !(api.needsCredentials && type.slug === "attachment") &&
        items.forEach((post) => keepPost(reader, post, size, from)),
    });
  // WordPress lists the private posts that a member may read only if asked to, and refuses that for a type in which there can be none.
  const maySeePrivate =
    type.slug !== "attachment" &&
    (can(reader.identity, "edit_posts") || can(reader.identity, "read_private_posts"));
  const wide = maySeePrivate ? await read("publish,private") : undefined;
  const list = wide && wide.code !== "rest_invalid_param" ? wide : await read();
  if (api.needsCredentials && type.slug === "attachment")
    return { ...list, items: await withoutPrivateFiles(reader, list.items) };
  return isSifted ? { ...list, items: list.items.filter((post) => !post.isProtected) } : list;
}

/** The number of posts in a list whose site strips `X-WP-Total`. */
export async function countPosts(reader: Reader, type: PostType, filter: Filter): Promise<number> {
  const tags = tagsOfList(reader.profile, type, filter);
  const pageSize = async (page: number): Promise<number> =>
    (await reader.list(type.route, { ...filter, per_page: 100, page, _fields: "id" }, () => 0, { tags }))
      .items.length;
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

export async function loadPost(
  reader: Reader,
  type: PostType,
  id: number,
  shape: Shape,
): Promise<Post | null> {
  const known = recall<Post>(reader, `post ${type.slug} ${id}`, (post) => hasFields(post, shape.fields));
  if (known) return known;
  const missing = [tagOf.type(type.slug), ...(type.slug === "attachment" ? [LINKS] : [])];
  return byId<Post>(reader, {
    key: keyOf(type, shape),
    read: (params) => listPosts(reader, type, params, shape),
    tagsOf: (post, wanted) => (post ? tagsOfPost(post) : [tagOf.post(wanted), ...missing]),
  }).load(id);
}

/** Those of some posts that are public, in the same order. */
export async function loadPosts(
  reader: Reader,
  references: Array<{ type?: string; id: number }>,
  shape: Shape,
): Promise<Post[]> {
  const posts = await Promise.all(
    references.map(({ type, id }) =>
      findPost(reader, id, shape, ({ slug, isFailing }) => slug === (type ?? slug) && !isFailing),
    ),
  );
  return posts.filter((post) => post !== null);
}

export function postsWithSlug(reader: Reader, type: PostType, slug: string, given: Shape): Promise<Post[]> {
  const shape = withFields(given, "slug");
  return bySlug(reader, keyOf(type, shape), (params) =>
    allPages((page) => listPosts(reader, type, { ...params, page: page > 1 ? page : undefined }, shape)),
  ).load(slug);
}

/** In the order of the dashboard's list: by menu order, then by title. */
export async function childPosts(reader: Reader, type: PostType, id: number, given: Shape): Promise<Post[]> {
  const shape = withFields(given, "parent", "menu_order");
  const read = (params: Filter): Promise<List<Post>> =>
    listPosts(reader, type, { ...params, orderby: "title", order: "asc" }, shape);
  const children = await byParent(reader, keyOf(type, shape), read).load(id);
  return children.toSorted((a, b) => Number(a.rest.menu_order ?? 0) - Number(b.rest.menu_order ?? 0));
}

/** A post of any type. Ids are unique across types, but the REST API has no route that spans them. */
export async function findPost(
  reader: Reader,
  id: number,
  shape: Shape,
  among: (type: PostType) => boolean = () => true,
): Promise<Post | null> {
  const types = withoutFailing(reader.profile.types.filter(among));
  const seen = types.find(({ slug }) => reader.peek(`post ${slug} ${id}`));
  const found = await foundInAny(
    (seen ? [seen] : types).map(async (type) => [(await loadPost(reader, type, id, shape)) ?? []].flat()),
  );
  return found[0] ?? null;
}
