import type { Config } from "../runtime/config.ts";
import type { Policy } from "./entry.ts";

/** What changes without a sign is read again this often, in milliseconds, unless a cache time is set. */
export const UNPOLLED_TIME = 10_000;
/** With the minute for which a stale answer is served, this makes ten. */
const POLLED_TIME = 9 * 60_000;
const STALE_TIME = 60_000;
/** In seconds, how long a stale copy or a CDN may add to the life of a page with a nonce. */
export const LONGEST_EXTRA = 3600;

/** With no cache time, the server asks WordPress what has changed, and can keep the rest for long. */
export const isPolling = ({ cacheTtl, isShortLived }: Config): boolean =>
  cacheTtl === undefined && !isShortLived;

export const readsAhead = (config: Config): boolean =>
  config.cacheTtl !== 0 && !config.isShortLived && (config.readAhead ?? isPolling(config));

/** For replies of WordPress. They are never stale: only the outermost cache is, so that ages do not add up. */
export function replyPolicy(config: Config): Policy {
  const { cacheTtl, isShortLived, redisUrl, previewAuthKey } = config;
  const ttl = cacheTtl === undefined ? (isPolling(config) ? POLLED_TIME : UNPOLLED_TIME) : cacheTtl * 1000;
  if (!isShortLived || redisUrl) return { ttl };
  // A purge reaches the CDN and only one of the host's instances, so the others must not refill the CDN from memory.
  return { ttl: Math.min(ttl, previewAuthKey ? 1 : UNPOLLED_TIME) };
}

/** For pages and GraphQL results. */
export const answerPolicy = (config: Config): Policy => ({
  ttl: replyPolicy(config).ttl,
  // There it is the CDN that serves a stale copy.
  staleFor: config.isShortLived
    ? 0
    : Math.max(STALE_TIME, Math.min(config.cacheTtl ?? 0, LONGEST_EXTRA) * 1000),
});

/** The `freshUntil` of something whose changes cannot be seen. */
export const unpolledUntil = (config: Config): number | undefined =>
  isPolling(config) ? Date.now() + UNPOLLED_TIME : undefined;
