/** What costs a site its cache or its visitors' addresses, although its pages are right. */
import { pathBelow } from "../../../client/links/internal.ts";
import { parseExact } from "../../../client/links/parse.ts";
import { readLink } from "../../../server/routing/read-link.ts";
import { cookiesSetBy } from "../../../server/wordpress/gateway/cookies.ts";
import { isPagePath, isService } from "../../../server/wordpress/gateway/paths.ts";
import { attribute } from "../../../server/wordpress/markup/html.ts";
import type { Page } from "../../../server/wordpress/page/page.ts";
import { finderOf } from "../../../server/wordpress/page/regions.ts";
import type { Reader } from "../../../server/wordpress/rest/reader.ts";
import type { WordPressResponse } from "../../../server/wordpress/transport/exchange.ts";

export interface Note {
  kind: "cookies" | "parameters" | "address" | "mails" | "regions";
  what: string;
  wayOut: string;
}

export class Notes {
  readonly #cookies = new Set<string>();
  readonly #parameters = new Set<string>();

  readonly #unmatched: Set<string>;

  /** `regions` are the names and selectors under which the project lists parts. */
  constructor(
    private readonly reader: Reader,
    regions: string[] = [],
  ) {
    this.#unmatched = new Set(regions);
  }

  addRegionsOf(page: Page): void {
    for (const key of this.#unmatched) if (finderOf(key)(page).length) this.#unmatched.delete(key);
  }

  addCookies(names: string[]): void {
    for (const name of names)
      if (!name.startsWith("frontis-") && !this.reader.source.ignored.cookies.test(name))
        this.#cookies.add(name);
  }

  addReply(reply: WordPressResponse): void {
    this.addCookies(cookiesSetBy(reply).flatMap(({ name, value }) => (value ? name : [])));
  }

  addLinksOf({ elements, url }: Page): void {
    const { profile, source } = this.reader;
    for (const element of elements) {
      const href = element.tagName === "a" && URL.parse(attribute(element, "href") ?? "", url)?.href;
      const link = href && pathBelow(href, profile.home);
      const parts = link ? parseExact(link) : undefined;
      if (!parts || !isPagePath(parts.route) || isService(parts.route, parts.queryString)) continue;
      const { extra = {}, passed = {} } =
        readLink(
          profile,
          "",
          { link: link as string, route: parts.route, page: parts.page, isHome: false },
          parts,
        ) ?? {};
      for (const name of Object.keys(extra))
        if (!(name in passed) && !source.ignored.parameters.test(name)) this.#parameters.add(name);
    }
  }

  /** Cookies and parameters matter only where WordPress renders the pages. */
  list(keepsTheme: boolean, siteUrl?: URL): Note[] {
    const { profile, source } = this.reader;
    const notes: Array<Note | false> = [
      this.#unmatched.size > 0 && {
        kind: "regions",
        what: `These regions match nothing on the pages that were compared: ${[...this.#unmatched].map((key) => JSON.stringify(key)).join(", ")}`,
        wayOut:
          "Correct them in libraries.wordpressTheme.regions, or name a page that has them with --links.",
      },
      keepsTheme &&
        this.#cookies.size > 0 && {
          kind: "cookies",
          what: `A visitor who holds one of these cookies gets no cached pages: ${[...this.#cookies].join(", ")}`,
          wayOut:
            "If a cookie makes no difference to the pages, as a view counter's does not, list it in state.source.ignoreCookies.",
        },
      keepsTheme &&
        this.#parameters.size > 0 && {
          kind: "parameters",
          what: `A visitor who follows a link with one of these parameters gets no cached pages for that visit: ${[...this.#parameters].join(", ")}`,
          wayOut: "If no plugin reads a parameter, list it in state.source.ignoreParameters.",
        },
      !(profile.hasPlugin && source.config.previewAuthKey) && {
        kind: "address",
        what: "WordPress sees all visitors as one address, this server's, unless its host reads X-Forwarded-For. Limits on votes, comments and sign-ins then count them together.",
        wayOut:
          "Install the Frontis plugin and set FRONTITY_PREVIEW_AUTH_KEY, or have the host trust X-Forwarded-For from this server.",
      },
      !profile.hasPlugin &&
        !source.config.sourceAddress &&
        siteUrl?.origin !== new URL(profile.siteUrl).origin && {
          kind: "mails",
          what: `Links in WordPress's mails, such as for a lost password or an order, will lead to ${profile.siteUrl} and not to this site.`,
          wayOut:
            "Take over that address with FRONTITY_SOURCE_ADDRESS, or install the Frontis plugin and set its server.",
        },
    ];
    return notes.filter((note) => note !== false);
  }
}
