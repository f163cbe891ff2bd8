import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { SharedStore } from "./shared.ts";

export interface Made<Value> {
  value: Value;
  /** About how many bytes of memory it takes. */
  size: number;
  /**
   * - `content` and `minor` are stored apart, so that a flood of misses or searches cannot push content out.
   * - `partial` is passed to those who wait, and not stored.
   * - `failure` is passed on only if there is no older entry.
   * - `private` is for its own request alone.
   */
  kind: "content" | "minor" | "partial" | "failure" | "private";
  /** When its oldest part came from WordPress; by default, when its making began. */
  asOf?: number;
}

export interface Entry<Value> extends Required<Made<Value>> {
  epoch: string;
}

export interface Policy {
  /** Milliseconds for which an entry is fresh. With 0, nothing is stored. */
  ttl: number;
  /** Whether a stale entry is given at once while it is refreshed. If not, it is given only when refreshing fails. */
  servesStale?: boolean;
  /** Whether only a purge of the settings outdates the entry. */
  isSettings?: boolean;
  /** Hears of a failure that an older entry made up for. */
  onFailure?(error: unknown): void;
}

const ENTRY_OVERHEAD = 600;
const LOCK_TIME = 15_000;
const SHARED_TIME = { content: 24 * 60 * 60 * 1000, minor: 60_000 };

/** Entries in memory, and in a shared store if there is one. Identical work in flight is done once. */
export class Cache {
  readonly #parts: Record<"content" | "minor", LRUCache<string, Entry<unknown>>>;
  readonly #flights = new Map<string, Promise<Entry<unknown>>>();
  /** `<settings>:<content>`. A purge changes it, which outdates every entry at once, those being made too. */
  #epoch = "0:0";

  constructor(
    bytes: number,
    readonly shared?: SharedStore,
  ) {
    const part = (share: number): LRUCache<string, Entry<unknown>> =>
      new LRUCache({
        maxSize: Math.ceil(bytes * share),
        sizeCalculation: (entry, key) => Math.ceil(entry.size) + key.length + ENTRY_OVERHEAD,
      });
    this.#parts = { content: part(7 / 8), minor: part(1 / 8) };
    shared?.onEpoch((epoch) => (this.#epoch = epoch));
  }

  #local<Value>(key: string): Entry<Value> | undefined {
    return (this.#parts.content.get(key) ?? this.#parts.minor.get(key)) as Entry<Value> | undefined;
  }

  #isCurrent(entry: Entry<unknown>, { isSettings }: Policy): boolean {
    return isSettings ? entry.epoch.split(":")[0] === this.#epoch.split(":")[0] : entry.epoch === this.#epoch;
  }

  #isFresh(entry: Entry<unknown>, policy: Policy): boolean {
    return Date.now() - entry.asOf < policy.ttl && this.#isCurrent(entry, policy);
  }

  #keep(key: string, entry: Entry<unknown>): boolean {
    for (const [kind, part] of Object.entries(this.#parts))
      part.set(key, kind === entry.kind ? entry : undefined);
    return entry.kind in this.#parts;
  }

  /** The entry, if it is in this server's memory and fresh. */
  peek<Value>(key: string, policy: Policy): Entry<Value> | undefined {
    const entry = this.#local<Value>(key);
    return entry && this.#isFresh(entry, policy) ? entry : undefined;
  }

  async get<Value>(key: string, policy: Policy, make: () => Promise<Made<Value>>): Promise<Entry<Value>> {
    const known = this.#local<Value>(key);
    if (known && this.#isFresh(known, policy)) return known;

    const flightKey = `${this.#epoch} ${key}`;
    const joined = this.#flights.get(flightKey) as Promise<Entry<Value>> | undefined;
    const flight =
      joined ?? this.#refresh(key, policy, make, known).finally(() => this.#flights.delete(flightKey));
    if (!joined) this.#flights.set(flightKey, flight);
    if (known && policy.servesStale && this.#isCurrent(known, policy)) {
      flight.catch(() => undefined);
      return known;
    }
    const entry = await flight;
    return joined && entry.kind === "private" ? this.#make(make) : entry;
  }

  async #make<Value>(make: () => Promise<Made<Value>>): Promise<Entry<Value>> {
    const start = { epoch: this.#epoch, asOf: Date.now() };
    const made = await make();
    return { ...made, epoch: start.epoch, asOf: Math.min(made.asOf ?? Infinity, start.asOf) };
  }

  async #refresh<Value>(
    key: string,
    policy: Policy,
    make: () => Promise<Made<Value>>,
    known?: Entry<Value>,
  ): Promise<Entry<Value>> {
    if (!policy.ttl) return this.#make(make);
    const { shared } = this;
    let older = known;
    let isLocked = false;
    // Another server may have made it, or be making it. Looking again after the lock closes the gap between the two.
    while (shared) {
      const theirs = (await shared.get(key)) as Entry<Value> | undefined;
      if (theirs && this.#isFresh(theirs, policy)) {
        if (isLocked) void shared.unlock(key);
        this.#keep(key, theirs);
        return theirs;
      }
      if (theirs && theirs.asOf > (older?.asOf ?? 0)) older = theirs;
      if (isLocked) break;
      isLocked = await shared.lock(key, LOCK_TIME);
      if (!isLocked) await sleep(25);
    }
    try {
      const entry = await this.#make(make);
      if (entry.kind === "failure") return older ?? entry;
      // A newer flight may have finished first.
      const isLatest = entry.epoch === this.#epoch || !this.peek(key, policy);
      if (isLatest && this.#keep(key, entry))
        void shared?.set(
          key,
          entry,
          Math.max(SHARED_TIME[entry.kind as "content"], Math.min(policy.ttl, SHARED_TIME.content)),
        );
      return entry;
    } catch (error) {
      if (!older) throw error;
      policy.onFailure?.(error);
      return older;
    } finally {
      void shared?.unlock(key);
    }
  }

  /** Outdates all content on every server. The entries stay as last good copies. */
  async purge(scope: "content" | "settings" = "content"): Promise<void> {
    const id = randomUUID();
    this.#epoch = `${scope === "settings" ? id : this.#epoch.split(":")[0]}:${id}`;
    await this.shared?.publishEpoch(this.#epoch);
  }
}
