/** Starting and ending a session, whichever form the visitor came through. */
import { hash } from "node:crypto";
import { cookieHeader } from "../wordpress/gateway/cookies.ts";
import { identityOf } from "../wordpress/writes/membership.ts";
import type { Context } from "./context.ts";
import { ownCookie, SESSION_COOKIE, sessionCookie } from "./session.ts";

const FAILURE_WINDOW = 15 * 60_000;
/** An office shares one address. */
const ACCOUNTS_PER_ADDRESS = 3;
/** Past a limit, one attempt is let through this often. A password that was reset on WordPress's own address then works. */
const PAUSE = 60_000;

/** Lets the visitor's next attempt through at once, whatever the limits say. */
export const notePasswordReset = ({ services, visitor }: Context): Promise<unknown> =>
  services.counters.add(`reset ${visitor.sender.address}`, FAILURE_WINDOW);

/** Says whether the cookies are a member's. A two-factor plugin gives none that are, until its own page has been passed. */
export async function startSession(
  context: Context,
  cookies: Record<string, string>,
  isRemembered: boolean,
): Promise<boolean> {
  const { seal } = context.site;
  const identity =
    seal &&
    Object.keys(cookies).length > 0 &&
    (await identityOf(await context.open(), cookieHeader(cookies)));
  if (!identity) return false;
  context.addCookie(
    await sessionCookie(context.own, seal, {
      cookies,
      nonce: identity.nonce,
      endsWithBrowser: !isRemembered,
    }),
  );
  context.become(identity);
  return true;
}

export function endSession(context: Context): void {
  context.addCookie(ownCookie(context.own, SESSION_COOKIE));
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
