/** What a site serves besides its pages. */
import { createHash } from "node:crypto";
import type { Request } from "express";
import type { LinkParts } from "../../client/links/parse.ts";
import type { Context } from "../graphql/context.ts";
import { PublicError } from "../runtime/errors.ts";
import { STYLES_PATH } from "../resolvers/site.ts";
import { isDocument, readDocument } from "../wordpress/page/documents.ts";
import { blockStyles, siteInfo } from "../wordpress/rest/site-info.ts";
import { verifyToken } from "../wordpress/transport/tokens.ts";
import { redirectAnswer, textAnswer, type Answer } from "./answer.ts";
import { cachedAnswer, type Served } from "./cached.ts";

const WORDPRESS_OWN = /^\/(wp-(admin|content|includes)(\/|$)|wp-login\.php$)/;

async function purge(request: Request, { services }: Context): Promise<Answer> {
  const key = services.config.previewAuthKey;
  if (request.method !== "POST") return textAnswer(405, "Use POST.", { allow: "POST" });
  if (!key) throw new PublicError("Purges need FRONTITY_PREVIEW_AUTH_KEY.", 401, "UNAUTHENTICATED");
  const token = /^Bearer (.+)$/.exec(request.headers.authorization ?? "")?.[1] ?? "";
  const { scope } = verifyToken(key, "purge", token);
  // Each token purges once, so one that was overheard cannot keep the cache empty.
  if (
    (await services.counters.add(`purge ${createHash("sha256").update(token).digest("hex")}`, 120_000)) === 1
  )
    await services.cache.purge(scope === "settings" ? "settings" : "content");
  return textAnswer(200, "Purged.");
}

function makerOf(
  context: Context,
  path: string,
  { query, queryString }: LinkParts,
): (() => Promise<Answer>) | undefined {
  if (path === STYLES_PATH)
    return async () => ({
      status: 200,
      body: await blockStyles(await context.open()),
      headers: { "content-type": "text/css; charset=utf-8", "cache-control": "public, max-age=600" },
    });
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
      const { status, type, body, location } = await readDocument(await context.open(), path, query);
      return location
        ? redirectAnswer(status, location)
        : type
          ? { status, body, headers: { "content-type": type } }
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
  if (path.startsWith("/_frontis/") && path !== STYLES_PATH)
    return { answer: textAnswer(404, "Not Found"), headers: {} };
  const make = context.site.wordpress && request.method !== "POST" && makerOf(context, path, link);
  if (!make)
    return path === "/favicon.ico"
      ? { answer: { status: 204, headers: {}, body: "" }, headers: {} }
      : undefined;
  const { origin, base } = context.request.own;
  context.usage.isMinor = link.queryString !== "";
  return cachedAnswer(context, `file ${context.site.key} ${origin}${base} ${path}${link.queryString}`, make);
}
