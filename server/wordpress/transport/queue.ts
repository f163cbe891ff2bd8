import type { Config } from "../../runtime/config.ts";
import { limitError } from "../../runtime/errors.ts";

/** A write or a page may take long, and reading ahead can wait. Each has part of the slots, so that reads go on. */
export type Lane = "write" | "read" | "page" | "ahead";

const LANES: Lane[] = ["write", "read", "page", "ahead"];

/** Lets a few requests reach WordPress at a time, and refuses those that could only wait in vain. */
export class Queue {
  readonly #running: Record<Lane, number> = { read: 0, write: 0, page: 0, ahead: 0 };
  readonly #waiting: Record<Lane, Array<{ start(): void; refuse(error: Error): void }>> = {
    read: [],
    write: [],
    page: [],
    ahead: [],
  };
  #closed?: { until: number; error: Error };

  constructor(private readonly config: Config) {}

  #hasRoom(lane: Lane): boolean {
    const { read, write, page, ahead } = this.#running;
    const [busy, slots] = [read + write + page + ahead, this.config.sourceConcurrency];
    const half = Math.ceil(slots / 2);
    if (lane === "ahead") return !ahead && busy < half;
    return busy < slots && (lane === "read" || this.#running[lane] < half);
  }

  #advance(): void {
    for (const lane of LANES)
      while (this.#waiting[lane].length && this.#hasRoom(lane)) {
        this.#running[lane]++;
        this.#waiting[lane].shift()!.start();
      }
  }

  async run<Result>(lane: Lane, task: () => Promise<Result>): Promise<Result> {
    if (this.#closed && Date.now() < this.#closed.until) throw this.#closed.error;
    if (!this.#hasRoom(lane) && this.#waiting[lane].length >= this.config.sourceQueue)
      throw limitError("Too many requests are waiting for WordPress", this.config, "sourceQueue", 503);
    await new Promise<void>((start, refuse) => {
      this.#waiting[lane].push({ start, refuse });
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
