import { Background } from "../runtime/background.ts";
import { readConfig, type Config } from "../runtime/config.ts";
import { Faults } from "../runtime/faults.ts";
import { IdleQueue } from "../runtime/idle-queue.ts";
import { createLogger, type Logger } from "../runtime/log.ts";
import { Metrics } from "../runtime/metrics.ts";
import { Cache } from "./cache.ts";
import { type CdnApi, configuredCdn, cdnPurger } from "./cdn.ts";
import { Counters } from "./counters.ts";
import { diskStore } from "./disk.ts";
import { isPolling } from "./lifetimes.ts";
import { PersistedQueries } from "./persisted-queries.ts";
import { onceLoaded, type SharedStore } from "./shared.ts";

/** What all requests to one server share. */
export interface Services {
  config: Config;
  log: Logger;
  cache: Cache;
  counters: Counters;
  queries: PersistedQueries;
  background: Background;
  /** Pages that wait to be optimized. */
  optimizing: IdleQueue;
  faults: Faults;
  /** Present if `/metrics` has a token. */
  metrics?: Metrics;
  close(): void;
}

const MOST_WAITING_PAGES = 50;

function storeOf(config: Config, log: Logger): SharedStore | undefined {
  const { redisUrl, cacheFolder: folder, cacheTtl } = config;
  // Its client takes a tenth of the server's start, so only those who use it load it.
  if (redisUrl) return onceLoaded(import("./redis.ts").then(({ redisStore }) => redisStore(redisUrl, log)));
  if (!folder || folder === "off" || cacheTtl === 0) return undefined;
  // A poll finds what changed while the server was down. The plugin does not repeat a purge.
  const mayHaveMissedChanges = Boolean(config.previewAuthKey) && !isPolling(config);
  return diskStore({ folder, bytes: config.cacheBytes * 2, mayHaveMissedChanges }, log);
}

/** `hostCdn` is that of the platform that the server runs on. */
export function createServices(
  options?: Partial<Config>,
  env?: NodeJS.ProcessEnv,
  hostCdn?: CdnApi,
): Services {
  const config = readConfig(options, env);
  const log = createLogger(config);
  const shared = storeOf(config, log);
  const background = new Background();
  const cache = new Cache(config.cacheBytes, background, shared);
  for (const cdn of [configuredCdn(config), hostCdn]) {
    const purge = cdn && cdnPurger(cdn, log);
    if (purge) cache.purgeListeners.add((tags) => background.run(purge(tags)));
  }
  return {
    config,
    log,
    cache,
    background,
    optimizing: new IdleQueue(background, MOST_WAITING_PAGES),
    faults: new Faults(background),
    metrics: config.metricsToken ? new Metrics() : undefined,
    counters: new Counters(shared),
    queries: new PersistedQueries(shared),
    close() {
      background.close();
      shared?.close();
    },
  };
}
