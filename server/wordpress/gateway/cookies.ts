/** WordPress's cookies, as it sets them and as they are sent back. */
import { parseCookie, parseSetCookie, stringifySetCookie, type SetCookie as ParsedCookie } from "cookie";
import type { WordPressResponse } from "../transport/exchange.ts";
import type { PublicAddress } from "../site/links.ts";

/** Values go back to WordPress as it wrote them. */
const asWritten = (value: string): string => value;

/** The value is empty if the cookie is being removed. */
export type SetCookie = Pick<ParsedCookie, "name" | "expires" | "maxAge" | "httpOnly" | "sameSite"> & {
  value: string;
};

/** These prove who a member is. They stay inside our sealed session. */
export const isSignInCookie = (name: string): boolean =>
  /^wordpress_(logged_in_|sec_)?[\da-f]{32}$/.test(name);

/** WordPress signs such a value in the same way whatever its cookie is called: a name, a time, a token and a signature. */
export const provesSignIn = (value: string): boolean =>
  /^[^|]+\|\d{9,}\|[^|]+\|[\da-f]{32,}$/.test(unescape(value));

/** In seconds. Undefined for a cookie that ends with the browser. */
export const lifetimeOf = ({ maxAge, expires }: SetCookie): number | undefined =>
  maxAge ?? (expires && Math.ceil((expires.getTime() - Date.now()) / 1000));

/** The last word on each cookie. A plugin may set one and remove it again in the same reply. */
export function cookiesSetBy({ headers }: WordPressResponse): SetCookie[] {
  // A Cloudflare Worker joins the headers with commas. That in a date has no `=` before the next `;`.
  const sent = [headers["set-cookie"] ?? []].flat().flatMap((text) => text.split(/, (?=[^;,\s]+=)/));
  const all = sent.map((header): [string, SetCookie] => {
    const {
      name,
      value = "",
      expires,
      maxAge,
      httpOnly,
      sameSite,
    } = parseSetCookie(header, { decode: asWritten });
    const cookie = { name, value, expires, maxAge, httpOnly, sameSite };
    return [name, (lifetimeOf(cookie) ?? 1) > 0 ? cookie : { ...cookie, value: "" }];
  });
  return [...new Map(all).values()];
}

/** One of WordPress's cookies as a `Set-Cookie` header of our own site. Undefined for one that no header can hold. */
export function cookieOnOurSite(cookie: SetCookie, { origin, base }: PublicAddress): string | undefined {
  try {
    return stringifySetCookie(
      { ...cookie, path: base || "/", secure: origin.startsWith("https:") },
      { encode: asWritten },
    );
  } catch {
    return undefined;
  }
}

/** The cookies of a request, by name. */
export const cookiesIn = (header: string): Record<string, string> =>
  parseCookie(header, { decode: asWritten }) as Record<string, string>;

export const cookieHeader = (cookies: Record<string, string>): string =>
  Object.entries(cookies)
    .map(([name, value]) => `${name}=${value}`)
    .join("; ");

export const signInCookiesOf = (response: WordPressResponse): Record<string, string> =>
  Object.fromEntries(
    cookiesSetBy(response).flatMap(({ name, value }) =>
      isSignInCookie(name) && value ? [[name, value]] : [],
    ),
  );
