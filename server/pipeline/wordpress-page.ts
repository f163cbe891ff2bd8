/** The pages of a site that keeps its WordPress theme. */
import { findByPath } from "../context/own-paths.ts";
import { beginOwnVisit, takeCookies } from "../context/wordpress-cookies.ts";
import { plainErrorDocument } from "../render/document.ts";
import { type Answer, textAnswer, redirectAnswer } from "../runtime/answer.ts";
import { PublicError } from "../runtime/errors.ts";
import { MISSING_LINK, isPagePath } from "../wordpress/gateway/paths.ts";
import { readPreview, askRules } from "../wordpress/page/front-end.ts";
import { verdictOf } from "../wordpress/page/verdict.ts";
import { readAsStranger, noFrontEnd, noteDependencies } from "../wordpress/page/whole-page.ts";
import { grantOf } from "../wordpress/rest/granted.ts";
import { type WordPressResponse, isRead } from "../wordpress/transport/exchange.ts";
import { isInBackground } from "./classify.ts";
import { readPageLink } from "./page-link.ts";
import { passVisitOn, isStoredFile, relayed, strangersRequest } from "./pass-on.ts";
import type { Visit } from "./visit.ts";
import { type RenderShell, withParts } from "./with-parts.ts";

function previewOf({ context: { reader, visitor } }: Visit): Promise<WordPressResponse> {
  const token = grantOf(reader, visitor.authorization).headers["x-frontis-authorization"]?.replace(
    /^Bearer\s+/i,
    "",
  );
  if (!token)
    throw new PublicError(
      "Previews in WordPress's own theme need the Frontis plugin.",
      401,
      "UNAUTHENTICATED",
    );
  return readPreview(reader, token, true);
}

/** A path that could name a script is not put to WordPress. It gets the theme's page for what is missing, or a plugin's redirect. */
async function missingPage(visit: Visit, link: string): Promise<WordPressResponse> {
  const { reader, cacheability } = visit.context;
  const request = await strangersRequest(visit, MISSING_LINK);
  const [reply, ruled] = await Promise.all([readAsStranger(reader, request, false), askRules(reader, link)]);
  cacheability.restrict("minor");
  return ruled?.location ? { ...reply, status: ruled.status, headers: { location: ruled.location } } : reply;
}

/** One of the project's own routes stands in the theme's page for what is missing. */
async function frameForRoute(visit: Visit): Promise<WordPressResponse> {
  const { reader, visitor, site } = visit.context;
  const reply =
    visitor.isPersonal && site.forwards && isRead(visit.request)
      ? await passVisitOn(visit, { link: MISSING_LINK })
      : await readAsStranger(reader, await strangersRequest(visit, MISSING_LINK), false);
  const { "x-robots-tag": _, ...headers } = reply.headers;
  return { ...reply, headers };
}

async function fromWordPress(visit: Visit, link: string, wasShown: boolean): Promise<WordPressResponse> {
  const { context, request, services } = visit;
  const { reader, visitor, site, cacheability } = context;
  const { frontEnd, isFrontEndBlank, closedBecause } = reader.profile;
  if (visitor.authorization) return previewOf(visit);
  if (!closedBecause && (!frontEnd || isFrontEndBlank)) throw noFrontEnd();
  const { plain, unknown } = readPageLink(visit, link);
  if (!closedBecause && findByPath(site.ownRoutes, visit.path)) return frameForRoute(visit);
  if (!isPagePath(visit.path)) return missingPage(visit, plain);
  const sent = await context.ownRequest?.reply;
  if (sent && !unknown.length) noteDependencies(reader, plain, sent);
  if (sent && (unknown.length || !isRead(request))) {
    cacheability.restrict("private");
    beginOwnVisit(context);
  }
  if (sent) return sent;

  if (site.forwards && (unknown.length || cacheability.sharing === "private")) {
    services.metrics?.passedCache(visitor.cookieNames, unknown);
    const reply = await passVisitOn(visit);
    const isPage = verdictOf(reply).isPage && reply.status < 500 && !isInBackground(request);
    if (isPage && (unknown.length || !isRead(request))) beginOwnVisit(context);
    return reply;
  }
  const reply = await readAsStranger(reader, await strangersRequest(visit, plain), wasShown);
  if (site.forwards) await takeCookies(context, reply);
  return reply;
}

/** `render` makes the page around the project's components. It is not called for a page that has none. */
export async function wordpressPage(
  visit: Visit,
  link: string,
  wasShown: boolean,
  render: RenderShell,
): Promise<Answer> {
  const { context, path, request, id } = visit;
  try {
    const { profile } = await context.open();
    if (!isRead(request) && !isPagePath(path)) return textAnswer(404, "Not Found");
    const reply = await fromWordPress(visit, link, wasShown);
    if (reply.status >= 500 || reply.status === 429) context.fail();
    if (isStoredFile(visit, reply)) return redirectAnswer(302, profile.home + path);
    const answer = relayed(visit, reply, true);
    // Images and components read the REST API, which a closed site may leave open.
    const isPage = /html/.test(String(answer.headers["content-type"])) && !answer.download;
    const isRoute = reply.status < 500 && findByPath(context.site.ownRoutes, path);
    return (isPage || isRoute) && !profile.closedBecause ? await withParts(visit, answer, render) : answer;
  } catch (error) {
    const isForVisitor =
      error instanceof PublicError &&
      (error.status < 499 || (error.code === "OUTCOME_UNKNOWN" && !isRead(request)));
    if (isForVisitor) throw error;
    context.report(error);
    context.fail();
    return {
      status: error instanceof PublicError ? 503 : 500,
      headers: { "content-type": "text/html; charset=utf-8" },
      body: plainErrorDocument(id),
    };
  }
}
