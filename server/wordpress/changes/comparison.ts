/** Works out what changed from two polls at the lists that the REST API gives anyone. */

/** What a poll keeps of one post. */
export interface Row {
  id: number;
  /** In UTC, as are all times here. */
  modified: string;
  date: string;
  slug: string;
  link: string;
  isProtected: boolean;
  author: number;
  terms: number[];
  /** A digest of all by which lists choose, order or name it. */
  place: string;
}

export interface TypeSnapshot {
  total: number;
  /** When WordPress was asked, less a margin. A post that was modified since may have been modified twice in that second. */
  since: string;
  /** The posts that were modified last. */
  head: Row[];
  /** The posts that are known, which on a large site are not all. */
  rows: Record<number, Row>;
}

export interface Difference {
  /** Each with its state before, where that is known. */
  changed: Array<{ before?: Row; after: Row; isNew: boolean }>;
  /** How many posts must have gone for the totals to fit. Below 0, some came unseen. */
  gone: number;
  /** Whether more was modified than one poll shows. */
  isOverflowing: boolean;
}

/** `newest` are the latest posts by date: one that was scheduled goes live without being modified. */
export function compareSnapshots(
  last: TypeSnapshot,
  head: Row[],
  newest: Row[],
  total: number,
  isFull: boolean,
): Difference {
  const lastHead = new Map(last.head.map((row) => [row.id, row]));
  const knowsAll = Object.keys(last.rows).length >= last.total;
  const changed = [...new Map([...head, ...newest].map((row) => [row.id, row])).values()].flatMap((after) => {
    const seen = lastHead.get(after.id);
    const known = seen ?? last.rows[after.id];
    const isRecent = after.modified >= last.since;
    if (known && !isRecent && known.modified === after.modified && known.place === after.place) return [];
    const isNew = !known && (knowsAll || after.date >= last.since);
    if (!known && !isNew && !isRecent) return [];
    // A row that was read after the last poll may already have the change.
    const before = seen ?? (known?.modified === after.modified && isRecent ? undefined : known);
    return [{ before, after, isNew }];
  });
  return {
    changed,
    gone: last.total + changed.filter(({ isNew }) => isNew).length - total,
    isOverflowing: isFull && head.every(({ id }) => changed.some(({ after }) => after.id === id)),
  };
}

export interface CommentsSnapshot {
  total: number;
  /** The newest comments: each one's id and its post's. */
  newest: Array<[id: number, post: number]>;
}

/** The posts in whose threads a comment came, and went. Undefined if that was one too old to be seen. */
export function changedThreads(
  last: CommentsSnapshot,
  now: CommentsSnapshot,
): { came: number[]; went: number[] } | undefined {
  const oldest = ({ total, newest }: CommentsSnapshot): number =>
    newest.length < total ? (newest.at(-1)?.[0] ?? 0) : 0;
  const onlyIn = (one: CommentsSnapshot, other: CommentsSnapshot): number[] =>
    one.newest.flatMap(([id, post]) =>
      id >= oldest(other) && !other.newest.some(([same]) => same === id) ? [post] : [],
    );
  const [came, went] = [onlyIn(now, last), onlyIn(last, now)];
  return last.total + came.length - went.length === now.total ? { came, went } : undefined;
}
