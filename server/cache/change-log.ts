/** Every entry of content has this tag. */
export const ALL = "all";
/** Every entry has this one, what was discovered about the site included. */
export const SETTINGS = "settings";

const MOST_TAGS = 50_000;

/** Which tags were dropped when. Time here is a count of changes, so that no two clocks have to agree. */
export class ChangeLog {
  count = 0;
  readonly #dropped = new Map<string, number>();

  record(tags: readonly string[]): void {
    this.count++;
    if (this.#dropped.size > MOST_TAGS) {
      this.#dropped.clear();
      this.#dropped.set(SETTINGS, this.count);
    }
    for (const tag of tags) this.#dropped.set(tag, this.count);
  }

  /** Whether any of `tags` was dropped after the count was `stamp`. */
  touches(tags: readonly string[], stamp: number): boolean {
    return tags.some((tag) => (this.#dropped.get(tag) ?? -Infinity) > stamp);
  }
}
