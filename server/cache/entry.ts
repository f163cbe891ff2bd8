/**
 * How widely something may be shared.
 * - `content` is kept for everyone.
 * - `minor` too, in a part of the cache of its own: misses and searches must not push content out.
 * - `partial` lacks a part that failed. It is passed to those who wait, and not kept.
 * - `failure` is passed on only if there is no previous entry.
 * - `private` is for its own request alone.
 */
export type Sharing = "content" | "minor" | "partial" | "failure" | "private";

export interface Made<Value> {
  value: Value;
  /** About how many bytes of memory it takes. */
  size: number;
  kind: Sharing;
  /** What it was made from. It is outdated once any of these is dropped. */
  tags?: Iterable<string>;
  /** When its oldest part came from WordPress; by default, when its making began. */
  asOf?: number;
  /** When it goes stale at the latest, because part of it can change without a sign. */
  freshUntil?: number;
  /** Whether the previous entry is wrong now, although this one is not kept. */
  replacesLast?: boolean;
}

export interface Entry<Value> extends Made<Value> {
  tags: string[];
  asOf: number;
  /** The count of changes up to which it is known to hold. */
  stamp: number;
}

export interface Policy {
  /** Milliseconds for which an entry is fresh. With 0, nothing is stored. */
  ttl: number;
  /** Milliseconds after that in which it is given at once while it is refreshed. Later, only when refreshing fails. */
  staleFor?: number;
  /** Whether the entry outlasts a purge of all content. */
  isSettings?: boolean;
  /** Hears of a failure that an older entry made up for. */
  onFailure?(error: unknown): void;
  /** Whether the caller is still waiting. By default it always is. */
  isWanted?(this: void): boolean;
}

/** `previous` is the entry that is being replaced, if there is one. `isWanted` says whether anyone is still waiting. */
export type Make<Value> = (
  previous: Entry<Value> | undefined,
  isWanted: () => boolean,
) => Promise<Made<Value>>;
