import { randomUUID } from "node:crypto";
import type { Logger } from "pino";
import { Cacheability } from "../../cache/cacheability.ts";
import { ANY_CHANGE } from "../../cache/cdn.ts";
import type { Entry, Make, Policy } from "../../cache/entry.ts";
import { replyPolicy, unpolledUntil } from "../../cache/lifetimes.ts";
import { limitError, WordPressError } from "../../runtime/errors.ts";
import { logError } from "../../runtime/log.ts";
import type { Identity } from "../site/identity.ts";
import { Links, type PublicAddress } from "../site/links.ts";
import type { Profile } from "../site/profile.ts";
import type { WordPressRequest, WordPressResponse } from "../transport/exchange.ts";
import { withoutAccount } from "./account-words.ts";
import {
  apiUrl,
  isForeignRefusal,
  pageHeaders,
  publicHeaders,
  refusal,
  type Params,
  type Reply,
} from "./api.ts";
import { Meter } from "./meter.ts";
import { isEntity, type Json } from "./replies.ts";
import type { Source } from "./source.ts";
import { type Reach, toOurSite } from "../gateway/addresses.ts";
import type { Gateway } from "../gateway/fetch.ts";

export interface List<Item> {
  items: Item[];
  /** Undefined if the site strips the header. */
  total?: number;
  /** WordPress's code, if it refused the list. */
  code?: string;
  /** About how many bytes of memory it takes. */
  size?: number;
  /** That of the reply, whenever it was read. */
  effort?: Reply["effort"];
}

/** When something was read. */
export type Dated = Pick<Entry<unknown>, "asOf" | "stamp">;

export interface ListOptions<Item> {
  /** What decides which items the list has. */
  tags: string[];
  /** What one item is made from. */
  tagsOf?(item: Item): string[];
  /** Which of WordPress's errors are answers. The rest are faults. */
  mayRefuse?(reply: Reply): boolean;
  /** Gets the items of a list that is current, to keep each on its own. */
  onRead?(items: Item[], sizeOfOne: number, from: Dated): void;
  /** Whether the caller notes what it uses of the list, which is a batch of look-ups that have nothing in common. */
  isBatch?: boolean;
}

/** The visitor's own request for a React page. Where WordPress has to be asked about that link, this request is the one to ask. */
export interface OwnRequest {
  /** As it would be put to the front end. */
  link: string;
  /** Whether it is a form or a link that acts, whose outcome is in the reply. */
  isSubmission: boolean;
  /** Sends it, unless that has been done. `link` is sent in place of the visitor's whole link. */
  send(link?: string): Promise<WordPressResponse>;
  /** Present once it has been sent. */
  reply?: Promise<WordPressResponse>;
}

/** The request that reads are made for. */
export interface Asker {
  own: PublicAddress;
  cacheability: Cacheability;
  meter: Meter;
  log: Logger;
  /** Whether no visitor is waiting for these reads. */
  isAhead?: boolean;
  isWanted?(this: void): boolean;
  /** As whom everything is read. Nothing then comes from a cache, or goes into one. */
  identity?: Identity;
  /** The visitor's cookies, for a page that WordPress makes for each visitor. Absent where nothing goes on to WordPress. */
  cookie?: string;
  ownRequest?: OwnRequest;
}

/** Parsed JSON takes more memory than its text. */
const MEMORY_PER_BYTE = 3;

/** One request's reads of a site's public content. Each goes through the shared cache, and is made only once. */
export class Reader {
  readonly #reads = new Map<string, Promise<Entry<unknown>>>();
  readonly #parts = new Map<unknown, unknown>();
  readonly #visit: string;
  readonly links: Links;
  readonly cacheability: Cacheability;
  readonly log: Logger;

  constructor(
    readonly source: Source,
    readonly profile: Profile,
    private readonly asker: Asker,
  ) {
    this.links = new Links(profile, asker.own);
    this.cacheability = asker.cacheability;
    this.log = asker.log;
    this.#visit = asker.identity ? randomUUID() : "";
    if (asker.identity) this.cacheability.restrict("private");
  }

  /** The headers of a public read. */
  get headers(): WordPressRequest["headers"] {
    const { cookie, nonce } = this.identity ?? {};
    // A member is read as that member, and never with an account of ours. A web server's password is still needed.
    if (nonce)
      return {
        ...(this.profile.hasLockedFiles && { authorization: this.source.credentials! }),
        cookie: cookie!,
        "x-wp-nonce": nonce,
      };
    if (cookie) return { ...publicHeaders(this.profile.api, this.source.credentials), cookie };
    return publicHeaders(this.profile.api, this.source.credentials);
  }

  get pageHeaders(): WordPressRequest["headers"] {
    return {
      ...pageHeaders(this.profile, this.source.credentials),
      ...(this.identity && { cookie: this.identity.cookie }),
    };
  }

  get identity(): Identity | undefined {
    return this.asker.identity;
  }

  get ownRequest(): OwnRequest | undefined {
    return this.asker.ownRequest;
  }

  get gateway(): Gateway {
    const { profile, source } = this;
    const authorization = profile.hasLockedFiles ? source.credentials : undefined;
    return {
      profile,
      own: this.asker.own,
      transport: source.api.transport,
      config: source.config,
      authorization,
    };
  }

  /** Puts our address in place of WordPress's. By default only pages get it. */
  toOurSite(text: string, reach: Reach = {}): string {
    return toOurSite(this.profile, this.asker.own, reach, text);
  }

  /** Makes the answer private, and gives a reader for what the visitor's cookies change. Undefined if that is this one. */
  asCookieHolder(): Reader | undefined {
    const { cookie, own, cacheability, meter, log } = this.asker;
    if (cookie === undefined || this.identity) return undefined;
    cacheability.restrict("private");
    return cookie
      ? new Reader(this.source, this.profile, { own, cacheability, meter, log, identity: { cookie } })
      : undefined;
  }

  /** Something that lasts as long as this request, such as a loader. */
  once<Part>(key: unknown, create: () => Part): Part {
    if (!this.#parts.has(key)) this.#parts.set(key, create());
    return this.#parts.get(key) as Part;
  }

  /** Counts and times a request to WordPress. */
  spend<Result>(request: () => Promise<Result>): Promise<Result> {
    const { config } = this.source;
    if (++this.asker.meter.requests > config.sourceRequests)
      return Promise.reject(
        limitError("This would take too many requests to WordPress", config, "sourceRequests"),
      );
    return this.asker.meter.waitFor(request());
  }

  /** Notes a fault that costs only a part of the answer. */
  readonly doWithout = (error: unknown): null => {
    this.cacheability.restrict("partial");
    logError(this.log, error);
    return null;
  };

  #entry<Value>(key: string, make: Make<Value>, own?: Policy): Promise<Entry<Value>> {
    const { cache, config } = this.source;
    // An answer that is made from a last good copy must not be kept as a new one.
    const policy = {
      ...(own ?? (this.identity ? { ttl: 0 } : replyPolicy(config))),
      onFailure: this.doWithout,
      isWanted: () => this.asker.isWanted?.() ?? true,
    };
    // Even work in flight is shared by its key.
    const scope = this.identity && !own ? `${this.#visit} ` : "";
    if (!this.#reads.has(key))
      this.#reads.set(
        key,
        this.spend(() => cache.get(`${scope}${this.source.id} ${key}`, policy, make)),
      );
    return this.#reads.get(key) as Promise<Entry<Value>>;
  }

  async cached<Value>(key: string, make: Make<Value>): Promise<Value> {
    const entry = await this.#entry(key, make);
    this.cacheability.dependOn(entry);
    if (entry.kind === "partial" || entry.kind === "failure") this.cacheability.restrict("partial");
    return entry.value;
  }

  /** For what changes only with the site's set-up, such as its files. It is kept whatever the cache time. */
  async lasting<Value>(key: string, make: Make<Value>, ttl = 10 * 60_000): Promise<Value> {
    return (await this.#entry(key, make, { ttl, isSettings: true })).value;
  }

  /** Keeps part of a reply under a key of its own, where it outlasts changes to the rest. */
  keep(key: string, value: unknown, tags: string[], size: number, { asOf, stamp }: Dated): void {
    const { cache, config } = this.source;
    if (config.cacheTtl !== 0 && !this.identity)
      cache.keep(`${this.source.id} ${key}`, { value, tags, size, asOf, stamp, kind: "content" });
  }

  /** What `keep` was given, if it still holds. Whoever uses it adds it to `cacheability`. */
  peek<Value>(key: string): Entry<Value> | undefined {
    const { cache, config } = this.source;
    return this.identity ? undefined : cache.peek(`${this.source.id} ${key}`, replyPolicy(config));
  }

  /** Keeps something that this server has learnt of the site, whatever the cache time, until its settings change. */
  keepNote(key: string, value: unknown): void {
    if (this.identity) return;
    const { cache, id } = this.source;
    const size = JSON.stringify(value).length * 2;
    cache.keep(`${id} ${key}`, {
      value,
      size,
      tags: [],
      asOf: Date.now(),
      stamp: cache.stamp,
      kind: "content",
    });
  }

  recallNote<Value>(key: string): Value | undefined {
    return this.source.cache.peek<Value>(`${this.source.id} ${key}`, { ttl: Infinity, isSettings: true })
      ?.value;
  }

  /** Whether any request of this server is reading that just now. */
  isUnderWay(key: string): boolean {
    return this.source.cache.isMaking(`${this.source.id} ${key}`);
  }

  async #ask(url: string, headers: WordPressRequest["headers"], isWanted: () => boolean): Promise<Reply> {
    // A link that no reply has named is looked up by its slug.
    const lane = this.asker.isAhead ? "ahead" : /[?&]slug=/.test(url) ? "guess" : "read";
    const reply = await this.source.api.get(url, headers, { lane, isWanted });
    const { accountWords, isAccount } = this.profile.api;
    if (!headers || !accountWords || this.identity?.nonce) return reply;
    const body = withoutAccount(reply.body, accountWords);
    return { ...reply, body: isAccount ? await this.source.vet(this.profile, body) : body };
  }

  /** Any route, with its body as it came. Without `tags`, nothing is known of when it changes. */
  get(
    route: string,
    params?: Params,
    { isMinor = false, isAnonymous = false, tags = undefined as string[] | undefined } = {},
  ): Promise<Reply> {
    const url = apiUrl(this.profile.api, route, params);
    const headers = isAnonymous ? undefined : this.headers;
    return this.cached(`raw ${headers ? "+" : ""}${url}`, async (_, isWanted) => {
      const value = await this.#ask(url, headers, isWanted);
      return {
        value,
        size: value.bytes * MEMORY_PER_BYTE,
        kind: isForeignRefusal(value) ? "failure" : value.code || isMinor ? "minor" : "content",
        tags: tags ?? [ANY_CHANGE],
        freshUntil: tags ? undefined : unpolledUntil(this.source.config),
      };
    });
  }

  /** A collection. */
  async list<Item>(
    route: string,
    params: Params,
    convert: (reply: Json) => Item,
    options: ListOptions<Item>,
  ): Promise<List<Item>> {
    const url = apiUrl(this.profile.api, route, params);
    const entry = await this.#entry<List<Item>>(url, async (_, isWanted) => {
      const reply = await this.#ask(url, this.headers, isWanted);
      if (reply.code && !reply.code.endsWith("invalid_page_number") && !options.mayRefuse?.(reply)) {
        // The site may have been closed to anonymous readers, or have lost a type.
        this.source.rediscover();
        throw refusal(reply);
      }
      const body = reply.code ? [] : reply.body;
      if (!Array.isArray(body) || !body.every(isEntity))
        throw new WordPressError("answered with JSON that is not the list that was asked for", url);
      const [items, size] = [body.map(convert), reply.bytes * MEMORY_PER_BYTE];
      return {
        value: { items, total: reply.total, code: reply.code, size, effort: reply.effort },
        size,
        tags: new Set([...options.tags, ...items.flatMap((item) => options.tagsOf?.(item) ?? [])]),
        kind: body.length && !this.asker.isAhead && !/[?&]search=/.test(url) ? "content" : "minor",
      };
    });
    const { items, size = 0 } = entry.value;
    this.cacheability.dependOn(options.isBatch ? { asOf: entry.asOf } : entry);
    options.onRead?.(items, size / (items.length || 1), entry);
    return entry.value;
  }
}

/** A reader for the server's own work, whose links nobody sees. */
export const ownReader = (source: Source, profile: Profile, { isAhead = false } = {}): Reader =>
  new Reader(source, profile, {
    own: { origin: "http://localhost", base: "" },
    cacheability: new Cacheability(),
    meter: new Meter(),
    log: source.log,
    isAhead,
  });
