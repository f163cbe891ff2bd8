import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import type { Background } from "./background.ts";

/** Work that nobody waits for, one piece at a time. What does not fit is dropped, and is asked for again when it is next needed. */
export class IdleQueue {
  readonly #inTurn = pLimit(1);
  readonly #keys = new Set<string>();

  constructor(
    private readonly background: Background,
    private readonly most: number,
  ) {}

  /** `work` reports its own faults. */
  add(key: string, work: () => Promise<unknown>): void {
    if (this.#keys.has(key) || this.#keys.size >= this.most) return;
    this.#keys.add(key);
    const run = async (): Promise<unknown> => {
      // The reply that asked for it goes out first.
      await sleep(10);
      return this.background.signal.aborted || work();
    };
    this.background.run(this.#inTurn(run).finally(() => this.#keys.delete(key)));
  }
}
