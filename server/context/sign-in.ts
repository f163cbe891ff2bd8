/** Starting and ending a session, whichever form the visitor came through. */
import { hash } from "node:crypto";
import {
  cookieHeader,
  cookieOnOurSite,
  cookiesIn,
  isSignInCookie,
  provesSignIn,
  type SetCookie,
} from "../wordpress/gateway/cookies.ts";
import type { Identity } from "../wordpress/site/identity.ts";
import { identityOf } from "../wordpress/writes/membership.ts";
import type { Context } from "./context.ts";
import { SESSION_COOKIE, SESSION_LIFETIME, sessionCookie } from "./session.ts";

const FAILURE_WINDOW = 15 * 60_000;
/** An office shares one address. */
const ACCOUNTS_PER_ADDRESS = 3;
/** Past a limit, one attempt is let through this often. A password that was reset on WordPress's own address then works. */
const PAUSE = 60_000;

/** Lets the visitor's next attempt through at once, whatever the limits say. */
export const notePasswordReset = ({ services, visitor }: Context): Promise<unknown> =>
  services.counters.add(`reset ${visitor.sender.address}`, FAILURE_WINDOW);

/**
 * Our question for the member's identity is their first request after the sign-in, in which plugins join a guest's
 * things to an account, as WooCommerce does its carts. So it brings the guest's cookies, and their new values are passed on.
 */
async function firstRequest(
  context: Context,
  signIns: Record<string, string>,
  justSet: SetCookie[],
): Promise<Identity | undefined> {
  const { visitor, own } = context;
  const held = {
    ...cookiesIn(visitor.cookie),
    ...Object.fromEntries(justSet.map(({ name, value }) => [name, value])),
  };
  const guests = Object.fromEntries(
    Object.entries(held).filter(
      ([name, value]) => value && !isSignInCookie(name) && !provesSignIn(value) && !visitor.unsealed?.[name],
    ),
  );
  const isGuests = ({ name, value }: SetCookie): boolean =>
    Object.hasOwn(guests, name) &&
    !provesSignIn(value) &&
    !justSet.some((one) => one.name === name && one.httpOnly);
  return identityOf(await context.open(), cookieHeader({ ...guests, ...signIns }), undefined, (cookies) => {
    for (const header of cookies.filter(isGuests).map((cookie) => cookieOnOurSite(cookie, own)))
      if (header) context.sendCookie(header);
  });
}

/** Says whether the cookies are a member's. A two-factor plugin gives none that are, until its own page has been passed. */
export async function startSession(
  context: Context,
  cookies: Record<string, string>,
  isRemembered: boolean,
  justSet: SetCookie[] = [],
): Promise<boolean> {
  const { seal } = context.site;
  const identity = seal && Object.keys(cookies).length > 0 && (await firstRequest(context, cookies, justSet));
  if (!identity) return false;
  const session = { cookies, nonce: identity.nonce, endsWithBrowser: !isRemembered };
  if (context.isAtWordPressAddress)
    for (const [name, value] of Object.entries(cookies))
      context.setCookie(name, unescape(value), { maxAge: isRemembered ? SESSION_LIFETIME : undefined });
  else context.addCookie(await sessionCookie(context.own, seal, session));
  context.become(identity);
  return true;
}

export function endSession(context: Context): void {
  const held = context.isAtWordPressAddress
    ? Object.keys(cookiesIn(context.visitor.cookie)).filter(isSignInCookie)
    : [];
  for (const name of [SESSION_COOKIE, ...held]) context.setCookie(name, "");
  context.become(undefined);
}

/**
 * Undefined past the limit of failures. Otherwise gives the function that hears how the attempt ended. `logins` are the names
 * that it may be for. One that is no account's counts the same.
 */
export async function admitSignIn(
  { services: { config, counters }, visitor, site }: Context,
  logins: string[],
): Promise<((hasSucceeded: boolean) => Promise<unknown>) | undefined> {
  const { address } = visitor.sender;
  const accounts = logins.map((login) => {
    const name = login.trim().normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
    return `sign-in ${site.wordpress?.source.id} ${hash("sha256", name)}`;
  });
  const keys = [...new Set(accounts), `sign-in ${address}`];
  const hasReset = (await counters.count(`reset ${address}`)) > 0;
  if (hasReset) await counters.reset(`reset ${address}`);
  for (const key of hasReset ? [] : keys) {
    const most = config.maxSignIns * (accounts.includes(key) ? 1 : ACCOUNTS_PER_ADDRESS);
    if ((await counters.count(key)) >= most && (await counters.add(`pause ${key}`, PAUSE)) > 1)
      return undefined;
  }
  return (hasSucceeded) =>
    Promise.all(
      hasSucceeded
        ? // A form with several names does not say whose password was right.
          accounts.length === 1
          ? [counters.reset(accounts[0]!)]
          : []
        : keys.flatMap((key) => [counters.add(key, FAILURE_WINDOW), counters.add(`pause ${key}`, PAUSE)]),
    );
}
