import { hash } from "node:crypto";
import type { Counters } from "../../cache/counters.ts";

/** The comments and forms that are on their way to one site. */
export class Outbox {
  /** Comments that wait for WordPress's flood control to let them through. */
  waitingComments = 0;
  readonly #sending = new Map<string, Promise<unknown>>();

  constructor(readonly counters: Counters) {}

  /** Without JavaScript, a double click posts twice. The second post joins the first while that is on its way. */
  once<Result>(content: unknown, send: () => Promise<Result>): Promise<Result> {
    const text = JSON.stringify(content, (_, value) =>
      value instanceof Blob ? [(value as File).name, value.size] : value,
    );
    const key = hash("sha256", text);
    if (!this.#sending.has(key))
      this.#sending.set(
        key,
        send().finally(() => this.#sending.delete(key)),
      );
    return this.#sending.get(key) as Promise<Result>;
  }
}
