import { setTimeout as sleep } from "node:timers/promises";
import { ALL } from "../../cache/change-log.ts";
import type { Made } from "../../cache/entry.ts";
import { logError } from "../../runtime/log.ts";
import type { Outline } from "../discovery/profile.ts";
import type { ReadNewest } from "../discovery/specimens.ts";
import { ownReader, type Reader } from "../reader.ts";
import type { WordPress } from "../wordpress.ts";
import { HeadStart } from "./head-start.ts";
import { takeFirstLook, takeLook, type Look } from "./look.ts";

/** After this long, a visitor starts a look and does not wait for it. */
const SOON = 6000;
/** After this long, nothing is served before a look. */
const OVERDUE = 10_000;
const LONGEST_WAIT = 5000;
/** While WordPress gives no answer, old copies carry the site, and nobody waits for it. */
const OUTAGE = 30_000;

const madeOf = (look: Look, asOf?: number): Made<Look> => ({
  value: look,
  asOf,
  kind: "content",
  size: JSON.stringify(look).length * 3,
});

/** Keeps the cache in step with WordPress. Visitors set the pace, so a server that has none asks nothing. */
export class Watcher {
  /** When the last look that succeeded began, on any server. */
  lookedAt = 0;
  #failedAt = 0;
  #last?: Look;
  #looking?: Promise<void>;

  constructor(private readonly wordpress: WordPress) {}

  async #open(): Promise<{ reader: Reader; early?: HeadStart }> {
    const { wordpress } = this;
    let early: HeadStart | undefined;
    const start = (outline: Outline): ReadNewest => (early = new HeadStart(wordpress, outline)).readNewest;
    if (!this.#last && wordpress.outline) start(wordpress.outline);
    else if (!this.#last) wordpress.onOutline = start;
    const profile = await wordpress.profile("routine").finally(() => (wordpress.onOutline = undefined));
    return { reader: ownReader(wordpress, profile), early };
  }

  async #compare(reader: Reader, last?: Look, early?: HeadStart): Promise<Made<Look>> {
    const { cache } = this.wordpress.services;
    if (last) {
      const { look, tags } = await takeLook(reader, last);
      await cache.purge(tags);
      return madeOf(look);
    }
    const taken = await early?.lookFor(reader.profile);
    const made = taken ? madeOf(taken, early!.asOf) : madeOf(await takeFirstLook(reader));
    await cache.purge([ALL]);
    if (taken) await early!.keepBatches(reader.profile);
    return made;
  }

  async #look(): Promise<void> {
    const { wordpress } = this;
    const { cache, log } = wordpress.services;
    let hasFailed = false;
    const onFailure = (error: unknown): void => {
      hasFailed = true;
      this.#failedAt = Date.now();
      logError(log, error);
    };
    try {
      const { reader, early } = await this.#open();
      // The cache lets one server look, and gives the others its result.
      const { value, asOf } = await cache.get<Look>(
        `look ${wordpress.id}`,
        { ttl: SOON, isSettings: true, onFailure },
        (older) => this.#compare(reader, older?.value ?? this.#last, early),
      );
      await cache.shared?.catchUp();
      [this.#last, this.lookedAt] = [value, asOf];
      if (!hasFailed) this.#failedAt = 0;
    } catch (error) {
      onFailure(error);
    }
  }

  /** Notes a visitor. Gives what to wait for, if the cache may not be used just yet. */
  visit(): Promise<unknown> | undefined {
    const now = Date.now();
    const age = now - this.lookedAt;
    if (age < SOON) return undefined;
    if (now - this.#failedAt > SOON / 2)
      this.#looking ??= this.#look().finally(() => (this.#looking = undefined));
    if (age < OVERDUE || !this.#looking || now - this.#failedAt < OUTAGE) return undefined;
    const late = sleep(LONGEST_WAIT, true, { ref: false });
    return Promise.race([this.#looking, late]).then((isLate) => isLate && (this.#failedAt = Date.now()));
  }
}
