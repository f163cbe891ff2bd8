import DataLoader from "dataloader";
import type { CommentItem } from "../../../schema/scalars.ts";
import { RECENT_COMMENTS, tagOf, THREADS } from "../site/tags.ts";
import { isForeignRefusal } from "./api.ts";
import type { Filter } from "./filters.ts";
import { recall } from "./loaders.ts";
import { allPages, pageOf } from "./paging.ts";
import { DISCUSSION, findPost } from "./posts.ts";
import type { List, Reader } from "./reader.ts";
import { asId, toComment, WITHHELD, type Comment, type Post } from "./replies.ts";

export interface Thread {
  postId: number;
  items: Comment[];
  /** On all pages. */
  total: number;
  /** Absent for a whole thread. */
  page?: number;
  totalPages: number;
}

/** Top-level comments on a page of a post's link. */
export const THREAD_PAGE = 50;
/** A thread of up to this many comments is read in one go, whatever part of it is wanted. */
const SHORT = 100;
const MOST_IN_A_BATCH = 500;

const COMMENT_FIELDS =
  "id,post,parent,author,author_name,author_url,author_avatar_urls,date,content,link,type";

export const isOpenThread = (post: Post | null): boolean =>
  post !== null && !post.isProtected && !post.rest[WITHHELD];

/** A browser keeps a link's fragment to itself, so in a long thread the query has to say which page has the comment. */
export function linkedByPage(comment: Comment): Comment {
  const [post = ""] = (comment.link ?? "")
    .replace(/comment-page-\d+\/?|[?&](cpage|comment)=\d+/, "")
    .split("#");
  return {
    ...comment,
    link: `${post}${post.includes("?") ? "&" : "?"}comment=${comment.id}#comment-${comment.id}`,
  };
}

/** Newest first. A reply whose parent is held, deleted or on another post moves to the top level. */
export function toThread(postId: number, comments: Comment[]): Thread {
  const byId = new Map(comments.map((comment) => [comment.id, comment]));
  // Imports can leave a ring of parents, which no walk from the top would reach.
  const isInRing = ({ id, parent }: Comment): boolean => {
    for (
      let above = byId.get(parent), steps = 0;
      above && steps < byId.size;
      above = byId.get(above.parent), steps++
    )
      if (above.id === id) return true;
    return false;
  };
  const isLong = byId.size > THREAD_PAGE;
  const items = [...byId.values()].map((comment) => {
    const parent =
      byId.has(comment.parent) && (comment.parent < comment.id || !isInRing(comment)) ? comment.parent : 0;
    return {
      ...(isLong ? linkedByPage(comment) : comment),
      parent,
      rest: { ...comment.rest, post: postId, parent },
    };
  });
  return {
    postId,
    total: items.length,
    totalPages: Math.min(1, items.length),
    items: items.sort((a, b) => (a.date === b.date ? b.id - a.id : a.date < b.date ? 1 : -1)),
  };
}

export function treeOf({ items }: Thread): CommentItem[] {
  const nodes = new Map(items.map(({ id }): [number, CommentItem] => [id, { type: "comment", id }]));
  const top: CommentItem[] = [];
  for (const { id, parent } of items)
    (parent ? (nodes.get(parent)!.children ??= []) : top).push(nodes.get(id)!);
  return top;
}

const tagsOfThreads = (postIds: readonly number[]): string[] => [THREADS, ...postIds.map(tagOf.thread)];

export function listComments(
  reader: Reader,
  postIds: number[],
  params: Filter,
  isBatch = false,
): Promise<List<Comment>> {
  if (reader.profile.closed.includes("/wp/v2/comments")) return Promise.resolve({ items: [], total: 0 });
  return reader.list(
    "/wp/v2/comments",
    { post: postIds.length ? postIds : undefined, _fields: COMMENT_FIELDS, ...params },
    toComment,
    {
      tags: postIds.length ? tagsOfThreads(postIds) : [THREADS, RECENT_COMMENTS],
      mayRefuse: (reply) => reply.status !== 400 && !isForeignRefusal(reply),
      isBatch,
    },
  );
}

/** The comments of some posts; null for one that has over `most`. */
async function readComments(
  reader: Reader,
  postIds: number[],
  most: number,
): Promise<Array<Comment[] | null>> {
  if (!postIds.length) return [];
  // By id and ascending, so that a new comment cannot shift the pages while they are read.
  const read = (page: number): Promise<List<Comment>> =>
    listComments(reader, postIds, { per_page: 100, orderby: "id", order: "asc", page }, true);
  const { total = 0, code } = await read(1);
  const isSingle = postIds.length === 1;
  if (isSingle && total > most) return [null];
  // One draft or protected post fails the whole request, and one long thread would make it long.
  if (!isSingle && (code === "rest_cannot_read_post" || total > Math.max(most, MOST_IN_A_BATCH))) {
    const half = postIds.length >> 1;
    return (
      await Promise.all(
        [postIds.slice(0, half), postIds.slice(half)].map((some) => readComments(reader, some, most)),
      )
    ).flat();
  }
  const { items } = await allPages(read);
  return postIds.map((id) => items.filter(({ rest }) => asId(rest.post) === id));
}

/** With credentials, WordPress may list the comments of a post that a visitor cannot open. */
const mayShowThread = async (reader: Reader, postId: number): Promise<boolean> =>
  postId > 0 &&
  (!reader.profile.api.needsCredentials || isOpenThread(await findPost(reader, postId, DISCUSSION)));

async function readThreads(
  reader: Reader,
  postIds: readonly number[],
  most: number,
): Promise<Array<Thread | null>> {
  const stamp = reader.source.cache.stamp;
  const shown = await Promise.all(postIds.map((id) => mayShowThread(reader, id)));
  const readable = postIds.filter((_, index) => shown[index]).sort((a, b) => a - b);
  const lists = await readComments(reader, readable, most);
  reader.cacheability.dependOn({ tags: tagsOfThreads(postIds) });
  return postIds.map((id) => {
    const comments = readable.includes(id) ? (lists[readable.indexOf(id)] as Comment[] | null) : [];
    const thread = comments && toThread(id, comments);
    if (thread && thread.total <= SHORT && reader.cacheability.isShared)
      reader.keep(`thread ${id}`, thread, tagsOfThreads([id]), JSON.stringify(comments).length * 3, {
        stamp,
        asOf: reader.cacheability.asOf,
      });
    return thread;
  });
}

async function load(reader: Reader, postId: number, most: number): Promise<Thread | null> {
  const create = () =>
    new DataLoader((ids: readonly number[]) => readThreads(reader, ids, most), { maxBatchSize: 100 });
  return (
    recall<Thread>(reader, `thread ${postId}`, () => true) ??
    reader.once(`threads ${most}`, create).load(postId)
  );
}

export const loadThread = (reader: Reader, postId: number): Promise<Thread> =>
  load(reader, postId, Infinity) as Promise<Thread>;

/** Null for a thread that is better read page by page. */
export const loadShortThread = (reader: Reader, postId: number): Promise<Thread | null> =>
  load(reader, postId, SHORT);

/** The site's newest comments. */
export async function recentComments(reader: Reader, count: number): Promise<Comment[]> {
  const { items } = await pageOf({ page: 1, perPage: count }, (params) => listComments(reader, [], params));
  const shown = await Promise.all(items.map(({ rest }) => mayShowThread(reader, asId(rest.post))));
  return items.filter((_, index) => shown[index]);
}
