import { loadPost } from "../wordpress/rest/posts.ts";
import { typeNamed } from "../wordpress/site/profile.ts";
import { byOwnLink } from "./by-own-link.ts";
import { lookUpAll, pathLookups, queryLookups } from "./find-entities.ts";
import { isRoot, type Guess } from "./guess-archive.ts";
import { pageLink } from "./read-link.ts";
import { entityRoute, guessedRoute, redirectTo, type Resolving } from "./resolving.ts";
import { errorRoute, type Route } from "./route-kinds.ts";

/** The REST API alone: every collection is searched, and a link that is nearly an entity's is sent on to it. */
export async function withoutFrontEnd(
  resolving: Resolving,
  guess?: Guess,
  nearMatch: "redirect" | "serve" = "redirect",
): Promise<Route> {
  const { reader, asked, shapes } = resolving;
  const { profile, links } = reader;
  if (guess && guess.confidence !== "possible") return guessedRoute(resolving, guess);
  const own = await byOwnLink(resolving, "all");
  if (own) return own;

  const loose = (link = ""): string => link.toLowerCase().replace(/\/$/, "");
  const named = await lookUpAll(reader, queryLookups(profile, asked.vars), shapes.single);
  const byPath = await lookUpAll(reader, pathLookups(profile, asked.path, "all"), shapes.single);
  const front =
    isRoot(reader, asked) &&
    !Object.keys(asked.vars).length &&
    (await loadPost(reader, typeNamed(profile, "page")!, profile.frontPage, shapes.single));
  const found =
    named[0] ??
    byPath.find(({ entity }) => loose(links.relative(entity.link)) === loose(asked.path)) ??
    (front ? { kind: "post", entity: front } : undefined);
  const path = found && links.relative(found.entity.link);
  if (!found || !path) return errorRoute(asked.place, 404);
  if (nearMatch === "serve" || path === asked.link) return entityRoute(resolving, found);
  const page = found.kind === "post" && found.entity.id !== profile.postsPage ? 1 : asked.page;
  const location =
    page > 1 && !path.includes("?")
      ? pageLink(profile, links.own.base, { ...asked, path, vars: {} }, page)
      : links.own.base + path;
  return location === asked.place.link
    ? entityRoute(resolving, found)
    : redirectTo(resolving, location, 301, false);
}
