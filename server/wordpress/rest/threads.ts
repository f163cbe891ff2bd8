import DataLoader from "dataloader";
import type { CommentItem } from "../../../schema/scalars.ts";
import { findPost } from "./posts.ts";
import { allPages, type Reader } from "../reader.ts";
import { asId, toComment, type Comment, type Post } from "./replies.ts";

export interface Thread {
  postId: number;
  items: Comment[];
}

const COMMENT_FIELDS =
  "id,post,parent,author,author_name,author_url,author_avatar_urls,date,content,link,type";

export const isOpenThread = (post: Post | null): boolean => post !== null && !post.isProtected;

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
  const items = [...byId.values()].map((comment) => {
    const parent =
      byId.has(comment.parent) && (comment.parent < comment.id || !isInRing(comment)) ? comment.parent : 0;
    return { ...comment, parent, rest: { ...comment.rest, post: postId, parent } };
  });
  return {
    postId,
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

async function readComments(reader: Reader, postIds: number[]): Promise<Comment[]> {
  if (!postIds.length) return [];
  // By id and ascending, so that a new comment cannot shift the pages while they are read.
  const params = { post: postIds, per_page: 100, orderby: "id", order: "asc", _fields: COMMENT_FIELDS };
  const { items, code } = await allPages((page) =>
    reader.list("/wp/v2/comments", { ...params, page }, toComment, ({ status }) => status !== 400),
  );
  if (code !== "rest_cannot_read_post" || postIds.length === 1) return items;
  // One draft or protected post fails the whole request.
  const half = postIds.length >> 1;
  return (
    await Promise.all([
      readComments(reader, postIds.slice(0, half)),
      readComments(reader, postIds.slice(half)),
    ])
  ).flat();
}

async function readThreads(reader: Reader, postIds: readonly number[]): Promise<Thread[]> {
  let readable = postIds.filter((id) => id > 0).sort((a, b) => a - b);
  if (reader.profile.api.needsCredentials) {
    const posts = await Promise.all(
      readable.map((id) => findPost(reader, id, { fields: "summary", embed: [] })),
    );
    readable = readable.filter((_, index) => isOpenThread(posts[index]!));
  }
  const comments = await readComments(reader, readable);
  return postIds.map((id) =>
    toThread(
      id,
      comments.filter(({ rest }) => asId(rest.post) === id),
    ),
  );
}

export const loadThread = (reader: Reader, postId: number): Promise<Thread> =>
  reader
    .once(
      loadThread,
      () => new DataLoader((ids: readonly number[]) => readThreads(reader, ids), { maxBatchSize: 100 }),
    )
    .load(postId);
