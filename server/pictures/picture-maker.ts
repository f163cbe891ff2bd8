/** Reads WordPress's uploads and converts them, a few at a time. */
import { hash } from "node:crypto";
import pLimit, { type LimitFunction } from "p-limit";
import type { Config } from "../runtime/config.ts";
import { notJsonError } from "../wordpress/transport/json.ts";
import type { Transport } from "../wordpress/transport/transport.ts";
import { LRUCache } from "lru-cache";
import type { Cache } from "../cache/cache.ts";
import { targetOf, type Convert, type Format } from "./formats.ts";
import { UNPOLLED_TIME } from "../cache/lifetimes.ts";
import { PictureStore, type StoredPicture } from "./picture-store.ts";
import { readUpload } from "../wordpress/page/files.ts";

export interface Wanted {
  /** On the configured WordPress. */
  url: string;
  width: number;
  accepted: Format[];
}

/** `unserved`: it is too large, is elsewhere, or would wait too long, and WordPress's own file will have to do. */
export type PictureResult = Buffer | "missing" | "unserved";

const MOST_WAITING = 200;
/** Files that are read while others are converted. Each is held in memory. */
const READ_AHEAD = 2;

/** In seconds, how long a picture is served before its original is looked at again: as long as a page may be. */
export const pictureTime = ({ cacheTtl }: Config): number => Math.ceil(cacheTtl ?? UNPOLLED_TIME / 1000);

export class PictureMaker {
  readonly #flights = new Map<string, Promise<PictureResult>>();
  readonly #jobs: LimitFunction;
  readonly #conversions: LimitFunction;
  readonly #store: PictureStore;

  /** When each picture's original was last seen unchanged, and the count of changes then. */
  readonly #confirmed = new LRUCache<string, { at: number; stamp: number }>({ max: 20_000 });

  constructor(
    private readonly config: Config,
    private readonly cache: Pick<Cache, "stamp">,
  ) {
    this.#conversions = pLimit(config.pictureConversions);
    this.#jobs = pLimit(config.pictureConversions + READ_AHEAD);
    this.#store = new PictureStore(config.pictureFolder, config.pictureCacheBytes);
  }

  /** A file may be replaced under its name or deleted, so WordPress's host is asked whether `known` still holds. */
  async #make(
    { url, width, accepted }: Wanted,
    transport: Transport,
    convert?: Convert,
    known?: StoredPicture,
  ): Promise<StoredPicture | "missing" | "unserved"> {
    const { maxPictureBytes, maxPicturePixels: maxPixels } = this.config;
    const { etag, modified } = known?.original ?? {};
    const response = await readUpload(transport, url, maxPictureBytes, known?.original);
    if (known && response?.status === 304) return known;
    if (!response || (response.status >= 300 && response.status < 404)) return "unserved";
    const { status, headers, body } = response;
    if (status === 404 || status === 410) return "missing";
    if (status !== 200 || /html/.test(headers["content-type"] ?? "")) throw notJsonError(response);
    const original = { digest: hash("sha1", body), etag: headers.etag, modified: headers["last-modified"] };
    if (known?.original.digest === original.digest)
      return etag === original.etag && modified === original.modified ? known : { ...known, original };
    const target = convert && targetOf(body, accepted);
    const made =
      target &&
      (await this.#conversions(() => convert(body, { ...target, width, maxPixels })).catch(() => undefined));
    return { original, bytes: made && made.length < body.length ? made : body };
  }

  async #refresh(
    name: string,
    wanted: Wanted,
    transport: Transport,
    convert?: Convert,
  ): Promise<PictureResult> {
    const known = await this.#store.get(name);
    const [now, last] = [{ at: Date.now(), stamp: this.cache.stamp }, this.#confirmed.get(name)];
    if (known && last?.stamp === now.stamp && now.at - last.at < pictureTime(this.config) * 1000)
      return known.bytes;
    if (this.#jobs.pendingCount >= MOST_WAITING) return known?.bytes ?? "unserved";
    const making = this.#jobs(() => this.#make(wanted, transport, convert, known)).then(async (made) => {
      if (made !== known) await this.#store.set(name, typeof made === "string" ? undefined : made);
      this.#confirmed.set(name, now);
      return typeof made === "string" ? made : made.bytes;
    });
    if (!known) return making;
    return (await transport.outlasts(making)) ? making.catch(() => known.bytes) : known.bytes;
  }

  get(wanted: Wanted, transport: Transport, convert?: Convert): Promise<PictureResult> {
    const name = hash("sha1", JSON.stringify([wanted, Boolean(convert)]));
    if (!this.#flights.has(name))
      this.#flights.set(
        name,
        this.#refresh(name, wanted, transport, convert).finally(() => this.#flights.delete(name)),
      );
    return this.#flights.get(name)!;
  }
}
