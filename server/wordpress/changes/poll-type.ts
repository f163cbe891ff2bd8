/** Finds which posts of one type have changed since the last poll. */
import { ANY_CHANGE } from "../../cache/cdn.ts";
import { withdrawalOf } from "../../cache/change-log.ts";
import type { Reader } from "../rest/reader.ts";
import { asId, asJson, asList, asText, type Json } from "../rest/replies.ts";
import { ancestorsOf, loadTerm } from "../rest/terms.ts";
import { taxonomyNamed, type PostType } from "../site/profile.ts";
import {
  COUNTS,
  LINKS,
  RECENT_COMMENTS,
  tagOf,
  tagsOfChanges,
  tagsOfWithdrawals,
  TERM_COUNTS,
  type Change,
} from "../site/tags.ts";
import { wallClockAt } from "../site/times.ts";
import { compareSnapshots, type Row, type TypeSnapshot } from "./comparison.ts";
import { ask, readRows } from "./poll-requests.ts";
import { MARGIN } from "./signal.ts";

export interface Found<Part> {
  part?: Part;
  tags: string[];
}

export const HEAD = 10;
const MOST_ROWS = 1000;
const ROW_PAGES_PER_POLL = 3;

/** An archive lists the posts of the terms below its own too. */
async function withAncestors(reader: Reader, type: PostType, ids: number[]): Promise<number[]> {
  const trees = type.taxonomies
    .flatMap((slug) => taxonomyNamed(reader.profile, slug) ?? [])
    .filter((one) => one.hierarchical);
  const above = await Promise.all(
    trees.flatMap((taxonomy) =>
      ids.map(async (id) => {
        const term = await loadTerm(reader, taxonomy, id);
        return term ? ancestorsOf(reader, taxonomy, term) : [];
      }),
    ),
  );
  return [...ids, ...above.flat().map(({ id }) => id)];
}

async function changeOf(reader: Reader, type: PostType, rows: Row[], isKnown: boolean): Promise<Change> {
  const terms = isKnown
    ? await withAncestors(
        reader,
        type,
        rows.flatMap((row) => row.terms),
      )
    : undefined;
  const moved = {
    terms,
    authors: rows.flatMap(({ author }) => author || []),
    slugs: rows.map(({ slug }) => slug),
  };
  return { post: rows[0]!.id, type: type.slug, moved };
}

async function missingRows(reader: Reader, type: PostType, rows: Row[]): Promise<Row[]> {
  const missing: Row[] = [];
  for (let from = 0; from < rows.length; from += 100) {
    const some = rows.slice(from, from + 100);
    const reply = await ask(reader, type.route, {
      include: some.map(({ id }) => id),
      per_page: 100,
      _fields: "id",
    });
    missing.push(...some.filter(({ id }) => !asList(reply?.body).some((one) => asJson(one).id === id)));
  }
  return missing;
}

const byId = (rows: Row[]): TypeSnapshot["rows"] => Object.fromEntries(rows.map((row) => [row.id, row]));

/** The posts that were modified last. Without a total there is no snapshot, since a withdrawal could not be seen. */
async function readHead(reader: Reader, type: PostType, size: number): Promise<TypeSnapshot | undefined> {
  const { rows, reply } = await readRows(reader, type, { orderby: "modified", per_page: size });
  if (reply?.total === undefined) return undefined;
  const now = reply.date ?? Date.now();
  const since = new Date(now - MARGIN).toISOString().slice(0, 19);
  // WordPress sorts by the site's clocks. In the hour after they go back, earlier edits fill the top of the list.
  const clock = wallClockAt(now + MARGIN, reader.profile.timezone ?? "UTC");
  const isBuried = reply.total > size && asText(asJson(asList(reply.body).at(-1)).modified) > clock;
  const newer = isBuried
    ? (await readRows(reader, type, { orderby: "modified", modified_before: clock, per_page: HEAD })).rows
    : [];
  return { total: reply.total, since, head: [...newer, ...rows], rows: byId([...newer, ...rows]) };
}

export async function firstSnapshotOf(reader: Reader, type: PostType): Promise<TypeSnapshot | undefined> {
  const part = await readHead(reader, type, 100);
  return part && { ...part, head: part.head.slice(0, HEAD) };
}

export async function pollType(
  reader: Reader,
  type: PostType,
  last: TypeSnapshot | undefined,
  latest: Promise<Json[]>,
): Promise<Found<TypeSnapshot>> {
  const whole = [ANY_CHANGE, LINKS, COUNTS, TERM_COUNTS, RECENT_COMMENTS, tagOf.type(type.slug)];
  const part = await (last ? readHead(reader, type, HEAD) : firstSnapshotOf(reader, type));
  const afresh = { part, tags: whole };
  // A type that refuses visitors has nothing in any cache. One whose total is hidden may have changed in any way.
  if (!part && !last && !type.isViewable) return { tags: [] };
  if (!last || !part) return afresh;
  const { total, since, head } = part;

  const unseen = (await latest).flatMap(({ id, subtype }) =>
    subtype === type.slug && !last.rows[asId(id)] && !head.some((row) => row.id === id) ? [asId(id)] : [],
  );
  const newest = unseen.length ? (await readRows(reader, type, { include: unseen })).rows : [];
  const { changed, gone, isOverflowing } = compareSnapshots(
    last,
    head,
    newest,
    total,
    head.length >= HEAD && total > HEAD,
  );
  // A membership plugin takes a restricted post out of the list, and still counts it.
  const hasNewGap =
    head.length < Math.min(HEAD, total) &&
    String(head.map(({ id }) => id)) !== String(last.head.map(({ id }) => id));
  const missing =
    (gone > 0 || hasNewGap) && !isOverflowing
      ? await missingRows(reader, type, Object.values(last.rows))
      : [];
  // The links of a page's children follow its own.
  const movesOthers =
    type.hierarchical && changed.some(({ before, after, isNew }) => !isNew && before?.link !== after.link);
  const lockedOrMoved = changed.flatMap(({ before, after, isNew }) =>
    !isNew && ((after.isProtected && !before?.isProtected) || (before && before.link !== after.link))
      ? after
      : [],
  );
  const withdrawals = [
    ...tagsOfWithdrawals([...missing, ...lockedOrMoved].map(({ id }) => id)),
    // A post has gone that cannot be named, so it may be any of its type.
    ...(gone > missing.length ? [ANY_CHANGE, tagOf.type(type.slug)].map(withdrawalOf) : []),
  ];
  if (isOverflowing || missing.length !== gone || movesOthers || (type.hierarchical && missing.length))
    return { part, tags: [...whole, ...withdrawals] };

  const changes = await Promise.all([
    ...missing.map((row) => changeOf(reader, type, [row], true)),
    ...changed.map(({ before, after, isNew }): Change | Promise<Change> =>
      before?.place === after.place
        ? { post: after.id, type: type.slug }
        : changeOf(reader, type, before ? [before, after] : [after], isNew || Boolean(before)),
    ),
  ]);
  const rows = { ...last.rows, ...byId([...head, ...newest]) };
  for (const { id } of missing) delete rows[id];
  return {
    part: { total, since, head, rows: await withMoreRows(reader, type, rows, total) },
    tags: [...tagsOfChanges(changes), ...withdrawals],
  };
}

/** The more posts are known, the more withdrawals can be told apart. They are learned a few pages at a time. */
async function withMoreRows(
  reader: Reader,
  type: PostType,
  rows: TypeSnapshot["rows"],
  total: number,
): Promise<TypeSnapshot["rows"]> {
  const known = Object.keys(rows).length;
  const wanted = Math.min(total, MOST_ROWS) - known;
  const pages = await Promise.all(
    Array.from({ length: Math.min(ROW_PAGES_PER_POLL, Math.ceil(Math.max(wanted, 0) / 100)) }, (_, page) =>
      readRows(reader, type, { orderby: "modified", offset: known + page * 100 }),
    ),
  );
  return { ...Object.fromEntries(pages.flatMap((page) => page.rows).map((row) => [row.id, row])), ...rows };
}
