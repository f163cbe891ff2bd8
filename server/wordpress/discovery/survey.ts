import { pathBelow } from "../../../client/links/internal.ts";
import { exactLink } from "../../../client/links/parse.ts";
import { apiUrl, type Api, type ApiRoot, type Params, type Reply } from "../rest/api.ts";
import { asId, asList, asText, isEntity } from "../rest/replies.ts";
import type { Request, Response } from "../transport/exchange.ts";
import { tolerate } from "./root.ts";
import type { Sample } from "./shapes.ts";

export interface Samples {
  items: Array<Sample & { count: number }>;
  total: number;
}

const MOST_PAGES_SCANNED = 50;

/** The requests of one discovery. A route that the site has closed gives undefined; a fault throws. */
export class Survey {
  readonly #headers: Request["headers"];
  /** Links are made relative to this. */
  home = "";

  constructor(
    private readonly client: Api,
    private readonly root: ApiRoot,
    credentials?: string,
  ) {
    this.#headers = root.needsCredentials && credentials ? { authorization: credentials } : undefined;
  }

  async get(route: string, params?: Params): Promise<Reply | undefined> {
    const reply = await this.client.get(apiUrl(this.root, route, params), this.#headers).catch(tolerate);
    return reply?.code ? undefined : reply;
  }

  readonly read = (request: Request): Promise<Response> =>
    this.client.transport.read({ ...request, headers: this.#headers });

  async samples(route: string, params?: Params): Promise<Samples | undefined> {
    const reply = await this.get(route, {
      per_page: 100,
      _fields: "id,slug,link,date,parent,count",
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
