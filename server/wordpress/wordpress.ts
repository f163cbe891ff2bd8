import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { logError } from "../runtime/log.ts";
import type { Services } from "../runtime/services.ts";
import { readAddress, type Address } from "./transport/address.ts";
import { Api } from "./rest/api.ts";
import { discover } from "./discovery/discover.ts";
import type { Hints, Profile, Reference } from "./discovery/profile.ts";
import { Transport } from "./transport/transport.ts";

export interface SourceOptions extends Hints {
  url: string;
  auth?: string;
}

const MAX_AGE = {
  any: Infinity,
  /** Some changes, such as the number of posts on a page, show in no reply. */
  routine: 60_000,
  /** After a sign of change. Visitors can cause those, so it is still bounded. */
  now: 3000,
};

/** One WordPress site, for as long as the server runs. */
export class WordPress {
  readonly address: Address;
  readonly api: Api;
  readonly credentials?: string;
  readonly hints: Hints;
  /** Sets this site's cache entries apart from any other's. */
  readonly id: string;
  /** The entities behind links that were seen in replies. It is only a shortcut: each use is checked. */
  readonly learned = new LRUCache<string, Reference>({ max: 20_000 });
  /** Comments that wait for WordPress's flood control to let them through. */
  waitingComments = 0;
  /** Comments and forms on their way, by a digest of their content. */
  readonly writes = new Map<string, Promise<unknown>>();

  constructor(
    { url, auth, ...hints }: SourceOptions,
    readonly services: Services,
  ) {
    this.address = readAddress(url);
    this.credentials = auth ?? this.address.authorization;
    this.hints = hints;
    const isWpCom = hints.isWpCom ?? this.address.isWpCom;
    this.api = new Api(
      new Transport(
        new URL(isWpCom ? "https://public-api.wordpress.com" : this.address.bases[0]!),
        services.config,
      ),
      services.log,
    );
    this.id = createHash("sha256")
      .update(JSON.stringify([this.address.bases, hints, this.credentials]))
      .digest("base64url")
      .slice(0, 12);
  }

  /** What is known of the site. `routine` looks again in the background once a minute; `now` waits for a new look. */
  async profile(freshness: keyof typeof MAX_AGE = "any"): Promise<Profile> {
    const { cache, log } = this.services;
    const policy = {
      ttl: MAX_AGE[freshness],
      servesStale: freshness === "routine",
      isSettings: true,
      onFailure: (error: unknown) => logError(log, error),
    };
    const entry = await cache.get(`profile ${this.id}`, policy, async () => {
      const value = await discover(this.api, this.address, this.hints, this.credentials);
      return { value, kind: "content", size: JSON.stringify(value).length * 2 };
    });
    return entry.value;
  }
}
