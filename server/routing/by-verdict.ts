/** The third tier: what WordPress's front end says about a link. */
import { isFileLink, pathBelow } from "../../client/links/internal.ts";
import { exactLink } from "../../client/links/parse.ts";
import { referenceOf } from "../wordpress/page/front-end.ts";
import type { Verdict } from "../wordpress/page/verdict.ts";
import { findPost } from "../wordpress/rest/posts.ts";
import { asId, type Post } from "../wordpress/rest/replies.ts";
import { lookUp } from "./find-entities.ts";
import { bodyClasses, guessByClasses, type Guess } from "./guess-archive.ts";
import {
  archiveOf,
  entityRoute,
  guessedRoute,
  OutdatedProfile,
  redirectTo,
  type Resolving,
} from "./resolving.ts";
import { errorRoute, type Route } from "./route-kinds.ts";
import { withoutFrontEnd } from "./without-front-end.ts";

/** In a network, a path below our home may be another site's. A language plugin too may give each language an API path. */
function isSibling({ reader: { profile } }: Resolving, { apiPath }: Verdict): boolean {
  const rootOf = (path: string): string => path.replace(/(index\.php\/?)?([^/]+\/)?$/, "");
  if (!apiPath || !profile.apiPath || rootOf(apiPath) === rootOf(profile.apiPath)) return false;
  return ![`${profile.home}/`, ...profile.languages.map(({ url }) => url)].some(
    (url) => URL.parse(url)?.pathname === rootOf(apiPath),
  );
}

/** For what WordPress's host has, and we do not. In embedded mode the request came from there. */
function onWordPress(resolving: Resolving): Route {
  const { reader, asked } = resolving;
  return new URL(reader.profile.home).origin === reader.links.own.origin
    ? errorRoute(asked.place, 404)
    : redirectTo(resolving, reader.profile.home + asked.link, 302, true);
}

/** What WordPress itself puts after a post's link. */
const OWN_ENDING = /^(\d+|comment-page-\d+|embed|trackback|amp)?\/?$/;

async function postRoute(resolving: Resolving, entity: Post): Promise<Route> {
  const { reader, asked } = resolving;
  const route = await entityRoute(resolving, { kind: "post", entity });
  const own = reader.links.relative(entity.link) ?? "/";
  // A page that our plugin forced open may show what the front end would not.
  const isPublic = reader.profile.frontEnd && !reader.profile.isFrontEndBlank;
  const below = isPublic && own !== "/" ? pathBelow(asked.path, own) : undefined;
  const isView = below !== undefined && !OWN_ENDING.test(below.slice(1)) && !entity.isProtected;
  return isView && route.kind === "single" ? { ...route, isView } : route;
}

/** Undefined if the front end only sends the link back to us. */
export async function byVerdict(
  resolving: Resolving,
  verdict: Verdict,
  guess?: Guess,
): Promise<Route | undefined> {
  const { reader, asked } = resolving;
  const notFound = errorRoute(asked.place, 404);
  if (isSibling(resolving, verdict)) return onWordPress(resolving);
  if (verdict.status >= 400) return errorRoute(asked.place, verdict.status);
  if (verdict.status !== 200) return redirectBy(resolving, verdict);
  const isFile = /\.\w+$/.test(asked.path) && !verdict.apiPath;
  if (!verdict.isPage) return isFile ? onWordPress(resolving) : notFound;
  if (verdict.route) {
    const reference = referenceOf(reader, verdict.route);
    if (!reference) throw new OutdatedProfile();
    const [found] = await lookUp(reader, reference, resolving.shapes.single);
    if (found)
      return found.kind === "post" ? postRoute(resolving, found.entity) : entityRoute(resolving, found);
    return reference.kind === "author"
      ? archiveOf(resolving, { kind: "author", id: reference.id, author: null })
      : notFound;
  }
  if (guess) return guessedRoute(resolving, guess);
  // Security plugins remove the header that names the entity.
  const classes = await bodyClasses(reader, asked.link);
  const id = asId(/(?:^| )(?:postid|page-id)-(\d+)/.exec(classes.join(" "))?.[1]);
  const post = id && (await findPost(reader, id, resolving.shapes.single));
  if (post) return postRoute(resolving, post);
  const shown = await guessByClasses(reader, asked);
  if (shown) return guessedRoute(resolving, shown);
  const route = await withoutFrontEnd(resolving, undefined, "serve");
  return route.kind === "error" && (isFile || (!verdict.apiPath && !classes.length))
    ? onWordPress(resolving)
    : route;
}

/** Undefined unless the verdict is a redirect that leads somewhere else than back here. */
export function redirectBy(
  resolving: Resolving,
  verdict: Verdict | undefined,
  hadQuery = false,
): Route | undefined {
  if (
    !verdict?.location ||
    verdict.status < 300 ||
    verdict.status >= 400 ||
    !/^https?:/.test(verdict.location)
  )
    return undefined;
  const { links } = resolving.reader;
  const path =
    links.belowHome(verdict.location) ?? pathBelow(verdict.location, links.own.origin + links.own.base);
  if (!path || isFileLink(path)) return redirectTo(resolving, verdict.location, verdict.status, true);
  const hash = /#.*/.exec(path)?.[0] ?? "";
  const target = exactLink(path).split("#")[0]!;
  return (hadQuery ? links.own.base + target === resolving.asked.place.link : target === resolving.asked.link)
    ? undefined
    : redirectTo(resolving, links.own.base + target + hash, verdict.status, false);
}
