/**
 * Decides whether a site is closed to visitors, which its REST API does not say. It is open if a visitor is shown a post, or if
 * its front end is plainly switched off for headless use. Anything else is closed.
 */
import { pathBelow } from "../../../client/links/internal.ts";
import { PublicError, WordPressError } from "../../runtime/errors.ts";
import { isPagePath } from "../gateway/paths.ts";
import { elementsIn, attribute } from "../markup/html.ts";
import type { ProbePost, Profile } from "../site/profile.ts";
import { isSameSite } from "../transport/address.ts";
import { isFrontisServer, type WordPressResponse } from "../transport/exchange.ts";
import { pastHostCache, withoutMark } from "../transport/host-cache.ts";
import { type Page, parsePage } from "./page.ts";
import { visibleLetters, showsPost } from "./probe-posts.ts";

const FRONT_END_OFF =
  "If its front end is switched off for headless use, set state.source.frontEndOff to true, or FRONTITY_FRONT_END_OFF=true.";

export const closedError = (reason: string): PublicError =>
  new PublicError(
    "This site is closed to visitors.",
    503,
    "SITE_CLOSED",
    `WordPress answers visitors with ${reason}, so this site is closed too. Open it in WordPress. ${FRONT_END_OFF}`,
  );

export interface FrontEndAccess extends Pick<Profile, "home" | "siteUrl"> {
  read(url: string): Promise<WordPressResponse>;
  /** Where we reach the front end. */
  base: string;
  ownUrl?: string;
}

/** What a visitor gets at a post's link. `gone` and `fault` may hold for that one post alone. */
type Finding =
  | { kind: "shown" | "off" }
  | { kind: "closed" | "gone"; reason: string }
  | { kind: "fault"; response: WordPressResponse };

const MOST_REDIRECTS = 3;
/** A web server's or WordPress's own error page has a sentence or two. */
const LONGEST_BARE_TEXT = 250;

const hasAny = ({ body }: Page, tags: RegExp): boolean =>
  elementsIn(body).some(({ tagName }) => tags.test(tagName));

/** A script or a picture may be a notice too. */
const isEmpty = (page: Page): boolean =>
  !visibleLetters(page) && !hasAny(page, /^(img|svg|video|iframe|canvas|input|div|main|section)$/);

const isBare = (page: Page): boolean =>
  visibleLetters(page).length <= LONGEST_BARE_TEXT &&
  !hasAny(page, /^(a|img|svg|video|iframe|form|input|script)$/) &&
  !page.elements.some((one) => attribute(one, "rel") === "stylesheet");

/** `wp_die()` answers with 500 unless it is told otherwise. Its page for a fatal error links to WordPress's manual. */
const isOwnersNotice = ({ status, body }: WordPressResponse): boolean =>
  status === 503 || (status === 500 && body.includes("wp-die-message") && !body.includes("wordpress.org"));

function findingOf(response: WordPressResponse, probe: ProbePost): Finding {
  const { status, url } = response;
  if ((status >= 500 || status === 429) && !isOwnersNotice(response)) return { kind: "fault", response };
  const page = parsePage(url, response.body.toString());
  if (status === 200 && showsPost(page, probe)) return { kind: "shown" };
  if (status < 300 ? isEmpty(page) : (status === 403 || status === 404) && isBare(page))
    return { kind: "off" };
  const what = page.elements.some((one) => attribute(one, "type") === "password")
    ? "a password form"
    : status === 503
      ? "a maintenance page"
      : "another page";
  const reason = `${what} (status ${status}) in place of ${probe.link}`;
  return { kind: status === 404 || status === 410 ? "gone" : "closed", reason };
}

/** Whether an address is on the site that we serve. Without a configured address, a Frontis server is known by its answer. */
async function isOurSite(target: URL, { ownUrl, home, siteUrl }: FrontEndAccess): Promise<boolean> {
  const isAt = (url?: string): boolean => {
    const other = URL.parse(url ?? "");
    return other !== null && isSameSite(target, other) && target.port === other.port;
  };
  if (isAt(siteUrl)) return false;
  return isAt(ownUrl) || isAt(home) || (!ownUrl && (await isFrontisServer(target.origin)));
}

async function visit(probe: ProbePost, access: FrontEndAccess): Promise<Finding> {
  const { read, base, home } = access;
  const seen = [probe.link];
  for (let isMoved = false; ;) {
    const response = await read(pastHostCache(base + seen.at(-1)));
    const { status, headers } = response;
    if (!headers.location || status < 300 || status >= 400) {
      const finding = findingOf(response, probe);
      return isMoved && finding.kind === "closed" ? { ...finding, kind: "gone" } : finding;
    }
    isMoved = status === 301 || status === 308;
    const target = URL.parse(withoutMark(headers.location), base + seen.at(-1));
    const link = target && (pathBelow(target.href, home) ?? pathBelow(target.href, base));
    if (link && !seen.includes(link) && seen.length <= MOST_REDIRECTS && isPagePath(link.split("?")[0]!)) {
      seen.push(link);
      continue;
    }
    if (target && (await isOurSite(target, access))) return { kind: "off" };
    const place = target ? target.origin + target.pathname : "nowhere";
    return { kind: isMoved ? "gone" : "closed", reason: `a redirect from ${probe.link} to ${place}` };
  }
}

/**
 * `reason` says what visitors get in place of the site's pages, and is absent if the site is open. `probes` has the post that
 * was shown first, for the next time. Throws if the front end only fails.
 */
export async function closureOf(
  probes: ProbePost[],
  access: FrontEndAccess,
): Promise<{ reason?: string; probes: ProbePost[] }> {
  const findings: Finding[] = [];
  for (const type of new Set(probes.map((probe) => probe.type))) {
    const ofType = probes.filter((probe) => probe.type === type);
    const shown: ProbePost[] = [];
    for (const probe of ofType) {
      const finding = await visit(probe, access);
      findings.push(finding);
      if (finding.kind === "shown") shown.push(probe);
      // A notice may itself be one of WordPress's pages, so it takes two of those.
      const isProven = shown.length === (type === "page" ? Math.min(2, ofType.length) : 1);
      if (isProven) return { probes: [...new Set([...shown, ...probes])] };
      if (findings.every(({ kind }) => kind === "off")) return { probes };
    }
    if (findings.some(({ kind }) => kind === "closed")) break;
  }
  const fault = findings.find((finding) => finding.kind === "fault");
  const refusal =
    findings.find(({ kind }) => kind === "closed") ??
    (fault ? undefined : findings.find((one) => "reason" in one));
  if (refusal && "reason" in refusal) return { reason: refusal.reason, probes };
  if (!fault) return { probes };
  throw new WordPressError(
    `answers its pages with status ${fault.response.status}, so it is not known whether the site is open to visitors`,
    access.base,
    `It is tried again by itself. ${FRONT_END_OFF}`,
    "broken",
  );
}
