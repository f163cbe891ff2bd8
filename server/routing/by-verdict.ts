/** The third tier: what WordPress's front end says about a link. */
import { isFileLink, pathBelow } from "../../client/links/internal.ts";
import { exactLink } from "../../client/links/parse.ts";
import { postIdByClasses, referenceOf, type Verdict } from "../wordpress/page/verdict.ts";
import { findPost } from "../wordpress/rest/posts.ts";
import { lookUp } from "./find-entities.ts";
import {
  archiveOf,
  entityRoute,
  guessedRoute,
  OutdatedProfile,
  redirectTo,
  type Resolving,
} from "./resolving.ts";
import { errorRoute, type Route } from "./route-kinds.ts";
import { guessByClasses, type Guess } from "./guess-archive.ts";
import { withoutFrontEnd } from "./without-front-end.ts";

export async function byVerdict(resolving: Resolving, verdict: Verdict, guess?: Guess): Promise<Route> {
  const { reader, asked } = resolving;
  const notFound = errorRoute(asked.place, 404);
  if (!verdict.isPage) return notFound;
  if (verdict.route) {
    const reference = referenceOf(reader, verdict.route);
    if (!reference) throw new OutdatedProfile();
    const [found] = await lookUp(reader, reference, resolving.shapes.single);
    if (found) return entityRoute(resolving, found);
    return reference.kind === "author"
      ? archiveOf(resolving, { kind: "author", id: reference.id, author: null })
      : notFound;
  }
  if (guess) return guessedRoute(resolving, guess);
  // Security plugins remove the header that names the entity.
  const id = await postIdByClasses(reader, asked.link);
  const post = id && (await findPost(reader, id, resolving.shapes.single));
  if (post) return entityRoute(resolving, { kind: "post", entity: post });
  const shown = await guessByClasses(reader, asked);
  return shown ? guessedRoute(resolving, shown) : withoutFrontEnd(resolving, undefined, "serve");
}

/** Undefined unless the verdict is a redirect that leads somewhere else than back here. */
export function redirectBy(resolving: Resolving, verdict: Verdict | undefined): Route | undefined {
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
  return target === resolving.asked.link
    ? undefined
    : redirectTo(resolving, links.own.base + target + hash, verdict.status, false);
}
