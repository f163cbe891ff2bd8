/**
 * How much one host can take, found as TCP finds it: start small, back off at once on a sign of overload, and speed up
 * gently. A host may limit requests at once or requests a second, and says neither, so both are adjusted.
 */

const FIRST_WINDOW = 2;
/** All in milliseconds. */
const FIRST_GAP = 250;
const LONGEST_GAP = 3000;
const SMALLEST_GAP = 40;
/** A limit on the rate has to run out before anything is let through again. */
const PAUSE = 1000;
/** Refusals that are further apart than this count as unrelated. */
const MEMORY = 5 * 60_000;
/** How many replies in a row earn one step up, on a host that has refused more than once. */
const CAREFUL_STREAK = 25;

export class Pace {
  /** How many requests may be open at once. */
  window: number;
  /** The least time between two requests. */
  gap = 0;
  pausedUntil = 0;
  /** When the host last answered anything but a refusal. */
  servedAt = 0;
  #slowedAt = 0;
  #slowdowns = 0;
  #streak = 0;

  constructor(
    private readonly widest: number,
    /** Hears once that the host has a limit. */
    private readonly onLimited: () => void,
  ) {
    this.window = Math.min(FIRST_WINDOW, widest);
  }

  served(): void {
    this.servedAt = Date.now();
    if (this.servedAt - this.#slowedAt > MEMORY) this.#slowdowns = 0;
    const isCareful = this.#slowdowns > 1;
    if (++this.#streak < (isCareful ? CAREFUL_STREAK : 1)) return;
    this.#streak = 0;
    this.gap = this.gap < SMALLEST_GAP ? 0 : this.gap * (isCareful ? 0.92 : 0.7);
    if (!isCareful || !this.gap) this.window = Math.min(this.widest, this.window + 1);
  }

  /** Whether a request that began at `began` shows anything new. One that was sent at the old pace does not, nor does an outage. */
  #slowDown(began: number): boolean {
    if (began <= this.#slowedAt || this.servedAt <= this.#slowedAt) return false;
    [this.#slowedAt, this.#streak] = [Date.now(), 0];
    if (++this.#slowdowns === 2) this.onLimited();
    this.window = Math.ceil(this.window / 2);
    return true;
  }

  /** The host turned a request away as one too many. */
  refused(began: number): void {
    if (!this.#slowDown(began)) return;
    this.gap = Math.min(LONGEST_GAP, Math.max(FIRST_GAP, this.gap * 1.5));
    this.pausedUntil = Date.now() + PAUSE;
  }

  /** The host answered, but so late that requests are probably waiting for its workers. */
  dragged(began: number): void {
    this.servedAt = Date.now();
    this.#slowDown(began);
  }
}
