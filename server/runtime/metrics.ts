/** What `/metrics` gives. Each label has a bounded number of values. */
import { Counter, Gauge, Histogram, Registry } from "prom-client";

const BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

const MOST_NAMES = 100;

/** What is read at each scrape. */
export interface Levels {
  cacheBytes: number;
  cacheEntries: number;
  waiting: number;
  running: number;
  /** In seconds. Absent where nothing polls, or nothing has yet. */
  pollAge?: number;
}

const GAUGES: Record<keyof Levels, [name: string, help: string]> = {
  cacheBytes: ["frontis_cache_bytes", "The size of the caches in memory."],
  cacheEntries: ["frontis_cache_entries", "The number of entries in them."],
  waiting: ["frontis_wordpress_queue_length", "Requests that wait for their turn to go to WordPress."],
  running: ["frontis_wordpress_requests_in_flight", "Requests that WordPress is working on."],
  pollAge: [
    "frontis_last_poll_age_seconds",
    "The time since WordPress was last asked for changes with success.",
  ],
};

export class Metrics {
  readonly #registry = new Registry();
  readonly #counter = (name: string, help: string, labelNames: string[]): Counter =>
    new Counter({ name, help, labelNames, registers: [this.#registry] });
  readonly #histogram = (name: string, help: string, labelNames: string[] = []): Histogram =>
    new Histogram({ name, help, labelNames, buckets: BUCKETS, registers: [this.#registry] });
  readonly #requests = this.#counter("frontis_requests_total", "Requests that were answered.", [
    "kind",
    "status",
  ]);
  readonly #times = this.#histogram("frontis_request_duration_seconds", "How long they took.", [
    "kind",
    "status",
  ]);
  readonly #lookups = this.#counter(
    "frontis_cache_requests_total",
    "Answers by whether the cache had them: hit, miss or private.",
    ["result"],
  );
  readonly #reads = this.#counter(
    "frontis_wordpress_requests_total",
    "Requests to WordPress: answered, refused, failed or unreachable.",
    ["outcome"],
  );
  readonly #readTimes = this.#histogram(
    "frontis_wordpress_request_duration_seconds",
    "How long WordPress took.",
  );
  readonly #waits = this.#histogram(
    "frontis_wordpress_queue_wait_seconds",
    "How long requests waited for their turn.",
  );

  readonly #passes = this.#counter(
    "frontis_cache_passes_total",
    "Requests for WordPress's pages that passed the cache, by the cookie or the parameter that made them personal.",
    ["cause", "name"],
  );
  readonly #names = new Set<string>();

  /** Visitors choose these names, so only the first few get a count of their own. */
  passedCache(cookies: string[], parameters: string[]): void {
    for (const [cause, names] of [
      ["cookie", cookies],
      ["parameter", parameters],
    ] as const)
      for (const given of names.slice(0, 10)) {
        // Plugins end a cookie's name with a post's id or a hash.
        const name = given.replace(/[\da-f]{12,}.*|(?<=[_[-])\d+\]?$/, "*").slice(0, 60);
        if (this.#names.size < MOST_NAMES) this.#names.add(name);
        this.#passes.inc({ cause, name: this.#names.has(name) ? name : "(others)" });
      }
  }

  answered(
    kind: "page" | "graphql" | "file" | "other",
    code: number,
    milliseconds: number,
    result?: string,
  ): void {
    const labels = { kind, status: `${Math.floor(code / 100)}xx` };
    this.#requests.inc(labels);
    this.#times.observe(labels, milliseconds / 1000);
    if (result) this.#lookups.inc({ result });
  }

  askedWordPress(
    outcome: "answered" | "refused" | "failed" | "unreachable",
    waited: number,
    took: number,
  ): void {
    this.#reads.inc({ outcome });
    this.#waits.observe(waited / 1000);
    this.#readTimes.observe(took / 1000);
  }

  async text(levels: Levels): Promise<string> {
    const now = new Registry();
    for (const [key, [name, help]] of Object.entries(GAUGES)) {
      const value = levels[key as keyof Levels];
      if (value !== undefined) new Gauge({ name, help, registers: [now] }).set(value);
    }
    return Registry.merge([this.#registry, now]).metrics();
  }
}
