/** Cache tags for a CDN: the headers that name them, and the request that drops them. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Config } from "../runtime/config.ts";
import { ALL, SETTINGS } from "./change-log.ts";

/** Has what shows or lists things that no narrower tag names. Every change drops it. */
export const ANY_CHANGE = "any";

/** Proxies refuse a response whose headers pass 4 kB. */
const LONGEST_HEADER = 1200;
/** The most that Cloudflare's smallest plan takes in one request. */
const MOST_TAGS = 30;
const RETRY_PAUSES = [1000, 10_000];

export const PRIVATE = "private, no-store";

/** The headers by which a shared cache keeps an answer, apart from `Cache-Control`. */
export const SHARING_HEADERS = ["cdn-cache-control", "cache-tag", "surrogate-key", "age"];

export function tagHeaders(tags: string[]): Record<string, string> {
  const all = [ALL, ...tags].join();
  const named = all.length > LONGEST_HEADER ? `${ALL},${ANY_CHANGE}` : all;
  return { "cache-tag": named, "surrogate-key": named.replaceAll(",", " ") };
}

/** The tags as pages carry them. */
export const publicTags = (tags: string[]): string[] =>
  tags.includes(ALL) || tags.includes(SETTINGS) ? [ALL] : tags;

async function send(url: string, header: string | undefined, tags: string[]): Promise<void> {
  const [, name, value] = /^(.+?):\s*(.*)$/.exec(header ?? "") ?? [];
  const { ok, status, body } = await fetch(url, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      "surrogate-key": tags.join(" "),
      ...(name && { [name]: value! }),
    },
    body: JSON.stringify({ tags }),
    redirect: "manual",
    signal: AbortSignal.timeout(10_000),
  });
  await body?.cancel();
  if (!ok) throw new Error(`It answered with status ${status}.`);
}

export async function purgeCdn(
  { purgeUrl, purgeHeader }: Config,
  log: Logger,
  tags: string[],
): Promise<void> {
  for (let from = 0; purgeUrl && from < tags.length; from += MOST_TAGS) {
    const attempt = (): Promise<void> => send(purgeUrl, purgeHeader, tags.slice(from, from + MOST_TAGS));
    await RETRY_PAUSES.reduce(
      (tried, pause) => tried.catch(() => sleep(pause, undefined, { ref: false }).then(attempt)),
      attempt(),
    ).catch((error: Error) =>
      log.warn(
        { cause: error.message },
        "The CDN was not purged. Check FRONTITY_PURGE_URL and FRONTITY_PURGE_HEADER.",
      ),
    );
  }
}
