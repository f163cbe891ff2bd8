import { askFrontEnd, mayAsk } from "../wordpress/page/verdict.ts";
import { byOwnLink } from "./by-own-link.ts";
import { guessedRoute, startEarly, type Resolving } from "./resolving.ts";
import { errorRoute, type Route } from "./route-kinds.ts";
import { guessArchive } from "./guess-archive.ts";
import { byVerdict, redirectBy } from "./by-verdict.ts";
import { withoutFrontEnd } from "./without-front-end.ts";

/** Works out what is at one link, in tiers, cheapest first. */
export async function resolveLink(resolving: Resolving): Promise<Route> {
  const { reader, asked } = resolving;
  const { redirections = [] } = reader.wordpress.hints;
  const asksFirst = [redirections]
    .flat()
    .some((one) => one === "all" || (one.startsWith("RegExp:") && new RegExp(one.slice(7)).test(asked.link)));
  const redirect = asksFirst && redirectBy(resolving, await askFrontEnd(reader, asked.link));
  if (redirect) return redirect;

  const guess = guessArchive(reader, asked);
  if (guess?.confidence === "certain") return guessedRoute(resolving, guess);
  // An archive hides a page of the same name. Anything else may be an entity's own link.
  const own = guess?.subject.kind === "type" ? undefined : await byOwnLink(resolving);
  if (own) return own;

  if (reader.profile.frontEnd && !mayAsk(asked.path)) return errorRoute(asked.place, 404);

  // Started now, the guess is ready when the front end has confirmed it.
  if (guess && guess.confidence !== "possible") startEarly(guessedRoute(resolving, guess));
  const verdict = await askFrontEnd(reader, asked.link);
  if (verdict?.status === 404 || verdict?.status === 410) return errorRoute(asked.place, verdict.status);
  if (verdict?.status === 200) return byVerdict(resolving, verdict, guess);
  return redirectBy(resolving, verdict) ?? withoutFrontEnd(resolving, guess);
}
