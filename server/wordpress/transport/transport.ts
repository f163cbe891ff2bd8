import { setTimeout as sleep } from "node:timers/promises";
import { SpanKind } from "@opentelemetry/api";
import type { Config } from "../../runtime/config.ts";
import { WordPressError } from "../../runtime/errors.ts";
import type { Logger } from "../../runtime/log.ts";
import type { Metrics } from "../../runtime/metrics.ts";
import { traced } from "../../runtime/tracing.ts";
import { isSameSite } from "./address.ts";
import {
  BUSY_STATUSES,
  exchange,
  isRead,
  NoAnswerError,
  type Downloads,
  type WordPressRequest,
  type WordPressResponse,
  type TimeLimit,
} from "./exchange.ts";
import { Pace } from "./pace.ts";
import { Queue } from "./queue.ts";

const RETRY_PAUSES = [100, 400];
const LONGEST_RETRY_WAIT = 5000;
const REST_AFTER_FAILURE = 1000;
/** A host that serves our other requests meanwhile is only busy, so a read that it refuses is tried this often. */
const MOST_TRIES_WHEN_BUSY = 8;
const STALL_CHECK = 100;

/** A 503 may also be a page of WordPress's own, such as one for maintenance, which says nothing of the host's load. */
const isOverload = ({ status, body }: WordPressResponse): boolean =>
  status === 429
    ? !body.includes("wp_die") && !body.includes("wp-die")
    : (status === 503 || status === 508) && !/\/wp-|wp-die|Frontis/.test(body.toString("latin1", 0, 50_000));

function retryAfter({ headers }: WordPressResponse): number {
  const value = headers["retry-after"] ?? "0";
  return (/^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
}

/** Every request to one WordPress site goes through here. */
export class Transport {
  readonly #queue: Queue;
  /** Origins that sent us on to `https` or `www`. */
  readonly #moved = new Map<string, string>();
  readonly #pace: Pace;
  readonly #downloads: Downloads = new Set();
  #silences = 0;
  /** Since when WordPress has owed us an answer without giving any. */
  #owedSince?: number;
  /** How long its slower answers have lately taken. */
  #slowTime = 0;
  /** When it was last asked anything. */
  askedAt = Date.now();

  constructor(
    private readonly configured: URL,
    private readonly config: Config,
    log: Logger,
    private readonly metrics?: Metrics,
  ) {
    let hasWarned = false;
    this.#pace = new Pace(config.sourceConcurrency, () => {
      if (!hasWarned)
        log.warn(
          "WordPress's host cannot take requests as fast as they came. This server has slowed down to the host's pace, so first visits may take longer.",
        );
      hasWarned = true;
    });
    this.#queue = new Queue(config, this.#pace);
  }

  /** Whether the host has made us space our requests out. */
  get isPaced(): boolean {
    return this.#pace.gap > 0;
  }

  get running(): number {
    return this.#queue.running;
  }

  get waiting(): number {
    return this.#queue.waiting;
  }

  /** Whether WordPress has answered none of our requests for much longer than it usually takes. */
  get isStalled(): boolean {
    const patience = Math.max(this.config.sourcePatience * 1000, this.#slowTime * 2);
    return this.#owedSince !== undefined && Date.now() - this.#owedSince > patience;
  }

  /** Waits for `work`, unless WordPress stalls first. Says whether the work is done. */
  async outlasts(work: Promise<unknown>): Promise<boolean> {
    const done = work.then(
      () => true,
      () => true,
    );
    while (!this.isStalled) if (await Promise.race([done, sleep(STALL_CHECK, false)])) return true;
    return false;
  }

  /** Settles when there is room for reading ahead. Whoever waits here holds up no visitor that wants the same. */
  whenQuiet(): Promise<void> {
    return this.#queue.run({ lane: "ahead" }, () => Promise.resolve());
  }

  #noteAnswer(request: WordPressRequest, response: WordPressResponse): void {
    const began = Date.now() - response.took;
    this.#silences = 0;
    this.#owedSince = this.#queue.running > 1 ? Date.now() : undefined;
    if (isOverload(response)) return this.#pace.refused(began);
    if (!isRead(request) || BUSY_STATUSES.has(response.status)) return;
    this.#slowTime = Math.max(response.took, this.#slowTime * 0.9);
    if (response.took > this.config.sourceTimeout * 500) this.#pace.dragged(began);
    else this.#pace.served();
  }

  /** Sends it once. A write must never be repeated, because it may have arrived. */
  send(
    request: WordPressRequest,
    limit: TimeLimit = { option: "sourceTimeout" },
  ): Promise<WordPressResponse> {
    // A query may hold a post's password.
    const attributes = {
      "http.request.method": request.method ?? "GET",
      "url.full": request.url.split("?")[0],
    };
    return traced(
      "frontis.wordpress",
      attributes,
      async (span) => {
        const response = await this.#send(request, limit);
        span.setAttribute("http.response.status_code", response.status);
        return response;
      },
      SpanKind.CLIENT,
    );
  }

  #send(request: WordPressRequest, limit: TimeLimit): Promise<WordPressResponse> {
    const queuedAt = Date.now();
    const target = new URL(request.url);
    const url = new URL((this.#moved.get(target.origin) ?? target.origin) + target.pathname + target.search);
    const mayHaveSecrets =
      url.hostname === this.configured.hostname &&
      (url.port === this.configured.port || url.protocol !== this.configured.protocol);
    const headers = mayHaveSecrets
      ? request.headers
      : Object.fromEntries(
          Object.entries(request.headers ?? {}).filter(
            ([name]) => !/authorization$|^x-frontis-page$|^cookie$/.test(name),
          ),
        );
    const lane = request.lane ?? (isRead(request) ? "read" : "write");
    return this.#queue.run({ lane, isWanted: request.isWanted }, async () => {
      const sentAt = (this.askedAt = Date.now());
      const count = (outcome: Parameters<Metrics["askedWordPress"]>[0]): void =>
        this.metrics?.askedWordPress(outcome, sentAt - queuedAt, Date.now() - sentAt);
      if (lane !== "write" && lane !== "script") this.#owedSince ??= this.askedAt;
      try {
        const response = await exchange(
          { ...request, url: url.href, headers },
          limit,
          this.config,
          this.#downloads,
        );
        this.#noteAnswer(request, response);
        count(isOverload(response) ? "refused" : response.status >= 500 ? "failed" : "answered");
        return response;
      } catch (error) {
        if (!(error instanceof WordPressError)) throw error;
        count("unreachable");
        // Only after silence is the answer still owed, so that the next visitors do not wait for it again.
        if ((error as NoAnswerError).reason !== "silence") this.#owedSince = undefined;
        // Once every slot has waited in vain, those in the queue would only do the same, one wave after another.
        if (
          error instanceof NoAnswerError &&
          error.reason === "silence" &&
          lane === "read" &&
          ++this.#silences >= this.#pace.window
        )
          this.#queue.close(error, REST_AFTER_FAILURE);
        throw error;
      }
    });
  }

  /** A read, which is tried again briefly while WordPress is busy or the connection fails. */
  async read(request: WordPressRequest): Promise<WordPressResponse> {
    let refusedAt = Infinity;
    for (let tries = 0; ; tries++) {
      const pause = RETRY_PAUSES[tries];
      let wait = pause ?? RETRY_PAUSES.at(-1)!;
      try {
        const response = await this.send(request);
        if (!BUSY_STATUSES.has(response.status)) return response;
        const isOnlyBusy =
          isOverload(response) && this.#pace.servedAt > refusedAt && tries < MOST_TRIES_WHEN_BUSY;
        if (pause === undefined && !isOnlyBusy) return response;
        refusedAt = Math.min(refusedAt, Date.now());
        wait = Math.max(wait, retryAfter(response));
        // A plugin's maintenance page asks for a pause too, and leaves the REST API open.
        if (
          wait > LONGEST_RETRY_WAIT &&
          !request.headers?.accept?.includes("json") &&
          response.status === 503
        )
          return response;
        if (wait > LONGEST_RETRY_WAIT) {
          this.#queue.close(
            new WordPressError(
              `is busy or in maintenance, and asks for a pause (status ${response.status})`,
              request.url,
              "",
              "busy",
            ),
            REST_AFTER_FAILURE,
          );
          return response;
        }
      } catch (error) {
        if (!(error instanceof NoAnswerError) || pause === undefined) throw error;
        // After silence there is one more try, and a short one: the visitor has waited long already.
        if (error.reason === "silence") return this.send(request, { option: "sourceTimeout", share: 1 / 4 });
      }
      await sleep(wait);
    }
  }

  /** A read that follows a move of the whole site to `https` or `www`, and remembers it. */
  async readFollowing(request: WordPressRequest): Promise<WordPressResponse> {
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
