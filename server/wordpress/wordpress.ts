import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { ALL } from "../cache/change-log.ts";
import { isWatching, readsAhead } from "../cache/lifetimes.ts";
import { logError } from "../runtime/log.ts";
import type { Services } from "../runtime/services.ts";
import { AccountError } from "./discovery/account.ts";
import { discover } from "./discovery/discover.ts";
import { Doubts } from "./discovery/doubts.ts";
import {
  PostponedLists,
  withVerdict,
  type ListChecks,
  type ListsVerdict,
  type WantedList,
} from "./discovery/postponed-lists.ts";
import type { Hints, Outline, Profile, Reference } from "./discovery/profile.ts";
import type { ReadNewest } from "./discovery/specimens.ts";
import type { Specimen } from "./page/surroundings.ts";
import { Api } from "./rest/api.ts";
import { readAddress, type Address } from "./transport/address.ts";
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
/** While the server watches for changes, it sees the usual signs of a new set-up by itself. */
const WATCHED_ROUTINE = 5 * 60_000;
/** How long a routine discovery goes by the pages that an earlier one read. */
const PAGES_TIME = 4 * 60_000;

/** An account that is refused is remembered in the profile's place, so that no older profile stands in. */
type Discovered = Profile | { isRefused: true; mayPass: boolean };

/** What a profile says about how links are answered. */
const gistOf = ({
  known: _,
  pages,
  types,
  taxonomies,
  authorShape: __,
  isPerPageSure: ___,
  ...rest
}: Profile): string =>
  JSON.stringify([
    rest,
    { ...pages, at: 0, specimens: pages.specimens.length > 0 },
    [...types, ...taxonomies].map((one) => ({ ...one, shape: 0 })),
  ]);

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
  /** Until when the front end counts as too slow to wait for. */
  slowUntil = 0;
  /** The pages of plain posts that were read since discovery, because none that it read had their blocks. */
  readonly specimens = new WeakMap<Profile["pages"]["specimens"], Specimen[]>();
  readonly #doubts = new Doubts();
  /** What the first discovery left for later. */
  #postponed?: { profile: Profile; lists: PostponedLists };
  /** What a discovery that is under way knows so far. */
  outline?: Outline;
  /** Hears of that as soon as it is known. */
  onOutline?: (outline: Outline) => ReadNewest;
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
      () => services.config.cacheTtl !== 0 || services.cache.stamp > 0,
    );
    this.id = createHash("sha256")
      .update(JSON.stringify([this.address.bases, hints, this.credentials]))
      .digest("base64url")
      .slice(0, 12);
  }

  /** The credentials of someone who may edit, for previews and for recording a commenter's address. */
  get editorCredentials(): string | undefined {
    return this.services.config.editorAuth ?? this.credentials;
  }

  get #profileKey(): string {
    return `profile ${this.id}`;
  }

  /** Puts a profile with the verdict in the place of `first`, unless a later discovery has replaced that. */
  async #amend(first: Profile, verdict: ListsVerdict): Promise<void> {
    const { cache } = this.services;
    const entry = cache.peek<Discovered>(this.#profileKey, { ttl: Infinity, isSettings: true });
    const whole = withVerdict(first, verdict);
    if (entry?.value === first && whole !== first)
      cache.keep(this.#profileKey, { ...entry, ...this.#doubts.weigh(whole), asOf: Date.now() });
    if (verdict.isAltered) await cache.purge([ALL]);
  }

  #postpone(profile: Profile, checks: ListChecks): void {
    const { closed, log } = this.services;
    const lists = new PostponedLists(checks, (verdict) => this.#amend(profile, verdict));
    this.#postponed = { profile, lists };
    lists.runInLull(this.api.transport, closed).catch((error) => logError(log, error));
  }

  /** Whether the archives turn out to be altered, where this profile left that open. Then there is a newer one. */
  async provesAltered(profile: Profile, wanted: WantedList): Promise<boolean> {
    return this.#postponed?.profile === profile && this.#postponed.lists.isAltered(wanted);
  }

  async #discover(
    known: Profile | undefined,
    mayReuse: boolean,
  ): Promise<{ value: Discovered; freshUntil?: number }> {
    const { api: client, address, hints, credentials, services } = this;
    const earlier =
      mayReuse && known && !known.doubts.length && Date.now() - known.pages.at < PAGES_TIME
        ? known.pages
        : undefined;
    const { config, cache } = services;
    // The first visitors need not wait for pages that they may not need. A profile that other servers get must be whole.
    const mayPostpone =
      !this.#postponed && !known && !cache.shared && isWatching(config) && readsAhead(config);
    let checks: ListChecks | undefined;
    const postpone = mayPostpone ? (given: ListChecks): void => void (checks = given) : undefined;
    const onOutline = (outline: Outline): ReadNewest | undefined => {
      const readNewest = this.onOutline?.(outline);
      this.outline = outline;
      return mayPostpone ? readNewest : undefined;
    };
    const key = config.previewAuthKey;
    const look = (): Promise<Profile> =>
      discover({ client, address, hints, credentials, key, earlier, postpone, onOutline });
    try {
      let found = await look();
      // The page size is worked out from counts of posts, which an edit can outdate meanwhile.
      if (known && found.perPage !== known.perPage) found = await look();
      const weighed = this.#doubts.weigh(found, known);
      if (known && gistOf(known) !== gistOf(weighed.value)) await cache.purge([ALL]);
      if (checks && !this.#postponed) this.#postpone(found, checks);
      return weighed;
    } catch (error) {
      if (!(error instanceof AccountError)) throw error;
      if (error.mayPass && known && !known.api.needsCredentials && this.#doubts.isTooEarly())
        return this.#doubts.keep(known);
      return { value: { isRefused: true, mayPass: error.mayPass }, freshUntil: Date.now() + MAX_AGE.now };
    } finally {
      this.outline = undefined;
    }
  }

  /** What is known of the site. `routine` looks again in the background now and then; `now` waits for a new look. */
  async profile(freshness: keyof typeof MAX_AGE = "any"): Promise<Profile> {
    const { cache, log, config } = this.services;
    const key = this.#profileKey;
    const policy = {
      ttl: freshness === "routine" && isWatching(config) ? WATCHED_ROUTINE : MAX_AGE[freshness],
      staleFor: freshness === "now" ? 0 : Infinity,
      isSettings: true,
      onFailure: (error: unknown) => logError(log, error),
    };
    const { value } = await cache.get<Discovered>(key, policy, async (older) => {
      const known = older && !("isRefused" in older.value) ? older.value : undefined;
      const mayReuse = freshness === "routine" && cache.peek(key, { ...policy, ttl: Infinity }) !== undefined;
      const made = await this.#discover(known, mayReuse);
      return { ...made, kind: "content", size: JSON.stringify(made.value).length * 2 };
    });
    if ("isRefused" in value) throw new AccountError(value.mayPass);
    return value;
  }
}
