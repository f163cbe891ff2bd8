import { Background } from "../runtime/background.ts";
import { readConfig, type Config } from "../runtime/config.ts";
import { createLogger, type Logger } from "../runtime/log.ts";
import { Cache } from "./cache.ts";
import { publicTags, purgeCdn } from "./cdn.ts";
import { Counters } from "./counters.ts";
import { PersistedQueries } from "./persisted-queries.ts";
import { onceLoaded } from "./shared.ts";

/** What all requests to one server share. */
export interface Services {
  config: Config;
  log: Logger;
  cache: Cache;
  counters: Counters;
  queries: PersistedQueries;
  background: Background;
  close(): void;
}

export function createServices(options?: Partial<Config>, env?: NodeJS.ProcessEnv): Services {
  const config = readConfig(options, env);
  const log = createLogger(config);
  const { redisUrl } = config;
  // Its client takes a tenth of the server's start, so only those who use it load it.
  const shared = redisUrl
    ? onceLoaded(import("./redis.ts").then(({ redisStore }) => redisStore(redisUrl, log)))
    : undefined;
  const background = new Background();
  const cache = new Cache(config.cacheBytes, background, shared);
  cache.purgeListeners.add((tags) => background.run(purgeCdn(config, log, publicTags(tags))));
  return {
    config,
    log,
    cache,
    background,
    counters: new Counters(shared),
    queries: new PersistedQueries(shared),
    close() {
      background.close();
      shared?.close();
    },
  };
}
