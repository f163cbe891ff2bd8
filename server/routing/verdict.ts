/** The third tier: what WordPress's front end says about a link. */
import { isFileLink, pathBelow } from "../../client/links/internal.ts";
import { exactLink } from "../../client/links/parse.ts";
import { postIdByClasses, referenceOf, type Verdict } from "../wordpress/front-end.ts";
import { findPost } from "../wordpress/posts.ts";
import { lookUp } from "./entities.ts";
import {
  archiveOf,
  entityRoute,
  guessedRoute,
  OutdatedProfile,
  redirectTo,
  type Question,
} from "./question.ts";
import { errorRoute, type Route } from "./routes.ts";
import { guessByClasses, type Guess } from "./subjects.ts";
import { withoutFrontEnd } from "./without-front-end.ts";

export async function byVerdict(question: Question, verdict: Verdict, guess?: Guess): Promise<Route> {
  const { reader, asked } = question;
  const notFound = errorRoute(asked.place, 404);
  if (!verdict.isPage) return notFound;
  if (verdict.route) {
    const reference = referenceOf(reader, verdict.route);
    if (!reference) throw new OutdatedProfile();
    const [found] = await lookUp(reader, reference, question.shapes.single);
    if (found) return entityRoute(question, found);
    return reference.kind === "author"
      ? archiveOf(question, { kind: "author", id: reference.id, author: null })
      : notFound;
  }
  if (guess) return guessedRoute(question, guess);
  // Security plugins remove the header that names the entity.
  const id = await postIdByClasses(reader, asked.link);
  const post = id && (await findPost(reader, id, question.shapes.single));
  if (post) return entityRoute(question, { kind: "post", entity: post });
  const shown = await guessByClasses(reader, asked);
  return shown ? guessedRoute(question, shown) : withoutFrontEnd(question, undefined, "serve");
}

/** Undefined unless the verdict is a redirect that leads somewhere else than back here. */
export function redirectBy(question: Question, verdict: Verdict | undefined): Route | undefined {
  if (
    !verdict?.location ||
    verdict.status < 300 ||
    verdict.status >= 400 ||
    !/^https?:/.test(verdict.location)
  )
    return undefined;
  const { links } = question.reader;
  const path =
    links.belowHome(verdict.location) ?? pathBelow(verdict.location, links.own.origin + links.own.base);
  if (!path || isFileLink(path)) return redirectTo(question, verdict.location, verdict.status, true);
  const hash = /#.*/.exec(path)?.[0] ?? "";
  const target = exactLink(path).split("#")[0]!;
  return target === question.asked.link
    ? undefined
    : redirectTo(question, links.own.base + target + hash, verdict.status, false);
}
