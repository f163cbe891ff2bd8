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
/** Past this many tags that wait for a CDN, all of it is purged. */
const MOST_WAITING = 1000;
/** Netlify takes two purges of a tag in five seconds. A Cloudflare Worker may go on for thirty after its reply. */
const RETRY_PAUSES = [1000, 5000, 10_000];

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

export interface CdnApi {
  /** Rejects unless the CDN has taken the tags. */
  purge(tags: string[]): Promise<unknown>;
  mostTags: number;
  /** What to check if it keeps failing. */
  advice?: string;
}

export const configuredCdn = ({ purgeUrl, purgeHeader }: Config): CdnApi | undefined =>
  purgeUrl
    ? {
        purge: (tags) => send(purgeUrl, purgeHeader, tags),
        mostTags: MOST_TAGS,
        advice: "Check FRONTITY_PURGE_URL and FRONTITY_PURGE_HEADER.",
      }
    : undefined;

/** Sends one request at a time, and tries it again. Tags that are dropped meanwhile share the next. */
export function cdnPurger(
  cdn: CdnApi,
  log: Pick<Logger, "warn">,
  pauses = RETRY_PAUSES,
): (tags: string[]) => Promise<void> {
  const waiting = new Set<string>();
  let turn = Promise.resolve();

  async function sendWaiting(): Promise<void> {
    for (let failures = 0; waiting.size;) {
      const all = publicTags([...waiting]);
      const batch = all.slice(0, cdn.mostTags);
      waiting.clear();
      for (const tag of all.slice(cdn.mostTags)) waiting.add(tag);
      try {
        await cdn.purge(batch);
        failures = 0;
      } catch (error) {
        for (const tag of batch) waiting.add(tag);
        // The tags stay, and go with the next purge.
        if (failures === pauses.length)
          return log.warn(
            { cause: (error as Error).message },
            `The CDN was not purged. ${cdn.advice ?? ""}`.trim(),
          );
        await sleep(pauses[failures++], undefined, { ref: false });
      }
    }
  }

  return (tags) => {
    for (const tag of waiting.size > MOST_WAITING ? [ALL] : tags) waiting.add(tag);
    return (turn = turn.then(sendWaiting));
  };
}
