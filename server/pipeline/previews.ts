/** What a preview needs besides its text. */
import type { Context } from "../context/context.ts";
import { type Answer, redirectAnswer } from "../runtime/answer.ts";
import { can } from "../wordpress/site/identity.ts";
import { expiredClaims } from "../wordpress/transport/tokens.ts";
import { withHeaders } from "./respond.ts";
import type { Visit } from "./visit.ts";

/** A preview's token lasts a minute. WordPress gives a new one for as long as the editor is signed in there, and to nobody else. */
export async function reopenedPreview(
  context: Context,
  authorization: string,
  query: Record<string, string>,
): Promise<Answer | undefined> {
  const key = context.services.config.previewAuthKey;
  const claims = key && expiredClaims(key, authorization.replace(/^Bearer\s+/i, ""));
  if (!claims || claims.type !== "preview" || !claims.user) return undefined;
  const { siteUrl } = await context.wordpress.discovery.profile();
  const params = new URLSearchParams({
    [claims.post_type === "page" ? "page_id" : "p"]: claims.post_id,
    preview: "true",
  });
  if (query._thumbnail_id) params.set("_thumbnail_id", query._thumbnail_id);
  return withHeaders(redirectAnswer(302, `${siteUrl}/index.php?${params}`), {
    "referrer-policy": "no-referrer",
  });
}

const BAR =
  '<aside aria-label="Preview" style="position:fixed;inset:auto 0 0;z-index:99999;padding:.75em 1em;background:#1d2327;color:#fff;font:15px system-ui,sans-serif;text-align:center"><strong>Preview.</strong> Visitors do not see this version.</aside>';

/** One of WordPress's own pages, with the bar that React pages have if it is a preview. */
export function withPreviewBar({ context, parts }: Visit, html: string): string {
  const isPreview =
    context.visitor.authorization ?? (parts.query.preview && can(context.identity, "edit_posts"));
  const end = isPreview ? html.lastIndexOf("</body>") : -1;
  return end < 0 ? html : html.slice(0, end) + BAR + html.slice(end);
}
