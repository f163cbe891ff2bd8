/** What a site serves besides its pages. */
import { contentType } from "mime-types";
import { parseExact } from "../../client/links/parse.ts";
import { PRIVATE } from "../cache/cdn.ts";
import { textAnswer, type Answer, redirectAnswer } from "../runtime/answer.ts";
import { LIBRARY_PATH, SHEET_PATH } from "../styles/stylesheet.ts";
import { splitIgnored } from "../wordpress/gateway/ignored.ts";
import { isInCoreFolder, isInFileFolder, isPagePath } from "../wordpress/gateway/paths.ts";
import { isPrivate } from "../wordpress/gateway/sharing.ts";
import { isDocumentVariable, readDocument } from "../wordpress/page/documents.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { FILES_PATH, isEmbedLink } from "../wordpress/site/links.ts";
import { isRead } from "../wordpress/transport/exchange.ts";
import { cached } from "./cache.ts";
import type { Packed } from "./compression.ts";
import { passVisitOn, relayed } from "./pass-on.ts";
import {
  libraryAnswer,
  sheetAnswer,
  fileAnswer,
  besideLayoutAnswer,
  themeFileAnswer,
  versionIn,
} from "./style-files.ts";
import type { Visit } from "./visit.ts";
import { BESIDE_LAYOUT_PATH } from "../styles/beside-layout.ts";
import { ROUTES_SITEMAP, routesSitemap, withOwnRoutes } from "./routes-sitemap.ts";

const NOT_FOUND = textAnswer(404, "Not Found");

function cachedFile(visit: Visit, query: string, make: () => Promise<Answer>): Promise<Answer | Packed> {
  const { site, own } = visit.context;
  return cached(visit, `file ${site.key} ${own.origin}${own.base} ${visit.path}${query}`, make);
}

export function contentFile(visit: Visit): Answer | Promise<Answer | Packed> {
  const {
    context,
    request,
    path,
    parts: { query, queryString },
  } = visit;
  const make = (): Promise<Answer> => {
    if (path === LIBRARY_PATH) return libraryAnswer(context);
    if (path.startsWith(SHEET_PATH)) return sheetAnswer(context, path.slice(SHEET_PATH.length), query);
    if (path.startsWith(`${BESIDE_LAYOUT_PATH}/`))
      return besideLayoutAnswer(context, path.slice(BESIDE_LAYOUT_PATH.length) + queryString);
    if (path.startsWith(`${FILES_PATH}/`)) return fileAnswer(context, path.slice(FILES_PATH.length), query);
    return context
      .open()
      .then(({ profile }) => fileAnswer(context, new URL(profile.home + path).pathname, query));
  };
  const isServed =
    path === LIBRARY_PATH ||
    [SHEET_PATH, `${FILES_PATH}/`, `${BESIDE_LAYOUT_PATH}/`].some((one) => path.startsWith(one)) ||
    !path.startsWith("/_frontis/");
  return isServed && context.site.wordpress && isRead(request)
    ? cachedFile(visit, queryString, make)
    : NOT_FOUND;
}

/** A page's styles, scripts and fonts name each other by the paths that they have on WordPress. */
export function themeFile(visit: Visit): Promise<Answer | Packed> {
  const { context, path, url } = visit;
  return cachedFile(visit, versionIn(url.search), () => themeFileAnswer(context, path, url.search));
}

/** Sends the visitor to the same path on WordPress's host. In embedded mode the request came from there, which has no such file. */
export async function toWordPressHost({ context, path, parts }: Visit): Promise<Answer> {
  const { siteUrl, home } = (await context.open()).profile;
  const root = isInFileFolder(path) && !isInCoreFolder(path) ? home : siteUrl;
  return new URL(root).origin === context.own.origin
    ? NOT_FOUND
    : redirectAnswer(302, root + path + parts.queryString);
}

/** A browser that reads an upload for a page refuses a redirect to another origin. It says so only to HTTPS and to localhost. */
function isReadByPage({ headers }: Request): boolean {
  const use = headers.get("sec-fetch-dest");
  return use
    ? /^(empty|track)$/.test(use)
    : headers.has("range") || (headers.has("referer") && !headers.get("accept")?.includes("html"));
}

export async function upload(visit: Visit): Promise<Answer> {
  const { context, path, request } = visit;
  const { profile } = await context.open();
  if (!isReadByPage(request) || new URL(profile.siteUrl).origin === context.own.origin)
    return toWordPressHost(visit);
  const reply = await passVisitOn(visit, { link: path });
  if (reply.status === 200 && /html/.test(reply.headers["content-type"] ?? "")) return NOT_FOUND;
  const type = contentType(path.split(".").at(-1)!) || "application/octet-stream";
  const answer = relayed(visit, reply, false);
  const headers = {
    "content-type": type,
    "cache-control": context.visitor.isPersonal || isPrivate(reply) ? PRIVATE : "public, max-age=600",
    // An XML format may have a script in it, which must not run as our site.
    ...(type !== "application/pdf" && { "content-security-policy": "sandbox" }),
  };
  return reply.status < 300 ? { ...answer, headers: { ...answer.headers, ...headers } } : answer;
}

export function icon(visit: Visit): Answer | Promise<Answer | Packed> {
  const { context } = visit;
  const none = { status: 204, headers: {}, body: "" };
  if (!context.site.wordpress) return none;
  return cachedFile(visit, "", async () => {
    const site = await context.open().then(siteInfo).catch(context.report);
    return site?.icon ? redirectAnswer(302, site.icon) : none;
  });
}

export async function siteDocument(visit: Visit): Promise<Answer | Packed> {
  const { context, path } = visit;
  const { query, queryString } = parseExact(splitIgnored(visit.link, context.wordpress.source.ignored).link);
  if (queryString) context.cacheability.restrict("minor");
  return cachedFile(visit, queryString, async () => {
    if (path === ROUTES_SITEMAP && context.site.ownRoutes.length) return routesSitemap(context);
    const reader = await context.open();
    // A plugin may read any other parameter, such as the key of a subscriber's own feed.
    const hasOthers = Object.keys(query).some((name) => !isDocumentVariable(reader.profile, name));
    if (
      hasOthers &&
      context.site.forwards &&
      reader.profile.frontEnd &&
      isPagePath(path) &&
      !isEmbedLink(visit.link)
    )
      return relayed(visit, await passVisitOn(visit), false);
    const { status, type, body, location, robots } = await readDocument(reader, path, query);
    if (location) return redirectAnswer(status, location);
    return type
      ? {
          status,
          body: await withOwnRoutes(context, path, body),
          headers: { "content-type": type, ...(robots && { "x-robots-tag": robots }) },
        }
      : NOT_FOUND;
  });
}
