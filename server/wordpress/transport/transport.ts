import { setTimeout as sleep } from "node:timers/promises";
import type { Config } from "../../runtime/config.ts";
import { WordPressError } from "../../runtime/errors.ts";
import { isSameSite } from "./address.ts";
import { exchange, NoAnswerError, type Request, type Response, type TimeLimit } from "./exchange.ts";
import { Queue } from "./queue.ts";

const BUSY = new Set([429, 502, 503, 504]);
const RETRY_PAUSES = [100, 400];
const LONGEST_RETRY_WAIT = 5000;
const REST_AFTER_FAILURE = 1000;

function retryAfter({ headers }: Response): number {
  const value = headers["retry-after"] ?? "0";
  return (/^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
}

/** Every request to one WordPress site goes through here. */
export class Transport {
  readonly #queue: Queue;
  /** Origins that sent us on to `https` or `www`. */
  readonly #moved = new Map<string, string>();
  #silences = 0;

  constructor(
    private readonly configured: URL,
    private readonly config: Config,
  ) {
    this.#queue = new Queue(config);
  }

  /** Settles when there is room for reading ahead. Whoever waits here holds up no visitor that wants the same. */
  whenQuiet(): Promise<void> {
    return this.#queue.run("ahead", () => Promise.resolve());
  }

  /** Sends it once. A write must never be repeated, because it may have arrived. */
  send(request: Request, limit: TimeLimit = { option: "sourceTimeout" }): Promise<Response> {
    const target = new URL(request.url);
    const url = new URL((this.#moved.get(target.origin) ?? target.origin) + target.pathname + target.search);
    const mayHaveSecrets =
      url.hostname === this.configured.hostname &&
      (url.port === this.configured.port || url.protocol !== this.configured.protocol);
    const headers = mayHaveSecrets
      ? request.headers
      : Object.fromEntries(
          Object.entries(request.headers ?? {}).filter(
            ([name]) => !/authorization$|^x-frontis-page$/.test(name),
          ),
        );
    const lane = request.lane ?? (request.method === "POST" ? "write" : "read");
    return this.#queue.run(lane, async () => {
      try {
        const response = await exchange({ ...request, url: url.href, headers }, limit, this.config);
        this.#silences = 0;
        return response;
      } catch (error) {
        // Once every slot has waited in vain, those in the queue would only do the same, one wave after another.
        if (
          error instanceof NoAnswerError &&
          error.reason === "silence" &&
          lane === "read" &&
          ++this.#silences >= this.config.sourceConcurrency
        )
          this.#queue.close(error, REST_AFTER_FAILURE);
        throw error;
      }
    });
  }

  /** A read, which is tried again briefly while WordPress is busy or the connection fails. */
  async read(request: Request): Promise<Response> {
    for (const pause of RETRY_PAUSES) {
      let wait = pause;
      try {
        const response = await this.send(request);
        if (!BUSY.has(response.status)) return response;
        wait = Math.max(pause, retryAfter(response));
        if (wait > LONGEST_RETRY_WAIT) {
          this.#queue.close(
            new WordPressError(
              `is busy or in maintenance, and asks for a pause (status ${response.status})`,
              request.url,
            ),
            REST_AFTER_FAILURE,
          );
          return response;
        }
      } catch (error) {
        if (!(error instanceof NoAnswerError)) throw error;
        // After silence there is one more try, and a short one: the visitor has waited long already.
        if (error.reason === "silence") return this.send(request, { option: "sourceTimeout", share: 1 / 4 });
      }
      await sleep(wait);
    }
    return this.send(request);
  }

  /** A read that follows a move of the whole site to `https` or `www`, and remembers it. */
  async readFollowing(request: Request): Promise<Response> {
    let response = await this.read(request);
    const { origin, pathname } = new URL(request.url);
    // Some sites take two steps: first to `https`, then to `www`.
    for (let steps = 0; steps < 2 && response.status >= 300 && response.status < 400; steps++) {
      const from = new URL(response.url);
      const to = URL.parse(response.headers.location ?? "", from.href);
      const isDowngrade = from.protocol === "https:" && to?.protocol !== "https:";
      if (
        !to ||
        to.origin === from.origin ||
        to.pathname !== pathname ||
        !isSameSite(to, from) ||
        isDowngrade
      )
        break;
      response = await this.read({ ...request, url: to.origin + from.pathname + from.search });
      if (response.headers["content-type"]?.includes("json")) this.#moved.set(origin, to.origin);
    }
    return response;
  }
}
