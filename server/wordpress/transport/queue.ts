import type { Config } from "../../runtime/config.ts";
import { abandoned, limitError } from "../../runtime/errors.ts";
import type { Pace } from "./pace.ts";

/**
 * From the most urgent to the least. `guess` is for links that nothing shows to exist, of which a scanner can send any
 * number, and `script` for what a page's script sends in the background. Each lane but `read` has only part of the window, so that reads always go on.
 */
const LANES = ["write", "read", "page", "script", "guess", "ahead"] as const;
export type Lane = (typeof LANES)[number];

export interface Queueing {
  /** By default, `read` for a read and `write` for the rest. */
  lane?: Lane;
  /** Asked when the request's turn has come. One that nobody waits for any more is not sent. */
  isWanted?(this: void): boolean;
}

interface Waiting extends Queueing {
  start(): void;
  refuse(error: Error): void;
}

/** After this many others, reading ahead gets a turn. On a slow host it is what makes visitors' own reads needless. */
const AHEAD_TURN = 4;

const perLane = <Value>(make: () => Value): Record<Lane, Value> =>
  Object.fromEntries(LANES.map((lane) => [lane, make()])) as Record<Lane, Value>;

/** Lets requests reach WordPress at its own pace, and refuses those that could only wait in vain. */
export class Queue {
  readonly #running = perLane(() => 0);
  readonly #waiting = perLane((): Waiting[] => []);
  #closed?: { until: number; error: Error };
  #startedAt = 0;
  #sinceAhead = 0;
  #timer?: NodeJS.Timeout;

  constructor(
    private readonly config: Config,
    private readonly pace: Pace,
  ) {}

  get running(): number {
    return LANES.reduce((sum, lane) => sum + this.#running[lane], 0);
  }

  get waiting(): number {
    return LANES.reduce((sum, lane) => sum + this.#waiting[lane].length, 0);
  }

  #hasRoom(lane: Lane): boolean {
    const { window } = this.pace;
    const half = Math.ceil(window / 2);
    if (lane === "ahead") return !this.#running.ahead && this.running < half;
    // What is passed on may take a minute, and must not take the last place. Scripts leave one for a visitor's form, too.
    const passedOn = this.#running.write + this.#running.script;
    if (lane === "write" || lane === "script") {
      const most = lane === "write" ? Math.max(2, window - 1) : Math.max(1, window - 2);
      return this.#running[lane] < half && passedOn < most && this.running < Math.max(window, 2);
    }
    const taken = this.running - (window === 1 ? passedOn : 0);
    return (
      taken < window &&
      (lane === "read" || this.#running[lane] < (lane === "guess" ? Math.max(1, window - 2) : half))
    );
  }

  #nextLane(): Lane | undefined {
    const lanes = this.pace.gap && this.#sinceAhead >= AHEAD_TURN ? (["ahead", ...LANES] as const) : LANES;
    return lanes.find((lane) => {
      const waiting = this.#waiting[lane];
      while (waiting[0]?.isWanted?.() === false) waiting.shift()!.refuse(abandoned());
      return waiting.length && this.#hasRoom(lane);
    });
  }

  #advance(): void {
    clearTimeout(this.#timer);
    for (let lane; (lane = this.#nextLane());) {
      const wait = Math.max(this.pace.pausedUntil, this.#startedAt + this.pace.gap) - Date.now();
      if (wait > 0) return void (this.#timer = setTimeout(() => this.#advance(), wait));
      this.#startedAt = Date.now();
      this.#sinceAhead = lane === "ahead" ? 0 : this.#sinceAhead + 1;
      this.#running[lane]++;
      this.#waiting[lane].shift()!.start();
    }
  }

  async run<Result>({ lane = "read", isWanted }: Queueing, task: () => Promise<Result>): Promise<Result> {
    if (this.#closed && Date.now() < this.#closed.until) throw this.#closed.error;
    if (this.#waiting[lane].length >= this.config.sourceQueue)
      throw limitError("Too many requests are waiting for WordPress", this.config, "sourceQueue", 503);
    await new Promise<void>((start, refuse) => {
      this.#waiting[lane].push({ start, refuse, isWanted });
      this.#advance();
    });
    try {
      return await task();
    } finally {
      this.#running[lane]--;
      this.#advance();
    }
  }

  /** Fails what is waiting, and what arrives in the next moments, with `error`. */
  close(error: Error, milliseconds: number): void {
    this.#closed = { until: Date.now() + milliseconds, error };
    for (const lane of LANES) for (const { refuse } of this.#waiting[lane].splice(0)) refuse(error);
  }
}
