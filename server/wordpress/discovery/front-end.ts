import { pathBelow } from "../../../client/links/internal.ts";
import { exactLink } from "../../../client/links/parse.ts";
import { isPagePath } from "../gateway/paths.ts";
import { alternateRoute, linkedApi } from "../page/verdict.ts";
import type { Permalinks, Profile } from "../site/profile.ts";
import { isSameSite } from "../transport/address.ts";
import type { WordPressRequest, WordPressResponse } from "../transport/exchange.ts";
import { notJsonError } from "../transport/json.ts";
import type { Survey } from "./survey.ts";

const REFUSED = new Set([400, 403, 405, 406, 501]);

type Read = (request: WordPressRequest) => Promise<WordPressResponse>;

export interface FrontEnd {
  base: string;
  html: string;
  /** Where the home page was found, below the base. */
  homePath: string;
  robots?: string;
  apiPath?: string;
  /** The id of the static front page, or 0. */
  frontPage: number;
  /** Whether a link with nothing behind it gets a 404, and so whether probing can tell anything. */
  givesNotFound: boolean;
  askMethod: Profile["askMethod"];
  hasShop: boolean;
}

/** A site in several languages may send its home on to one of them. */
async function readHome(read: Read, base: string, named: string): Promise<WordPressResponse> {
  const home = await read({ url: `${base}/` });
  const target = URL.parse(home.headers.location ?? "", base);
  const path = target && target.pathname.slice(new URL(base).pathname.replace(/\/$/, "").length);
  return home.headers.location &&
    path &&
    /^(\/[\w-]+){1,3}\/?$/.test(path) &&
    !/login/.test(path) &&
    isPagePath(path) &&
    isSameSite(target, new URL(named))
    ? read({ url: base + path })
    : home;
}

/**
 * The front end, at the first of `bases` where WordPress itself answers. A headless site may have switched it off.
 * WordPress redirects a request that names another port than its home's, so a second try names the home's host.
 */
export async function findFrontEnd(survey: Survey, bases: string[]): Promise<FrontEnd | undefined> {
  const found = await frontEndAt(survey.read, bases);
  const { host, protocol } = new URL(survey.home);
  if (found || host === new URL(bases[0]!).host) return found;
  survey.homeHeaders = { host, "x-forwarded-host": host, "x-forwarded-proto": protocol.slice(0, -1) };
  const named = await frontEndAt(survey.read, bases, survey.home);
  if (!named) survey.homeHeaders = undefined;
  return named;
}

async function frontEndAt(read: Read, bases: string[], named?: string): Promise<FrontEnd | undefined> {
  for (const base of new Set(bases)) {
    const url = `${base}/?p=2147483647`;
    const [home, byHead] = await Promise.all([
      readHome(read, base, named ?? base),
      read({ url, method: "HEAD" }),
    ]);
    // A host that is too busy says nothing of whether the front end is on.
    const refused = [home, byHead].find(({ status }) => status === 429 || status === 508);
    if (refused) throw notJsonError(refused);
    const askMethod = home.status === 200 && REFUSED.has(byHead.status) ? "GET" : "HEAD";
    const missing = askMethod === "GET" ? await read({ url }) : byHead;
    const isWordPress = String(home.headers.link).includes("api.w.org") || missing.status === 404;
    const sendsElsewhere =
      URL.parse(missing.headers.location ?? "", named ?? base)?.host !== new URL(named ?? base).host;
    if (home.status === 200 && isWordPress && !sendsElsewhere && missing.status !== 403)
      return {
        base,
        html: home.body.toString(),
        homePath: pathBelow(new URL(home.url).pathname, new URL(base).pathname) ?? "/",
        robots: home.headers["x-robots-tag"]?.toString(),
        apiPath: linkedApi(home)?.pathname,
        frontPage: Number(
          /\/pages\/(\d+)$/.exec(alternateRoute(home) ?? "")?.[1] ??
            /<body[^>]*\bpage-id-(\d+)/.exec(home.body.toString())?.[1] ??
            0,
        ),
        givesNotFound: missing.status === 404,
        askMethod,
        hasShop: /woocommerce|\bwc-block/.test(home.body.toString()),
      };
  }
  return undefined;
}

/** The first page of the blog, which a static front page hides. */
export async function blogHtml(read: Read, { base, frontPage, html }: FrontEnd): Promise<string> {
  return frontPage ? (await read({ url: `${base}/?post_type=post` })).body.toString() : html;
}

/** The word before a page's number, on a site whose blog has a second page. */
export async function findPageBase(
  read: Read,
  { base, html, askMethod }: FrontEnd,
  { script, hasTrailingSlash }: Permalinks,
): Promise<string> {
  const usual = `${base}${script}/page/2${hasTrailingSlash ? "/" : ""}?post_type=post`;
  if (/\/page\/2\b/.test(html) || (await read({ url: usual, method: askMethod })).status === 200)
    return "page";
  // Links to an archive's pages keep its query, and those to the parts of a split post do not.
  const blog = (await read({ url: `${base}/?post_type=post` })).body.toString();
  const word = /href=["'][^"']*\/([^/"'?#.]+)\/2\/?\?post_type=post["']/.exec(blog)?.[1];
  return exactLink(`/${word ?? "page"}`).slice(1);
}

/** Keeps the presets and layout rules of a site's global styles, and drops the look of its own theme. */
export function presetsOf(css: string): string {
  const rules = [...css.matchAll(/([^{}]+)\{([^{}]*)\}/g)].flatMap(([rule, selector = "", body = ""]) => {
    if (/^\s*(body|:root)\s*$/.test(selector))
      return `:root{${body.match(/--wp--(preset|custom)--[^;]+;/g)?.join("") ?? ""}}`;
    return /^\s*\.has-|\.is-layout-(flex|grid)/.test(selector) ? rule : [];
  });
  return rules.join("");
}

export const globalStylesOf = (html: string): string =>
  /<style id=["']global-styles-inline-css["'][^>]*>(.*?)<\/style>/s.exec(html)?.[1] ?? "";
