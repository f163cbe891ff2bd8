/** Starting and ending a session, whichever form the visitor came through. */
import { hash } from "node:crypto";
import { limitError } from "../runtime/errors.ts";
import { cookieHeader } from "../wordpress/writes/cookies.ts";
import { identityOf } from "../wordpress/writes/membership.ts";
import type { Context } from "./context.ts";
import { ownCookie, SESSION_COOKIE, sessionCookie } from "./session.ts";

const FAILURE_WINDOW = 15 * 60_000;
/** An office shares one address. */
const ACCOUNTS_PER_ADDRESS = 3;

/** Says whether the cookies are a member's. A two-factor plugin gives none that are, until its own page has been passed. */
export async function startSession(context: Context, cookies: Record<string, string>): Promise<boolean> {
  const { seal } = context.site;
  const identity =
    seal &&
    Object.keys(cookies).length > 0 &&
    (await identityOf(await context.open(), cookieHeader(cookies)));
  if (!identity) return false;
  context.addCookie(await sessionCookie(context.own, seal, { cookies, nonce: identity.nonce }));
  context.become(identity);
  return true;
}

export function endSession(context: Context): void {
  context.addCookie(ownCookie(context.own, SESSION_COOKIE));
  context.become(undefined);
}

/** Throws past the limit of failures. Otherwise gives the function that counts one. A name that is no account's counts the same. */
export async function admitSignIn(
  { services: { config, counters }, visitor, site }: Context,
  login: string,
): Promise<() => Promise<unknown>> {
  const account = hash("sha256", login.trim().normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase());
  const limits = [
    [`sign-in ${site.wordpress?.source.id} ${account}`, config.maxSignIns],
    [`sign-in ${visitor.sender.address}`, config.maxSignIns * ACCOUNTS_PER_ADDRESS],
  ] as const;
  for (const [key, most] of limits)
    if ((await counters.count(key)) >= most)
      throw limitError("Too many failed attempts to sign in, in 15 minutes", config, "maxSignIns", 429);
  return () => Promise.all(limits.map(([key]) => counters.add(key, FAILURE_WINDOW)));
}
