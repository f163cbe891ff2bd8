import { ALL } from "../../cache/change-log.ts";
import type { Made } from "../../cache/entry.ts";
import { isPolling } from "../../cache/lifetimes.ts";
import { logError } from "../../runtime/log.ts";
import type { Source } from "../rest/source.ts";
import type { Profile } from "../site/profile.ts";
import type { Address } from "../transport/address.ts";
import { AccountError } from "./account.ts";
import { discover } from "./discover.ts";
import { Refusals } from "./refusals.ts";
import { releasedProfile } from "./released-profile.ts";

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

/** An account that is refused is stored in the profile's place, so that no earlier profile stands in. */
type Discovered = Profile | { isRefused: true; mayPass: boolean };

/** The part of a profile that decides how links are answered. */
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
    { ...pages, at: 0, samples: pages.samples.length > 0 },
    [...types, ...taxonomies].map((one) => ({ ...one, shape: 0 })),
  ]);

/** Keeps one site's profile, and discovers the site again when that is too old. */
export class Discovery {
  readonly #refusals = new Refusals();

  constructor(
    private readonly source: Source,
    private readonly address: Address,
  ) {}

  async #discover(
    known: Profile | undefined,
    mayReuse: boolean,
  ): Promise<Pick<Made<Discovered>, "value" | "freshUntil">> {
    const { source, address } = this;
    const isRecent = mayReuse && known && !known.blocked.length && Date.now() - known.pages.at < PAGES_TIME;
    const earlier = isRecent ? known.pages : undefined;
    try {
      let found = await discover(source, address, earlier);
      // The page size is worked out from counts of posts, which an edit during discovery can outdate.
      if (known && found.perPage !== known.perPage) found = await discover(source, address, earlier);
      const weighed = this.#refusals.weigh(found, known);
      if (known && gistOf(known) !== gistOf(weighed.value)) await source.cache.purge([ALL]);
      return weighed;
    } catch (error) {
      if (!(error instanceof AccountError)) {
        const stored = !known && (await releasedProfile(source));
        if (stored) return this.#refusals.keep(stored);
        throw error;
      }
      if (error.mayPass && known && !known.api.needsCredentials && this.#refusals.isTooEarly())
        return this.#refusals.keep(known);
      return { value: { isRefused: true, mayPass: error.mayPass }, freshUntil: Date.now() + MAX_AGE.now };
    }
  }

  /** What is known of the site. `routine` discovers it again in the background now and then; `now` waits for that. */
  async profile(freshness: Freshness = "any"): Promise<Profile> {
    const { cache, log, config, id } = this.source;
    const key = `discovery ${id}`;
    const policy = {
      ttl: freshness === "routine" && isPolling(config) ? POLLED_ROUTINE : MAX_AGE[freshness],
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
