import { ALL, SETTINGS, withdrawalOf } from "../../cache/change-log.ts";
import type { Made } from "../../cache/entry.ts";
import { isPolling } from "../../cache/lifetimes.ts";
import { isFault } from "../../runtime/errors.ts";
import { logError } from "../../runtime/log.ts";
import { closedError, closureOf } from "../page/closure.ts";
import { isRestRefusal, pageHeaders } from "../rest/api.ts";
import type { Source } from "../rest/source.ts";
import { frontEndBase, type Profile } from "../site/profile.ts";
import type { Address } from "../transport/address.ts";
import { AccountError } from "./account.ts";
import { bareProfile } from "./bare-profile.ts";
import { NO_FRONT_END } from "./closed-site.ts";
import { discover } from "./discover.ts";
import { Progress } from "./progress.ts";
import { Refusals } from "./refusals.ts";

/** How old a profile may be, in milliseconds. */
const MAX_AGE = {
  any: Infinity,
  /** Some changes, such as the number of posts on a page, show in no reply. */
  routine: 60_000,
  /** After a sign of change. Visitors can cause those, so discoveries are still spaced out. */
  now: 3000,
};
export type Freshness = keyof typeof MAX_AGE;

/** Polls see the usual signs of a new set-up, so a server that polls discovers less often. */
const POLLED_ROUTINE = 5 * 60_000;
/** How long a routine discovery goes by the pages that an earlier one read. */
const PAGES_TIME = 4 * 60_000;

/** How long a site whose REST API refuses us is left alone before it is discovered again. */
const GATED_TIME = 30_000;

/** An account that is refused is stored in the profile's place, so that no earlier profile stands in. */
type Discovered = Profile | { isRefused: true; mayPass: boolean };

/** The part of a profile that decides how links are answered. */
const gistOf = ({
  known: _,
  probes: _probes,
  pages,
  types,
  taxonomies,
  authorShape: __,
  isPerPageSure: ___,
  ...rest
}: Profile): string =>
  JSON.stringify([
    rest,
    { ...pages, at: 0, homeMenus: pages.homeMenus.length > 0, samples: pages.samples.length > 0 },
    [...types, ...taxonomies].map((one) => ({ ...one, shape: 0 })),
  ]);

/** Keeps one site's profile, and discovers the site again when that is too old. */
export class Discovery {
  readonly #refusals = new Refusals();
  #progress?: Progress;
  #gated?: { profile: Profile; until: number };

  constructor(
    private readonly source: Source,
    private readonly address: Address,
    carried?: Profile,
  ) {
    const { cache, id } = source;
    // It counts as old enough for any sign of change to replace it, and as too young for a routine discovery.
    const entry = {
      value: carried,
      kind: "content",
      size: 0,
      tags: [] as string[],
      stamp: cache.stamp,
      asOf: Date.now() - MAX_AGE.now,
    } as const;
    if (carried) cache.keep(`discovery ${id}`, entry);
  }

  async #discover(
    known: Profile | undefined,
    mayReuse: boolean,
  ): Promise<Pick<Made<Discovered>, "value" | "freshUntil">> {
    const { source, address } = this;
    const isRecent = mayReuse && known && !known.blocked.length && Date.now() - known.pages.at < PAGES_TIME;
    const earlier = isRecent ? known.pages : undefined;
    try {
      const { stamp } = source.cache;
      if (!this.#progress?.holdsAt(stamp)) this.#progress = new Progress(stamp);
      let found = await discover(source, address, this.#progress, earlier);
      // The page size is worked out from counts of posts, which an edit during discovery can outdate.
      if (known && found.perPage !== known.perPage && !found.closedBecause)
        found = await discover(source, address, new Progress(stamp), earlier);
      const weighed = found.closedBecause ? { value: found } : this.#refusals.weigh(found, known);
      this.#progress = undefined;
      if (found.closedBecause && !known?.closedBecause)
        logError(source.log, closedError(found.closedBecause));
      if (found.isPluginOutdated && !known?.isPluginOutdated)
        source.log.warn(
          "The Frontis plugin is too old for this server, and is not used. Update it in WordPress.",
        );
      if (known && gistOf(known) !== gistOf(weighed.value))
        await source.cache.purge([found.closedBecause ? withdrawalOf(ALL) : ALL]);
      return weighed;
    } catch (error) {
      if (known && isRestRefusal(error)) return { value: await this.#behindGate(known, error) };
      if (!(error instanceof AccountError)) throw error;
      this.#progress = undefined;
      if (error.mayPass && known && !known.api.needsCredentials && this.#refusals.isTooEarly())
        return this.#refusals.keep(known);
      return { value: { isRefused: true, mayPass: error.mayPass }, freshUntil: Date.now() + MAX_AGE.now };
    }
  }

  #closureOf(profile: Profile): Promise<{ reason?: string }> {
    const { api, credentials, ownUrl } = this.source;
    const headers = pageHeaders(profile, credentials);
    return closureOf(profile.probes, {
      ...profile,
      read: (url) => api.transport.read({ url, headers }),
      base: frontEndBase(profile),
      ownUrl,
    });
  }

  /** A gate before the site may close its REST API too. Copies of a site that is closed must not outlast that as they do a fault. */
  async #behindGate(known: Profile, error: unknown): Promise<Profile> {
    const { reason } = this.source.hints.frontEndOff ? {} : await this.#closureOf(known);
    if (Boolean(reason) === Boolean(known.closedBecause)) throw error;
    await this.source.cache.purge([reason ? withdrawalOf(ALL) : ALL]);
    return { ...known, closedBecause: reason };
  }

  /** The last profile that any server made, however old, and when. It costs no request. */
  async lastKnown(): Promise<{ profile: Profile; at: number } | undefined> {
    const { cache, id } = this.source;
    const entry = await cache.lastCopy<Discovered>(`discovery ${id}`, { isSettings: true });
    return entry && !("isRefused" in entry.value) ? { profile: entry.value, at: entry.asOf } : undefined;
  }

  /** Has the site discovered again if it has been closed or opened since `profile`. As a rule this costs one request. */
  async checkClosure(profile: Profile): Promise<void> {
    const { hints, cache } = this.source;
    if (hints.frontEndOff === true || profile.api.style === "wpcom") return;
    const { reason } = await this.#closureOf(profile);
    if (Boolean(reason) !== Boolean(profile.closedBecause) && profile.closedBecause !== NO_FRONT_END)
      await cache.purge([SETTINGS]);
  }

  /**
   * For passing WordPress's own pages on, which needs only its address. A gate before the site, such as a password form, often
   * closes the REST API too.
   */
  async profileOrAddress(freshness: Freshness): Promise<Profile> {
    if (this.#gated && Date.now() < this.#gated.until) return this.#gated.profile;
    return this.profile(freshness).catch((error) => {
      if (!isFault(error, "unauthorized", "refused")) throw error;
      if (!this.#gated) logError(this.source.log, error);
      const profile = this.#gated?.profile ?? bareProfile(this.address.bases[0]!);
      this.#gated = { profile, until: Date.now() + GATED_TIME };
      return profile;
    });
  }

  /** What is known of the site. `routine` discovers it again in the background now and then; `now` waits for that. */
  async profile(freshness: Freshness = "any"): Promise<Profile> {
    const { cache, log, config, id } = this.source;
    const key = `discovery ${id}`;
    const policy = {
      ttl:
        freshness === "routine" && (isPolling(config) || config.isShortLived)
          ? POLLED_ROUTINE
          : MAX_AGE[freshness],
      staleFor: freshness === "now" ? 0 : Infinity,
      isSettings: true,
      onFailure: (error: unknown) => logError(log, error),
    };
    const { value } = await cache.get<Discovered>(key, policy, async (previous) => {
      const known = previous && !("isRefused" in previous.value) ? previous.value : undefined;
      const mayReuse = freshness === "routine" && cache.peek(key, { ...policy, ttl: Infinity }) !== undefined;
      const made = await this.#discover(known, mayReuse);
      return { ...made, kind: "content", size: JSON.stringify(made.value).length * 2 };
    });
    if ("isRefused" in value) throw new AccountError(value.mayPass);
    return value;
  }
}
