import type { Made } from "./entry.ts";

/** What went into an answer, which decides how it may be cached. */
export class Usage {
  /** When the oldest reply in it came from WordPress. */
  asOf = Date.now();
  freshUntil?: number;
  readonly tags = new Set<string>();
  /** Something failed, and the answer lacks that part. */
  isPartial = false;
  /** It depends on a credential, a password, a cookie or a posted form. */
  isPrivate = false;
  /** It is a miss or a search, of which visitors can make any number. */
  isMinor = false;
  /** WordPress could not say what is at a link. */
  hasFailed = false;
  requests = 0;
  #waits = 0;
  #waitingSince = 0;
  /** Milliseconds during which at least one request to WordPress was open. */
  wordpressTime = 0;

  /** `whole` is that of an answer of which this one is a part. */
  constructor(private readonly whole?: Usage) {}

  /** Notes something that the answer is made from. */
  add({ tags = [], asOf = Infinity, freshUntil }: Pick<Made<unknown>, "tags" | "asOf" | "freshUntil">): void {
    for (const tag of tags) this.tags.add(tag);
    this.asOf = Math.min(this.asOf, asOf);
    if (freshUntil) this.freshUntil = Math.min(this.freshUntil ?? Infinity, freshUntil);
  }

  /** Takes over what went into a finished part. */
  include(part: Usage): void {
    this.add(part);
    this.requests += part.requests;
    for (const flag of ["isPartial", "isPrivate", "isMinor", "hasFailed"] as const) this[flag] ||= part[flag];
  }

  async waitFor<Result>(request: Promise<Result>): Promise<Result> {
    if (this.whole) return this.whole.waitFor(request);
    if (this.#waits++ === 0) this.#waitingSince = performance.now();
    try {
      return await request;
    } finally {
      if (--this.#waits === 0) this.wordpressTime += performance.now() - this.#waitingSince;
    }
  }

  get kind(): Made<unknown>["kind"] {
    return this.isPrivate
      ? "private"
      : this.hasFailed
        ? "failure"
        : this.isPartial
          ? "partial"
          : this.isMinor
            ? "minor"
            : "content";
  }
}
