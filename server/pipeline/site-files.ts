/** What a site serves besides its pages. */

import type { LinkParts } from "../../client/links/parse.ts";
import type { Context } from "../context/context.ts";
import { redirectAnswer, textAnswer, type Answer } from "../runtime/answer.ts";
import { LIBRARY_PATH, SHEET_PATH } from "../styles/stylesheet.ts";
import { isDocument, readDocument } from "../wordpress/page/documents.ts";
import { fileType } from "../wordpress/page/files.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { FILES_PATH } from "../wordpress/site/links.ts";
import { cached } from "./cache.ts";
import { fileAnswer, libraryAnswer, sheetAnswer } from "./style-files.ts";
import type { Step, Visit } from "./visit.ts";

const WORDPRESS_OWN = /^\/(wp-(admin|content|includes)(\/|$)|wp-login\.php$)/;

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
      return new URL(siteUrl).origin === context.own.origin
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

export const siteFiles: Step<Visit> = (visit) => {
  const { context, request, path, parts } = visit;
  const make = context.site.wordpress && request.method !== "POST" && makerOf(context, path, parts);
  if (!make && path.startsWith("/_frontis/")) return textAnswer(404, "Not Found");
  if (!make) return path === "/favicon.ico" ? { status: 204, headers: {}, body: "" } : undefined;
  const { origin, base } = context.own;
  if (parts.queryString && !path.startsWith("/_frontis/")) context.cacheability.restrict("minor");
  return cached(visit, `file ${context.site.key} ${origin}${base} ${path}${parts.queryString}`, make);
};
