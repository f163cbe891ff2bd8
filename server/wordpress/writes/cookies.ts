/** WordPress's cookies, as it sets them and as they are sent back. */
import type { Response } from "../transport/exchange.ts";

export interface SetCookie {
  name: string;
  /** Empty if the cookie is being removed. */
  value: string;
  /** Its other attributes, without the domain and the path. */
  attributes: string[];
}

/** These prove who a member is. They stay inside our sealed session. */
export const isSignInCookie = (name: string): boolean =>
  /^wordpress_(logged_in_|sec_)?[\da-f]{32}$/.test(name);

/** The last word on each cookie. A plugin may set one and remove it again in the same reply. */
export function cookiesSetBy({ headers }: Response): SetCookie[] {
  // A Cloudflare Worker joins the headers with commas. That in a date has no `=` before the next `;`.
  const sent = [headers["set-cookie"] ?? []].flat().flatMap((text) => text.split(/, (?=[^;,\s]+=)/));
  const all = sent.map((header): [string, SetCookie] => {
    const [pair = "", ...attributes] = header.split(/\s*;\s*/);
    const [, name = "", value = ""] = /^([^=]*)=?(.*)$/.exec(pair)!;
    const isRemoved = attributes.some((one) => /^max-age=(0|-)/i.test(one));
    return [
      name,
      {
        name,
        value: isRemoved ? "" : value,
        attributes: attributes.filter((one) => !/^(domain|path)=|^secure$/i.test(one)),
      },
    ];
  });
  return [...new Map(all).values()];
}

export const cookieHeader = (cookies: Record<string, string>): string =>
  Object.entries(cookies)
    .map(([name, value]) => `${name}=${value}`)
    .join("; ");

export const signInCookiesOf = (response: Response): Record<string, string> =>
  Object.fromEntries(
    cookiesSetBy(response).flatMap(({ name, value }) =>
      isSignInCookie(name) && value ? [[name, value]] : [],
    ),
  );
