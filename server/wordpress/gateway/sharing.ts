/** Whether WordPress's reply to a stranger may be given to others. These are the rules of a shared cache (RFC 9111). */
import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { WordPressResponse } from "../transport/exchange.ts";
import { withoutMark } from "../transport/host-cache.ts";
import { namesIn } from "./headers.ts";

/** Whether WordPress forbids sharing a reply, as a shop does its cart. It says that of every 404, whoever asks. */
export function isPrivate({ status, headers }: WordPressResponse): boolean {
  const given = headers["cache-control"] ?? "";
  const isForbidden =
    namesIn(given).some((name) => /^(private|no-store|no-cache)$/.test(name)) || /s-maxage=0\b/i.test(given);
  return (isForbidden && status !== 404) || namesIn(headers.vary).includes("*");
}

/** The request headers that a shared reply depends on. Strangers send no cookie and no credentials, and we encode for ourselves. */
export const variesBy = ({ headers }: WordPressResponse): string[] =>
  namesIn(headers.vary).filter((name) => !/^(accept-encoding|cookie|authorization)$/.test(name));

/** WordPress's own test of a `User-Agent`. */
const PHONE = /Mobile|Android|Silk\/|Kindle|BlackBerry|Opera M(ini|obi)/;
const ROBOT = /bot|crawl|spider|scan|http|curl|wget|python|headless|lighthouse|preview|externalhit/i;

/** Gates let robots in without a word of `Vary`, as Age Gate does. So a page that all may get is never asked for in a robot's name. */
export function withoutRobotsName(given: Headers): Headers {
  const name = given.get("user-agent") ?? "";
  if (!given.has("from") && !ROBOT.test(`${name} ${given.get("sec-ch-ua")}`)) return given;
  const headers = new Headers([...given].filter(([one]) => one !== "from" && one !== "sec-ch-ua"));
  headers.set("user-agent", PHONE.test(name) ? "Frontis Mobile" : "Frontis");
  return headers;
}

/** What a request has of those headers. `User-Agent` counts as a phone or not. */
export const variantOf = (headers: Headers, names: string[]): string =>
  JSON.stringify(
    names.map((name) => {
      const value = /^[\w-]+$/.test(name) ? headers.get(name) : null;
      return name === "user-agent" ? PHONE.test(value ?? "") : value;
    }),
  );

/** Judges the replies of one WordPress. It remembers those that set a cookie, to compare the next stranger's with. */
export class Sharing {
  readonly #lastWithCookie = new LRUCache<string, string>({ max: 10_000 });

  isShared(link: string, reply: WordPressResponse): boolean {
    const { status, headers, body, download } = reply;
    if (download || isPrivate(reply)) return false;
    if (!headers["set-cookie"]) return true;
    if (status >= 300 && status < 400) return false;
    const [key, digest] = [hash("sha1", link), hash("sha1", withoutMark(body.toString("latin1")))];
    const isSameForAll = this.#lastWithCookie.get(key) === digest;
    this.#lastWithCookie.set(key, digest);
    return isSameForAll;
  }
}
