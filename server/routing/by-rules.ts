/** What plugins' rules make of a link: a redirect, or a status such as 410. They come before any content. */
import { isPagePath } from "../wordpress/gateway/paths.ts";
import { askFrontEnd, askRules } from "../wordpress/page/front-end.ts";
import { type Verdict } from "../wordpress/page/verdict.ts";
import { redirectBy } from "./by-verdict.ts";
import { withQuery } from "./read-link.ts";
import type { Resolving } from "./resolving.ts";
import { errorRoute, type Route } from "./route-kinds.ts";

/** A parameter that no plugin acts on, by which a rule shows what it does with a query. */
const PROBE = "frontis-query";

/** `off` if a rule holds for the link alone, and not with the query that it came with. */
export async function byRules(resolving: Resolving): Promise<Route | "off" | undefined> {
  const { reader, asked } = resolving;
  const unknown = Object.fromEntries(Object.entries(asked.extra).filter(([name]) => !(name in asked.passed)));
  const hasUnknown = Object.keys(unknown).length > 0;
  const answer = (verdict: Verdict | undefined, keepsQuery: boolean): Route | undefined => {
    if (verdict && verdict.status >= 400)
      return verdict.isRule || verdict.status === 410 || verdict.status === 451
        ? errorRoute(asked.place, verdict.status)
        : undefined;
    return redirectBy(
      keepsQuery ? resolving : { ...resolving, asked: { ...asked, extra: {} } },
      verdict,
      hasUnknown && !keepsQuery,
    );
  };

  const isPlain = !hasUnknown && isPagePath(asked.path);
  const [verdict, exact] = await Promise.all([
    askFrontEnd(reader, asked.link),
    isPlain ? undefined : askRules(reader, withQuery(asked.link, unknown)),
  ]);
  const route = answer(verdict, true);
  if (exact) return answer(exact, false) ?? (route && "off");
  if (!route || !hasUnknown) return route;

  const probed = await askFrontEnd(reader, withQuery(asked.link, { [PROBE]: "1" }));
  if (probed?.status !== verdict!.status) return "off";
  return answer(verdict, probed.location?.includes(PROBE) ?? false);
}
