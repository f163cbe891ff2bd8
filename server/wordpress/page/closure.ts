/** Tells a site that is closed to visitors from one whose front end was switched off for headless use. Both leave their REST API open. */
import { PublicError } from "../../runtime/errors.ts";
import { plainText } from "../markup/html.ts";
import type { Profile } from "../site/profile.ts";
import { isSameSite } from "../transport/address.ts";
import type { Response } from "../transport/exchange.ts";
import { pastHostCache } from "../transport/host-cache.ts";
import { mayAsk } from "./verdict.ts";

export const CLOSED_WAY_OUT =
  "Open it in WordPress. If its front end was only switched off for headless use, set state.source.frontEndOff to true, or FRONTITY_FRONT_END_OFF=true.";

export const closedError = (reason: string): PublicError =>
  new PublicError(
    "This site is closed to visitors.",
    503,
    "SITE_CLOSED",
    `WordPress answers visitors with ${reason}, so this site is closed too. ${CLOSED_WAY_OUT}`,
  );

/** A plugin's own name is in its page's classes and files, in English, whatever language the page is in. */
const COMING_SOON =
  /coming[\s_-]?soon|under[\s_-]?construction|launching soon|seedprod|bient.t disponible|pr.ximamente|demn.chst/i;
const MAINTENANCE = /maintenance|wartung|mantenimiento|manuten|back soon/i;
const PASSWORD = /<input[^>]+type=["']?password/i;
const HEADLESS = /\b(headless|decoupled)\b/i;

const wordsOf = (html: string): string => plainText(html.replace(/<head[\s>].*?<\/head>/is, ""));

const namedReason = (html: string): string | undefined =>
  COMING_SOON.test(html)
    ? 'a "coming soon" page'
    : MAINTENANCE.test(html)
      ? "a maintenance page"
      : PASSWORD.test(html)
        ? "a password form"
        : undefined;

const showsTitle = ({ status, body }: Response, title: string): boolean =>
  status === 200 && wordsOf(body.toString()).includes(title);

/** Whether a post's page is a notice in place of that post, as a shop that is not open yet has for its products. */
export const isNotice = (response: Response, title: string): boolean =>
  response.status === 200 &&
  Boolean(title) &&
  !showsTitle(response, title) &&
  COMING_SOON.test(response.body.toString());

export interface Gate extends Pick<Profile, "probe"> {
  read(url: string): Promise<Response>;
  /** Where we reach the front end. */
  base: string;
  /** WordPress's own address for it. */
  home: string;
  /** Whether the owner has given credentials for this site, and so knows that it asks for a login. */
  expectsLogin: boolean;
}

async function reasonOfRedirect(
  { read, base, home, expectsLogin }: Gate,
  location: string,
): Promise<string | undefined> {
  const target = URL.parse(location, base);
  if (
    !target ||
    ![base, home].some((one) => isSameSite(target, new URL(one)) && target.port === new URL(one).port)
  )
    return undefined;
  if (/wp-login\.php$/.test(target.pathname))
    return !expectsLogin && target.searchParams.get("redirect_to") ? "a login form" : undefined;
  if (/password/i.test(target.search)) return "a password form";
  if (!mayAsk(target.pathname)) return undefined;
  const { status, body } = await read(new URL(base).origin + target.pathname);
  const reason =
    status === 200 || status === 503 ? namedReason(target.pathname + body.toString()) : undefined;
  return reason === "a password form" && expectsLogin ? undefined : reason;
}

/** What visitors get in place of the site's pages. Undefined if they get the pages, or if the front end is only switched off. */
export async function closureOf(gate: Gate): Promise<string | undefined> {
  const { read, base, probe } = gate;
  const answer = await read(pastHostCache(base + (probe?.link ?? "/")));
  const { status, headers } = answer;
  const html = answer.body.toString();
  // A host's own 503 is a passing fault. One that WordPress made is its owner's choice.
  if (status === 503)
    return /\/wp-|wp-die/.test(html) || headers.link || namedReason(html)
      ? (namedReason(html) ?? "a maintenance page")
      : undefined;
  if (HEADLESS.test(wordsOf(html))) return undefined;
  if (status === 401 || status === 403) return gate.expectsLogin ? undefined : namedReason(html);
  if (!probe || showsTitle(answer, probe.title) || !(status === 200 || headers.location)) return undefined;

  // A theme may hide titles, and a rule may move one post. A closed site gives the same answer for every link.
  const other = await read(pastHostCache(`${base}/?s=${encodeURIComponent(probe.title)}`));
  const placeOf = ({ headers: { location } }: Response): string | undefined => location?.split("?")[0];
  const isSentOn =
    placeOf(other) === placeOf(answer) || /[?&][\w-]*password/i.test(other.headers.location ?? "");
  if (headers.location) return isSentOn ? reasonOfRedirect(gate, headers.location) : undefined;
  const words = wordsOf(html);
  if (words !== wordsOf(other.body.toString())) return undefined;
  return (
    namedReason(html) ??
    (words && /<(link|style)\b/i.test(html) && !html.includes("wp-die")
      ? "one page for every link"
      : undefined)
  );
}
