import { unescape } from "node:querystring";
import { badInput } from "../../runtime/errors.ts";
import { apiUrl, type Reply } from "../rest/api.ts";
import { checkRoute } from "../rest/pass-through.ts";
import type { Reader } from "../rest/reader.ts";
import { isRead, type WordPressResponse } from "../transport/exchange.ts";
import { pastHostCache } from "../transport/host-cache.ts";
import { cookiesSetBy, isSignInCookie } from "../gateway/cookies.ts";
import { visitorHeaders } from "./membership.ts";
import { post, type Sender } from "./send.ts";

export interface VisitorRequest {
  method?: string;
  params?: Record<string, string>;
  /** Sent as JSON, unless it is bytes. */
  body?: unknown;
  headers?: Record<string, string>;
}

export interface VisitorReply extends Reply {
  headers: Record<string, string>;
  cookies: Record<string, string>;
}

/** A request to the REST API with the visitor's own rights, and no others. A write is sent once. */
export async function sendAsVisitor(
  reader: Reader,
  sender: Sender,
  route: string,
  { method = "GET", params = {}, body, headers: given }: VisitorRequest,
): Promise<VisitorReply> {
  const { profile, source, identity, cacheability } = reader;
  cacheability.restrict("private");
  checkRoute(route);
  if (Object.keys(params).some((name) => /^rest.route$/i.test(name)))
    throw badInput('The parameter "rest_route" cannot be passed on to WordPress.');
  const url = apiUrl(profile.api, route, params);
  const headers = {
    ...given,
    ...visitorHeaders(reader),
    // PHP takes the first of two cookies with one name.
    ...(identity && { cookie: [given?.cookie, identity.cookie].filter(Boolean).join("; ") }),
    ...(identity?.nonce && { "x-wp-nonce": identity.nonce }),
  };
  const replyOf = (response: WordPressResponse): VisitorReply => ({
    ...source.api.read(response),
    headers: Object.fromEntries(
      Object.entries(response.headers).flatMap(([name, value]) =>
        name === "set-cookie" ? [] : [[name, String(value)]],
      ),
    ),
    cookies: Object.fromEntries(
      cookiesSetBy(response).flatMap(({ name, value }) =>
        isSignInCookie(name) ? [] : [[name, unescape(value)]],
      ),
    ),
  });
  if (isRead({ method }))
    return replyOf(
      await reader.spend(() =>
        source.api.transport.read({
          url: pastHostCache(url),
          headers: { accept: "application/json", ...headers },
        }),
      ),
    );
  const isBytes = Buffer.isBuffer(body);
  const response = await post(reader, sender, {
    url,
    body: isBytes ? body : JSON.stringify(body ?? {}),
    // Some hosts let only GET and POST through.
    headers: {
      ...(!isBytes && { "content-type": "application/json" }),
      ...headers,
      "x-http-method-override": method,
    },
  });
  return replyOf(response);
}
