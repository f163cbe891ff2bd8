import { setTimeout as sleep } from "node:timers/promises";
import { ALL } from "../../cache/change-log.ts";
import type { Made } from "../../cache/entry.ts";
import type { Background } from "../../runtime/background.ts";
import { logError } from "../../runtime/log.ts";
import type { Discovery } from "../discovery/discovery.ts";
import { ownReader, type Reader } from "../rest/reader.ts";
import type { Source } from "../rest/source.ts";
import { firstPoll, poll, type Snapshot } from "./poll.ts";

/** After this long, a visitor starts a poll and does not wait for it. */
const INTERVAL = 6000;
/** After this long, nothing is served before a poll. */
const OVERDUE = 10_000;
const LONGEST_WAIT = 5000;
/** While WordPress gives no answer, old copies carry the site, and nobody waits for a poll. */
const OUTAGE = 30_000;

/** Keeps the cache in step with WordPress. Visitors set the pace, so a server that has none asks nothing. */
export class Poller {
  /** When the last poll that succeeded began, on any server. */
  polledAt = 0;
  #failedAt = 0;
  #last?: Snapshot;
  #running?: Promise<void>;

  constructor(
    private readonly source: Source,
    private readonly discovery: Discovery,
    private readonly background: Background,
  ) {}

  async #compare(reader: Reader, last?: Snapshot): Promise<Made<Snapshot>> {
    const { snapshot, tags } = last
      ? await poll(reader, last)
      : { snapshot: await firstPoll(reader), tags: [ALL] };
    await this.source.cache.purge(tags);
    return { value: snapshot, kind: "content", size: JSON.stringify(snapshot).length * 3 };
  }

  async #poll(): Promise<void> {
    const { cache, log, id } = this.source;
    let hasFailed = false;
    const onFailure = (error: unknown): void => {
      hasFailed = true;
      this.#failedAt = Date.now();
      logError(log, error);
    };
    try {
      const reader = ownReader(this.source, await this.discovery.profile("routine"));
      // The cache lets one server poll, and gives the others its result.
      const { value, asOf } = await cache.get<Snapshot>(
        `poll ${id}`,
        { ttl: INTERVAL, isSettings: true, onFailure },
        (previous) => this.#compare(reader, previous?.value ?? this.#last),
      );
      await cache.shared?.catchUp();
      [this.#last, this.polledAt] = [value, asOf];
      if (!hasFailed) this.#failedAt = 0;
    } catch (error) {
      onFailure(error);
    }
  }

  /** Notes a visitor. Gives what to wait for, if the cache may not be used just yet. */
  visit(): Promise<unknown> | undefined {
    const now = Date.now();
    const age = now - this.polledAt;
    if (age < INTERVAL) return undefined;
    if (!this.#running && now - this.#failedAt > INTERVAL / 2)
      this.background.run((this.#running = this.#poll().finally(() => (this.#running = undefined))));
    if (age < OVERDUE || !this.#running || now - this.#failedAt < OUTAGE) return undefined;
    const late = sleep(LONGEST_WAIT, true, { ref: false });
    return Promise.race([this.#running, late]).then((isLate) => isLate && (this.#failedAt = Date.now()));
  }
}
