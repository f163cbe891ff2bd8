/** One round of asking WordPress what has changed: a small request for each type, and two for the whole site. */
import { ANY_CHANGE } from "../../cache/cdn.ts";
import { SETTINGS } from "../../cache/change-log.ts";
import { taxonomyNamed, type PostType } from "../discovery/profile.ts";
import type { Reader } from "../reader.ts";
import { indexRoute } from "../rest/api.ts";
import { INDEX_FIELDS, indexMark } from "../rest/index-fields.ts";
import { asId, asJson, asList, type Json } from "../rest/replies.ts";
import { ancestorsOf, loadTerm } from "../rest/terms.ts";
import { changedThreads, compareLooks, type CommentsLook, type Row, type TypeLook } from "./comparison.ts";
import { ask, digest, readRows, type Asker } from "./questions.ts";
import {
  COUNTS,
  LINKS,
  RECENT_COMMENTS,
  tagOf,
  tagsOfChanges,
  TERM_COUNTS,
  THREADS,
  type Change,
} from "./tags.ts";

/** Plain data, so that any server can take the next turn. */
export interface Look {
  types: Record<string, TypeLook>;
  comments?: CommentsLook;
  /** A digest of what is looked at only once a minute, and when it was. */
  rare: { at: number; index: string; media: string };
}

interface Found<Part> {
  part?: Part;
  tags: string[];
}

const HEAD = 10;
const MOST_ROWS = 1000;
const ROW_PAGES_A_LOOK = 3;
const RARE_TIME = 60_000;
/** Times are in whole seconds, and a save is not finished when its time is taken. */
const MARGIN = 2000;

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

const byId = (rows: Row[]): TypeLook["rows"] => Object.fromEntries(rows.map((row) => [row.id, row]));

/** The posts that were modified last. Without a total there is no look, since a withdrawal could not be seen. */
async function readHead(asker: Asker, type: PostType, size: number): Promise<TypeLook | undefined> {
  const { rows, reply } = await readRows(asker, type, { orderby: "modified", per_page: size });
  if (reply?.total === undefined) return undefined;
  const since = new Date((reply.date ?? Date.now()) - MARGIN).toISOString().slice(0, 19);
  return { total: reply.total, since, head: rows, rows: byId(rows) };
}

async function firstLookAtType(asker: Asker, type: PostType): Promise<TypeLook | undefined> {
  const part = await readHead(asker, type, 100);
  return part && { ...part, head: part.head.slice(0, HEAD) };
}

async function lookAtType(
  reader: Reader,
  type: PostType,
  last: TypeLook | undefined,
  latest: Promise<Json[]>,
): Promise<Found<TypeLook>> {
  const whole = [ANY_CHANGE, LINKS, COUNTS, TERM_COUNTS, RECENT_COMMENTS, tagOf.type(type.slug)];
  const part = await (last ? readHead(reader, type, HEAD) : firstLookAtType(reader, type));
  const afresh = { part, tags: whole };
  if (!last || !part) return afresh;
  const { total, since, head } = part;

  const unseen = (await latest).flatMap(({ id, subtype }) =>
    subtype === type.slug && !last.rows[asId(id)] && !head.some((row) => row.id === id) ? [asId(id)] : [],
  );
  const newest = unseen.length ? (await readRows(reader, type, { include: unseen })).rows : [];
  const { changed, gone, isOverflowing } = compareLooks(
    last,
    head,
    newest,
    total,
    head.length === HEAD && total > HEAD,
  );
  const missing = gone > 0 && !isOverflowing ? await missingRows(reader, type, Object.values(last.rows)) : [];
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
  rows: TypeLook["rows"],
  total: number,
): Promise<TypeLook["rows"]> {
  const known = Object.keys(rows).length;
  const wanted = Math.min(total, MOST_ROWS) - known;
  const pages = await Promise.all(
    Array.from({ length: Math.min(ROW_PAGES_A_LOOK, Math.ceil(Math.max(wanted, 0) / 100)) }, (_, page) =>
      readRows(reader, type, { orderby: "modified", offset: known + page * 100 }),
    ),
  );
  return { ...Object.fromEntries(pages.flatMap((page) => page.rows).map((row) => [row.id, row])), ...rows };
}

async function lookAtComments(reader: Asker, last?: CommentsLook): Promise<Found<CommentsLook>> {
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

async function lookAtRare(reader: Reader, last: Look["rare"]): Promise<Found<Look["rare"]>> {
  if (Date.now() - last.at < RARE_TIME) return { part: last, tags: [] };
  const [index, media] = await Promise.all([
    ask(reader, indexRoute(reader.profile.api), { _fields: INDEX_FIELDS }),
    ask(reader, "/wp/v2/media", { orderby: "modified", per_page: 1, _fields: "id,modified_gmt" }),
  ]);
  const part = {
    at: Date.now(),
    index: indexMark(asJson(index?.body)),
    media: digest([media?.total, media?.body]),
  };
  return {
    part,
    tags: [
      ...(part.index === last.index ? [] : [SETTINGS]),
      ...(part.media === last.media ? [] : [ANY_CHANGE, tagOf.type("attachment")]),
    ],
  };
}

const watchedTypes = ({ profile }: Asker): PostType[] =>
  profile.types.filter(({ slug }) => slug !== "attachment");

const bySlug = (types: PostType[], parts: Array<TypeLook | undefined>): Look["types"] =>
  Object.fromEntries(types.flatMap(({ slug }, index) => (parts[index] ? [[slug, parts[index]]] : [])));

/** What the next look is compared with. */
export async function takeFirstLook(asker: Asker): Promise<Look> {
  const types = watchedTypes(asker);
  const [comments, ...parts] = await Promise.all([
    lookAtComments(asker),
    ...types.map((type) => firstLookAtType(asker, type)),
  ]);
  return {
    types: bySlug(types, parts),
    comments: comments.part,
    // Discovery has just read the index.
    rare: { at: Date.now(), index: asker.profile.indexMark, media: "" },
  };
}

/** Gives the new look, and the tags of what differs from the last. */
export async function takeLook(reader: Reader, last: Look): Promise<{ look: Look; tags: string[] }> {
  const types = watchedTypes(reader);
  const latest = ask(reader, "/wp/v2/search", { per_page: HEAD, _fields: "id,subtype" }).then(
    (reply) => asList(reply?.body).map(asJson),
    () => [],
  );
  const [comments, rare, ...found] = await Promise.all([
    lookAtComments(reader, last.comments),
    lookAtRare(reader, last.rare),
    ...types.map((type) => lookAtType(reader, type, last.types[type.slug], latest)),
  ]);
  const parts = found.map(({ part }) => part);
  return {
    look: { types: bySlug(types, parts), comments: comments.part, rare: rare.part! },
    tags: [comments, rare, ...found].flatMap(({ tags }) => tags),
  };
}
