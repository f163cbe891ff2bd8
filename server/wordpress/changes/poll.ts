/** One round of asking WordPress what has changed: a small request for each type that may have, and a few for the whole site. */
import { ANY_CHANGE } from "../../cache/cdn.ts";
import { SETTINGS } from "../../cache/change-log.ts";
import { isFault } from "../../runtime/errors.ts";
import { indexRoute, type Reply } from "../rest/api.ts";
import { INDEX_FIELDS, indexMark } from "../rest/index-fields.ts";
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
  TERM_COUNTS,
  THREADS,
  type Change,
} from "../site/tags.ts";
import { wallClockAt } from "../site/times.ts";
import {
  changedThreads,
  compareSnapshots,
  type CommentsSnapshot,
  type Row,
  type TypeSnapshot,
} from "./comparison.ts";
import { ask, digest, readRows } from "./poll-requests.ts";
import { isUnchanged, MARGIN, readSignal, type Signal } from "./signal.ts";

/** Plain data, so that any server can take the next turn. */
export interface Snapshot {
  types: Record<string, TypeSnapshot>;
  comments?: CommentsSnapshot;
  signal?: Signal;
  /** Counts the polls. While the signal is unchanged, the types take turns. */
  turn: number;
  /** A digest of what is polled only once a minute, and when it was. */
  rare: { at: number; index: string; media: string };
}

interface Found<Part> {
  part?: Part;
  tags: string[];
}

const HEAD = 10;
const MOST_ROWS = 1000;
const ROW_PAGES_PER_POLL = 3;
const RARE_TIME = 60_000;
/** Up to this many types, asking each costs no more than the signal does. */
const FEW_TYPES = 2;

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

/** A route that answers with a server error takes only itself out of a poll. */
const unlessBroken =
  <Fallback>(fallback: Fallback) =>
  (error: unknown): Fallback => {
    if (isFault(error, "broken")) return fallback;
    throw error;
  };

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

async function firstSnapshotOf(reader: Reader, type: PostType): Promise<TypeSnapshot | undefined> {
  const part = await readHead(reader, type, 100);
  return part && { ...part, head: part.head.slice(0, HEAD) };
}

async function pollType(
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
  if (isOverflowing || missing.length !== gone || movesOthers || (type.hierarchical && missing.length))
    return afresh;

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
    tags: tagsOfChanges(changes),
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

async function pollComments(reader: Reader, last?: CommentsSnapshot): Promise<Found<CommentsSnapshot>> {
  const reply = await ask(reader, "/wp/v2/comments", { orderby: "id", per_page: 50, _fields: "id,post" });
  if (!reply) return { tags: last ? [THREADS] : [] };
  const newest = asList(reply.body).map((one): [number, number] => [
    asId(asJson(one).id),
    asId(asJson(one).post),
  ]);
  const part = { total: reply.total ?? newest.length, newest };
  const threads = last && changedThreads(last, part);
  return {
    part,
    tags: threads
      ? tagsOfChanges(threads.map((thread) => ({ thread })))
      : [ANY_CHANGE, THREADS, RECENT_COMMENTS],
  };
}

async function mediaMark(reader: Reader): Promise<string> {
  const reply = await ask(reader, "/wp/v2/media", {
    orderby: "modified",
    per_page: 1,
    _fields: "id,modified_gmt",
  }).catch(unlessBroken(undefined));
  return digest([reply?.total, reply?.body]);
}

async function pollRare(reader: Reader, last: Snapshot["rare"]): Promise<Found<Snapshot["rare"]>> {
  if (Date.now() - last.at < RARE_TIME) return { part: last, tags: [] };
  const [index, media] = await Promise.all([
    ask(reader, indexRoute(reader.profile.api), { _fields: INDEX_FIELDS }),
    mediaMark(reader),
  ]);
  const part = {
    at: Date.now(),
    index: indexMark(asJson(index?.body)),
    media,
  };
  return {
    part,
    tags: [
      ...(part.index === last.index ? [] : [SETTINGS]),
      ...(part.media === last.media ? [] : [ANY_CHANGE, tagOf.type("attachment")]),
    ],
  };
}

const polledTypes = ({ profile }: Reader): PostType[] =>
  profile.types.filter(({ slug, isFailing }) => slug !== "attachment" && !isFailing);

const newestOfAll = (reader: Reader): Promise<Reply | undefined> =>
  ask(reader, "/wp/v2/search", { per_page: HEAD, _fields: "id,subtype" }).catch(() => undefined);

const bySlug = (types: PostType[], parts: Array<TypeSnapshot | undefined>): Snapshot["types"] =>
  Object.fromEntries(types.flatMap(({ slug }, index) => (parts[index] ? [[slug, parts[index]]] : [])));

/** What the next poll is compared with. */
export async function firstPoll(reader: Reader): Promise<Snapshot> {
  const types = polledTypes(reader);
  // The signal is read first, so that a change during this poll shows in the next.
  const signal = types.length > FEW_TYPES ? await readSignal(reader, newestOfAll(reader)) : undefined;
  const [comments, media, ...parts] = await Promise.all([
    pollComments(reader).catch(unlessBroken(undefined)),
    mediaMark(reader),
    ...types.map((type) => firstSnapshotOf(reader, type).catch(unlessBroken(undefined))),
  ]);
  // Discovery has just read the index.
  const rare = { at: Date.now(), index: reader.profile.indexMark, media };
  return { types: bySlug(types, parts), comments: comments?.part, signal, turn: 0, rare };
}

/** Gives the new snapshot, and the tags of what differs from the last. */
export async function poll(reader: Reader, last: Snapshot): Promise<{ snapshot: Snapshot; tags: string[] }> {
  const types = polledTypes(reader);
  const search = newestOfAll(reader);
  const latest = search.then((reply) => asList(reply?.body).map(asJson));
  const wantsSignal = types.length > FEW_TYPES && (last.signal || Date.now() - last.rare.at >= RARE_TIME);
  const signal = wantsSignal ? await readSignal(reader, search) : undefined;
  const turn = last.turn + 1;
  const isAsked = (index: number): boolean =>
    !isUnchanged(last.signal, signal) || index === turn % types.length;
  const unchanged = <Part>(part: Part | undefined): Found<Part> => ({ part, tags: [] });
  const [comments, rare, ...found] = await Promise.all([
    pollComments(reader, last.comments).catch(unlessBroken(unchanged(last.comments))),
    pollRare(reader, last.rare),
    ...types.map((type, index) => {
      const known = last.types[type.slug];
      return isAsked(index)
        ? pollType(reader, type, known, latest).catch(unlessBroken(unchanged(known)))
        : unchanged(known);
    }),
  ]);
  return {
    snapshot: {
      types: bySlug(
        types,
        found.map(({ part }) => part),
      ),
      comments: comments.part,
      signal,
      turn,
      rare: rare.part!,
    },
    tags: [comments, rare, ...found].flatMap(({ tags }) => tags),
  };
}
