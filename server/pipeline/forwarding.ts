/** Sends what a plugin's form or script asks on to WordPress, and makes its reply ours. */
import { pathBelow } from "../../client/links/internal.ts";
import { PRIVATE } from "../cache/cdn.ts";
import type { Context } from "../context/context.ts";
import { knownCookie } from "../context/session.ts";
import { admitSignIn, endSession, startSession } from "../context/sign-in.ts";
import type { Answer } from "../runtime/answer.ts";
import { PublicError } from "../runtime/errors.ts";
import { mayAsk } from "../wordpress/page/verdict.ts";
import { mirrorOf, SERVICE } from "../wordpress/site/mirror.ts";
import { tagOf, tagsOfChanges } from "../wordpress/site/tags.ts";
import { isRead, type Response } from "../wordpress/transport/exchange.ts";
import { withoutMark } from "../wordpress/transport/host-cache.ts";
import { cookiesSetBy, isSignInCookie, signInCookiesOf } from "../wordpress/writes/cookies.ts";
import { forward, isRestCall } from "../wordpress/writes/forward.ts";
import { readBody, readForm } from "./body.ts";
import type { Step, Visit } from "./visit.ts";

const RETURNED_HEADER =
  /^(content-(type|disposition|language|security-policy)|x-(wp-|wc-|robots-tag|frame-options)[\w-]*|nonce[\w-]*|cart-(token|hash)|user-id|retry-after|allow|referrer-policy|refresh)$/;

export const mirrorFor = ({ context, served }: Visit): ((text: string) => string) =>
  mirrorOf(context.reader.profile, context.own, {
    files: Boolean(served.replacements),
    services: context.site.forwards,
    signIn: Boolean(served.replacements && context.site.seal),
  });

/** One of WordPress's replies, with our address in it. Its cookies are not part of that. */
export function mirrored(visit: Visit, { status, headers, body }: Response): Answer {
  const mirror = (text: string): string => mirrorFor(visit)(withoutMark(text));
  const kept = Object.entries(headers).flatMap(([name, value]) =>
    RETURNED_HEADER.test(name) && value ? [[name, mirror(String(value))]] : [],
  );
  const isText = /^text\/(?!csv)|json|xml|javascript/.test(headers["content-type"] ?? "text/");
  const location =
    headers.location &&
    mirror(URL.parse(headers.location, visit.context.reader.profile.home + visit.path)?.href ?? "/");
  return {
    status,
    headers: { ...Object.fromEntries(kept), ...(location && { location }) },
    // In Latin-1 every byte is a character, so a page in any encoding comes back as it was.
    body: isText ? Buffer.from(mirror(body.toString("latin1")), "latin1") : body,
  };
}

async function passCookiesOn(context: Context, response: Response): Promise<void> {
  const { origin, base } = context.own;
  const all = cookiesSetBy(response);
  const plain = all.filter(({ name }) => !isSignInCookie(name) && !name.startsWith("frontis-"));
  for (const { name, value, attributes } of plain)
    context.addCookie(
      [
        `${name}=${value}`,
        `Path=${base || "/"}`,
        ...attributes,
        ...(origin.startsWith("https:") ? ["Secure"] : []),
      ].join("; "),
    );
  if (plain.some(({ name, value }) => value && name !== "wordpress_test_cookie"))
    context.addCookie(knownCookie(context.own));
  if (
    all.some(({ name }) => isSignInCookie(name)) &&
    !(await startSession(context, signInCookiesOf(response)))
  )
    endSession(context);
}

/** The account that a form tries to sign in to, be it WordPress's own form or a plugin's. PHP takes the last field of a name. */
async function loginIn(visit: Visit): Promise<string | undefined> {
  const fields = await readForm(visit);
  const valueOf = (name: RegExp): string | undefined =>
    fields.findLast(([one]) => name.test(one.trim()))?.[1].toString();
  return valueOf(/^(pwd|(user[_. ])?pass(word)?)\b/) === undefined
    ? undefined
    : valueOf(/^(log|login|user[_. ]?(name|login))\b/);
}

const isCommentField = ([name, value]: [string, unknown]): boolean =>
  /(comment|review|reply)(.?(text|content))?$/i.test(name) && value !== "";

/** Sends the visit's own request on, within the limits on size, rate and origin. */
export async function sendOn(visit: Visit): Promise<Response> {
  const { request, context, link, ticket } = visit;
  const { visitor } = context;
  const reader = await context.open();
  context.cacheability.restrict("private");
  ticket.admit();
  if (!isRead(request)) await context.admitMutation();
  const body = isRead(request) ? undefined : await readBody(visit);
  const login = body && (await loginIn(visit));
  const isSignIn = login !== undefined;
  const countFailure = isSignIn ? await admitSignIn(context, login) : undefined;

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
  if (!Object.keys(signInCookiesOf(response)).length) await countFailure?.();
  const commented =
    path === "/wp-comments-post.php" &&
    response.headers.location &&
    Number(new URLSearchParams(String(body)).get("comment_post_ID"));
  // A plugin's form that redirects has stored something, which its page may now show.
  if (body && response.headers.location && !isSignIn && mayAsk(path))
    await visit.services.cache.purge([tagOf.page(path)]);
  // So has a script that sends a comment. Most others, such as a counter of views, must not cost a page its copy.
  const { page } = visitor.sender;
  if (body && page && response.status < 300 && (await readForm(visit)).some(isCommentField))
    await visit.services.cache.purge([tagOf.page(page)]);
  if (commented) await visit.services.cache.purge(tagsOfChanges([{ thread: commented }]));
  return response;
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
  const isLogin =
    own === "/wp-login.php" &&
    (url.searchParams.get("action") === "postpass" ? request.method === "POST" : served.replacements && seal);
  const isService =
    SERVICE.test(own) ||
    isLogin ||
    (url.search && (url.searchParams.has("wc-ajax") || isRestCall(path, url.search)));
  if (!forwards || !wordpress || !isService) return undefined;
  // Following a link from another site, such as one in an e-mail, is no forgery.
  if (context.visitor.isCrossSite && request.headers.get("sec-fetch-mode") !== "navigate")
    throw new PublicError("A page of another site cannot send this.", 403, "CROSS_SITE");
  return privately(mirrored(visit, await sendOn(visit)));
};
