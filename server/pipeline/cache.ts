/** The cache of whole answers: pages, GraphQL results and files. */
import { hash } from "node:crypto";
import { PRIVATE, tagHeaders } from "../cache/cdn.ts";
import type { Entry, Make, Policy } from "../cache/entry.ts";
import { answerPolicy, LONGEST_EXTRA, UNPOLLED_TIME } from "../cache/lifetimes.ts";
import type { Answer } from "../runtime/answer.ts";
import { pack, unpack, type Packed } from "./compression.ts";
import { withHeaders } from "./respond.ts";
import { isWaiting, type ApiVisit, type Visit } from "./visit.ts";
import { variantOf } from "../wordpress/gateway/sharing.ts";

/** Browsers always ask again, with the ETag. A CDN follows the same rules as our own cache, or asks every 10 s. */
function sharedHeaders(
  { services, context }: ApiVisit,
  { asOf, freshUntil }: Entry<unknown>,
): Answer["headers"] {
  const ttl = Math.min(
    Math.ceil(services.config.cacheTtl ?? UNPOLLED_TIME / 1000),
    freshUntil ? LONGEST_EXTRA : Infinity,
  );
  // What a poll has just confirmed is as good as new.
  const confirmedAt = Math.max(asOf, context.site.wordpress?.poller?.polledAt ?? 0);
  return {
    "cache-control": `public, max-age=0, s-maxage=${ttl}, stale-if-error=86400`,
    "cdn-cache-control": `max-age=${ttl}, stale-while-revalidate=${ttl}, stale-if-error=86400`,

    age: String(Math.max(0, Math.floor((Date.now() - confirmedAt) / 1000))),
  };
}

/** Waits for a new entry, except that a seen answer is served at once if the server is full or WordPress hangs. */
async function newOrLast<Value>(
  { services, context, loadShare }: ApiVisit,
  key: string,
  policy: Policy,
  make: Make<Value>,
): Promise<Entry<Value>> {
  const { cache, background } = services;
  const last = await cache.lastCopy<Value>(key);
  if (last && loadShare.isFull) return last;
  loadShare.admit();
  // A seen answer is worth bringing up to date whether or not this visitor stays.
  const isWanted = last ? undefined : context.isWanted;
  const making = cache.get(key, { ...policy, onFailure: context.report, isWanted }, make);
  const transport = context.site.wordpress?.source.api.transport;
  if (!last || !transport || (await transport.outlasts(making))) return making;
  // The site may have closed since that copy was made.
  if (context.cacheability.sharing === "private") return making;
  background.run(making);
  // A withdrawal may have been heard of during the wait.
  return (await cache.lastCopy<Value>(key)) ?? making;
}

/** The copy that everyone gets, for a visitor who would get their own if WordPress were not down. */
export async function sharedCopy({ context, services }: Visit, key: string): Promise<Answer | undefined> {
  const isOpen = await context.open().then(
    ({ profile }) => !profile.closedBecause,
    () => false,
  );
  const copy = isOpen && (await services.cache.lastCopy<Packed>(key));
  return copy && copy.value.status === 200 ? unpack(copy.value) : undefined;
}

/** The entry for this request's values of the headers that a page varies by. The first variant has the page's own key. */
async function entryFor(
  visit: ApiVisit,
  key: string,
  policy: Policy,
  make: Make<Answer | Packed>,
): Promise<Entry<Answer | Packed>> {
  const entry =
    visit.services.cache.peek<Answer | Packed>(key, policy) ?? (await newOrLast(visit, key, policy, make));
  const { variant } = entry.value;
  const own = variant && variantOf(visit.request.headers, variant.names);
  if (own === variant?.values) return entry;
  const other = await entryFor(visit, `${key} ${hash("sha1", variant!.names + own!)}`, policy, make);
  return other.value.status >= 500 ? entry : other;
}

/** Gives the answer under `key`, and makes it only if no cache has it. */
export async function cached(
  visit: ApiVisit,
  key: string,
  /** `wasShown` says whether the answer replaces a copy of a page that was there. */
  make: (wasShown: boolean) => Promise<Answer>,
): Promise<Answer | Packed> {
  const {
    context,
    request,
    loadShare,
    services: { cache, config },
  } = visit;
  const { cacheability, meter } = context;
  let timing = "cache;desc=hit, wordpress;dur=0, render;dur=0";
  const timed = async (wasShown = false): Promise<Answer> => {
    const start = performance.now();
    const answer = await make(wasShown);
    const own = Math.max(0, performance.now() - start - meter.waited);
    timing = `cache;desc=miss, wordpress;dur=${meter.waited.toFixed(1)}, render;dur=${own.toFixed(1)}`;
    if (answer.status !== 200) cacheability.restrict(answer.status >= 500 ? "failure" : "minor");
    return answer;
  };
  const makeEntry: Make<Answer | Packed> = async (previous, isWanted) => {
    // Other visitors may come to wait for this same answer.
    context.isWanted = isWanted;
    const answer = await timed(previous?.value.status === 200);
    const { sharing: kind, isShared, asOf, freshUntil, tags } = cacheability;
    if (!isShared)
      return { value: answer, size: 0, kind, replacesLast: answer.status >= 300 && answer.status < 500 };
    return { ...pack(withHeaders(answer, tagHeaders([...tags]))), kind, asOf, freshUntil, tags };
  };

  const { poller, cron, closureWatch } = context.site.wordpress ?? {};
  cron?.visit();
  const checkingClosure = closureWatch?.visit();
  await poller?.visit();
  await checkingClosure;
  // A process that was frozen has not heard of the purges meanwhile.
  if (config.isShortLived) await cache.shared?.catchUp();
  context.isWanted = () => isWaiting(visit);
  const policy = answerPolicy(config);
  const mayShare = config.cacheTtl !== 0 && cacheability.sharing !== "private";
  const entry = mayShare ? await entryFor(visit, key, policy, makeEntry) : void loadShare.admit();
  if (entry) poller?.served(entry.tags);
  visit.cacheOutcome =
    entry && timing.includes("hit") ? "hit" : cacheability.sharing === "private" ? "private" : "miss";

  const answer = entry?.value ?? (await timed());
  const isKept = entry && "gzip" in answer;
  const isPrivate = isKept ? request.method === "POST" : cacheability.sharing === "private";
  const headers = isKept && !isPrivate ? sharedHeaders(visit, entry!) : {};
  headers["server-timing"] = timing;
  if (answer.status === 503) headers["retry-after"] = "5";
  const sent = withHeaders(answer, headers);
  if (isPrivate) sent.headers["cache-control"] = PRIVATE;
  return sent;
}
