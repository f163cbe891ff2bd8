/** Passes a visitor's own request on to WordPress. */
import { isIP } from "node:net";
import { pathBelow } from "../../../client/links/internal.ts";
import type { Config } from "../../runtime/config.ts";
import { PublicError } from "../../runtime/errors.ts";
import type { PublicAddress } from "../site/links.ts";
import { frontEndBase, type Profile } from "../site/profile.ts";
import {
  isRead,
  NoAnswerError,
  type WordPressRequest,
  type WordPressResponse,
} from "../transport/exchange.ts";
import type { Lane } from "../transport/queue.ts";
import { signToken } from "../transport/tokens.ts";
import type { Transport } from "../transport/transport.ts";
import { editBytes, toWordPress } from "./addresses.ts";
import { headersToSend } from "./headers.ts";
import {
  isAsset,
  isInCoreFolder,
  isPagePath,
  isPlainPath,
  isPublicScript,
  isRestRouteName,
  LOGIN_PATH,
  REST_ROOT,
  restRoutesIn,
} from "./paths.ts";

/** The two ends. */
export interface Gateway {
  profile: Profile;
  own: PublicAddress;
  transport: Transport;
  config: Config;
  /** A web server's password. An account of ours never goes with a visitor's own request. */
  authorization?: string;
}

export interface VisitorsRequest {
  method: string;
  /** Below our site's base. */
  path: string;
  /** With its question mark, if there is one. */
  query: string;
  headers: Headers;
  body?: Buffer;
  cookie: string;
  /** Empty if WordPress is not to know it. */
  address: string;
  /** Whether one of our own pages sent it. Only then may it have our address where WordPress printed its own. */
  isFromOurPage: boolean;
  lane: Lane;
  isWanted(this: void): boolean;
}

/** The list of accounts, our plugin's own routes, and batches that could name either. */
const CLOSED_ROUTE = /^\/(wp\/v2\/users(?!\/me\/?$)|frontis\/|batch\/)/i;

const notPassed = (): PublicError => new PublicError("Not Found", 404, "NOT_FOUND");

export const outcomeUnknown = (detail: string): PublicError =>
  new PublicError(
    "WordPress gave no clear answer, so this may or may not have arrived. It was not sent again.",
    503,
    "OUTCOME_UNKNOWN",
    detail,
  );

/** WordPress takes a REST route from a form's field as well, which would lead past the closed routes. */
function namesRestRoute({ headers, body }: VisitorsRequest): boolean {
  const [type, text] = [headers.get("content-type") ?? "", body?.toString("latin1") ?? ""];
  if (!/multipart/i.test(type)) return !/^application\/json/i.test(type) && restRoutesIn(text).length > 0;
  // PHP accepts more spellings of a part's header than a strict parser does, so each is looked at as it is written.
  return (text.match(/^content-disposition:(?:.*\r?\n?(?![\r\n])){1,20}.*/gim) ?? []).some((header) =>
    header
      .replace(/[\r\n]/g, "")
      .split(/\bname\s*=+\s*["']?/i)
      .slice(1)
      .some(isRestRouteName),
  );
}

/** The REST route that a path names, under the usual prefix or the site's own. */
export function routeIn({ api, apiPath, home }: Profile, path: string): string | undefined {
  if (REST_ROOT.test(path)) return path.replace(REST_ROOT, "");
  const below = (root = ""): string =>
    (pathBelow(root, new URL(home).pathname) ?? root).replace(/^\/index\.php|\/$/g, "");
  // Discovery may have settled on `?rest_route=`, and the site's pages still name the prefix.
  const prefixes = [apiPath, api.style === "path" ? new URL(api.url).pathname : ""]
    .map(below)
    .filter(Boolean);
  return prefixes.map((prefix) => pathBelow(path.replace(/^\/index\.php/, ""), prefix)).find(Boolean);
}

/** Throws for what is never passed on: any other script, the rest of wp-admin, and the closed routes. */
function targetOf(profile: Profile, path: string, query: string): string {
  const inPath = routeIn(profile, path);
  const routes = [...restRoutesIn(query), ...(inPath === undefined ? [] : [unescape(inPath)])];
  // ACF's standard format gives away drafts and e-mail addresses.
  const isSteered =
    routes.length > 0 && [...new URLSearchParams(query).keys()].some((name) => /^\s*acf.format/.test(name));
  if (
    isSteered ||
    routes.some(
      (route) =>
        CLOSED_ROUTE.test(route) || !/^(\/(?!\.)[^/\\?#%;\0]+)*\/?$/.test(route) || /\.php/i.test(route),
    )
  )
    throw notPassed();
  if (inPath !== undefined && profile.api.style === "path") return profile.api.url + inPath + query;
  if (inPath !== undefined) return `${profile.api.url}?rest_route=${inPath || "/"}${query.replace("?", "&")}`;
  if (isPublicScript(path) || path === LOGIN_PATH || (isInCoreFolder(path) && isPlainPath(path)))
    return profile.core + path + query;
  if (!isPagePath(path)) throw notPassed();
  return frontEndBase(profile) + path + query;
}

/** Gives WordPress its own address back, in each field that holds one of ours and nothing else. */
function withAddressesBack(
  { profile, own }: Gateway,
  { headers, body, query, path, isFromOurPage }: VisitorsRequest,
): { query: string; body?: Buffer } {
  const back = (value: string): string => toWordPress(profile, own, value);
  const inPairs = (text: string): string =>
    text.replace(/(?<==)https?(?::|%3A)[^&]*/gi, (written) => {
      const value = new URLSearchParams(`to=${written}`).get("to")!;
      return back(value) === value ? written : encodeURIComponent(back(value));
    });
  // A file's part has a further header line after its name.
  const inParts = (text: string): string =>
    text.replace(/(?<=; name="[^"\r\n]{0,200}"\r\n\r\n)https?:\S*(?=\r\n--)/g, back);
  const type = headers.get("content-type") ?? "";
  const edit = type.includes("urlencoded") ? inPairs : type.includes("multipart") && inParts;
  return {
    query: isFromOurPage || path === LOGIN_PATH ? inPairs(query) : query,
    body: body && edit && isFromOurPage ? editBytes(edit, body) : body,
  };
}

/** Our plugin takes the visitor's address from this, and only with our signature. */
export const vouchFor = (
  { profile, config }: Pick<Gateway, "profile" | "config">,
  address: string,
): Record<string, string> =>
  profile.hasPlugin && config.previewAuthKey
    ? { "x-frontis-visitor": signToken(config.previewAuthKey, "visitor", { address }) }
    : {};

/** The request that WordPress gets for a visitor's. */
export function requestFor(gateway: Gateway, given: VisitorsRequest): WordPressRequest {
  const { profile, own, authorization } = gateway;
  const { method, path, cookie, address, lane, isWanted } = given;
  if (namesRestRoute(given)) throw notPassed();
  const { query, body } = withAddressesBack(gateway, given);
  const { referer, origin, ...others } = headersToSend(given.headers);
  // Those conditions name our own copy, which has other bytes than WordPress's.
  if (!isInCoreFolder(path)) for (const name of ["if-none-match", "if-modified-since"]) delete others[name];
  return {
    method,
    url: targetOf(profile, path, query),
    body,
    lane,
    isWanted,
    mayStream: !isAsset(path),
    headers: {
      ...others,
      ...(others.range && { "accept-encoding": "identity" }),
      ...(referer && { referer: toWordPress(profile, own, referer) }),
      ...(origin && {
        origin: origin === own.origin || given.isFromOurPage ? new URL(profile.home).origin : origin,
      }),
      ...(cookie && { cookie }),
      // Plugins that know a visitor by their address read one of these.
      ...(isIP(address) && {
        "x-forwarded-for": address,
        "x-real-ip": address,
        ...vouchFor(gateway, address),
      }),
      ...profile.homeHeaders,
      ...(authorization && { authorization }),
    },
  };
}

/** Sends what may change something. It is never repeated, because it may have arrived. */
export const sendOnce = (transport: Transport, request: WordPressRequest): Promise<WordPressResponse> =>
  transport.send(request, { option: "sourceWriteTimeout" }).catch((error) => {
    throw error instanceof NoAnswerError && error.reason !== "never sent"
      ? outcomeUnknown(error.detail)
      : error;
  });

/** Sends a request whose reply is that visitor's own. A link with a query may act, so only one without is read as a page is. */
export function passOn(gateway: Gateway, given: VisitorsRequest): Promise<WordPressResponse> {
  const request = requestFor(gateway, given);
  return isRead(given) && !given.query
    ? gateway.transport.read(request)
    : sendOnce(gateway.transport, request);
}
