import type { Made, Sharing } from "./entry.ts";

/** From the widest to the strictest. */
const LEVELS: Sharing[] = ["content", "minor", "partial", "failure", "private"];

/** What an answer was made from, and how widely it may be shared. */
export class Cacheability {
  /** When the oldest reply in the answer came from WordPress. */
  asOf = Date.now();
  freshUntil?: number;
  readonly tags = new Set<string>();
  #sharing: Sharing = "content";

  get sharing(): Sharing {
    return this.#sharing;
  }

  /** Whether a cache may keep the answer for other visitors. */
  get isShared(): boolean {
    return this.#sharing === "content" || this.#sharing === "minor";
  }

  /** Sharing only gets stricter: a level that is wider than the current one has no effect. */
  restrict(level: Sharing): void {
    if (LEVELS.indexOf(level) > LEVELS.indexOf(this.#sharing)) this.#sharing = level;
  }

  /** Notes something that the answer is made from. */
  dependOn({
    tags = [],
    asOf = Infinity,
    freshUntil,
  }: Pick<Made<unknown>, "tags" | "asOf" | "freshUntil">): void {
    for (const tag of tags) this.tags.add(tag);
    this.asOf = Math.min(this.asOf, asOf);
    if (freshUntil) this.freshUntil = Math.min(this.freshUntil ?? Infinity, freshUntil);
  }
}
