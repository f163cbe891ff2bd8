import { pathBelow } from "../../client/links/internal.ts";
import { redirectAnswer, textAnswer, type Answer } from "../runtime/answer.ts";
import type { Visit } from "./visit.ts";

/** In embedded mode, the plugin lets WordPress's theme answer after this status. */
export const LEFT_TO_THEME = textAnswer(502, "This path is left to WordPress.", { "x-frontis-pass": "1" });

/** Sends the paths in `state.source.wordpressPaths` on to WordPress. */
export async function leftToWordPress({ request, context, link }: Visit): Promise<Answer> {
  const { own } = context;
  const { home } = (await context.open()).profile;
  if (new URL(home).origin === own.origin) return LEFT_TO_THEME;
  return redirectAnswer(request.method === "POST" ? 307 : 302, home + (pathBelow(link, own.base) ?? "/"));
}
