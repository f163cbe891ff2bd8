import { pathBelow } from "../../client/links/internal.ts";
import { exactLink, parseExact, withoutHash, type LinkParts } from "../../client/links/parse.ts";
import type { Context } from "../context/context.ts";
import { PublicError } from "../runtime/errors.ts";
import { readPage } from "../wordpress/page/front-end.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { loadThread } from "../wordpress/rest/threads.ts";
import { LINKS } from "../wordpress/site/tags.ts";
import { guessArchive } from "./guess-archive.ts";
import { isLeftToWordPress } from "./left-to-wordpress.ts";
import { mainRegionRoute } from "./main-region.ts";
import { ownRouteAt } from "./own-routes.ts";
import { previewRoute } from "./preview.ts";
import { readLink } from "./read-link.ts";
import { OutdatedProfile } from "./resolving.ts";
import { errorRoute, type Place, type Route, type Shapes } from "./route-kinds.ts";
import { resolveLink } from "./tiers.ts";
import { isWholePageLink } from "./whole-pages.ts";

function isDecodable(link: string): boolean {
  try {
    return !decodeURIComponent(link.split(/[?#]/)[0]!).includes("\0");
  } catch {
    return false;
  }
}

async function published(context: Context, place: Place, parts: LinkParts, shapes: Shapes): Promise<Route> {
  const attempt = async (reader: Reader): Promise<Route | undefined> => {
    const asked = readLink(reader.profile, reader.links.own.base, place, parts);
    try {
      if (!asked) return errorRoute(place, 404);
      const route = { source: asked.link, ...(await resolveLink({ reader, asked, shapes })) };
      const isShown = route.kind === "single" || route.kind === "archive";
      const page =
        isShown &&
        route.source &&
        reader.profile.languages.length > 1 &&
        (await readPage(reader, route.source).catch(reader.doWithout));
      if (route.kind === "archive") context.site.wordpress?.readAhead?.follow(reader.profile, route.items);
      return page && page.bodyClasses.length
        ? { ...route, isHome: page.bodyClasses.includes("home") }
        : route;
    } catch (error) {
      if (error instanceof OutdatedProfile) return undefined;
      throw error;
    }
  };
  const route =
    (await attempt(await context.open())) ??
    (await attempt(await context.reopen())) ??
    errorRoute(place, 404);
  const { reader } = context;
  const asked =
    route.kind === "error" &&
    route.errorStatus === 404 &&
    readLink(reader.profile, reader.links.own.base, place, parts);
  // A page past an archive's end is known to be missing.
  if (!asked || (asked.page > 1 && (guessArchive(reader, asked)?.confidence ?? "possible") !== "possible"))
    return route;
  return (await mainRegionRoute(reader, asked).catch(() => undefined)) ?? route;
}

async function resolve(context: Context, given: string, place: Place, shapes: Shapes): Promise<Route> {
  const parts = parseExact(place.link);
  if (!isDecodable(given)) return errorRoute(place, 400, "The link has a broken percent-escape.");
  const own = await ownRouteAt(context, place);
  if (own) return own;
  for (const { resolveOwn, tag } of context.site.routes) {
    const data = await resolveOwn(
      {
        link: place.link,
        route: place.route,
        path: pathBelow(place.route, context.own.base) ?? place.route,
        page: place.page,
        query: parts.query,
      },
      context,
    );
    if (data) return (context.usePackageData(tag), { ...place, ...data, kind: undefined });
  }
  const reader = await context.open("routine");
  const postId = /^@comments\/(\d{1,9})\/?$/.exec(place.route)?.[1];
  if (postId) return { ...place, kind: "comments", thread: await loadThread(reader, Number(postId)) };
  if (place.route.startsWith("@")) return errorRoute(place, 404);

  const below = pathBelow(place.link, reader.links.own.base);
  if (below && isLeftToWordPress(reader.source.hints, below.split("?")[0]!))
    return {
      ...place,
      kind: "redirection",
      location: reader.profile.home + below,
      redirectionStatus: 302,
      isExternal: true,
    };

  // Only a page load can show it.
  if (below && !context.isAnsweredByWordPress && (await isWholePageLink(context, below)))
    return {
      ...place,
      kind: "redirection",
      location: reader.links.own.origin + place.link,
      redirectionStatus: 302,
      isExternal: true,
    };
  const { authorization, previewLink } = context.visitor;
  const asPublished = (): Promise<Route> => published(context, place, parts, shapes);
  const isPreview = previewLink
    ? exactLink(previewLink) === place.link
    : "preview" in parts.query || "preview_id" in parts.query;
  if (!isPreview || !(authorization || reader.identity?.nonce)) return asPublished();
  return previewRoute(reader, authorization, place, parts.query, asPublished);
}

/** What is at a link. A refusal or a fault of WordPress is Data too, so that one link cannot fail the others. */
export async function resolveRoute(
  context: Context,
  given: string,
  page: number | undefined,
  shapes: Shapes,
): Promise<Route> {
  const link = withoutHash(exactLink({ path: given, page }));
  const parts = parseExact(link);
  const place = { link, route: parts.route || "/", page: parts.page, isHome: false };
  const { cacheability } = context;
  const route = await resolve(context, given, place, shapes).catch((error: unknown) => {
    if (error instanceof PublicError && error.code === "LIMIT_EXCEEDED" && error.status < 500) throw error;
    context.report(error);
    const known = error instanceof PublicError ? error : undefined;
    if (!known || known.status >= 499) context.fail();
    return errorRoute(place, known?.status ?? 500, known?.message ?? (context.site.onBug && String(error)));
  });
  // Like WordPress, answer doubled slashes with the link that has none.
  const written = /^(?:https?:\/\/[^/]*)?(\/[^?#]*\/\/[^#]*)/i.exec(given)?.[1];
  if (written && (route.kind === "single" || route.kind === "archive"))
    return {
      ...place,
      link: written,
      kind: "redirection",
      location: link,
      redirectionStatus: 301,
      isExternal: false,
    };
  if (route.kind === "error" || route.kind === "redirection") cacheability.dependOn({ tags: [LINKS] });
  if (route.kind === "error" || route.kind === "redirection") cacheability.restrict("minor");
  return route;
}
