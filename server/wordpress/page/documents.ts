import { queryString } from "../../../client/links/parse.ts";
import { mayAsk } from "./verdict.ts";
import type { Reader } from "../reader.ts";
import { notJsonError } from "../transport/json.ts";

export interface SiteDocument {
  status: number;
  type?: string;
  body: string;
  location?: string;
}

const PATHS = /^\/robots\.txt$|\/[\w-]*sitemap[\w-]*\.(xml|xsl)$|\/feed(\/(feed|rss2?|atom|rdf))?\/?$/;
const VARIABLES =
  /^(feed|sitemap(-subtype|-stylesheet)?|robots|paged|p|page_id|cat|tag|author|s|m|post_type|withcomments)$/;

/** Whether a link names a sitemap, a feed or robots.txt. */
export const isDocument = (path: string, query: Record<string, string>): boolean =>
  PATHS.test(path) || ["feed", "sitemap", "sitemap-stylesheet"].some((name) => name in query);

/** One of those as WordPress serves it, with our address in its links. */
export async function readDocument(
  reader: Reader,
  path: string,
  query: Record<string, string>,
): Promise<SiteDocument> {
  const { profile, links, wordpress } = reader;
  const isRobots = path === "/robots.txt";
  const isOwn = (name: string): boolean =>
    VARIABLES.test(name) || profile.taxonomies.some(({ shape }) => shape?.queryVar === name);
  // WordPress has a robots.txt only at the root of a host and with rewrite rules; the query works everywhere.
  const hasNoRobotsFile =
    isRobots && (!profile.permalinks.isPretty || new URL(profile.home).pathname !== "/");
  const link = hasNoRobotsFile
    ? "/?robots=1"
    : path + queryString(Object.fromEntries(Object.entries(query).filter(([name]) => isOwn(name))));
  // A site whose front end is switched off often leaves its feeds on.
  const url =
    (profile.frontEnd ?? new URL(profile.core).origin + new URL(profile.home).pathname.replace(/\/$/, "")) +
    link;
  const missing = isRobots
    ? { status: 200, type: "text/plain", body: "User-agent: *\nDisallow:\n" }
    : { status: 404, body: "" };
  if (!mayAsk(path)) return missing;

  const found = await reader.cached<SiteDocument>(`document ${url}`, async () => {
    const response = await wordpress.api.transport.read({ url, headers: reader.headers });
    const { status, headers } = response;
    if (status >= 500 || status === 429) throw notJsonError(response);
    const type = headers["content-type"] ?? "";
    const isFound = /^(text\/(plain|xml|xsl)|application\/(\w+\+)?xml)/.test(type) && status === 200;
    const value = {
      status,
      type,
      body: isFound ? response.body.toString().trimStart() : "",
      location: headers.location,
    };
    return { value, size: value.body.length * 2, kind: isFound && !query.s ? "content" : "minor" };
  });
  const target = found.location && links.belowHome(found.location);
  if (target && target !== link && !isRobots)
    return { status: found.status, body: "", location: links.own.base + target };
  if (!found.body) return missing;
  // A feed reader knows an item by its guid, which must never change.
  const body = found.body
    .split(/(<(?:guid|id)\b[^>]*>[^<]*)/)
    .map((part, index) => (index % 2 ? part : links.moveHost(part)))
    .join("");
  return { ...found, body };
}
