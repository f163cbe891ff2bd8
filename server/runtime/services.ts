import { Cache } from "../cache/cache.ts";
import { Counters } from "../cache/counters.ts";
import { redisStore } from "../cache/redis.ts";
import { readConfig, type Config } from "./config.ts";
import { PersistedQueries } from "../cache/persisted-queries.ts";
import { createLogger, type Logger } from "./log.ts";

/** What all requests to one server share. */
export interface Services {
  config: Config;
  log: Logger;
  cache: Cache;
  counters: Counters;
  queries: PersistedQueries;
  close(): void;
}

export function createServices(options?: Partial<Config>, env?: NodeJS.ProcessEnv): Services {
  const config = readConfig(options, env);
  const log = createLogger(config);
  const shared = config.redisUrl ? redisStore(config.redisUrl, log) : undefined;
  return {
    config,
    log,
    cache: new Cache(config.cacheBytes, shared),
    counters: new Counters(shared),
    queries: new PersistedQueries(shared),
    close: () => shared?.close(),
  };
}
