import type { Logger } from "pino";
import { ANY_CHANGE } from "../cache/cdn.ts";
import type { Entry, Make, Policy } from "../cache/entry.ts";
import { replyPolicy, unwatchedUntil } from "../cache/lifetimes.ts";
import { Usage } from "../cache/usage.ts";
import { limitError, WordPressError } from "../runtime/errors.ts";
import { logError } from "../runtime/log.ts";
import type { Profile } from "./discovery/profile.ts";
import { Links } from "./markup/links.ts";
import { withoutAccount } from "./rest/account-words.ts";
import { apiUrl, isForeignRefusal, publicHeaders, refusal, type Params, type Reply } from "./rest/api.ts";
import { isEntity, type Json } from "./rest/replies.ts";
import type { Request } from "./transport/exchange.ts";
import type { WordPress } from "./wordpress.ts";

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

/** Parsed JSON takes more memory than its text. */
const MEMORY_PER_BYTE = 3;

/** One request's reads of a site's public content. Each goes through the shared cache, and is made only once. */
export class Reader {
  readonly #reads = new Map<string, Promise<Entry<unknown>>>();
  readonly #parts = new Map<unknown, unknown>();
  /** By address, replies that were read a moment ago and need not be asked for. */
  readonly atHand = new Map<string, Reply>();

  constructor(
    readonly wordpress: WordPress,
    readonly profile: Profile,
    readonly links: Links,
    readonly usage: Usage,
    readonly log: Logger,
    /** Whether no visitor is waiting for these reads. */
    readonly isAhead = false,
  ) {}

  /** The headers of a public read. */
  get headers(): Request["headers"] {
    return publicHeaders(this.profile.api, this.wordpress.credentials);
  }

  /** Something that lasts as long as this request, such as a loader. */
  once<Part>(key: unknown, create: () => Part): Part {
    if (!this.#parts.has(key)) this.#parts.set(key, create());
    return this.#parts.get(key) as Part;
  }

  /** Counts and times a request to WordPress. */
  spend<Result>(request: () => Promise<Result>): Promise<Result> {
    const { config } = this.wordpress.services;
    if (++this.usage.requests > config.sourceRequests)
      return Promise.reject(
        limitError("This would take too many requests to WordPress", config, "sourceRequests"),
      );
    return this.usage.waitFor(request());
  }

  /** Notes a fault that costs only a part of the answer. */
  readonly doWithout = (error: unknown): null => {
    this.usage.isPartial = true;
    logError(this.log, error);
    return null;
  };

  #entry<Value>(key: string, make: Make<Value>, own?: Policy): Promise<Entry<Value>> {
    const { cache, config } = this.wordpress.services;
    // An answer that is made from a last good copy must not be kept as a new one.
    const policy = { ...(own ?? replyPolicy(config)), onFailure: this.doWithout };
    if (!this.#reads.has(key))
      this.#reads.set(
        key,
        this.spend(() => cache.get(`${this.wordpress.id} ${key}`, policy, make)),
      );
    return this.#reads.get(key) as Promise<Entry<Value>>;
  }

  async cached<Value>(key: string, make: Make<Value>): Promise<Value> {
    const entry = await this.#entry(key, make);
    this.usage.add(entry);
    this.usage.isPartial ||= entry.kind === "partial" || entry.kind === "failure";
    return entry.value;
  }

  /** For what changes only with the site's set-up, such as its files. It is kept whatever the cache time. */
  async lasting<Value>(key: string, make: Make<Value>, ttl = 10 * 60_000): Promise<Value> {
    return (await this.#entry(key, make, { ttl, isSettings: true })).value;
  }

  /** Keeps part of a reply under a key of its own, where it outlasts changes to the rest. */
  keep(key: string, value: unknown, tags: string[], size: number, { asOf, stamp }: Dated): void {
    const { cache, config } = this.wordpress.services;
    if (config.cacheTtl !== 0)
      cache.keep(`${this.wordpress.id} ${key}`, { value, tags, size, asOf, stamp, kind: "content" });
  }

  /** What `keep` was given, if it still holds. Whoever uses it adds it to `usage`. */
  peek<Value>(key: string): Entry<Value> | undefined {
    const { cache, config } = this.wordpress.services;
    return cache.peek(`${this.wordpress.id} ${key}`, replyPolicy(config));
  }

  /** Whether any request of this server is reading that just now. */
  isUnderWay(key: string): boolean {
    return this.wordpress.services.cache.isMaking(`${this.wordpress.id} ${key}`);
  }

  async #ask(url: string, headers: Request["headers"]): Promise<Reply> {
    const reply =
      this.atHand.get(url) ?? (await this.wordpress.api.get(url, headers, { isAhead: this.isAhead }));
    const words = headers && this.profile.api.accountWords;
    return words ? { ...reply, body: withoutAccount(reply.body, words) } : reply;
  }

  /** Any route, with its body as it came. Without `tags`, nothing is known of when it changes. */
  get(
    route: string,
    params?: Params,
    { isMinor = false, isAnonymous = false, tags = undefined as string[] | undefined } = {},
  ): Promise<Reply> {
    const url = apiUrl(this.profile.api, route, params);
    const headers = isAnonymous ? undefined : this.headers;
    return this.cached(`raw ${headers ? "+" : ""}${url}`, async () => {
      const value = await this.#ask(url, headers);
      return {
        value,
        size: value.bytes * MEMORY_PER_BYTE,
        kind: isForeignRefusal(value) ? "failure" : value.code || isMinor ? "minor" : "content",
        tags: tags ?? [ANY_CHANGE],
        freshUntil: tags ? undefined : unwatchedUntil(this.wordpress.services.config),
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
    const entry = await this.#entry<List<Item>>(url, async () => {
      const reply = await this.#ask(url, this.headers);
      if (reply.code && !reply.code.endsWith("invalid_page_number") && !options.mayRefuse?.(reply)) {
        // The site may have been closed to anonymous readers, or have lost a type.
        this.wordpress.profile("now").catch(() => undefined);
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
        kind: body.length && !this.isAhead && !/[?&]search=/.test(url) ? "content" : "minor",
      };
    });
    const { items, size = 0 } = entry.value;
    this.usage.add(options.isBatch ? { asOf: entry.asOf } : entry);
    options.onRead?.(items, size / (items.length || 1), entry);
    return entry.value;
  }
}

/** A reader for the server's own work, whose links nobody sees. */
export const ownReader = (wordpress: WordPress, profile: Profile, { isAhead = false } = {}): Reader =>
  new Reader(
    wordpress,
    profile,
    new Links(profile, { origin: "http://localhost", base: "" }),
    new Usage(),
    wordpress.services.log,
    isAhead,
  );
