/** Passes a visitor's own request on to WordPress, once and as that visitor. */
import { isIP } from "node:net";
import { pathBelow } from "../../../client/links/internal.ts";
import { PublicError } from "../../runtime/errors.ts";
import { isPagePath } from "../page/verdict.ts";
import { apiUrl } from "../rest/api.ts";
import type { Reader } from "../rest/reader.ts";
import { SERVICE } from "./addresses.ts";
import { frontEndBase } from "../site/profile.ts";
import { isRead, type WordPressResponse } from "../transport/exchange.ts";
import { pastHostCache } from "../transport/host-cache.ts";
import { post, type Sender } from "../writes/send.ts";

export interface Forwarded {
  method: string;
  /** Below our site's base. */
  path: string;
  /** With its question mark, if there is one. */
  query: string;
  headers: Headers;
  body?: Buffer;
  cookie: string;
}

/** Plugins invent headers for their nonces and tokens. Those that steer a proxy, a cache or our plugin stay behind. */
const PASSED_HEADER =
  /^(accept(-language)?|content-(type|disposition)|nonce|cart-token|x-(?!forwarded|frontis|real|original|rewrite|client|host|cluster|http-method|method)[\w-]+|x-http-method-override)$/;
/** The list of accounts, our plugin's own routes, and batches that could name either. */
const CLOSED_ROUTE = /^\/(wp\/v2\/users(?!\/me\/?$)|frontis\/|batch\/)/i;
const RETURN_FIELD = /((?:^|[?&])[\w%-]*(?:redirect|refer|return)[\w%-]*=)([^&]*)/gi;

const notPassed = (): PublicError => new PublicError("Not Found", 404, "NOT_FOUND");

/** PHP reads a dot or a space in a parameter's name as `_`, and takes the route from a form's field as well. */
const restRoutesIn = (text: string): string[] =>
  [...new URLSearchParams(text)].flatMap(([name, value]) => (/^\s*rest[_. []route/i.test(name) ? value : []));

export const isRestCall = (path: string, query: string): boolean =>
  /^\/(index\.php\/)?wp-json(\/|$)/.test(path) || restRoutesIn(query).length > 0;

/** Throws for what is never passed on: any other script, and the rest of wp-admin. */
function targetOf({ profile }: Reader, { path, query, body }: Forwarded): string {
  if (
    body &&
    /rest(?:[_. +[]|%[\da-f]{2})route/i.test(
      body
        .toString("latin1")
        .replace(/%(6|7|4|5)[\da-f]/gi, decodeURIComponent)
        .match(/(?:^|&)[^=&]{0,60}=|name="?[^\r\n]{0,60}/g)
        ?.join() ?? "",
    )
  )
    throw notPassed();
  if (isRestCall(path, query)) {
    const params = new URLSearchParams(query);
    const route = params.get("rest_route") ?? decodeURIComponent(path).replace(/^.*?\/wp-json/, "");
    params.delete("rest_route");
    // ACF's standard format gives away drafts and e-mail addresses.
    const isSteered =
      restRoutesIn(String(params)).length > 0 ||
      [...params.keys()].some((name) => /^\s*acf.format/.test(name));
    if (isSteered || CLOSED_ROUTE.test(route) || !/^(\/(?!\.)[\w.~@:,=-]+)*\/?$/.test(route))
      throw notPassed();
    return apiUrl(profile.api, route || "/", params);
  }
  if (SERVICE.test(path) || path === "/wp-login.php") return profile.core + path + query;
  if (!isPagePath(path)) throw notPassed();
  return frontEndBase(profile) + path + query;
}

export function forward(reader: Reader, sender: Sender, request: Forwarded): Promise<WordPressResponse> {
  const { profile, links } = reader;
  const { method, headers: given, cookie } = request;
  const onWordPress = (url: string): string => {
    const path = pathBelow(url, links.own.origin + links.own.base);
    return path ? profile.home + path : url;
  };
  // WordPress sends a visitor back only to its own host.
  const withOwnReturns = (text: string): string =>
    text.replace(RETURN_FIELD, (whole, name: string, value: string) => {
      const url = new URLSearchParams(`to=${value}`).get("to")!;
      return onWordPress(url) === url ? whole : name + encodeURIComponent(onWordPress(url));
    });
  const isForm = given.get("content-type")?.includes("urlencoded");
  const referer = given.get("referer");
  const url = targetOf(reader, { ...request, query: withOwnReturns(request.query) });
  return post(reader, sender, {
    method,
    // A host's cache would give a page that was made for nobody.
    url: isRead(request) && cookie ? pastHostCache(url) : url,
    lane: isRead(request) ? "guess" : "write",
    mayStream: true,
    body:
      request.body &&
      (isForm ? Buffer.from(withOwnReturns(request.body.toString("latin1")), "latin1") : request.body),
    headers: {
      accept: "*/*",
      ...Object.fromEntries([...given].filter(([name]) => PASSED_HEADER.test(name))),
      ...profile.homeHeaders,
      // Plugins that allow one vote from an address mostly read this.
      ...(isIP(sender.address) && { "x-forwarded-for": sender.address }),
      ...(cookie && { cookie }),
      ...(referer && { referer: onWordPress(referer) }),
      ...(given.has("origin") && { origin: new URL(profile.home).origin }),
    },
  });
}
