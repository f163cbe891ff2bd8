/** Settles who is asking. It runs once for a request, before any cache is read. */
import { pathBelow } from "../../client/links/internal.ts";
import { splitOptions } from "../../client/links/options.ts";
import { openSession, ownCookie, SESSION_COOKIE, sessionCookie } from "../context/session.ts";
import type { SiteApi } from "../context/site-api.ts";
import type { Visitor } from "../context/visitor.ts";
import { logError } from "../runtime/log.ts";
import { ownReader } from "../wordpress/rest/reader.ts";
import type { PublicAddress } from "../wordpress/site/links.ts";
import { verifyToken } from "../wordpress/transport/tokens.ts";
import { cookieHeader, cookiesIn, isSignInCookie } from "../wordpress/gateway/cookies.ts";
import { identityOf } from "../wordpress/writes/membership.ts";
import { isAllowedOrigin } from "./cors.ts";
import { addressOf, originOf } from "./proxies.ts";
import type { Incoming } from "./visit.ts";
import { unsealCookies, isOnOwnVisit } from "../context/wordpress-cookies.ts";
import { isAtWordPressAddress, hasSignInCookie, identityByCookie } from "../context/one-address.ts";

/** In embedded mode every request comes from WordPress, which vouches for the visitor behind it. */
function vouchedAddress({ request, services: { config } }: Incoming): string | undefined {
  const token = request.headers.get("x-frontis-visitor");
  try {
    return token && config.previewAuthKey
      ? String(verifyToken(config.previewAuthKey, "visitor", token).address)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Programs send neither header, and no page can make a browser leave out both. */
function isCrossSite(incoming: Incoming, own: PublicAddress): boolean {
  const [origin, site] = [
    incoming.request.headers.get("origin"),
    incoming.request.headers.get("sec-fetch-site"),
  ];
  if (isAllowedOrigin(incoming.services.config, origin)) return false;
  if (site) return site !== "same-origin" && site !== "none";
  return (
    origin !== null &&
    ![own.origin, originOf(incoming)].some((one) => new URL(one).host === URL.parse(origin)?.host)
  );
}

type Cookies = Pick<Visitor, "cookie" | "cookieNames" | "isPersonal" | "unsealed" | "session" | "identity">;

/** WordPress is asked each time whether a session still holds, so that it ends here as soon as it ends there. */
async function readCookies(
  incoming: Incoming,
  site: SiteApi,
  own: PublicAddress,
  header: string,
): Promise<Cookies> {
  const { seal, wordpress } = site;
  const isOneAddress = isAtWordPressAddress(site, own);
  const given = cookiesIn(header);
  const unsealed = await unsealCookies(seal, given);
  const all = { ...given, ...unsealed };
  // A browser sends a cookie to every port of its host, so it may bring WordPress's own sign-in, which is not for us.
  const theirs = Object.entries(all).filter(
    ([name]) =>
      !name.startsWith("frontis-") && (isOneAddress || !isSignInCookie(name)) && unsealed[name] !== "",
  );
  const others = cookieHeader(Object.fromEntries(theirs));
  const cookieNames = theirs.flatMap(([name]) => (wordpress?.source.ignored.cookies.test(name) ? [] : name));
  const hasPassword = cookieNames.some((name) => name.startsWith("wp-postpass_"));
  const guest = {
    cookie: others,
    cookieNames,
    isPersonal: cookieNames.length > 0 || isOnOwnVisit(all) || incoming.request.headers.has("authorization"),
    unsealed: Object.keys(unsealed).length ? unsealed : undefined,
    identity: hasPassword ? { cookie: others } : undefined,
  };
  if (isOneAddress && hasSignInCookie(others)) {
    incoming.loadShare.admit();
    // WordPress's own pages know the visitor by their cookies, whatever its REST API says.
    const identity = await identityByCookie(wordpress!, others).catch(
      (error) => void logError(incoming.log, error),
    );
    return { ...guest, identity: identity ?? guest.identity };
  }
  const sealed = all[SESSION_COOKIE];
  if (!sealed || !seal || !wordpress) return guest;

  const session = await openSession(seal, sealed);
  const cookie = [others, cookieHeader(session?.cookies ?? {})].filter(Boolean).join("; ");
  try {
    if (session) incoming.loadShare.admit();
    const identity =
      session &&
      (await identityOf(
        ownReader(wordpress.source, await wordpress.discovery.profile()),
        cookie,
        session.nonce,
      ));
    if (!identity) return (incoming.cookies.push(ownCookie(own, SESSION_COOKIE)), guest);
    if (identity.nonce !== session.nonce)
      incoming.cookies.push(await sessionCookie(own, seal, { ...session, nonce: identity.nonce }));
    return { ...guest, cookie, isPersonal: true, session, identity };
  } catch (error) {
    // While WordPress is down, a member gets the copies that everyone gets, and stays signed in.
    if (incoming.request.method !== "GET") throw error;
    logError(incoming.log, error);
    return guest;
  }
}

/** `grant` is what the request brings to open a hidden post: a header for `/graphql`, a part of the link for a page. */
export async function identify(
  incoming: Incoming,
  site: SiteApi,
  own: PublicAddress,
  grant: Pick<Visitor, "authorization" | "previewLink">,
  isForAnyone = false,
): Promise<Visitor> {
  const { headers, method } = incoming.request;
  const referer = method === "POST" && headers.get("referer");
  const visitor = {
    authorization: grant.authorization,
    previewLink: grant.previewLink,
    headers,
    cookie: "",
    cookieNames: [],
    isPersonal: headers.has("authorization"),
    isCrossSite: isCrossSite(incoming, own),
    sender: {
      address: vouchedAddress(incoming) ?? addressOf(incoming),
      userAgent: headers.get("user-agent") ?? undefined,
      page: referer ? pathBelow(splitOptions(referer).link, own.origin + own.base) : undefined,
    },
  };
  const cookie = !isForAnyone && headers.get("cookie");
  return cookie ? { ...visitor, ...(await readCookies(incoming, site, own, cookie)) } : visitor;
}
