const LIFETIME = 2 * 60_000;

/** The answers that an unfinished discovery has had. When it is tried again, it goes on from there. */
export class Progress {
  readonly #answers = new Map<string, Promise<unknown>>();
  readonly #began = Date.now();

  /** `stamp` is the count of changes at its start. */
  constructor(private readonly stamp: number) {}

  holdsAt(stamp: number): boolean {
    return stamp === this.stamp && Date.now() - this.#began < LIFETIME;
  }

  /** A fault, and an answer for which `isGood` is false, is asked for again next time. */
  once<Answer>(
    key: string,
    ask: () => Promise<Answer>,
    isGood: (answer: Answer) => boolean,
  ): Promise<Answer> {
    if (!this.#answers.has(key)) {
      const asking = ask();
      this.#answers.set(key, asking);
      void asking.then(isGood, () => false).then((isKept) => isKept || this.#answers.delete(key));
    }
    return this.#answers.get(key) as Promise<Answer>;
  }
}
