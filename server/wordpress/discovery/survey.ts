import { pathBelow } from "../../../client/links/internal.ts";
import { exactLink } from "../../../client/links/parse.ts";
import { isFault } from "../../runtime/errors.ts";
import {
  apiUrl,
  isForeignRefusal,
  pageHeaders,
  publicHeaders,
  type Api,
  type Params,
  type Reply,
} from "../rest/api.ts";
import type { Filter } from "../rest/filters.ts";
import { asId, asJson, asList, asText, isEntity, type Json } from "../rest/replies.ts";
import type { ApiRoot } from "../site/profile.ts";
import type { WordPressRequest, WordPressResponse } from "../transport/exchange.ts";
import { pastHostCache, withoutMark } from "../transport/host-cache.ts";
import { tolerate } from "../transport/json.ts";
import type { Progress } from "./progress.ts";
import type { Sample } from "./shapes.ts";

export interface Samples {
  items: Array<Sample & { count: number; rest: Json }>;
  total: number;
}

const MOST_PAGES_SCANNED = 50;

/** The requests of one discovery. A route that the site has closed gives undefined; a fault throws. */
export class Survey {
  readonly headers: WordPressRequest["headers"];
  /** The routes that gave nothing. */
  readonly closed = new Set<string>();
  /** Those of them that something other than WordPress refused. */
  readonly blocked = new Set<string>();
  /** Those of them that answered with a server error. */
  readonly failing = new Set<string>();
  homeHeaders?: Record<string, string>;
  /** In embedded mode, a cache before WordPress has our own pages under its links. */
  isEmbedded = false;
  /** Links are made relative to this. */
  home = "";

  constructor(
    private readonly client: Api,
    private readonly root: ApiRoot,
    private readonly progress: Progress,
    private readonly credentials?: string,
  ) {
    this.headers = publicHeaders(root, credentials);
  }

  get isPaced(): boolean {
    return this.client.transport.isPaced;
  }

  async get(route: string, params?: Params): Promise<Reply | undefined> {
    const url = apiUrl(this.root, route, params);
    const reading = this.progress.once(
      url,
      () => this.client.get(url, this.headers),
      ({ code }) => !code,
    );
    try {
      return this.note(route, await reading.catch(tolerate));
    } catch (error) {
      // One route that is broken takes only itself out. Without posts there would be nothing to serve.
      if (!isFault(error, "broken") || route === "/wp/v2/posts") throw error;
      this.failing.add(route);
      return undefined;
    }
  }

  /** Gives the reply of a route back, unless it is a refusal. */
  note(route: string, reply?: Reply): Reply | undefined {
    if (reply && !reply.code) return reply;
    if (reply?.status !== 400) this.closed.add(route);
    if (!reply || isForeignRefusal(reply)) this.blocked.add(route);
    return undefined;
  }

  /** The description of a route, or nothing. */
  describe(route: string): Promise<Json> {
    return this.client.describe(this.root, route, this.headers).then(
      ({ body }) => asJson(body),
      () => ({}),
    );
  }

  readonly read = (request: WordPressRequest): Promise<WordPressResponse> => {
    const headers = {
      ...pageHeaders({ api: this.root, homeHeaders: this.homeHeaders }, this.credentials),
      ...request.headers,
    };
    const key = JSON.stringify([request.method, withoutMark(request.url), headers]);
    const url = this.isEmbedded ? pastHostCache(withoutMark(request.url)) : request.url;
    const ask = async (): Promise<WordPressResponse> => {
      const response = await this.client.transport.read({ ...request, url, headers });
      return this.isEmbedded
        ? { ...response, body: Buffer.from(withoutMark(response.body.toString())) }
        : response;
    };
    return this.progress.once(key, ask, ({ status }) => status < 400 || status === 404);
  };

  /** `more` names further fields, which end up in each sample's `rest`. */
  async samples(route: string, params?: Filter, more: string[] = []): Promise<Samples | undefined> {
    const reply = await this.get(route, {
      per_page: 100,
      _fields: ["id,slug,link,date,parent,count", ...more],
      ...params,
    });

    if (!Array.isArray(reply?.body)) return undefined;
    const items = asList(reply.body)
      .filter(isEntity)
      .flatMap((one) => {
        const link = pathBelow(asText(one.link), this.home);
        return link
          ? [
              {
                id: asId(one.id),
                slug: asText(one.slug),
                link: exactLink(link),
                date: asText(one.date),
                parent: asId(one.parent),
                count: asId(one.count),
                rest: one,
              },
            ]
          : [];
      });
    return { items, total: reply.total ?? items.length };
  }

  /** The id of the page at a path. The static front page is the one whose link is the home. */
  async pageAt(path: string, first: Samples | undefined): Promise<number> {
    const bare = (link: string): string => link.replace(/^\/|\/$/g, "");
    for (
      let page = 1, some = first;
      some?.items.length && page <= MOST_PAGES_SCANNED;
      some = await this.samples("/wp/v2/pages", { page: ++page })
    ) {
      const found = some.items.find(({ link, slug }) => bare(link) === bare(path) || slug === bare(path));
      if (found || page * 100 >= some.total) return found?.id ?? 0;
    }
    return 0;
  }
}
