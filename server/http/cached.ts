import type { IncomingMessage, ServerResponse } from "node:http";
import { tagHeaders } from "../cache/cdn.ts";
import type { Entry } from "../cache/entry.ts";
import { answerPolicy, UNWATCHED_TIME } from "../cache/lifetimes.ts";
import type { Context } from "../graphql/context.ts";
import type { Config } from "../runtime/config.ts";
import type { Watcher } from "../wordpress/freshness/watcher.ts";
import { pack, type Answer, type Packed } from "./answer.ts";

export interface Served {
  answer: Answer | Packed;
  headers: Answer["headers"];
}

const HIT = "cache;desc=hit, wordpress;dur=0, render;dur=0";

/** In seconds. What the watcher has just confirmed is as good as new. */
export const ageOf = ({ asOf }: Entry<unknown>, watcher?: Watcher): number =>
  Math.max(0, Math.floor((Date.now() - Math.max(asOf, watcher?.lookedAt ?? 0)) / 1000));

/** Browsers always ask again, with the ETag. A CDN follows the same rules as our own cache, or asks every 10 s. */
export function sharedHeaders({ cacheTtl }: Config, entry: Entry<unknown>, age: number): Answer["headers"] {
  const ttl = Math.ceil(cacheTtl ?? UNWATCHED_TIME / 1000);
  return {
    "cache-control": `public, max-age=0, s-maxage=${ttl}, stale-if-error=86400`,
    "cdn-cache-control": `max-age=${ttl}, stale-while-revalidate=${ttl}, stale-if-error=86400`,
    ...tagHeaders(entry.tags),
    age: String(age),
    "server-timing": HIT,
  };
}

/** Gives the answer under `key`, and makes it only if no cache has it. Without a key it is made for this request alone. */
export async function cachedAnswer(
  context: Context,
  key: string | undefined,
  make: () => Promise<Answer>,
): Promise<Served> {
  const { usage, services } = context;
  const { cache, config } = services;
  let timing: string | undefined;
  const timed = async (): Promise<Answer> => {
    const start = performance.now();
    const answer = await make();
    const own = Math.max(0, performance.now() - start - usage.wordpressTime);
    timing = `cache;desc=miss, wordpress;dur=${usage.wordpressTime.toFixed(1)}, render;dur=${own.toFixed(1)}`;
    return answer;
  };
  const unshared = (answer: Answer | Packed): Served => ({
    answer,
    headers: {
      "cache-control": usage.isPrivate ? "private, no-store" : "no-store",
      "server-timing": timing ?? HIT,
      ...(answer.status === 503 && { "retry-after": "5" }),
    },
  });
  const { watcher } = context.site.upkeep;
  await watcher?.visit();
  if (!key || config.cacheTtl === 0 || usage.isPrivate) return unshared(await timed());

  const entry = await cache.get<Answer | Packed>(
    key,
    { ...answerPolicy(config), onFailure: context.report },
    async () => {
      const answer = await timed();
      usage.hasFailed ||= answer.status >= 500;
      usage.isMinor ||= answer.status !== 200;
      const { kind, asOf, freshUntil, tags } = usage;
      return kind === "content" || kind === "minor"
        ? { ...pack(answer), kind, asOf, freshUntil, tags }
        : { value: answer, size: 0, kind };
    },
  );
  if (!("gzip" in entry.value)) return unshared(entry.value);
  return {
    answer: entry.value,
    headers: { ...sharedHeaders(config, entry, ageOf(entry, watcher)), "server-timing": timing ?? HIT },
  };
}

/** A package's middleware has had its say about this very request, and a shared cache must not pass that on. */
export function respectMiddleware(
  request: IncomingMessage,
  response: ServerResponse,
  { headers }: Served,
): Answer["headers"] {
  const own =
    response.getHeader("cache-control") ??
    (response.hasHeader("set-cookie") || request.method === "POST" ? "private, no-store" : undefined);
  if (!own || String(headers["cache-control"]).includes("no-store")) return headers;
  return { "cache-control": String(own), "server-timing": headers["server-timing"] ?? [] };
}
