import type { Made } from "../cache/cache.ts";
import { limitError, WordPressError } from "../runtime/errors.ts";
import { logError, type Logger } from "../runtime/log.ts";
import type { Usage } from "../cache/usage.ts";
import { apiUrl, refusal, type Params, type Reply } from "./rest/api.ts";
import type { Profile } from "./discovery/profile.ts";
import type { Links } from "./markup/links.ts";
import { isEntity, type Json } from "./rest/replies.ts";
import type { Request } from "./transport/exchange.ts";
import type { WordPress } from "./wordpress.ts";

export interface List<Item> {
  items: Item[];
  /** Undefined if the site strips the header. */
  total?: number;
  /** WordPress's code, if it refused the list. */
  code?: string;
}

/** Parsed JSON takes more memory than its text. */
const MEMORY_PER_BYTE = 3;

/** One request's reads of a site's public content. Each goes through the shared cache, and is made only once. */
export class Reader {
  readonly #reads = new Map<string, Promise<unknown>>();
  readonly #parts = new Map<unknown, unknown>();

  constructor(
    readonly wordpress: WordPress,
    readonly profile: Profile,
    readonly links: Links,
    readonly usage: Usage,
    readonly log: Logger,
  ) {}

  /** The headers of a public read. */
  get headers(): Request["headers"] {
    return this.profile.api.needsCredentials
      ? { authorization: this.wordpress.credentials ?? "" }
      : undefined;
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

  /** Never stale unless WordPress fails: only the outermost cache serves stale answers, so ages do not add up. */
  cached<Value>(key: string, make: () => Promise<Made<Value>>): Promise<Value> {
    let read = this.#reads.get(key);
    if (!read) {
      const { cache, config } = this.wordpress.services;
      const policy = {
        ttl: config.cacheTtl * 1000,
        onFailure: (error: unknown) => logError(this.log, error),
      };
      read = this.spend(() => cache.get(`${this.wordpress.id} ${key}`, policy, make)).then(
        ({ value, asOf }) => {
          this.usage.asOf = Math.min(this.usage.asOf, asOf);
          return value;
        },
      );
      this.#reads.set(key, read);
    }
    return read as Promise<Value>;
  }

  /** Any route, with its body as it came. */
  get(route: string, params?: Params, { isMinor = false, headers = this.headers } = {}): Promise<Reply> {
    const url = apiUrl(this.profile.api, route, params);
    return this.cached(`raw ${headers?.authorization ? "+" : ""}${url}`, async () => {
      const value = await this.wordpress.api.get(url, headers?.authorization ? headers : undefined);
      return {
        value,
        size: value.bytes * MEMORY_PER_BYTE,
        kind: value.code || isMinor ? "minor" : "content",
      };
    });
  }

  /** A collection. `mayRefuse` says which of WordPress's errors are answers; the rest are faults. */
  list<Item>(
    route: string,
    params: Params,
    convert: (reply: Json) => Item,
    mayRefuse: (reply: Reply) => boolean = () => false,
  ): Promise<List<Item>> {
    const url = apiUrl(this.profile.api, route, params);
    return this.cached<List<Item>>(url, async () => {
      const reply = await this.wordpress.api.get(url, this.headers);
      if (reply.code && !reply.code.endsWith("invalid_page_number") && !mayRefuse(reply)) {
        // The site may have been closed to anonymous readers, or have lost a type.
        this.wordpress.profile("now").catch(() => undefined);
        throw refusal(reply);
      }
      const body = reply.code ? [] : reply.body;
      if (!Array.isArray(body) || !body.every(isEntity))
        throw new WordPressError("answered with JSON that is not the list that was asked for", url);
      const value = { items: body.map(convert), total: reply.total, code: reply.code };
      return {
        value,
        size: reply.bytes * MEMORY_PER_BYTE,
        kind: body.length && !/[?&]search=/.test(url) ? "content" : "minor",
      };
    });
  }
}

/** Every item of a collection, however many pages that takes; or its first `most`. */
export async function allPages<Item>(
  readPage: (page: number) => Promise<List<Item>>,
  most = Infinity,
): Promise<List<Item>> {
  const first = await readPage(1);
  const lists = [first];
  if (first.total === undefined)
    while (lists.at(-1)!.items.length === 100 && lists.length * 100 < most)
      lists.push(await readPage(lists.length + 1));
  else
    lists.push(
      ...(await Promise.all(
        Array.from({ length: Math.ceil(Math.min(first.total, most) / 100) - 1 }, (_, index) =>
          readPage(index + 2),
        ),
      )),
    );
  return { ...first, items: lists.flatMap(({ items }) => items) };
}

/** One page of any size, with its totals, even where WordPress would give neither. */
export async function pageOf<Item>(
  { page, perPage }: { page: number; perPage: number },
  read: (params: Params) => Promise<List<Item>>,
): Promise<{ items: Item[]; total: number; totalPages: number }> {
  const direct = perPage <= 100 ? await read({ page, per_page: perPage }) : undefined;
  const all =
    direct?.total === undefined ? (await allPages((one) => read({ page: one, per_page: 100 }))).items : [];
  const total = direct?.total ?? all.length;
  return {
    items: direct?.items ?? all.slice((page - 1) * perPage, page * perPage),
    total,
    totalPages: Math.ceil(total / perPage),
  };
}
