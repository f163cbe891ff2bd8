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
export const isPolling = ({ cacheTtl }: Config): boolean => cacheTtl === undefined;

export const readsAhead = (config: Config): boolean =>
  config.cacheTtl !== 0 && (config.readAhead ?? isPolling(config));

/** For replies of WordPress. They are never stale: only the outermost cache is, so that ages do not add up. */
export const replyPolicy = ({ cacheTtl }: Config): Policy => ({
  ttl: cacheTtl === undefined ? POLLED_TIME : cacheTtl * 1000,
});

/** For pages and GraphQL results. */
export const answerPolicy = (config: Config): Policy => ({
  ttl: replyPolicy(config).ttl,
  staleFor: Math.max(STALE_TIME, Math.min(config.cacheTtl ?? 0, LONGEST_EXTRA) * 1000),
});

/** The `freshUntil` of something whose changes cannot be seen. */
export const unpolledUntil = (config: Config): number | undefined =>
  isPolling(config) ? Date.now() + UNPOLLED_TIME : undefined;
