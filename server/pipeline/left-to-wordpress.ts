import { pathBelow } from "../../client/links/internal.ts";
import { isLeftToWordPress } from "../routing/left-to-wordpress.ts";
import { redirectAnswer, textAnswer } from "../runtime/answer.ts";
import type { Step, Visit } from "./visit.ts";

/** In embedded mode, the plugin lets WordPress's theme answer after this status. */
export const LEFT_TO_THEME = textAnswer(502, "This path is left to WordPress.", { "x-frontis-pass": "1" });

/** Sends the paths in `state.source.wordpressPaths` on to WordPress. */
export const leftToWordPress: Step<Visit> = async ({ request, context, path, link }) => {
  const { site, own } = context;
  if (!site.wordpress || !isLeftToWordPress(site.wordpress.source.hints, path)) return undefined;
  const { home } = (await context.open()).profile;
  if (new URL(home).origin === own.origin) return LEFT_TO_THEME;
  return redirectAnswer(request.method === "POST" ? 307 : 302, home + (pathBelow(link, own.base) ?? "/"));
};
