/** What a site serves besides its pages. */
import type { Request } from "express";
import { pathBelow } from "../../client/links/internal.ts";
import { splitOptions } from "../../client/links/options.ts";
import type { LinkParts } from "../../client/links/parse.ts";
import type { Context } from "../graphql/context.ts";
import { LIBRARY_PATH, SHEET_PATH } from "../looks/stylesheet.ts";
import { isLeftToWordPress } from "../routing/left-to-wordpress.ts";
import { isDocument, readDocument } from "../wordpress/page/documents.ts";
import { FILES_PATH, fileType } from "../wordpress/page/files.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { redirectAnswer, textAnswer, type Answer } from "./answer.ts";
import { cachedAnswer, type Served } from "./cached.ts";
import { fileAnswer, libraryAnswer, sheetAnswer } from "./looks-files.ts";
import { purge } from "./purge.ts";

const WORDPRESS_OWN = /^\/(wp-(admin|content|includes)(\/|$)|wp-login\.php$)/;

/** The plugin's first release too lets the theme answer after this status. */
const LEFT_TO_THEME = textAnswer(502, "This path is left to WordPress.", { "x-frontis-pass": "1" });

async function leaveToWordPress({ method, originalUrl }: Request, context: Context): Promise<Answer> {
  const { profile, links } = await context.open();
  if (new URL(profile.home).origin === links.own.origin) return LEFT_TO_THEME;
  const link = pathBelow(splitOptions(originalUrl).link, links.own.base) ?? "/";
  return redirectAnswer(method === "POST" ? 307 : 302, profile.home + link);
}

function makerOf(
  context: Context,
  path: string,
  { query, queryString }: LinkParts,
): (() => Promise<Answer>) | undefined {
  if (path === LIBRARY_PATH) return () => libraryAnswer(context);
  if (path.startsWith(SHEET_PATH)) return () => sheetAnswer(context, path.slice(SHEET_PATH.length), query);
  if (path.startsWith(`${FILES_PATH}/`))
    return () => fileAnswer(context, path.slice(FILES_PATH.length), query);
  if (path.startsWith("/_frontis/")) return async () => textAnswer(404, "Not Found");
  // A browser takes a sitemap's XSL only from the sitemap's own origin.
  if (path.endsWith(".xsl") && fileType(path))
    return async () =>
      fileAnswer(context, new URL((await context.open()).profile.home + path).pathname, query);
  if (path === "/favicon.ico")
    return async () => {
      const icon = await context
        .open()
        .then(siteInfo)
        .then((site) => site.icon, context.report);
      return icon ? redirectAnswer(302, icon) : { status: 204, headers: {}, body: "" };
    };
  if (WORDPRESS_OWN.test(path))
    return async () => {
      const { siteUrl } = (await context.open()).profile;
      // In embedded mode the request came from WordPress, which has no such file.
      return new URL(siteUrl).origin === context.request.own.origin
        ? textAnswer(404, "Not Found")
        : redirectAnswer(302, siteUrl + path + queryString);
    };
  if (isDocument(path, query))
    return async () => {
      const { status, type, body, location, robots } = await readDocument(await context.open(), path, query);
      return location
        ? redirectAnswer(status, location)
        : type
          ? { status, body, headers: { "content-type": type, ...(robots && { "x-robots-tag": robots }) } }
          : textAnswer(404, "Not Found");
    };
  return undefined;
}

/** `path` lies below the site's base. Undefined if it names a page. */
export async function siteFile(
  request: Request,
  context: Context,
  path: string,
  link: LinkParts,
): Promise<Served | undefined> {
  if (path === "/_frontis/purge") return { answer: await purge(request, context), headers: {} };
  const { wordpress } = context.site;
  if (wordpress && isLeftToWordPress(wordpress.hints, path))
    return { answer: await leaveToWordPress(request, context), headers: {} };
  if (path.startsWith("/_frontis/") && (!wordpress || request.method === "POST"))
    return { answer: textAnswer(404, "Not Found"), headers: {} };
  const make = wordpress && request.method !== "POST" && makerOf(context, path, link);
  if (!make)
    return path === "/favicon.ico"
      ? { answer: { status: 204, headers: {}, body: "" }, headers: {} }
      : undefined;
  const { origin, base } = context.request.own;
  context.usage.isMinor = link.queryString !== "" && !path.startsWith("/_frontis/");
  return cachedAnswer(context, `file ${context.site.key} ${origin}${base} ${path}${link.queryString}`, make);
}
