import type { WordPressResponse } from "../transport/exchange.ts";
import { withoutMark } from "../transport/host-cache.ts";

/** What the status and headers of WordPress's front end say about a link. */
export interface Verdict {
  status: number;
  location?: string;
  /** The REST route of what is shown, where WordPress names one. */
  route?: string;
  /** The path of the API that the page names, which in a network tells whose page it is. A file cache sends none. */
  apiPath?: string;
  /** Whether it is a web page, and not a feed or the like. */
  isPage: boolean;
  /** Whether a plugin's rule made the answer, and not WordPress itself. */
  isRule: boolean;
}

/** The REST route that a page's `Link` header names as its own, such as `/wp/v2/posts/12`. */
export function alternateRoute({ headers }: WordPressResponse): string | undefined {
  const url = /<([^>]+)>;\s*rel="alternate";[^,]*type="application\/json"/.exec(String(headers.link))?.[1];
  const route = url
    ?.replace(/%2F/gi, "/")
    .replace(/^.*(rest_route=|\/wp-json)/, "")
    .replace(/\/sites\/[^/]+/, "");
  return route && /(\/[^/=]+\/[^/]+\/[^/]+(?:\/[^/]+)*?\/\d+)$/.exec(route)?.[1];
}

export const linkedApi = ({ headers }: WordPressResponse): URL | undefined =>
  URL.parse(/<([^>]+)>;\s*rel="https:\/\/api\.w\.org\/"/.exec(String(headers.link))?.[1] ?? "") ?? undefined;

export function verdictOf(response: WordPressResponse): Verdict {
  const { status, headers, url } = response;
  return {
    status,
    location:
      headers.location &&
      URL.parse(withoutMark(Buffer.from(headers.location, "latin1").toString()), url)?.href,
    route: alternateRoute(response),
    apiPath: linkedApi(response)?.pathname,
    isPage: /html/.test(headers["content-type"] ?? "html"),
    isRule: Boolean(headers["x-redirect-agent"]) || (headers["x-redirect-by"] ?? "WordPress") !== "WordPress",
  };
}

/** Whether it is about the link, and not a refusal by a firewall or a front end that was switched off. */
export const isAboutLink = ({ status, isRule }: Verdict): boolean =>
  [200, 301, 302, 303, 307, 308, 404, 410, 451].includes(status) || (isRule && status >= 400);
