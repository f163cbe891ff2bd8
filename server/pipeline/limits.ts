/** Bounds the requests that are worked on at once, and the memory that their bodies take. */
import type { Config } from "../runtime/config.ts";
import { limitError, PublicError } from "../runtime/errors.ts";

/** Bodies are held in memory, so only this many of the largest may be under way at once. */
const BODIES_AT_ONCE = 4;
const SMALL_BODY = 64 * 1024;

/** What all requests to one server take together. */
export interface Load {
  requests: number;
  bytes: number;
}

/** One request's share of the load. */
export class LoadShare {
  #isAdmitted = false;
  #bytes = 0;

  constructor(
    private readonly load: Load,
    private readonly config: Config,
  ) {}

  get isFull(): boolean {
    return !this.#isAdmitted && this.load.requests >= this.config.maxPendingRequests;
  }

  /** Called before any work. A fresh copy from the cache needs none, and is served even when the server is full. */
  admit(): void {
    if (this.#isAdmitted) return;
    if (this.isFull)
      throw limitError("The server has too many requests at once", this.config, "maxPendingRequests", 503);
    this.#isAdmitted = true;
    this.load.requests++;
  }

  hold(bytes: number): void {
    this.#bytes += bytes;
    this.load.bytes += bytes;
    if (this.#bytes > SMALL_BODY && this.load.bytes > this.config.maxUploadBytes * BODIES_AT_ONCE)
      throw new PublicError("Too many uploads are under way. Try again in a moment.", 503, "OVERLOADED");
  }

  release(): void {
    this.load.requests -= Number(this.#isAdmitted);
    this.load.bytes -= this.#bytes;
  }
}

export function checkLinkLength(config: Config, link: string): undefined {
  if (link.length > config.maxLinkLength)
    throw limitError("The link has too many characters", config, "maxLinkLength", 414);
}
