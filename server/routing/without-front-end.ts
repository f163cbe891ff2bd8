import { typeNamed } from "../wordpress/discovery/profile.ts";
import { loadPost } from "../wordpress/posts.ts";
import { pageLink } from "./asked.ts";
import { lookUpAll, pathLookups, queryLookups } from "./entities.ts";
import { byOwnLink } from "./own-link.ts";
import { entityRoute, guessedRoute, redirectTo, type Question } from "./question.ts";
import { errorRoute, type Route } from "./routes.ts";
import { isRoot, type Guess } from "./subjects.ts";

/** The REST API alone: every collection is searched, and a link that is nearly an entity's is sent on to it. */
export async function withoutFrontEnd(
  question: Question,
  guess?: Guess,
  nearMatch: "redirect" | "serve" = "redirect",
): Promise<Route> {
  const { reader, asked, shapes } = question;
  const { profile, links } = reader;
  if (guess && guess.confidence !== "possible") return guessedRoute(question, guess);
  const own = await byOwnLink(question, "all");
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
  if (nearMatch === "serve" || path === asked.link) return entityRoute(question, found);
  const page = found.kind === "post" && found.entity.id !== profile.postsPage ? 1 : asked.page;
  const location =
    page > 1 && !path.includes("?")
      ? pageLink(profile, links.own.base, { ...asked, path, vars: {} }, page)
      : links.own.base + path;
  return location === asked.place.link
    ? entityRoute(question, found)
    : redirectTo(question, location, 301, false);
}
