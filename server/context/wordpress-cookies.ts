/** Gives a visitor the cookies that WordPress sets, and reads them back. */
import { seal, unseal, type Seal } from "../runtime/sealed.ts";
import {
  cookiesIn,
  type SetCookie,
  lifetimeOf,
  cookiesSetBy,
  isSignInCookie,
  provesSignIn,
  cookieOnOurSite,
  signInCookiesOf,
} from "../wordpress/gateway/cookies.ts";
import type { WordPressResponse } from "../wordpress/transport/exchange.ts";
import type { Context } from "./context.ts";
import { ownCookie } from "./session.ts";
import { startSession, endSession } from "./sign-in.ts";

/**
 * A CDN cannot know which cookies matter, so it passes whoever has one of these two. `KNOWN` lasts as long as the longest of
 * WordPress's cookies, and its value is `2.<that time>`. `VISIT` ends with the browser.
 */
const KNOWN = "frontis-known";
const VISIT = "frontis-visit";
/** The values of `VISIT`, after their format's version. With the first, a visitor gets their own pages whatever else they hold. */
const [OWN_VISIT, HOLDS_COOKIE] = ["1.own", "1.cookie"];

/** The start of a sealed value, with its format's version. */
const SEALED = "frontis1.";
const LONGEST_SEAL = 400 * 24 * 60 * 60;

const sealOf = ({ secret, audience }: Seal, name: string): Seal => ({
  secret,
  audience: `cookie ${name} ${audience}`,
});

export const isOnOwnVisit = (cookies: Record<string, string>): boolean => cookies[VISIT] === OWN_VISIT;

const heldBy = ({ visitor }: Context): Record<string, string> =>
  cookiesIn(visitor.headers.get("cookie") ?? "");

/** After a form or an unknown parameter, a plugin may remember something about the visitor without a cookie. */
export function beginOwnVisit(context: Context): void {
  if (!isOnOwnVisit(heldBy(context))) context.sendCookie(ownCookie(context.own, VISIT, OWN_VISIT));
}

/** Has a CDN pass the visitor for as long as any of these cookies lives. */
export function markForCdn(context: Context, cookies: SetCookie[]): void {
  const [held, now] = [heldBy(context), Math.floor(Date.now() / 1000)];
  const lifetimes = cookies.map(lifetimeOf);
  const longest = Math.max(0, ...lifetimes.map((seconds) => seconds ?? 0));
  if (longest && now + longest > Number(held[KNOWN]?.split(".")[1] ?? 0))
    context.sendCookie(ownCookie(context.own, KNOWN, `2.${now + longest}`, longest));
  if (lifetimes.includes(undefined) && !held[VISIT])
    context.sendCookie(ownCookie(context.own, VISIT, HOLDS_COOKIE));
}

/** The values of the cookies that `takeCookies` sealed. One that cannot be opened is empty. */
export async function unsealCookies(
  key: Seal | undefined,
  cookies: Record<string, string>,
): Promise<Record<string, string>> {
  const sealed = Object.entries(cookies).filter(([, value]) => value.startsWith(SEALED));
  const open = async ([name, value]: [string, string]): Promise<[string, string]> => [
    name,
    String((key && (await unseal(sealOf(key, name), value.slice(SEALED.length))))?.value ?? ""),
  ];
  return Object.fromEntries(await Promise.all(sealed.map(open)));
}

/**
 * Passes the cookies of a reply on, to this visitor alone. What signs a visitor in would do so on WordPress's own host too, so it is
 * sealed: WordPress's cookies in the session, and a plugin's each under its own name.
 */
export async function takeCookies(
  context: Context,
  reply: WordPressResponse,
  hadPassword = false,
): Promise<void> {
  const { site, visitor, own, wordpress } = context;
  const all = cookiesSetBy(reply).filter(({ name }) => !name.startsWith("frontis-"));
  const markLasting = (cookies: SetCookie[]): void =>
    markForCdn(
      context,
      cookies.filter(({ name, value }) => value && !wordpress.source.ignored.cookies.test(name)),
    );
  if (context.isAtWordPressAddress) {
    for (const header of reply.headers["set-cookie"] ?? []) context.sendCookie(header);
    return markLasting(all);
  }
  const [signIns, others] = [
    all.filter(({ name }) => isSignInCookie(name)),
    all.filter(({ name }) => !isSignInCookie(name)),
  ];
  const signsIn = hadPassword || signIns.some(({ value }) => value);
  for (const cookie of others) {
    const { name, value, httpOnly } = cookie;
    const isSecret = provesSignIn(value) || (httpOnly && (signsIn || name in (visitor.unsealed ?? {})));
    const kept =
      value && isSecret && site.seal
        ? SEALED + (await seal(sealOf(site.seal, name), { value }, LONGEST_SEAL))
        : value;
    const header = cookieOnOurSite({ ...cookie, value: kept }, own);
    if (header) context.sendCookie(header);
  }
  markLasting(others);
  // WordPress gives them a lifetime only with "Remember Me".
  const isRemembered = signIns.some((cookie) => lifetimeOf(cookie));
  if (signIns.length && !(await startSession(context, signInCookiesOf(reply), isRemembered, others)))
    endSession(context);
}
