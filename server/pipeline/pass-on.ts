/** Hands a visit to the gateway, and makes an answer of WordPress's reply. */
import { pathBelow } from "../../client/links/internal.ts";
import { isFileLink } from "../../client/links/internal.ts";
import { PRIVATE } from "../cache/cdn.ts";
import { admitSignIn, notePasswordReset } from "../context/sign-in.ts";
import { takeCookies, beginOwnVisit } from "../context/wordpress-cookies.ts";
import { TOO_MANY_ATTEMPTS } from "../resolvers/members.ts";
import type { Answer } from "../runtime/answer.ts";
import { editBytes } from "../wordpress/gateway/addresses.ts";
import { signInCookiesOf } from "../wordpress/gateway/cookies.ts";
import { type VisitorsRequest, passOn, outcomeUnknown } from "../wordpress/gateway/fetch.ts";
import { headersToReturn, namesIn } from "../wordpress/gateway/headers.ts";
import {
  COMMENTS_PATH,
  isPagePath,
  LOGIN_PATH,
  isAdminPath,
  isReadableUpload,
} from "../wordpress/gateway/paths.ts";
import { variesBy, variantOf, isPrivate, withoutRobotsName } from "../wordpress/gateway/sharing.ts";
import { outsideGuids } from "../wordpress/page/documents.ts";
import { isNamedLink } from "../wordpress/page/whole-page.ts";
import { tagsOfChanges, tagOf } from "../wordpress/site/tags.ts";
import { type WordPressResponse, isText, isRead } from "../wordpress/transport/exchange.ts";
import { notJsonError } from "../wordpress/transport/json.ts";
import { readForm, readBody } from "./body.ts";
import { isLoadedByOurPage, isInBackground } from "./classify.ts";
import { loginsIn, refusalPage, isPasswordReset } from "./login-forms.ts";
import { type Visit, isWaiting } from "./visit.ts";

/** `files` says whether styles, scripts and fonts come through us too, which a whole page of WordPress's needs. */
export const mapperFor =
  ({ context: { reader, site } }: Pick<Visit, "context">, files: boolean) =>
  (text: string): string =>
    reader.toOurSite(text, { files, services: site.forwards, signIn: Boolean(site.seal) });

/** One of WordPress's replies, with our address in it. Its cookies are not part of that. */
export function relayed(visit: Visit, reply: WordPressResponse, isWholePage: boolean): Answer {
  const { request, context, path } = visit;
  const { status, body, download } = reply;
  const { home, siteUrl } = context.reader.profile;
  const isInFrame = isLoadedByOurPage(request) && request.headers.get("sec-fetch-dest") === "iframe";
  const map = mapperFor(visit, isWholePage || isInFrame);
  const headers = headersToReturn(reply, map, new URL(siteUrl).origin);
  const { location, vary, "content-type": type } = reply.headers;
  if (location)
    headers.location = map(URL.parse(Buffer.from(location, "latin1").toString(), home + path)?.href ?? "/");
  headers.vary = [...new Set(["accept-encoding", ...namesIn(vary)])].join(", ");
  const names = variesBy(reply);
  const edit = /rss|atom/.test(type ?? "") ? (text: string): string => outsideGuids(text, map) : map;
  return {
    status,
    headers,
    body: isText(type) ? editBytes(edit, body) : body,
    download,
    variant: names.length ? { names, values: variantOf(request.headers, names) } : undefined,
  };
}

/** Browsers send `Origin` with every write, and `Sec-Fetch-Site` to HTTPS and to localhost. A payment provider sends neither. */
function isFromOurPage({ request: { headers }, context: { own, visitor }, origin }: Visit): boolean {
  if (headers.has("sec-fetch-site")) return headers.get("sec-fetch-site") === "same-origin";
  const from = URL.parse(headers.get("origin") ?? headers.get("referer") ?? "")?.origin;
  return !visitor.isCrossSite && (from === own.origin || from === origin);
}

/** The visit as the gateway takes it. `link` is below the site's base, and stands in for the visitor's own. */
export function visitorsRequest(visit: Visit, link?: string): VisitorsRequest {
  const { request, context } = visit;
  const { reader, visitor } = context;
  const [, given = visit.path, query = ""] = /^([^?]+)?(\?.*)?/.exec(
    link ?? visit.link.replace(/^[^?]*/, ""),
  )!;
  // An address from the root of WordPress's host has the folder that WordPress is in.
  const roots = link ? [] : [reader.profile.siteUrl, reader.profile.home];
  const path = roots.map((url) => pathBelow(given, new URL(url).pathname)).find(Boolean) ?? given;
  const pageLane = isNamedLink(reader, path) || visitor.isPersonal ? "page" : "guess";
  return {
    method: request.method,
    path,
    query,
    headers: request.headers,
    cookie: visitor.cookie,
    address: visitor.sender.address,
    isFromOurPage: isFromOurPage(visit),
    lane: isInBackground(request) ? "script" : isRead(request) ? pageLane : "write",
    isWanted: () => isWaiting(visit),
  };
}

const ADDRESS_MEMORY = 7 * 24 * 60 * 60 * 1000;

/** A plugin may remember a choice, such as a currency, by the visitor's address. A page that is asked for from there could show it to everyone. */
export async function strangersRequest(visit: Visit, link: string): Promise<VisitorsRequest> {
  const { counters, config } = visit.services;
  const given = visitorsRequest(visit, link);
  const mayBeKnown =
    (config.isShortLived && !config.redisUrl) || (await counters.count(`passed on ${given.address}`)) > 0;
  // Others may come to wait for this request.
  return {
    ...given,
    method: "GET",
    headers: withoutRobotsName(given.headers),
    cookie: "",
    address: mayBeKnown ? "" : given.address,
    isWanted: () => visit.context.isWanted(),
  };
}

const isCommentField = ([name, value]: [string, unknown]): boolean =>
  /(comment|review|reply)(.?(text|content))?$/i.test(name) && value !== "";

/** What a write has outdated. Most that scripts send, such as a count of views, must not cost a page its copy. */
async function outdatedBy(
  visit: Visit,
  path: string,
  { status, headers }: WordPressResponse,
): Promise<string[]> {
  const fields = await readForm(visit);
  const { page } = visit.context.visitor.sender;
  const thread = path === COMMENTS_PATH && headers.location && Number(new Map(fields).get("comment_post_ID"));
  return [
    ...(thread ? tagsOfChanges([{ thread }]) : []),
    // A form that redirects has stored something, which its page may now show.
    ...(headers.location && isPagePath(path) ? [tagOf.page(path)] : []),
    ...(page && status < 300 && fields.some(isCommentField) ? [tagOf.page(page)] : []),
  ];
}

async function passWriteOn(visit: Visit, given: VisitorsRequest): Promise<WordPressResponse> {
  const { context, request, services } = visit;
  const { reader } = context;
  await context.admitWrite("maxForwardedWrites");
  const body = await readBody(visit);
  const logins = await loginsIn(visit);
  if (
    !context.site.seal &&
    given.path === LOGIN_PATH &&
    (logins || visit.parts.query.action !== "postpass")
  ) {
    context.log.warn("A visitor tried to sign in. Set FRONTITY_SESSION_SECRET to let them.");
    return refusalPage(visit, 503, "Signing in is switched off on this site.");
  }
  const noteOutcome = logins && (await admitSignIn(context, logins));
  if (logins && !noteOutcome) return refusalPage(visit, 429, TOO_MANY_ATTEMPTS);

  const reply = await reader.spend(() => passOn(reader.gateway, { ...given, body }));
  // A proxy before PHP gave up waiting, and PHP may have gone on.
  if ([502, 504].includes(reply.status) && request.headers.get("accept")?.includes("text/html"))
    throw outcomeUnknown(notJsonError(reply).detail);
  await takeCookies(context, reply, Boolean(logins));
  await noteOutcome?.(Object.keys(signInCookiesOf(reply)).length > 0);
  if (isPasswordReset(reply)) await notePasswordReset(context);
  if (!logins) await services.cache.purge(await outdatedBy(visit, given.path, reply));
  // WordPress's form leads to wp-admin unless it is told otherwise, and our session does not count there.
  const leadsToAdmin =
    logins && isAdminPath(pathBelow(reply.headers.location ?? "", reader.profile.siteUrl) ?? "");
  return leadsToAdmin
    ? { ...reply, headers: { ...reply.headers, location: `${reader.profile.home}/` } }
    : reply;
}

/** Sends the visit's own request on, within the limits on size and rate. The reply is that visitor's own. */
export async function passVisitOn(
  visit: Visit,
  { link }: { link?: string } = {},
): Promise<WordPressResponse> {
  const { context, request, loadShare } = visit;
  const reader = await context.open();
  context.cacheability.restrict("private");
  loadShare.admit();
  const given = visitorsRequest(visit, link);
  if (given.query || !isRead(request))
    await visit.services.counters.add(`passed on ${given.address}`, ADDRESS_MEMORY);
  if (!isRead(request)) return passWriteOn(visit, given);
  const reply = await reader.spend(() => passOn(reader.gateway, given));
  await takeCookies(context, reply);
  return reply;
}

/** The step for `admin-ajax.php`, the REST API and the like, and for WordPress's own forms. */
export async function service(visit: Visit): Promise<Answer> {
  const { context, request, path } = visit;
  const reply = await passVisitOn(visit);
  const isForm =
    !isRead(request) && request.headers.get("accept")?.includes("text/html") && !isInBackground(request);
  // Signing in and out is known by the session.
  if (isForm && context.isAnsweredByWordPress && !path.endsWith(LOGIN_PATH)) beginOwnVisit(context);
  const answer = relayed(visit, reply, Boolean(visit.served.replacements));
  return { ...answer, headers: { ...answer.headers, "cache-control": PRIVATE } };
}

/** Whether a reply is an image or an archive that merely lies on WordPress's host, where visitors get it. Its download is ended. */
export function isStoredFile({ path, url, request }: Visit, reply: WordPressResponse): boolean {
  const { download, headers } = reply;
  const isMadeByPlugin =
    url.search || headers["content-disposition"] || headers["set-cookie"] || isPrivate(reply);
  const isStored =
    Boolean(download) && isFileLink(path) && !isReadableUpload(path) && !isMadeByPlugin && isRead(request);
  if (isStored) void download!.cancel();
  return isStored;
}
