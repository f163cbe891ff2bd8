import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { Background } from "../runtime/background.ts";
import { ALL, ChangeLog, outdatedBy, SETTINGS, withdrawalOf } from "./change-log.ts";
import type { Entry, Made, Make, Policy } from "./entry.ts";
import type { SharedStore } from "./shared.ts";

const ENTRY_OVERHEAD = 600;
const TAG_BYTES = 40;
const PRIVATE_TIME = 10 * 60_000;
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
  /** Keys whose last answer was one visitor's own. The next visitors do not wait for each other. */
  readonly #private = new LRUCache<string, true>({ max: 10_000, ttl: PRIVATE_TIME });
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

  /** An entry that is older than the log of changes may have been withdrawn too. */
  #isWithdrawn(entry: Entry<unknown>, { isSettings }: Pick<Policy, "isSettings">): boolean {
    if (isSettings || entry.stamp === this.stamp) return false;
    return entry.stamp < 0 || this.#changes.touches([ALL, ...entry.tags].map(withdrawalOf), entry.stamp);
  }

  /** Deletes the entry here and in the shared store. */
  delete(key: string): void {
    for (const part of Object.values(this.#parts)) part.delete(key);
    if (this.shared) this.background.run(this.shared.entries.delete(key));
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

  /** The entry however old it is, for when no other can be had. One that was withdrawn is deleted instead. */
  async lastCopy<Value>(
    key: string,
    policy: Pick<Policy, "isSettings"> = {},
  ): Promise<Entry<Value> | undefined> {
    const entry = this.#local<Value>(key) ?? (this.shared && (await this.#theirs<Value>(this.shared, key)));
    return entry && this.#isWithdrawn(entry, policy) ? void this.delete(key) : entry;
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
    // It may outlast the request that began it, and a host must not cancel it then.
    this.background.run(flight.entry);
    return flight;
  }

  async get<Value>(key: string, policy: Policy, make: Make<Value>): Promise<Entry<Value>> {
    const known = this.#local<Value>(key);
    if (known && this.#isFresh(known, policy)) return known;
    const servesStale =
      known && Date.now() < staleAt(known, policy) + (policy.staleFor ?? 0) && this.#isCurrent(known, policy);
    const caller = (!servesStale && policy.isWanted) || always;

    if (!servesStale && this.#private.has(key))
      return this.#refresh(key, policy, (previous) => make(previous, caller), known);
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
    if (servesStale) return known;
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
    while (shared && !this.#private.has(key)) {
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

    // A withdrawal may be heard of while the new entry is being made.
    const fallback = (): Entry<Value> | undefined =>
      previous && this.#isWithdrawn(previous, policy) ? void this.delete(key) : previous;
    try {
      const position = this.#position;
      const entry = await this.#make(make, previous);
      if (entry.kind === "failure") return fallback() ?? entry;
      this.#private.set(key, entry.kind === "private" || undefined);
      if (previous && (entry.kind === "private" || entry.replacesLast)) this.delete(key);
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
      const last = fallback();
      if (!last) throw error;
      policy.onFailure?.(error);
      return last;
    } finally {
      if (isLocked) this.background.run(shared!.unlock(key));
    }
  }

  /** Outdates, on every server, what was made from any of `tags`. The entries stay as last good copies, unless a tag is a withdrawal. */
  async purge(tags: Iterable<string>): Promise<void> {
    const unique = [...new Set(tags)];
    if (!unique.length) return;
    this.#changes.record(unique);
    await this.shared?.publish(unique);
    const outdated = [...new Set(unique.map(outdatedBy))];
    for (const listener of this.purgeListeners) listener(outdated);
  }
}
