/** What an answer can be made from, and which of those a change in WordPress touches. CDNs see these names. */
import { hash } from "node:crypto";
import { z } from "zod";
import { ANY_CHANGE } from "../../cache/cdn.ts";
import { withdrawalOf } from "../../cache/change-log.ts";

const safe = (name: string): string => name.replace(/[^\w-]/g, "_");

/** WordPress stores a slug in another script percent-encoded, in lower case. */
export function plainSlug(slug: string): string {
  try {
    return decodeURIComponent(slug).toLowerCase();
  } catch {
    return slug.toLowerCase();
  }
}

export const tagOf = {
  /** Anything of one post. */
  post: (id: number) => `post-${id}`,
  /** Its title, link and place alone, as a menu shows it. */
  name: (id: number) => `name-${id}`,
  /** Every item and every list of a type. */
  type: (type: string) => `type-${safe(type)}`,
  /** Every list of a type. */
  lists: (type: string) => `lists-${safe(type)}`,
  /** The lists of a type that no term or author narrows. */
  list: (type: string) => `list-${safe(type)}`,
  /** The lists that any edit can change, such as searches. */
  edits: (type: string) => `edits-${safe(type)}`,
  term: (id: number) => `term-${id}`,
  termPosts: (id: number) => `term-posts-${id}`,
  user: (id: number) => `user-${id}`,
  userPosts: (id: number) => `user-posts-${id}`,
  thread: (postId: number) => `thread-${postId}`,
  /** WordPress's own page at a path. */
  page: (path: string) => `page-${hash("sha1", path.split("?")[0]!).slice(0, 8)}`,
  /** What was made without that page, because it came too late. */
  lacking: (path: string) => `lacking-${hash("sha1", path).slice(0, 8)}`,
  /** Whatever has this slug, or comes to have it. */
  slug: (slug: string) => `slug-${hash("sha1", plainSlug(slug)).slice(0, 8)}`,
};

/** What the front end says of a link that is no entity's own. */
export const LINKS = "links";
export const USERS = "users";
export const TERM_LISTS = "terms";
/** What depends on how many posts terms and authors have. */
export const COUNTS = "counts";
/** Every term's count, for a change whose terms are not known. */
export const TERM_COUNTS = "term-counts";
export const THREADS = "threads";
export const RECENT_COMMENTS = "comments";
/** What lists comments of the whole site, and is not touched by an edit of a post. */
export const NEW_COMMENTS = "new-comments";
export const MENUS = "menus";
/** A menu may list the site's pages by itself. */
export const MENU_TAGS = [MENUS, tagOf.type("page"), tagOf.list("page")];

const id = z.number().int().positive();
const ids = z.array(id).default([]);

/** One change, as the plugin reports it and as asking finds it. */
export const changeSchema = z.union([
  z.object({
    post: id,
    type: z.string(),
    /** Present if it came, went, or changed anything by which lists choose, order or name it. */
    moved: z
      .object({
        /** Before and after, with the terms above them. Absent if they are not known. */
        terms: z.array(id).optional(),
        authors: ids,
        slugs: z.array(z.string()).default([]),
      })
      .optional(),
  }),
  z.object({ term: id, slug: z.string() }),
  z.object({ user: id }),
  z.object({ thread: id }),
  z.object({ menus: z.literal(true) }),
]);

export type Change = z.output<typeof changeSchema>;

function touchedBy(change: Change): string[] {
  if ("term" in change) return [tagOf.term(change.term), tagOf.slug(change.slug), TERM_LISTS, LINKS];
  if ("user" in change) return [tagOf.user(change.user), USERS, COUNTS];
  if ("thread" in change) return [tagOf.thread(change.thread), RECENT_COMMENTS, NEW_COMMENTS];
  if ("menus" in change) return [MENUS];
  const { post, type, moved } = change;
  // A password hides a post's comments too.
  const edited = [tagOf.post(post), tagOf.edits(type), tagOf.thread(post), RECENT_COMMENTS];
  if (!moved) return edited;
  return [
    ...edited,
    tagOf.name(post),
    tagOf.list(type),
    ...(moved.terms?.map(tagOf.termPosts) ?? [tagOf.lists(type), TERM_COUNTS]),
    ...moved.authors.map(tagOf.userPosts),
    ...moved.slugs.map(tagOf.slug),
    LINKS,
    COUNTS,
  ];
}

/** For posts that visitors may read no more, or not at their link. A copy that may show one is no fallback. */
export const tagsOfWithdrawals = (postIds: number[]): string[] =>
  postIds.length
    ? [ANY_CHANGE, ...postIds.flatMap((id) => [tagOf.post(id), tagOf.name(id)])].map(withdrawalOf)
    : [];

export const tagsOfChanges = (changes: Change[]): string[] =>
  changes.length ? [ANY_CHANGE, ...changes.flatMap(touchedBy)] : [];

/** Blocks and shortcodes that show other things than their own post. */
const SHOWS_OTHERS =
  /\b(?:wp-block-(?:query|latest-|categories|archives|tag-cloud|calendar|page-list|navigation|comments?\b|term|rss|post-|site-|avatar)|wp-embedded-content|gallery-item|wpcf7|elementor|woocommerce|wc-block)/;

export const showsOthers = (html: string): boolean => SHOWS_OTHERS.test(html);

/** What a post's rendered content depends on, besides the post. */
export const tagsOfContent = (html = ""): string[] =>
  showsOthers(html)
    ? [ANY_CHANGE]
    : Array.from(html.matchAll(/\bwp-image-(\d+)/g), ([, image]) => tagOf.post(Number(image)));
