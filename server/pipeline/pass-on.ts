/** Sends what a plugin's form or script asks on to WordPress, and makes its reply ours. */
import { pathBelow } from "../../client/links/internal.ts";
import { PRIVATE } from "../cache/cdn.ts";
import type { Context } from "../context/context.ts";
import { knownCookie } from "../context/session.ts";
import { admitSignIn, endSession, notePasswordReset, startSession } from "../context/sign-in.ts";
import { TOO_MANY_ATTEMPTS } from "../resolvers/members.ts";
import type { Answer } from "../runtime/answer.ts";
import { PublicError } from "../runtime/errors.ts";
import { isPagePath } from "../wordpress/page/verdict.ts";
import { mirroredBytes, mirrorOf, SERVICE } from "../wordpress/gateway/addresses.ts";
import { tagOf, tagsOfChanges } from "../wordpress/site/tags.ts";
import { isRead, isText, type WordPressResponse } from "../wordpress/transport/exchange.ts";
import {
  cookieOnOurSite,
  cookiesSetBy,
  isSignInCookie,
  signInCookiesOf,
} from "../wordpress/gateway/cookies.ts";
import { forward, isRestCall } from "../wordpress/gateway/fetch.ts";
import { readBody, readForm } from "./body.ts";
import { loginsIn, refusalPage, isPasswordReset } from "./login-forms.ts";
import type { Step, Visit } from "./visit.ts";

const RETURNED_HEADER =
  /^(content-(type|disposition|language|security-policy)|x-(wp-|wc-|robots-tag|frame-options)[\w-]*|nonce[\w-]*|cart-(token|hash)|user-id|retry-after|allow|referrer-policy|refresh)$/;

/** Whether one of our pages asks, as for a frame or a font. Browsers say so only to HTTPS and to localhost. */
export const isLoadedByOurPage = ({ headers }: Request): boolean =>
  headers.get("sec-fetch-site") === "same-origin" &&
  (headers.get("sec-fetch-dest") ?? "document") !== "document";

/** `files` says whether styles, scripts and fonts come through us too, which a whole page of WordPress's needs. */
export const mirrorFor = ({ context }: Visit, files: boolean): ((text: string) => string) =>
  mirrorOf(context.reader.profile, context.own, {
    files,
    services: context.site.forwards,
    signIn: Boolean(context.site.seal),
  });

/** One of WordPress's replies, with our address in it. Its cookies are not part of that. */
export function mirrored(visit: Visit, { status, headers, body, download }: WordPressResponse): Answer {
  const { isWholePage, request } = visit;
  const isInFrame = isLoadedByOurPage(request) && request.headers.get("sec-fetch-dest") === "iframe";
  const mirror = mirrorFor(visit, isWholePage || isInFrame);
  const kept = Object.entries(headers).flatMap(([name, value]) =>
    RETURNED_HEADER.test(name) && value ? [[name, mirror(String(value))]] : [],
  );
  const location =
    headers.location &&
    mirror(URL.parse(headers.location, visit.context.reader.profile.home + visit.path)?.href ?? "/");
  return {
    status,
    headers: {
      ...Object.fromEntries(kept),
      ...(location && { location }),
      ...(download && headers["content-length"] && { "content-length": headers["content-length"] }),
    },
    body: isText(headers["content-type"]) ? mirroredBytes(mirror, body) : body,
    download,
  };
}

async function passCookiesOn(context: Context, response: WordPressResponse): Promise<void> {
  const all = cookiesSetBy(response);
  const plain = all.filter(({ name }) => !isSignInCookie(name) && !name.startsWith("frontis-"));
  for (const header of plain.flatMap((cookie) => cookieOnOurSite(cookie, context.own) ?? []))
    context.addCookie(header);
  if (plain.some(({ name, value }) => value && name !== "wordpress_test_cookie"))
    context.addCookie(knownCookie(context.own));
  const signIns = all.filter(({ name }) => isSignInCookie(name));
  // WordPress gives them a lifetime only with "Remember Me".
  const isRemembered = signIns.some(({ expires, maxAge }) => expires ?? maxAge);
  if (signIns.length && !(await startSession(context, signInCookiesOf(response), isRemembered)))
    endSession(context);
}

const isCommentField = ([name, value]: [string, unknown]): boolean =>
  /(comment|review|reply)(.?(text|content))?$/i.test(name) && value !== "";

/** Sends the visit's own request on, within the limits on size, rate and origin. */
export async function sendOn(visit: Visit): Promise<WordPressResponse> {
  const { request, context, link, loadShare } = visit;
  const { visitor } = context;
  const reader = await context.open();
  context.cacheability.restrict("private");
  loadShare.admit();
  if (!isRead(request)) await context.admitWrite("maxForwardedWrites");
  const body = isRead(request) ? undefined : await readBody(visit);
  const logins = body && (await loginsIn(visit));
  const isSignIn = logins !== undefined;
  if (
    !context.site.seal &&
    visit.path.endsWith("/wp-login.php") &&
    (isSignIn || visit.parts.query.action !== "postpass")
  ) {
    context.log.warn("A visitor tried to sign in. Set FRONTITY_SESSION_SECRET to let them.");
    return refusalPage(visit, 503, "Signing in is switched off on this site.");
  }
  const noteOutcome = logins && (await admitSignIn(context, logins));
  if (isSignIn && !noteOutcome) return refusalPage(visit, 429, TOO_MANY_ATTEMPTS);

  // An address from the root of WordPress's host has the folder that WordPress is in.
  const path =
    [reader.profile.siteUrl, reader.profile.home]
      .map((url) => pathBelow(visit.path, new URL(url).pathname))
      .find(Boolean) ?? visit.path;
  const query = /\?.*/.exec(link)?.[0] ?? "";
  const response = await forward(reader, visitor.sender, {
    method: request.method,
    path,
    query,
    headers: request.headers,
    body,
    cookie: visitor.cookie,
  });
  await passCookiesOn(context, response);
  await noteOutcome?.(Object.keys(signInCookiesOf(response)).length > 0);
  if (body && isPasswordReset(response)) await notePasswordReset(context);
  const commented =
    path === "/wp-comments-post.php" &&
    response.headers.location &&
    Number(new URLSearchParams(String(body)).get("comment_post_ID"));
  // A plugin's form that redirects has stored something, which its page may now show.
  if (body && response.headers.location && !isSignIn && isPagePath(path))
    await visit.services.cache.purge([tagOf.page(path)]);
  // So has a script that sends a comment. Most others, such as a counter of views, must not cost a page its copy.
  const { page } = visitor.sender;
  if (body && page && response.status < 300 && (await readForm(visit)).some(isCommentField))
    await visit.services.cache.purge([tagOf.page(page)]);
  if (commented) await visit.services.cache.purge(tagsOfChanges([{ thread: commented }]));
  // WordPress's form leads to wp-admin unless it is told otherwise, and our session does not count there.
  const leadsToAdmin = isSignIn && /^[^?]*\/wp-admin\//.test(response.headers.location ?? "");
  return leadsToAdmin
    ? { ...response, headers: { ...response.headers, location: `${reader.profile.home}/` } }
    : response;
}

export const privately = (answer: Answer): Answer => ({
  ...answer,
  headers: { ...answer.headers, "cache-control": PRIVATE },
});

/** The step for `admin-ajax.php`, `admin-post.php`, `wc-ajax`, the REST API and WordPress's own forms. Pages have their own steps. */
export const pluginServices: Step<Visit> = async (visit) => {
  const { context, path, url, request, served } = visit;
  const { forwards, wordpress, seal } = context.site;
  const own = path.replace(/^(\/[\w-]+)+?(?=\/wp-(admin|json|comments-post|login)\b)/, "");
  // Without a secret nobody can sign in here, and WordPress's own form is shown on its own address.
  const isLogin =
    own === "/wp-login.php" &&
    (request.method === "POST" || (seal && url.searchParams.get("action") !== "postpass"));
  const isService =
    SERVICE.test(own) ||
    isLogin ||
    (url.search && (url.searchParams.has("wc-ajax") || isRestCall(path, url.search)));
  if (!forwards || !wordpress || !isService) return undefined;
  // Following a link from another site, such as one in an e-mail, is no forgery.
  if (context.visitor.isCrossSite && request.headers.get("sec-fetch-mode") !== "navigate")
    throw new PublicError("A page of another site cannot send this.", 403, "CROSS_SITE");
  context.isGuardedByWordPress = Boolean(served.replacements) && !isRestCall(own, url.search);
  return privately(mirrored(visit, await sendOn(visit)));
};
