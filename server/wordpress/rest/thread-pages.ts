/** A thread in pages, each of which costs the same however long the thread is. */
import { shifted } from "../site/times.ts";
import type { Filter } from "./filters.ts";
import { allPages, pageOf, slicePage } from "./paging.ts";
import type { List, Reader } from "./reader.ts";
import type { Comment } from "./replies.ts";
import { linkedByPage, listComments, loadShortThread, toThread, type Thread } from "./threads.ts";

export interface ThreadWindow {
  page?: number;
  perPage: number;
  /** The id of a comment whose page is wanted. */
  around?: number;
}

/** Comments can be nested ten deep, and further by code. */
const DEEPEST = 30;
/** Of one level of replies on one page. */
const MOST_REPLIES = 500;

function ofShort(thread: Thread, { page, perPage, around }: ThreadWindow): Thread {
  const byId = new Map(thread.items.map((comment) => [comment.id, comment]));
  const rootOf = (comment: Comment): Comment =>
    comment.parent ? rootOf(byId.get(comment.parent)!) : comment;
  const top = thread.items.filter(({ parent }) => !parent);
  const wanted = byId.get(around ?? 0);
  const number = wanted ? Math.floor(top.indexOf(rootOf(wanted)) / perPage) + 1 : (page ?? 1);
  const { items: roots, totalPages } = slicePage(top, { page: number, perPage });
  return {
    ...thread,
    page: number,
    totalPages,
    items: thread.items.filter((comment) => roots.includes(rootOf(comment))),
  };
}

type Read = (params: Filter) => Promise<List<Comment>>;

/** A comment with those above it, the highest first. */
async function lineOf(read: Read, id: number): Promise<Comment[]> {
  const line: Comment[] = [];
  for (let next = id; next > 0 && line.length < DEEPEST;) {
    const [comment] = (await read({ include: next })).items;
    if (comment) line.unshift(comment);
    next = comment?.parent ?? 0;
  }
  return line;
}

async function pageWith(read: Read, root: Comment, perPage: number): Promise<number> {
  const newer = await read({ parent: 0, after: root.date, per_page: 1, _fields: "id" });
  // An import can give any number of comments one date. The ids then decide.
  const same = {
    parent: 0,
    after: shifted(root.date, -1),
    before: shifted(root.date, 1),
    per_page: 1,
    _fields: "id",
  };
  let [low, high] = [0, (await read(same)).total ?? 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (((await read({ ...same, offset: middle })).items[0]?.id ?? 0) >= root.id) low = middle;
    else high = middle;
  }
  return Math.floor(((newer.total ?? 0) + low) / perPage) + 1;
}

/** The replies, written between two times, whose parent is held or deleted. They show at the top level. */
async function orphansBetween(read: Read, after?: string, before?: string): Promise<Comment[]> {
  const { items } = await read({ parent_exclude: 0, after, before, per_page: 100, _fields: "id,parent" });
  const parents = [...new Set(items.map(({ parent }) => parent))];
  const { items: shown } = parents.length
    ? await read({ include: parents, per_page: 100, _fields: "id" })
    : { items: [] };
  const include = items.filter(({ parent }) => !shown.some(({ id }) => id === parent)).map(({ id }) => id);
  return include.length ? (await read({ include, per_page: 100 })).items : [];
}

async function withReplies(read: Read, roots: Comment[]): Promise<Comment[]> {
  const all = [...roots];
  for (let level = roots, depth = 0; level.length && depth < DEEPEST; depth++) {
    const ids = level.map(({ id }) => id);
    const groups = Array.from({ length: Math.ceil(ids.length / 100) }, (_, index) =>
      ids.slice(index * 100, index * 100 + 100),
    );
    const lists = await Promise.all(
      groups.map((parent) => allPages((page) => read({ parent, per_page: 100, page }), MOST_REPLIES)),
    );
    level = lists.flatMap(({ items }) => items).slice(0, MOST_REPLIES);
    all.push(...level);
  }
  return all;
}

async function ofLong(
  reader: Reader,
  postId: number,
  { page: given = 1, perPage, around }: ThreadWindow,
): Promise<Thread> {
  const read: Read = (params) => listComments(reader, [postId], params);
  const line = around ? await lineOf(read, around) : [];
  const page = line[0] ? await pageWith(read, line[0], perPage) : given;
  const [{ items: top, totalPages }, { total = 0 }, { items: newer }] = await Promise.all([
    pageOf({ page, perPage }, (params) => read({ ...params, parent: 0 })),
    read({ per_page: 1, _fields: "id" }),
    page > 1
      ? read({ parent: 0, per_page: 1, offset: (page - 1) * perPage - 1, _fields: "id,date" })
      : { items: [] },
  ]);
  const oldest = page < totalPages ? top.at(-1)?.date : undefined;
  const orphans =
    top.length || page === 1
      ? orphansBetween(read, oldest && shifted(oldest, -1), newer[0]?.date)
      : Promise.resolve([]);
  const lists = await Promise.all([
    withReplies(read, top),
    orphans.then((roots) => withReplies(read, roots)),
  ]);
  const { items } = toThread(postId, [...lists.flat(), ...line]);
  return { postId, page, total, totalPages: Math.max(totalPages, 1), items: items.map(linkedByPage) };
}

/** `known` are all the comments, where the post's reply had them. */
export async function loadThreadPage(
  reader: Reader,
  postId: number,
  window: ThreadWindow,
  known?: Comment[],
): Promise<Thread> {
  const short = known ? toThread(postId, known) : await loadShortThread(reader, postId);
  return short ? ofShort(short, window) : ofLong(reader, postId, window);
}
