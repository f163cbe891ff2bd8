/** Every entry of content has this tag. */
export const ALL = "all";
/** Every entry has this one, what was discovered about the site included. */
export const SETTINGS = "settings";

const WITHDRAWN = "!";

/** Dropping this in place of `tag` says that what was made from it may be shown no more, not even in an outage. */
export const withdrawalOf = (tag: string): string => WITHDRAWN + tag;
export const outdatedBy = (dropped: string): string =>
  dropped.startsWith(WITHDRAWN) ? dropped.slice(WITHDRAWN.length) : dropped;

const MOST_TAGS = 50_000;

/** Which tags were dropped when. Time here is a count of changes, so that no two clocks have to agree. */
export class ChangeLog {
  count = 0;
  readonly #dropped = new Map<string, number>();

  record(tags: readonly string[]): void {
    this.count++;
    if (this.#dropped.size > MOST_TAGS) {
      this.#dropped.clear();
      this.#dropped.set(SETTINGS, this.count).set(withdrawalOf(ALL), this.count);
    }
    for (const tag of tags) this.#dropped.set(tag, this.count).set(outdatedBy(tag), this.count);
  }

  /** Whether any of `tags` was dropped after the count was `stamp`. */
  touches(tags: readonly string[], stamp: number): boolean {
    return tags.some((tag) => (this.#dropped.get(tag) ?? -Infinity) > stamp);
  }
}
