/** Query parameters that only a plugin reads, and what plugins serve at them. */
import { splitOptions } from "../../client/links/options.ts";
import { readLink } from "../routing/read-link.ts";
import { splitTracking } from "../routing/tracking.ts";
import type { Answer } from "../runtime/answer.ts";
import { isPagePath } from "../wordpress/page/verdict.ts";
import type { WordPressResponse } from "../wordpress/transport/exchange.ts";
import { isLoadedByOurPage, mirrored, privately, sendOn } from "./pass-on.ts";
import type { Step, Visit } from "./visit.ts";

/** Whether the link has parameters that WordPress itself does not read. A plugin may act on them, so they go on as the visitor's own. */
export function splitQuery(
  { context, parts, link }: Visit,
  untracked: string,
): { plain: string; hasOthers: boolean } {
  const asked = readLink(
    context.reader.profile,
    context.own.base,
    { link, route: parts.route, page: parts.page, isHome: false },
    parts,
  );
  const [path = "", query = ""] = untracked.slice(context.own.base.length).split("?");
  const isKnown = (pair: string): boolean => {
    const [name = ""] = new URLSearchParams(pair).keys();
    return !asked || !(name in asked.extra) || name in asked.passed;
  };
  const pairs = query.split("&").filter(Boolean);
  const known = pairs.filter(isKnown).join("&");
  return { plain: (path || "/") + (known && `?${known}`), hasOthers: !pairs.every(isKnown) };
}

/** WordPress gives the body of each of its theme's pages one of these classes. */
const THEME_PAGE = /<body[^>]*\sclass=["']([^"']*\s)?(home|blog|archive|search|single|page|error404)[\s"']/;

const isPluginsOwn = ({ status, headers, body }: WordPressResponse): boolean =>
  status === 200 && !(/html/.test(headers["content-type"] ?? "") && THEME_PAGE.test(body.toString()));

async function resourceAnswer(visit: Visit): Promise<Answer | undefined> {
  const { context, url } = visit;
  const { profile } = await context.open();
  const showsPages = profile.frontEnd && !profile.isFrontEndBlank && !profile.isEmbedded;
  const { link } = splitOptions(splitTracking(url.pathname + url.search).link);
  if (!showsPages || !splitQuery(visit, link).hasOthers) return undefined;
  const response = await sendOn(visit);
  return isPluginsOwn(response) ? privately(mirrored(visit, response)) : undefined;
}

/**
 * The step for a frame, a picture, a script or data that one of our React pages loads from a link such as `/?donation-form=7`.
 * Where WordPress answers with an ordinary page or not at all, the link is one of our pages.
 */
export const pluginResources: Step<Visit> = (visit) => {
  const { context, path, request, served, url } = visit;
  const { site, visitor } = context;
  if (!url.search || served.replacements || !site.forwards || !site.wordpress) return undefined;
  return isLoadedByOurPage(request) && request.method === "GET" && !visitor.authorization && isPagePath(path)
    ? resourceAnswer(visit).catch((error) => void context.report(error))
    : undefined;
};
