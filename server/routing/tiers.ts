import { isPagePath } from "../wordpress/gateway/paths.ts";
import { askFrontEnd, refusedBy } from "../wordpress/page/front-end.ts";
import { isAboutLink } from "../wordpress/page/verdict.ts";
import { hasRules, isStock } from "../wordpress/site/profile.ts";
import { byOwnLink } from "./by-own-link.ts";
import { byRules } from "./by-rules.ts";
import { byVerdict } from "./by-verdict.ts";
import { byHintedPlace, byHintedPrefix } from "./frontity-hints.ts";
import { guessArchive, type Guess } from "./guess-archive.ts";
import { sourceOfPage } from "./read-link.ts";
import { guessedRoute, startEarly, type Resolving } from "./resolving.ts";
import { errorRoute, type Route } from "./route-kinds.ts";
import { withoutFrontEnd } from "./without-front-end.ts";

/** Whether the front end is asked before the REST API is believed. */
function asksFirst({ reader, asked }: Resolving): boolean {
  const { redirections = [] } = reader.source.hints;
  const isHinted = [redirections]
    .flat()
    .some((one) => one === "all" || (one.startsWith("RegExp:") && new RegExp(one.slice(7)).test(asked.link)));
  return isHinted || hasRules(reader.profile);
}

/** Where no plugin has rules, what the front end says of a period's first page holds for its later ones. */
async function isLaterPageOfPeriod({ reader, asked }: Resolving, guess: Guess): Promise<boolean> {
  const isPlain = asked.isPagedProperly && !asked.link.includes("?");
  if (guess.subject.kind !== "date" || guess.confidence !== "likely" || asked.page === 1 || !isPlain)
    return false;
  const verdict = await askFrontEnd(reader, sourceOfPage(reader.profile, asked, 1));
  return (
    verdict?.status === 200 && verdict.isPage && !verdict.route && verdict.apiPath === reader.profile.apiPath
  );
}

/** Works out what is at one link, in tiers, cheapest first. */
export async function resolveLink(resolving: Resolving): Promise<Route> {
  const { reader, asked } = resolving;
  const hinted = await byHintedPlace(resolving);
  if (hinted) return hinted;

  const guess = guessArchive(reader, asked);
  const byRest = async (): Promise<Route | undefined> => {
    if (guess?.confidence === "certain") return guessedRoute(resolving, guess);
    // An archive hides a page of the same name. Anything else may be an entity's own link.
    return (
      (guess?.subject.kind === "type" ? undefined : await byOwnLink(resolving)) ?? byHintedPrefix(resolving)
    );
  };
  const finding = byRest();
  startEarly(finding);
  // A link that is no post's and no archive's may work only once, so WordPress is asked by the visitor's own request.
  const { ownRequest } = reader;
  const isArchive = guess && guess.confidence !== "possible";
  if (
    ownRequest?.link === asked.link &&
    !isArchive &&
    isPagePath(asked.path) &&
    !(await finding.catch(() => true))
  )
    await ownRequest.send();
  const ruled = asksFirst(resolving) ? await byRules(resolving) : undefined;
  const own = (ruled !== "off" && ruled) || (await finding);
  if (own) return own;
  if (ruled === "off" || (reader.profile.frontEnd && !isPagePath(asked.path)))
    return errorRoute(asked.place, 404);

  // Started now, the guess is ready when the front end has confirmed it.
  if (isArchive) startEarly(guessedRoute(resolving, guess));
  if (
    guess &&
    !asksFirst(resolving) &&
    isStock(reader.profile) &&
    (await isLaterPageOfPeriod(resolving, guess))
  )
    return guessedRoute(resolving, guess);
  const verdict = await askFrontEnd(reader, asked.link);
  const judged = verdict && isAboutLink(verdict) ? await byVerdict(resolving, verdict, guess) : undefined;
  if (judged) return judged;
  const route = await withoutFrontEnd(resolving, guess);
  // A site that hides its authors refuses their archives, and shows all else.
  const authors = reader.profile.authorShape?.prefix || `${reader.profile.permalinks.front}author/`;
  if (
    route.kind === "error" &&
    (verdict?.status === 403 || verdict?.status === 401) &&
    (asked.path.startsWith(authors) || asked.vars.author)
  )
    return errorRoute(asked.place, verdict.status);
  // A firewall kept the front end from saying what else is there.
  if (route.kind === "error" && verdict && !isAboutLink(verdict) && verdict.status !== 400)
    throw refusedBy(verdict);
  return route;
}
