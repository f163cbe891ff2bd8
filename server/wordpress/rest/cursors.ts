/** Goes on in a list from the last post that was seen, whatever was published or withdrawn meanwhile. */
import { hash } from "node:crypto";
import { z } from "zod";
import { badInput } from "../../runtime/errors.ts";
import { shifted } from "../site/times.ts";
import { readDirtyJson } from "../transport/json.ts";
import type { Window } from "./filters.ts";
import type { PostQuery } from "./post-plan.ts";
import { runQuery, type PostPage } from "./post-query.ts";
import { INDEX, type Shape } from "./posts.ts";
import type { Reader } from "./reader.ts";

const VERSION = 1;
/** How far a post may have moved in a list that is not sorted by date, and still be found. */
const REACH = 50;

const cursorSchema = z.object({
  version: z.literal(VERSION),
  /** Which list it belongs to. */
  list: z.string(),
  /** How many posts were seen. */
  seen: z.number().int().min(0).max(999_999_999),
  /** In a list by date, the last post's. */
  date: z.iso.datetime({ local: true }).optional(),
  /** Those that were seen of that date, or else the last few, as runs of first and last id. */
  runs: z.array(z.tuple([z.number().int(), z.number().int()])).max(500),
});

export type Cursor = z.output<typeof cursorSchema>;

const MOST_IDS = 20_000;
const idsOf = (runs: Cursor["runs"]): number[] =>
  runs.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index));

function runsOf(ids: number[]): Cursor["runs"] {
  const runs: Cursor["runs"] = [];
  for (const id of ids.toSorted((a, b) => a - b)) {
    if (runs.at(-1)?.[1] === id - 1) runs.at(-1)![1] = id;
    else runs.push([id, id]);
  }
  return runs;
}

const nameOf = (query: PostQuery): string =>
  hash(
    "sha1",
    JSON.stringify(query, (key, value) =>
      /^(types|taxonomy)$/.test(key)
        ? [value].flat().map(({ slug }) => slug)
        : key === "fields"
          ? value?.given
          : value,
    ),
    "base64url",
  ).slice(0, 6);

const writeCursor = (cursor: Cursor): string => Buffer.from(JSON.stringify(cursor)).toString("base64url");

export function readCursor(text: string, query: PostQuery): Cursor {
  const { data } = cursorSchema.safeParse(readDirtyJson(Buffer.from(text, "base64url").toString())?.value);
  const isSane =
    data?.runs.every(([first, last]) => last >= first) &&
    data.runs.reduce((sum, [first, last]) => sum + last - first, 0) < MOST_IDS;
  if (!data || !isSane || data.date?.endsWith("Z"))
    throw badInput("The cursor is not valid. Pass a nextCursor just as it came.");
  if (data.list !== nameOf(query))
    throw badInput("The cursor belongs to a list with other filters or another order. Keep those the same.");
  return data;
}

/** The same list from the cursor on. */
async function resume(
  reader: Reader,
  query: PostQuery,
  { date, runs, seen }: Cursor,
): Promise<{ query: PostQuery; offset: number }> {
  const ids = idsOf(runs);
  if (date) {
    const bound = query.order === "desc" ? { before: shifted(date, 1) } : { after: shifted(date, -1) };
    return { query: { ...query, ...bound, excludeIds: [...(query.excludeIds ?? []), ...ids] }, offset: 0 };
  }
  const start = Math.max(0, seen - REACH);
  const { items } = await runQuery(reader, query, { page: 1, perPage: REACH * 2, offset: start }, INDEX);
  const index = items.findLastIndex(({ id }) => ids.includes(id));
  return { query, offset: index < 0 ? seen : start + index + 1 };
}

export async function readPostPage(
  reader: Reader,
  whole: PostQuery,
  given: Window,
  shape: Shape,
  cursor?: Cursor,
): Promise<PostPage> {
  const { query, offset } = cursor
    ? await resume(reader, whole, cursor)
    : { query: whole, offset: given.offset ?? 0 };
  const window = { ...given, offset };
  const { items, count } = await runQuery(reader, query, window, shape);
  const passed = offset + (window.page - 1) * window.perPage;

  async function cursorAfter(): Promise<string | null> {
    const last = items.at(-1);
    if (!last || passed + items.length >= (await count())) return null;
    const base = {
      version: VERSION,
      list: nameOf(whole),
      seen: (cursor?.date ? cursor.seen : passed) + items.length,
    } as const;
    // Posts of the last one's date may also be on earlier pages that no cursor went through.
    const isByDate =
      whole.orderBy === "date" && !whole.fields?.sort && (!passed || items[0]!.date !== last.date);
    const earlier = cursor?.date === last.date ? idsOf(cursor.runs) : [];
    const runs = runsOf([...earlier, ...items.flatMap(({ id, date }) => (date === last.date ? [id] : []))]);
    return writeCursor(
      isByDate && runs.length <= 80
        ? { ...base, date: last.date, runs }
        : { ...base, runs: runsOf(items.slice(-5).map(({ id }) => id)) },
    );
  }
  const countAll = async (): Promise<number> =>
    query === whole ? count() : (await runQuery(reader, whole, { page: 1, perPage: 1 }, INDEX)).count();
  return { items, perPage: window.perPage, count: countAll, cursorAfter };
}
