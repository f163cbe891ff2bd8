/** Work that goes on after its reply. A host whose process does not last has to be told to wait for it. */
export class Background {
  readonly #running = new Set<Promise<unknown>>();
  readonly #closing = new AbortController();
  /** Aborted when the server closes. */
  readonly signal = this.#closing.signal;

  /** `work` reports its own faults. */
  run(work: Promise<unknown>): void {
    const task = work.catch(() => undefined).finally(() => this.#running.delete(task));
    this.#running.add(task);
  }

  /** Settles when nothing is running any more. */
  async finished(): Promise<void> {
    while (this.#running.size) await Promise.all(this.#running);
  }

  close(): void {
    this.#closing.abort();
  }
}
