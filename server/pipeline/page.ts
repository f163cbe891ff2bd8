/** The last step: any link that no other step has answered is a page. */
import { splitOptions } from "../../client/links/options.ts";
import type { PostedForm } from "../../client/types/package.ts";
import { renderPage } from "../render/page.ts";
import { redirectAnswer, textAnswer } from "../runtime/answer.ts";
import { PublicError } from "../runtime/errors.ts";
import { readForm } from "./body.ts";
import { cached } from "./cache.ts";
import { withHeaders } from "./respond.ts";
import { splitTracking, withTracking } from "./tracking.ts";
import type { Step, Visit } from "./visit.ts";

const PREVIEW_HEADERS = { "x-robots-tag": "noindex, nofollow", "referrer-policy": "no-referrer" };
/** Plain permalinks have one or two short parameters. Any other query, visitors can vary without end. */
const PLAIN_LINK = /^[^?]*(\?(p|page_id|cat|tag|author|m|paged)=[\w-]+(&paged=\d+)?)?$/;

async function readOwnForm(visit: Visit): Promise<PostedForm> {
  if (visit.context.visitor.isCrossSite)
    throw new PublicError("A page of another site cannot send this form.", 403, "CROSS_SITE");
  const fields = await readForm(visit);
  const name = new Map(fields).get("frontis-form");
  if (typeof name !== "string")
    throw new PublicError("This page takes only its own forms.", 400, "BAD_REQUEST");
  return { name, fields };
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
  const form = request.method === "POST" ? await readOwnForm(visit) : undefined;
  if (form || state) context.cacheability.restrict("private");
  if (!PLAIN_LINK.test(link) || Object.keys(options).some((name) => name !== "embedded"))
    context.cacheability.restrict("minor");

  // Servers on one Redis may run one build for different addresses.
  const key = `page ${served.site.key} ${context.own.origin}${context.own.base} ${origin} ${untracked}`;
  const answer = await cached(visit, key, () => {
    if (served.runsOwnCode) context.usePackageData();
    served.site.wordpress?.readAhead?.visit();
    return renderPage({ project, served, context, link, options, form, state, widen: host.widen });
  });
  const { location } = answer.headers;
  if (tracking && typeof location === "string")
    return { ...answer, headers: { ...answer.headers, location: withTracking(location, tracking) } };
  return sourceAuth ? withHeaders(answer, PREVIEW_HEADERS) : answer;
};
