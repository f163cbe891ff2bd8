/** With our plugin, a visitor signs in on WordPress's own page, where two-factor and single sign-on plugins work, and comes back. */
import { randomUUID } from "node:crypto";
import { startSession } from "../context/sign-in.ts";
import { SIGN_IN_PATH } from "../resolvers/members.ts";
import { redirectAnswer, textAnswer, type Answer } from "../runtime/answer.ts";
import { redeemCode } from "../wordpress/writes/membership.ts";
import type { Visit } from "./visit.ts";

/** Ties the way back to the browser that set out, so that another site cannot sign it in as someone else. */
const STATE_COOKIE = "frontis-sign-in";

export async function signInOnWordPress({ path, url, context, services, loadShare }: Visit): Promise<Answer> {
  const { own, site, visitor } = context;
  if (!site.seal || !services.config.previewAuthKey) return textAnswer(404, "Not Found");
  loadShare.admit();
  const reader = await context.open();
  if (path === SIGN_IN_PATH) {
    const state = randomUUID();
    context.setCookie(STATE_COOKIE, `${state} ${url.searchParams.get("return")?.slice(0, 1000) ?? ""}`, {
      maxAge: 15 * 60,
    });
    return redirectAnswer(
      302,
      `${reader.profile.siteUrl}/wp-admin/admin-post.php?action=frontis_sign_in&state=${state}`,
    );
  }
  const [state, wanted = ""] = context.getCookie(STATE_COOKIE)?.split(" ") ?? [];
  context.setCookie(STATE_COOKIE, "");
  const isOwn = state && state === url.searchParams.get("state");
  if (
    !isOwn ||
    !(await startSession(
      context,
      await redeemCode(reader, visitor.sender, url.searchParams.get("code") ?? ""),
      false,
    ))
  )
    return textAnswer(
      400,
      "Signing in took too long, or was begun in another browser. Go back to the site and sign in again.",
    );
  const back = URL.parse(wanted, own.origin);
  return redirectAnswer(303, back?.origin === own.origin && wanted ? back.href : `${own.base}/`);
}
