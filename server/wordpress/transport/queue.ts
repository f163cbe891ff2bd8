import type { Config } from "../../runtime/config.ts";
import { limitError } from "../../runtime/errors.ts";

/** Lets a few requests reach WordPress at a time, and refuses those that could only wait in vain. */
export class Queue {
  #running = 0;
  #waiting: Array<{ start(): void; refuse(error: Error): void }> = [];
  #closed?: { until: number; error: Error };

  constructor(private readonly config: Config) {}

  async run<Result>(task: () => Promise<Result>): Promise<Result> {
    if (this.#closed && Date.now() < this.#closed.until) throw this.#closed.error;
    if (this.#running < this.config.sourceConcurrency) this.#running++;
    else if (this.#waiting.length >= this.config.sourceQueue)
      throw limitError("Too many requests are waiting for WordPress", this.config, "sourceQueue", 503);
    else await new Promise<void>((start, refuse) => this.#waiting.push({ start, refuse }));
    try {
      return await task();
    } finally {
      const next = this.#waiting.shift();
      if (next) next.start();
      else this.#running--;
    }
  }

  /** Fails what is waiting, and what arrives in the next moments, with `error`. */
  close(error: Error, milliseconds: number): void {
    this.#closed = { until: Date.now() + milliseconds, error };
    for (const { refuse } of this.#waiting.splice(0)) refuse(error);
  }
}
