import { ALL } from "../../cache/change-log.ts";
import type { Made } from "../../cache/entry.ts";
import type { Background } from "../../runtime/background.ts";
import { logError } from "../../runtime/log.ts";
import type { Discovery } from "../discovery/discovery.ts";
import { ownReader, type Reader } from "../rest/reader.ts";
import type { Source } from "../rest/source.ts";
import { Audit } from "./audit.ts";
import { firstPoll, poll, type Snapshot } from "./poll.ts";

/** After this long, a visitor starts a poll and does not wait for it. */
const INTERVAL = 7000;
const AUDIT_INTERVAL = 20_000;
/** After this long, nothing is served before a poll. */
const OVERDUE = 10_000;
/** While WordPress gives no answer, old copies carry the site, and nobody waits for a poll. */
const OUTAGE = 30_000;

/** Keeps the cache in step with WordPress. Visitors set the pace, so a server that has none asks nothing. */
export class Poller {
  /** When the last poll that succeeded began, on any server. */
  polledAt = 0;
  #failedAt = 0;
  #last?: Snapshot;
  #running?: Promise<void>;
  readonly #audit = new Audit();
  #auditedAt = Date.now();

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

  /** Checks for the changes that no list gives a sign of. No visitor waits for this. */
  async #checkUnsignalled(reader: Reader): Promise<void> {
    if (Date.now() - this.#auditedAt < AUDIT_INTERVAL) return;
    this.#auditedAt = Date.now();
    await this.source.cache.purge(await this.#audit.run(reader));
  }

  /** Notes the tags of an answer that a visitor was given. */
  served(tags: string[]): void {
    this.#audit.served(tags);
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
      // Visitors may be waiting for this poll, and a discovery takes far longer.
      const discovering = this.discovery.profile("routine");
      this.background.run(discovering);
      const reader = ownReader(
        this.source,
        (await this.discovery.lastKnown())?.profile ?? (await discovering),
      );
      // The cache lets one server poll, and gives the others its result.
      const { value, asOf } = await cache.get<Snapshot>(
        `poll ${id}`,
        { ttl: INTERVAL, isSettings: true, onFailure },
        (previous) => this.#compare(reader, previous?.value ?? this.#last),
      );
      await cache.shared?.catchUp();
      [this.#last, this.polledAt] = [value, asOf];
      if (hasFailed) return;
      this.#failedAt = 0;
      this.background.run(this.#checkUnsignalled(reader).catch((error) => logError(log, error)));
    } catch (error) {
      onFailure(error);
    }
  }

  /** For a sign that something has changed just now. */
  pollSoon(): void {
    this.source.cache.delete(`poll ${this.source.id}`);
    this.polledAt = 0;
  }

  /** Notes a visitor. Gives what to wait for, if the cache may not be used just yet. */
  visit(): Promise<unknown> | undefined {
    const now = Date.now();
    const age = now - this.polledAt;
    if (age < INTERVAL) return undefined;
    if (!this.#running && now - this.#failedAt > INTERVAL / 2)
      this.background.run((this.#running = this.#poll().finally(() => (this.#running = undefined))));
    if (age < OVERDUE || !this.#running || now - this.#failedAt < OUTAGE) return undefined;
    return this.source.api.transport.outlasts(this.#running);
  }
}
