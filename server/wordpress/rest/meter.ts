/** How much one request has asked of WordPress, and how long it has waited for that. */
export class Meter {
  requests = 0;
  /** Milliseconds during which at least one request to WordPress was open. */
  waited = 0;
  #open = 0;
  #openSince = 0;

  async waitFor<Result>(request: Promise<Result>): Promise<Result> {
    if (this.#open++ === 0) this.#openSince = performance.now();
    try {
      return await request;
    } finally {
      if (--this.#open === 0) this.waited += performance.now() - this.#openSince;
    }
  }
}
