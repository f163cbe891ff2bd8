/** One round of asking WordPress what has changed: a small request for each type, and two for the whole site. */
import { hash } from "node:crypto";
import { ANY_CHANGE } from "../../cache/cdn.ts";
import { ALL, SETTINGS } from "../../cache/change-log.ts";
import { taxonomyNamed, type PostType } from "../discovery/profile.ts";
import type { Reader } from "../reader.ts";
import { apiUrl, indexRoute, type Params, type Reply } from "../rest/api.ts";
import { termFieldsOf, type Filter } from "../rest/filters.ts";
import { INDEX_FIELDS, indexMark } from "../rest/index-fields.ts";
import { asId, asJson, asList, asText, isEntity, type Json } from "../rest/replies.ts";
import { ancestorsOf, loadTerm } from "../rest/terms.ts";
import { changedThreads, compareLooks, type CommentsLook, type Row, type TypeLook } from "./comparison.ts";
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
const PLACE_FIELDS = [
  "date_gmt",
  "slug",
  "link",
  "title",
  "author",
  "parent",
  "sticky",
  "menu_order",
  "format",
];

const digest = (value: unknown): string =>
  hash("sha1", JSON.stringify(value ?? null), "base64url").slice(0, 10);

/** Undefined where the site has closed the route. */
async function ask(reader: Reader, route: string, params: Params): Promise<Reply | undefined> {
  const url = apiUrl(reader.profile.api, route, params);
  if (reader.profile.closed.includes(route)) return undefined;
  const reply = await reader.wordpress.api.get(url, reader.headers, { isFresh: true });
  return reply.code ? undefined : reply;
}

async function readRows(
  reader: Reader,
  type: PostType,
  params: Filter,
): Promise<{ rows: Row[]; reply?: Reply }> {
  const termFields = termFieldsOf(reader.profile, type);
  const fields = [...PLACE_FIELDS, ...termFields];
  const reply = await ask(reader, type.route, {
    per_page: 100,
    ...params,
    _fields: ["id", "modified_gmt", ...fields],
  });
  const rows = asList(reply?.body)
    .filter(isEntity)
    .map((one) => ({
      id: asId(one.id),
      modified: asText(one.modified_gmt),
      date: asText(one.date_gmt),
      slug: asText(one.slug),
      link: asText(one.link),
      author: asId(one.author),
      terms: termFields.flatMap((name) => asList(one[name]).map(asId)),
      place: digest(fields.map((name) => one[name])),
    }));
  return { rows, reply };
}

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

async function lookAtType(
  reader: Reader,
  type: PostType,
  last: TypeLook | undefined,
  latest: Promise<Json[]>,
): Promise<Found<TypeLook>> {
  const whole = [ANY_CHANGE, LINKS, COUNTS, TERM_COUNTS, RECENT_COMMENTS, tagOf.type(type.slug)];
  const size = last ? HEAD : 100;
  const { rows: head, reply } = await readRows(reader, type, { orderby: "modified", per_page: size });
  // Without a total, a withdrawal cannot be seen.
  if (reply?.total === undefined) return { tags: whole };
  const { total } = reply;
  const since = new Date((reply.date ?? Date.now()) - MARGIN).toISOString().slice(0, 19);
  const byId = (rows: Row[]): TypeLook["rows"] => Object.fromEntries(rows.map((row) => [row.id, row]));
  const afresh = { part: { total, since, head: head.slice(0, HEAD), rows: byId(head) }, tags: whole };
  if (!last) return afresh;

  const unseen = (await latest).flatMap(({ id, subtype }) =>
    subtype === type.slug && !last.rows[asId(id)] && !head.some((row) => row.id === id) ? [asId(id)] : [],
  );
  const newest = unseen.length ? (await readRows(reader, type, { include: unseen })).rows : [];
  const { changed, gone, isOverflowing } = compareLooks(
    last,
    head,
    newest,
    total,
    head.length === size && total > size,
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

async function lookAtComments(reader: Reader, last?: CommentsLook): Promise<Found<CommentsLook>> {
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

async function lookAtRare(reader: Reader, last?: Look["rare"]): Promise<Found<Look["rare"]>> {
  if (last && Date.now() - last.at < RARE_TIME) return { part: last, tags: [] };
  // The first look only sets the time: discovery has just read the index.
  if (!last) return { part: { at: Date.now(), index: reader.profile.indexMark, media: "" }, tags: [] };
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

/** Gives the new look, and the tags of what differs from the last. */
export async function takeLook(reader: Reader, last?: Look): Promise<{ look: Look; tags: string[] }> {
  const types = reader.profile.types.filter(({ slug }) => slug !== "attachment");
  const latest = last
    ? ask(reader, "/wp/v2/search", { per_page: HEAD, _fields: "id,subtype" }).then(
        (reply) => asList(reply?.body).map(asJson),
        () => [],
      )
    : Promise.resolve([]);
  const [comments, rare, ...found] = await Promise.all([
    lookAtComments(reader, last?.comments),
    lookAtRare(reader, last?.rare),
    ...types.map((type) => lookAtType(reader, type, last?.types[type.slug], latest)),
  ]);
  const parts = types.flatMap(({ slug }, index) =>
    found[index]!.part ? [[slug, found[index]!.part] as const] : [],
  );
  return {
    look: { types: Object.fromEntries(parts), comments: comments.part, rare: rare.part! },
    tags: last ? [comments, rare, ...found].flatMap(({ tags }) => tags) : [ALL],
  };
}
