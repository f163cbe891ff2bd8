import { Cache } from "../cache/cache.ts";
import { publicTags, purgeCdn } from "../cache/cdn.ts";
import { Counters } from "../cache/counters.ts";
import { PersistedQueries } from "../cache/persisted-queries.ts";
import { onceLoaded } from "../cache/shared.ts";
import { readConfig, type Config } from "./config.ts";
import { createLogger, type Logger } from "./log.ts";

/** What all requests to one server share. */
export interface Services {
  config: Config;
  log: Logger;
  cache: Cache;
  counters: Counters;
  queries: PersistedQueries;
  /** Ends work in the background. */
  closed: AbortSignal;
  close(): void;
}

export function createServices(options?: Partial<Config>, env?: NodeJS.ProcessEnv): Services {
  const config = readConfig(options, env);
  const log = createLogger(config);
  const { redisUrl } = config;
  // Its client takes a tenth of the server's start, so only those who use it load it.
  const shared = redisUrl
    ? onceLoaded(import("../cache/redis.ts").then(({ redisStore }) => redisStore(redisUrl, log)))
    : undefined;
  const cache = new Cache(config.cacheBytes, shared);
  cache.purgeListeners.add((tags) => void purgeCdn(config, log, publicTags(tags)));
  const closing = new AbortController();
  return {
    config,
    log,
    cache,
    closed: closing.signal,
    counters: new Counters(shared),
    queries: new PersistedQueries(shared),
    close() {
      closing.abort();
      shared?.close();
    },
  };
}
