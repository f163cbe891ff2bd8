import { queryString } from "../../../client/links/parse.ts";
import { ANY_CHANGE } from "../../cache/cdn.ts";
import { isPagePath } from "../gateway/paths.ts";
import type { Reader } from "../rest/reader.ts";
import { isEmbedLink } from "../site/links.ts";
import { frontEndBase, type Profile } from "../site/profile.ts";
import type { WordPressResponse } from "../transport/exchange.ts";
import { notJsonError } from "../transport/json.ts";
import { linkedApi } from "./verdict.ts";

export interface SiteDocument {
  status: number;
  type?: string;
  body: string;
  location?: string;
  robots?: string;
}

const PATHS = /^\/[\w-]+\.txt$|\/[\w-]*sitemap[\w-]*\.(xml|xsl|rss)$|\/feed(\/(feed|rss2?|atom|rdf))?\/?$/;
const VARIABLES =
  /^(feed|sitemap(-subtype|-stylesheet)?|robots|paged|p|page_id|cat|tag|author|s|m|post_type|withcomments|lang|embed)$/;

/** Whether a link names a sitemap, a feed, a text file such as robots.txt, or a post's card for embedding. */
export const isDocument = (path: string, query: Record<string, string>): boolean =>
  PATHS.test(path) ||
  isEmbedLink(path) ||
  query.embed === "true" ||
  ["feed", "sitemap", "sitemap-stylesheet"].some((name) => name in query);

/** Whether WordPress itself reads a parameter of a feed or a sitemap. */
export const isDocumentVariable = ({ taxonomies }: Profile, name: string): boolean =>
  VARIABLES.test(name) || taxonomies.some(({ shape }) => shape?.queryVar === name);

/** A feed reader knows an item by its guid, which must never change. */
export const outsideGuids = (feed: string, edit: (text: string) => string): string =>
  feed
    .split(/(<(?:guid|id)\b[^>]*>[^<]*)/)
    .map((part, index) => (index % 2 ? part : edit(part)))
    .join("");

/** Whether an answer says that there is no such document. A firewall's page does not, under any status. */
function isNo({ frontEnd }: Profile, response: WordPressResponse): boolean {
  const { status, body } = response;
  if (!frontEnd) return status < 429;
  if (status === 200) return !body.length || Boolean(linkedApi(response)) || body.includes("/wp-");
  return status === 404 || status === 410 || (status >= 300 && status < 400);
}

/** One of those as WordPress serves it, with our address in its links. */
export async function readDocument(
  reader: Reader,
  path: string,
  query: Record<string, string>,
): Promise<SiteDocument> {
  const { profile, links, source } = reader;
  const isRobots = path === "/robots.txt";
  // WordPress has a robots.txt only at the root of a host and with rewrite rules; the query works everywhere.
  const hasNoRobotsFile =
    isRobots && (!profile.permalinks.isPretty || new URL(profile.home).pathname !== "/");
  const link = hasNoRobotsFile
    ? "/?robots=1"
    : path +
      queryString(
        Object.fromEntries(Object.entries(query).filter(([name]) => isDocumentVariable(profile, name))),
      );
  // A site whose front end is switched off often leaves its feeds on.
  const url = frontEndBase(profile) + link;
  const missing = isRobots
    ? { status: 200, type: "text/plain", body: "User-agent: *\nDisallow:\n" }
    : { status: 404, body: "" };
  if (!isPagePath(path)) return missing;

  const found = await reader.cached<SiteDocument>(`document ${url}`, async () => {
    const request = { url, headers: reader.pageHeaders };
    const first = await source.api.transport.read(request);
    // Asked over HTTP at an inner address, WordPress sends a sitemap on to its own link under HTTPS. It does that only to a GET.
    const isSentToItself = profile.frontEnd && first.headers.location === profile.home + link;
    const response = isSentToItself
      ? await source.api.transport.read({ ...request, method: "POST", lane: "read" })
      : first;
    const { status, headers } = response;
    const type = headers["content-type"] ?? "";
    const isCard = /html/.test(type) && response.body.includes("wp-embed");
    const isFound =
      status === 200 &&
      (/^(text\/(plain|xml|xsl)|application\/(\w+\+)?xml)/.test(type) || (isCard && isEmbedLink(link)));
    if (!isFound && !isNo(profile, response)) throw notJsonError(response);
    const body = isFound ? response.body.toString().trimStart() : "";
    const value = {
      status,
      type,
      body,
      location: headers.location,
      robots: headers["x-robots-tag"]?.toString(),
    };
    // A refusal by a front end that is switched off does not replace a good copy, and is not kept.
    const kind = status === 401 || status === 403 ? "failure" : isFound && !query.s ? "content" : "minor";
    return { value, size: body.length * 2, kind, tags: [ANY_CHANGE] };
  });
  const target = found.location && links.belowHome(found.location);
  if (target && target !== link && !isRobots)
    return { status: found.status, body: "", location: links.own.base + target };
  if (!found.body) return missing;
  return { ...found, body: outsideGuids(found.body, (text) => reader.toOurSite(text)) };
}
