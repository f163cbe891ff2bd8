/** The styles and static files that content needs, from our own origin. */
import type { Context } from "../context/context.ts";
import { resolveRoute } from "../routing/resolve-route.ts";
import { redirectAnswer, textAnswer, type Answer } from "../runtime/answer.ts";
import { besideLayout } from "../styles/beside-layout.ts";
import { recipeOfPage } from "../styles/regions.ts";
import { servicesMoved } from "../styles/scripts.ts";
import { sharedRecipe, styledContent } from "../styles/styled-content.ts";
import { blockLibrary, importsOf, scopeOf, textOfSheet, writeStylesheet } from "../styles/stylesheet.ts";
import { editBytes } from "../wordpress/gateway/addresses.ts";
import { isPagePath, fileType, isInCoreFolder } from "../wordpress/gateway/paths.ts";
import { withBackgrounds } from "../wordpress/markup/pictures.ts";
import { filePath, readFile, type StaticFile } from "../wordpress/page/files.ts";
import { readPage } from "../wordpress/page/front-end.ts";
import { INDEX, WHOLE } from "../wordpress/rest/posts.ts";
import { frontEndBase } from "../wordpress/site/profile.ts";
import { mapperFor } from "./pass-on.ts";

const NOT_FOUND = textAnswer(404, "Not Found");
const CSS = "text/css; charset=utf-8";
const ROUTE_SHAPES = { single: WHOLE, items: INDEX };

export async function libraryAnswer(context: Context): Promise<Answer> {
  return {
    status: 200,
    body: await blockLibrary(await context.open()),
    headers: { "content-type": CSS, "cache-control": "public, max-age=600" },
  };
}

export async function sheetAnswer(
  context: Context,
  name: string,
  query: Record<string, string | undefined>,
): Promise<Answer> {
  const { link } = query;
  const scope = /^(wp-[\da-f]{8})\.css$/.exec(name)?.[1];
  if (!scope) return NOT_FOUND;
  const reader = await context.open();
  const { selector } = context.site;
  const page =
    query.page && isPagePath(query.page.split("?")[0]!) && query.page.startsWith("/")
      ? await readPage(reader, query.page, { isNeeded: true })
      : undefined;
  if (query.page && !page) return NOT_FOUND;
  const route = link === undefined ? undefined : await resolveRoute(context, link, undefined, ROUTE_SHAPES);
  if (route && route.kind !== "single")
    return context.hasFailed ? textAnswer(503, "Service Unavailable") : NOT_FOUND;
  const recipe = page
    ? recipeOfPage(page)
    : route
      ? (await styledContent(reader, route, context.site)).recipe
      : sharedRecipe(reader, query);
  const body = await writeStylesheet(reader, recipe, scope, selector);
  // A page from before a change still gets styles, and they are not kept under its address.
  const isCurrent = scopeOf(recipe) === scope && context.cacheability.isShared;
  if (!isCurrent) context.cacheability.restrict("minor");
  return {
    status: 200,
    body,
    headers: { "content-type": CSS, "cache-control": isCurrent ? "public, max-age=86400" : "no-cache" },
  };
}

export async function fileAnswer(
  context: Context,
  path: string,
  { ver = "" }: Record<string, string | undefined>,
): Promise<Answer> {
  const isVersioned = /^[\w.-]{1,64}$/.test(ver);
  const reader = await context.open();
  const { hasLockedFiles, siteUrl } = reader.profile;
  // A script may look for its pictures and sounds beside itself.
  if (!fileType(path, hasLockedFiles) && fileType(path, true))
    return redirectAnswer(302, new URL(siteUrl).origin + path);
  const file = await readFile(reader, path + (isVersioned ? `?ver=${ver}` : ""));
  if (!file) return NOT_FOUND;
  const sends = context.site.forwards && file.type.includes("javascript");
  return fileAnswerOf(file, isVersioned, sends ? (text) => servicesMoved(reader, text) : undefined);
}

/** An optimizing plugin joins inline code into files, so a sheet or a script may have addresses for `map` to move. */
export function fileAnswerOf(file: StaticFile, isVersioned: boolean, map?: (text: string) => string): Answer {
  const headers = {
    "content-type": file.type,
    "cache-control": `public, max-age=${isVersioned || file.type.startsWith("font") ? 604_800 : 600}`,
    "access-control-allow-origin": "*",
    // An uploaded picture may have a script in it, which must not run as our site.
    ...(file.type.includes("svg") && { "content-security-policy": "sandbox" }),
  };
  const body = map && /css|javascript/.test(file.type) ? editBytes(map, file.bytes) : file.bytes;
  return { status: 200, body, headers };
}

/** One of WordPress's sheets, for a page that stands in the project's layout. */
export async function besideLayoutAnswer(context: Context, link: string): Promise<Answer> {
  const reader = await context.open();
  const url = new URL(reader.profile.siteUrl).origin + link;
  const path = filePath(reader.profile, url);
  if (!path || !(await readFile(reader, path))?.type.includes("css")) return NOT_FOUND;
  const foreign = new Set<string>();
  const css = besideLayout(await textOfSheet(reader, { id: "", url }, context.site.selector, foreign));
  return fileAnswerOf(
    { type: CSS, bytes: Buffer.from(importsOf(foreign).join("") + css) },
    path.includes("?"),
  );
}

export const versionIn = (search: string): string => (/^\?[\w.=&-]{1,100}$/.test(search) ? search : "");

/** A sheet, a script or a font of one of WordPress's whole pages. `path` is below the site's base. */
export async function themeFileAnswer(context: Context, path: string, search: string): Promise<Answer> {
  const reader = await context.open();
  const version = versionIn(search);
  const folder = isInCoreFolder(path) ? reader.profile.core : frontEndBase(reader.profile);
  const file = await readFile(reader, new URL(folder + path).pathname + version, true);
  if (!file) return NOT_FOUND;
  const map = mapperFor({ context }, true);
  // At WordPress's own address, browsers get the sheets among the uploads as they are.
  const hasBackgrounds =
    file.type.includes("css") && !(context.isAtWordPressAddress && path.includes("/uploads/"));
  return fileAnswerOf(file, Boolean(version), (text) =>
    map(hasBackgrounds ? withBackgrounds(text, context.pictures, reader.profile.siteUrl + path) : text),
  );
}
