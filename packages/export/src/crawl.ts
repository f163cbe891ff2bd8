/** Visits every link of a site once, and writes what it gets. */

import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { pathBelow } from "../../../client/links/internal.ts";
import { exactLink, parseExact } from "../../../client/links/parse.ts";
import type { Exporter } from "../../../server/adapters/exporter.ts";
import { fileFor, redirectPage } from "./files.ts";
import type { ExportFolder } from "./folder.ts";
import { referencesIn } from "./references.ts";

const AT_ONCE = 8;
const RETRY_PAUSES = [1000, 4000];
const HTML = "text/html";
/** Names the page that stands for all that are missing. */
const NOWHERE = "8f2c41d7";
const NOT_CONTENT = /^\/(graphql|healthz|readyz|wp-admin|wp-json|wp-login\.php|favicon\.ico)(\/|$)/;

interface Reply {
  status: number;
  type: string;
  location?: string;
  body: Buffer;
}

/** A piece of a long text keeps all of that text in memory. */
const detached = (text: string): string => Buffer.from(text).toString();

export class Crawl {
  pages = 0;
  readonly redirects: string[] = [];
  /** Links that the site gives out, and that lead nowhere or that no file can stand for. */
  readonly missing: string[] = [];
  readonly unfit: string[] = [];
  readonly #seen = new Set<string>();
  readonly #guessed = new Set<string>();
  readonly #waiting = new Map<string, string>();
  readonly #base: string;

  /** `local` is where the exporter's handler listens. */
  constructor(
    private readonly exporter: Exporter,
    private readonly local: string,
    private readonly folder: ExportFolder,
    private readonly signal: AbortSignal | undefined,
    private readonly onProgress: () => void,
  ) {
    this.#base = new URL(exporter.url).pathname.replace(/\/$/, "");
  }

  get waiting(): number {
    return this.#waiting.size;
  }

  async #read(link: string, tries = 0): Promise<Reply> {
    this.signal?.throwIfAborted();
    const { name, url } = this.exporter;
    const path = `${this.#base}${link}${link.includes("?") ? "&" : "?"}frontity_name=${encodeURIComponent(name)}`;
    const request = get(this.local, { path, headers: { host: new URL(url).host } });
    const [response] = (await once(request, "response")) as [IncomingMessage];
    const { statusCode: status = 500, headers } = response;
    const body = await buffer(response);
    // A page that lacks a part because of a fault is sent so, and is never cached.
    const isPartial = status === 200 && headers["cache-control"] === "no-store" && "server-timing" in headers;
    if (status < 500 && !isPartial)
      return { status, body, type: headers["content-type"] ?? "", location: headers.location };
    if (tries === RETRY_PAUSES.length)
      throw new Error(
        `${link} ${isPartial ? "could not be made whole" : `answered with status ${status}`}, so nothing was changed. The log above has the cause.`,
      );
    await sleep(RETRY_PAUSES[tries]);
    return this.#read(link, tries + 1);
  }

  #note(given: string, isGuess = false): void {
    const [path = "", query] = exactLink(given).split("#")[0]!.split("?");
    // A static host ignores the query. Our own files are the same whatever it is.
    if (
      (query && !/^\/(_frontis|wp-content|wp-includes)\/|\.xsl$/.test(path)) ||
      NOT_CONTENT.test(path) ||
      this.#seen.has(path)
    )
      return;
    const own = detached(path);
    this.#seen.add(own);
    this.#waiting.set(own, query ? detached(`${path}?${query}`) : own);
    if (isGuess) this.#guessed.add(own);
  }

  #follow(url: URL): void {
    const path = pathBelow(url.href, this.exporter.url);
    if (path && !path.startsWith(this.exporter.publicPath)) this.#note(path);
  }

  async #visit(path: string, link: string): Promise<void> {
    const { status, type, location, body } = await this.#read(link);
    const at = new URL(this.exporter.url + path);
    const name = fileFor(path, location ? HTML : type);
    if (location) {
      const target = new URL(location, at);
      this.#follow(target);
      // A host adds or drops the last slash itself.
      if (target.origin === at.origin && fileFor(target.pathname.slice(this.#base.length), HTML) === name)
        return;
      // Netlify prefers a file at the same path, such as the page below, unless the rule is forced.
      this.redirects.push(`${this.#base}${path} ${location} ${status}!`);
      if (name && /^https?:$/.test(target.protocol)) this.folder.add(name, redirectPage(location));
    } else if (status !== 200) {
      if (!this.#guessed.has(path)) this.missing.push(path);
    } else {
      // Each page of a long archive names only the next, which would leave one visit at a time.
      const { route, page } = parseExact(path);
      for (let ahead = 2; page > AT_ONCE && ahead <= AT_ONCE; ahead++)
        this.#note(exactLink({ route, page: page + ahead }), true);
      if (!name) this.unfit.push(path);
      else if (this.folder.add(name, body)) this.pages += Number(type.includes(HTML));
      else if (!this.folder.has(name))
        throw new Error(
          `${path} cannot be written, since another link needs ${name} or a part of it as a file. Nothing was changed.`,
        );
      if (/^text|xml|javascript/.test(type))
        for (const url of referencesIn(body.toString(), type, at, this.exporter.url)) this.#follow(url);
    }
    this.onProgress();
  }

  /** Visits those of `paths` that are waiting. Every visit has ended by the time this settles. */
  async #visitAll(paths: string[]): Promise<void> {
    const work = async (): Promise<void> => {
      for (let path; (path = paths.pop()) !== undefined;) {
        const link = this.#waiting.get(path);
        if (!this.#waiting.delete(path)) continue;
        await this.#visit(path, link!).catch((error) => {
          paths.length = 0;
          throw error;
        });
      }
    };
    for (const result of await Promise.allSettled(Array.from({ length: AT_ONCE }, work)))
      if (result.status === "rejected") throw result.reason;
  }

  async run(): Promise<void> {
    for await (const { links, guesses, archives = [] } of this.exporter.links()) {
      for (const link of links) this.#note(link);
      for (const link of [...guesses, ...archives]) this.#note(link, true);
      await this.#visitAll([...archives, ...links]);
    }
    const { status, body } = await this.#read(`/not-found-${NOWHERE}/`);
    if (status === 404) this.folder.add("404.html", body);
    while (this.#waiting.size) await this.#visitAll([...this.#waiting.keys()].reverse());
  }
}
