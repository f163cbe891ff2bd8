/** One round of asking WordPress what has changed: a small request for each type that may have, and a few for the whole site. */
import { ANY_CHANGE } from "../../cache/cdn.ts";
import { SETTINGS, withdrawalOf } from "../../cache/change-log.ts";
import { isFault } from "../../runtime/errors.ts";
import { indexRoute, type Reply } from "../rest/api.ts";
import { INDEX_FIELDS, indexMark } from "../rest/index-fields.ts";
import type { Reader } from "../rest/reader.ts";
import { asId, asJson, asList } from "../rest/replies.ts";
import type { PostType } from "../site/profile.ts";
import { RECENT_COMMENTS, tagOf, tagsOfChanges, THREADS } from "../site/tags.ts";
import { changedThreads, type CommentsSnapshot, type TypeSnapshot } from "./comparison.ts";
import { type HomeMarks, pollHomes, discoveredMarks } from "./home-marks.ts";
import { ask, digest } from "./poll-requests.ts";
import { firstSnapshotOf, HEAD, pollType, type Found } from "./poll-type.ts";
import { isUnchanged, readSignal, type Signal } from "./signal.ts";

/** Plain data, so that any server can take the next turn. */
export interface Snapshot {
  types: Record<string, TypeSnapshot>;
  comments?: CommentsSnapshot;
  signal?: Signal;
  /** Counts the polls. While the signal is unchanged, the types take turns. */
  turn: number;
  /** A digest of what is polled less often, and when it was. */
  rare: { at: number; index: string; media: string; homes: HomeMarks };
}

/** With the ten seconds that a poll may be overdue, this keeps within a minute. */
const RARE_TIME = 45_000;
/** Up to this many types, asking each costs no more than the signal does. */
const FEW_TYPES = 2;

/** A route that answers with a server error takes only itself out of a poll. */
const unlessBroken =
  <Fallback>(fallback: Fallback) =>
  (error: unknown): Fallback => {
    if (isFault(error, "broken")) return fallback;
    throw error;
  };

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
      ? [
          ...tagsOfChanges([...threads.came, ...threads.went].map((thread) => ({ thread }))),
          ...threads.went.map(tagOf.thread).map(withdrawalOf),
        ]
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
  const [index, media, homes] = await Promise.all([
    ask(reader, indexRoute(reader.profile.api), { _fields: INDEX_FIELDS }),
    mediaMark(reader),
    // A front end that fails must not keep changes of posts from being seen.
    pollHomes(reader, last.homes).catch(() => ({ marks: last.homes, tags: [] })),
  ]);
  const part = {
    at: Date.now(),
    index: indexMark(asJson(index?.body)),
    media,
    homes: homes.marks,
  };
  return {
    part,
    tags: [
      ...homes.tags,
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
  const rare = {
    at: Date.now(),
    index: reader.profile.indexMark,
    media,
    homes: discoveredMarks(reader.profile),
  };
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
