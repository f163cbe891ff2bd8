import { Sharing } from "./gateway/sharing.ts";
import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { isPolling, readsAhead } from "../cache/lifetimes.ts";
import type { Services } from "../cache/services.ts";
import { CronWaker } from "./changes/cron.ts";
import { Poller } from "./changes/poller.ts";
import { ReadAhead } from "./changes/read-ahead.ts";
import { Discovery } from "./discovery/discovery.ts";
import { asAnonymous } from "./page/as-anonymous.ts";
import { languageShownAt } from "./page/translations.ts";
import { Api } from "./rest/api.ts";
import { ownReader } from "./rest/reader.ts";
import type { Source } from "./rest/source.ts";
import type { Hints, Profile } from "./site/profile.ts";
import { readAddress, type Address } from "./transport/address.ts";
import { Transport } from "./transport/transport.ts";
import { Outbox } from "./writes/outbox.ts";
import { ClosureWatch } from "./changes/closure-watch.ts";
import { ignoring } from "./gateway/ignored.ts";

export interface SourceOptions extends Hints {
  url: string;
  auth?: string;
  /** Names that make no difference to a page, with `*` for any ending. */
  ignoreCookies?: string[];
  ignoreParameters?: string[];
  ownUrl?: string;
}

/** By source id, what `frontis deploy` discovered, for a server to start from. */
export type Carried = Record<string, Profile>;

/** The parts that work with one WordPress site. */
export interface WordPress {
  readonly address: Address;
  readonly source: Source;
  readonly discovery: Discovery;
  readonly outbox: Outbox;
  readonly poller?: Poller;
  readonly readAhead?: ReadAhead;
  readonly cron?: CronWaker;
  readonly closureWatch: ClosureWatch;
}

/** Joins the parts. Nothing is asked of WordPress yet. */
export function connectWordPress(
  { url, auth, ownUrl, ignoreCookies, ignoreParameters, ...hints }: SourceOptions,
  services: Services,
  carried: Carried = {},
): WordPress {
  const { config, cache, log, background, counters } = services;
  const address = readAddress(url);
  const credentials = auth ?? address.authorization;
  const host = (hints.isWpCom ?? address.isWpCom) ? "https://public-api.wordpress.com" : address.bases[0]!;
  const source: Source = {
    id: hash("sha256", JSON.stringify([address.bases, hints, credentials]), "base64url").slice(0, 12),
    api: new Api(
      new Transport(new URL(host), config, log, services.metrics),
      log,
      () => config.cacheTtl !== 0 || cache.stamp > 0,
    ),
    hints,
    ignored: ignoring(ignoreCookies, ignoreParameters),
    sharing: new Sharing(),
    ownUrl,
    credentials,
    editorCredentials: config.editorAuth ?? credentials,
    config,
    cache,
    log,
    learned: new LRUCache({ max: 20_000 }),
    vet: (profile, body) => asAnonymous(ownReader(source, profile), body),
    languageOfPage: (profile, url) => languageShownAt(ownReader(source, profile), url),
    rediscover: () => background.run(discovery.profile("now")),
  };
  const discovery = new Discovery(source, address, carried[source.id]);
  return {
    address,
    source,
    discovery,
    outbox: new Outbox(counters),
    poller: isPolling(config) ? new Poller(source, discovery, background) : undefined,
    cron: config.cacheTtl && !config.isShortLived ? new CronWaker(source, discovery, background) : undefined,
    closureWatch: new ClosureWatch(source, discovery, background),
    readAhead: readsAhead(config) ? new ReadAhead(source, discovery, background) : undefined,
  };
}
