/** Reads WordPress's uploads and converts them, a few at a time. */
import { hash } from "node:crypto";
import pLimit, { type LimitFunction } from "p-limit";
import type { Config } from "../runtime/config.ts";
import { TooLargeError } from "../wordpress/transport/exchange.ts";
import { notJsonError } from "../wordpress/transport/json.ts";
import type { Transport } from "../wordpress/transport/transport.ts";
import { pictureStore, type PictureStore } from "./folder.ts";
import { targetOf, type Convert, type Format } from "./formats.ts";

export interface Wanted {
  /** On the configured WordPress. */
  url: string;
  width: number;
  accepted: Format[];
}

/** `unserved`: it is too large, is elsewhere, or would wait too long, and WordPress's own file will have to do. */
export type Outcome = Buffer | "missing" | "unserved";

/** A file may be replaced under its name. */
const FRESH_TIME = 24 * 60 * 60 * 1000;
const MOST_WAITING = 200;
/** Files that are read while others are converted. Each is held in memory. */
const READ_AHEAD = 2;

export class PictureMaker {
  readonly #flights = new Map<string, Promise<Outcome>>();
  readonly #jobs: LimitFunction;
  readonly #conversions: LimitFunction;
  readonly #store: PictureStore;

  constructor(private readonly config: Config) {
    this.#conversions = pLimit(config.pictureConversions);
    this.#jobs = pLimit(config.pictureConversions + READ_AHEAD);
    this.#store = pictureStore(config.pictureFolder, config.pictureCacheBytes);
  }

  async #make({ url, width, accepted }: Wanted, transport: Transport, convert?: Convert): Promise<Outcome> {
    const { maxPictureBytes, maxPicturePixels: maxPixels } = this.config;
    const response = await transport
      .read({ url, lane: "guess", maxBytes: maxPictureBytes })
      .catch((error) => (error instanceof TooLargeError ? undefined : Promise.reject(error)));
    if (!response || (response.status >= 300 && response.status < 404)) return "unserved";
    const { status, headers, body } = response;
    if (status === 404 || status === 410) return "missing";
    if (status !== 200 || /html/.test(headers["content-type"] ?? "")) throw notJsonError(response);
    const target = convert && targetOf(body, accepted);
    const made =
      target &&
      (await this.#conversions(() => convert(body, { ...target, width, maxPixels })).catch(() => undefined));
    return made && made.length < body.length ? made : body;
  }

  async #refresh(name: string, ...given: [Wanted, Transport, Convert?]): Promise<Outcome> {
    const known = await this.#store.get(name);
    if (known && Date.now() - known.at < FRESH_TIME) return known.bytes;
    if (this.#jobs.pendingCount >= MOST_WAITING) return known?.bytes ?? "unserved";
    try {
      const outcome = await this.#jobs(() => this.#make(...given));
      await this.#store.set(name, typeof outcome === "string" ? undefined : outcome);
      return outcome;
    } catch (error) {
      if (known) return known.bytes;
      throw error;
    }
  }

  get(wanted: Wanted, transport: Transport, convert?: Convert): Promise<Outcome> {
    const name = hash("sha1", JSON.stringify([wanted, Boolean(convert)]));
    if (!this.#flights.has(name))
      this.#flights.set(
        name,
        this.#refresh(name, wanted, transport, convert).finally(() => this.#flights.delete(name)),
      );
    return this.#flights.get(name)!;
  }
}
