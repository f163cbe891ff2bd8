/** The last step: any link that no other step has answered is a page. */
import { isActionLink } from "../../client/links/internal.ts";
import { splitOptions } from "../../client/links/options.ts";
import type { PostedForm } from "../../client/types/package.ts";
import { renderPage } from "../render/page.ts";
import type { Shell } from "../render/parts.ts";
import { redirectAnswer, textAnswer, withParameters, type Answer } from "../runtime/answer.ts";
import { PublicError } from "../runtime/errors.ts";
import { markedContent } from "../wordpress/page/find-content.ts";
import { parsePage } from "../wordpress/page/page.ts";
import { isPagePath } from "../wordpress/page/verdict.ts";
import { readBody, readForm } from "./body.ts";
import { cached, orPublicCopy } from "./cache.ts";
import { mirrored, sendOn } from "./pass-on.ts";
import { withHeaders } from "./respond.ts";
import { splitTracking } from "../routing/tracking.ts";
import type { Step, Visit } from "./visit.ts";
import { wordpressPage } from "./wordpress-page.ts";
import { isWholePageLink } from "../routing/whole-pages.ts";
import { LEFT_TO_THEME } from "./left-to-wordpress.ts";

const PREVIEW_HEADERS = { "x-robots-tag": "noindex, nofollow", "referrer-policy": "no-referrer" };
/** Plain permalinks have one or two short parameters. Any other query, visitors can vary without end. */
const PLAIN_LINK = /^[^?]*(\?(p|page_id|cat|tag|author|m|paged)=[\w-]+(&paged=\d+)?)?$/;

/** Undefined for a form that is not a package's, and so a plugin's. */
async function readOwnForm(visit: Visit): Promise<PostedForm | undefined> {
  const { visitor, site } = visit.context;
  if (visitor.isCrossSite)
    throw new PublicError("A page of another site cannot send this form.", 403, "CROSS_SITE");
  const fields = (await readBody(visit)).includes("frontis-form") ? await readForm(visit) : [];
  const name = new Map(fields).get("frontis-form");
  if (typeof name === "string") return { name, fields };
  if (site.forwards && site.wordpress) return undefined;
  throw new PublicError("This page takes only its own forms.", 400, "BAD_REQUEST");
}

/** Under a React theme, the page with which WordPress answers a plugin's form gives the content of ours. */
async function afterPluginForm(visit: Visit, render: () => Promise<Answer>): Promise<Answer> {
  if (!isPagePath(visit.path)) return textAnswer(404, "Not Found");
  const response = await sendOn(visit);
  const html =
    response.status === 200 && /html/.test(response.headers["content-type"] ?? "")
      ? response.body.toString()
      : "";
  if (!html || !markedContent(parsePage("http://localhost", html))) return mirrored(visit, response);
  visit.context.postedPage = html;
  return render();
}

/** Under a React theme, a page that a package leaves to WordPress's own. */
async function wholePage(visit: Visit): Promise<Answer> {
  const { context, path } = visit;
  context.cacheability.restrict("private");
  if (context.reader.profile.isEmbedded) return LEFT_TO_THEME;
  if (!isPagePath(path)) return textAnswer(404, "Not Found");
  return mirrored({ ...visit, isWholePage: true }, await sendOn(visit));
}

export const page: Step<Visit> = async (visit) => {
  const { request, url, project, served, context, state, origin, host } = visit;
  if (!["GET", "HEAD", "POST"].includes(request.method))
    return textAnswer(405, "Use GET or POST.", { allow: "GET, HEAD, POST" });
  if (url.pathname.includes("//"))
    return redirectAnswer(301, url.pathname.replace(/\/{2,}/g, "/") + url.search);

  const { link: untracked, tracking } = splitTracking(url.pathname + url.search);
  const {
    link,
    options: { sourceAuth, ...options },
  } = splitOptions(untracked);
  const isPost = request.method === "POST";
  const form = isPost ? await readOwnForm(visit) : undefined;
  const isForPlugin = isPost ? !form : context.site.forwards && isActionLink(url.search);
  if (isPost || isForPlugin || state || options.outcome || (served.replacements && context.visitor.isKnown))
    context.cacheability.restrict("private");
  if (!PLAIN_LINK.test(link) || Object.keys(options).some((name) => name !== "embedded"))
    context.cacheability.restrict("minor");

  const render = (shell?: Shell): Promise<Answer> => {
    if (served.runsOwnCode) context.usePackageData();
    if (!shell) served.site.wordpress?.readAhead?.visit();
    return renderPage({ project, served, context, link, options, form, state, shell, widen: host.widen });
  };
  const make = async (): Promise<Answer> => {
    if (served.replacements)
      return wordpressPage(
        form ? { ...visit, request: new Request(url, { headers: [...request.headers] }) } : visit,
        link,
        render,
      );
    if (await isWholePageLink(context, visit.path + visit.parts.queryString)) return wholePage(visit);
    return isForPlugin ? afterPluginForm(visit, render) : render();
  };
  // Servers on one Redis may run one build for different addresses.
  const key = `page ${served.site.key} ${context.own.origin}${context.own.base} ${origin} ${untracked}`;
  const answer = await cached(visit, key, async () => orPublicCopy(visit, key, await make()));
  // A form in a preview leads back to that preview.
  const kept = isPost && sourceAuth ? `frontity_source_auth=${encodeURIComponent(sourceAuth)}` : tracking;
  const { location } = answer.headers;
  const isOwn =
    typeof location === "string" && (kept === tracking || location.startsWith(`${url.pathname}?`));
  const sent =
    kept && isOwn
      ? { ...answer, headers: { ...answer.headers, location: withParameters(location, kept) } }
      : answer;
  return sourceAuth ? withHeaders(sent, PREVIEW_HEADERS) : sent;
};
