import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { Background } from "../runtime/background.ts";
import { ALL, ChangeLog, SETTINGS } from "./change-log.ts";
import type { Entry, Made, Make, Policy } from "./entry.ts";
import type { SharedStore } from "./shared.ts";

const ENTRY_OVERHEAD = 600;
const TAG_BYTES = 40;
const LOCK_TIME = 15_000;
const SHARED_TIME = { content: 24 * 60 * 60 * 1000, minor: 60_000 };

const staleAt = (entry: Entry<unknown>, { ttl }: Policy): number =>
  Math.min(entry.asOf + ttl, entry.freshUntil ?? Infinity);

/** The making of one entry, which any number of callers can wait for. */
interface Flight {
  entry: Promise<Entry<unknown>>;
  callers: Array<() => boolean>;
}

type Refresh<Value> = (previous?: Entry<Value>) => Promise<Made<Value>>;

const always = (): boolean => true;

/** Entries in memory, and in a shared store if there is one. Identical work in flight is done once. */
export class Cache {
  readonly #parts: Record<"content" | "minor", LRUCache<string, Entry<unknown>>>;
  readonly #flights = new Map<string, Flight>();
  readonly #changes = new ChangeLog();
  /** Our own count at each position of the shared log, by which another server's entries are dated. */
  readonly #countAt = new LRUCache<string, number>({ max: 2500 });
  #position?: string;
  /** Each hears of the tags that this very server drops. */
  readonly purgeListeners = new Set<(tags: string[]) => void>();

  constructor(
    bytes: number,
    private readonly background: Background,
    readonly shared?: SharedStore,
  ) {
    const part = (share: number): LRUCache<string, Entry<unknown>> =>
      new LRUCache({
        maxSize: Math.ceil(bytes * share),
        sizeCalculation: ({ size, tags }, key) =>
          Math.ceil(size) + key.length + tags.length * TAG_BYTES + ENTRY_OVERHEAD,
      });
    this.#parts = { content: part(7 / 8), minor: part(1 / 8) };
    shared?.follow((tags, position) => {
      if (tags.length) this.#changes.record(tags);
      if (!position) this.#countAt.clear();
      else this.#countAt.set(position, this.#changes.count);
      this.#position = position;
    });
  }

  /** The number of changes that this server has heard of. */
  get stamp(): number {
    return this.#changes.count;
  }

  get usage(): { bytes: number; entries: number } {
    const { content, minor } = this.#parts;
    return { bytes: content.calculatedSize + minor.calculatedSize, entries: content.size + minor.size };
  }

  #local<Value>(key: string): Entry<Value> | undefined {
    return (this.#parts.content.get(key) ?? this.#parts.minor.get(key)) as Entry<Value> | undefined;
  }

  #isCurrent(entry: Entry<unknown>, { isSettings }: Policy): boolean {
    const changes = this.#changes;
    if (entry.stamp === changes.count) return true;
    const isTouched =
      entry.stamp < 0 ||
      changes.touches(isSettings ? [SETTINGS] : [SETTINGS, ALL], entry.stamp) ||
      changes.touches(entry.tags, entry.stamp);
    if (!isTouched) entry.stamp = changes.count;
    return !isTouched;
  }

  #isFresh(entry: Entry<unknown>, policy: Policy): boolean {
    return Date.now() < staleAt(entry, policy) && this.#isCurrent(entry, policy);
  }

  /** Keeps an entry in this server's memory alone, and says whether its kind is one that is kept. */
  keep(key: string, entry: Entry<unknown>): boolean {
    if (!(entry.kind in this.#parts)) return false;
    for (const [kind, part] of Object.entries(this.#parts))
      part.set(key, kind === entry.kind ? entry : undefined);
    return true;
  }

  /** The entry, if it is in this server's memory and fresh. */
  peek<Value>(key: string, policy: Policy): Entry<Value> | undefined {
    const entry = this.#local<Value>(key);
    return entry && this.#isFresh(entry, policy) ? entry : undefined;
  }

  isMaking(key: string): boolean {
    return this.#flights.has(`${this.stamp} ${key}`);
  }

  /** The entry however old it is, for when no other can be had. */
  async lastCopy<Value>(key: string): Promise<Entry<Value> | undefined> {
    return this.#local<Value>(key) ?? (this.shared && this.#theirs<Value>(this.shared, key));
  }

  #takeOff<Value>(
    flightKey: string,
    refresh: (isWanted: () => boolean) => Promise<Entry<Value>>,
    first: () => boolean,
  ): Flight {
    const callers = [first];
    const land = (): void =>
      void (this.#flights.get(flightKey)?.callers === callers && this.#flights.delete(flightKey));
    // Once part of the work has been dropped, a new caller must not be given its result.
    const isWanted = (): boolean => callers.some((isWaiting) => isWaiting()) || (land(), false);
    const flight = { entry: refresh(isWanted).finally(land), callers };
    this.#flights.set(flightKey, flight);
    return flight;
  }

  async get<Value>(key: string, policy: Policy, make: Make<Value>): Promise<Entry<Value>> {
    const known = this.#local<Value>(key);
    if (known && this.#isFresh(known, policy)) return known;
    const servesStale =
      known && Date.now() < staleAt(known, policy) + (policy.staleFor ?? 0) && this.#isCurrent(known, policy);
    const caller = (!servesStale && policy.isWanted) || always;

    const flightKey = `${this.stamp} ${key}`;
    const joined = this.#flights.get(flightKey);
    joined?.callers.push(caller);
    const flight =
      joined ??
      this.#takeOff(
        flightKey,
        (isWanted) => this.#refresh(key, policy, (previous) => make(previous, isWanted), known),
        caller,
      );
    if (servesStale) {
      this.background.run(flight.entry);
      return known;
    }
    const entry = (await flight.entry) as Entry<Value>;
    return joined && entry.kind === "private" ? this.#make(() => make(undefined, caller)) : entry;
  }

  async #make<Value>(make: Refresh<Value>, previous?: Entry<Value>): Promise<Entry<Value>> {
    const [stamp, start] = [this.stamp, Date.now()];
    const made = await make(previous);
    return { ...made, tags: [...(made.tags ?? [])], stamp, asOf: Math.min(made.asOf ?? Infinity, start) };
  }

  async #theirs<Value>(shared: SharedStore, key: string): Promise<Entry<Value> | undefined> {
    const stored = (await shared.entries.get(key)) as (Entry<Value> & { position?: string }) | undefined;
    if (!stored) return undefined;
    const { position = "", ...entry } = stored;
    if (!this.#countAt.has(position)) await shared.catchUp();
    return { ...entry, stamp: this.#countAt.get(position) ?? -1 };
  }

  async #refresh<Value>(
    key: string,
    policy: Policy,
    make: Refresh<Value>,
    known?: Entry<Value>,
  ): Promise<Entry<Value>> {
    if (!policy.ttl) return this.#make(make);
    const { shared } = this;
    let previous = known;
    let isLocked = false;
    // Another server may have made it, or be making it. Looking again after the lock closes the gap between the two.
    while (shared) {
      const theirs = await this.#theirs<Value>(shared, key);
      if (theirs && this.#isFresh(theirs, policy)) {
        if (isLocked) void shared.unlock(key);
        this.keep(key, theirs);
        return theirs;
      }
      if (theirs && theirs.asOf > (previous?.asOf ?? 0)) previous = theirs;
      if (isLocked) break;
      isLocked = await shared.lock(key, LOCK_TIME);
      if (!isLocked) await sleep(25);
    }

    try {
      const position = this.#position;
      const entry = await this.#make(make, previous);
      if (entry.kind === "failure") return previous ?? entry;
      // A newer flight may have finished first.
      const isLatest = this.#isCurrent(entry, policy) || !this.peek(key, policy);
      if (isLatest && this.keep(key, entry)) {
        const time = Math.max(
          SHARED_TIME[entry.kind as "content"],
          Math.min(policy.ttl, SHARED_TIME.content),
        );
        if (shared) this.background.run(shared.entries.set(key, { ...entry, position }, Math.ceil(time)));
      }
      return entry;
    } catch (error) {
      if (!previous) throw error;
      policy.onFailure?.(error);
      return previous;
    } finally {
      if (shared) this.background.run(shared.unlock(key));
    }
  }

  /** Outdates, on every server, what was made from any of `tags`. The entries stay as last good copies. */
  async purge(tags: Iterable<string>): Promise<void> {
    const unique = [...new Set(tags)];
    if (!unique.length) return;
    this.#changes.record(unique);
    await this.shared?.publish(unique);
    for (const listener of this.purgeListeners) listener(unique);
  }
}
