import { badInput } from "../../runtime/errors.ts";
import { apiUrl, type Reply } from "../rest/api.ts";
import { checkRoute } from "../rest/pass-through.ts";
import type { Reader } from "../rest/reader.ts";
import { isRead } from "../transport/exchange.ts";
import { visitorHeaders } from "./membership.ts";
import { post, type Sender } from "./send.ts";

export interface VisitorRequest {
  method?: string;
  params?: Record<string, string>;
  /** Sent as JSON, unless it is bytes. */
  body?: unknown;
  headers?: Record<string, string>;
}

/** A request to the REST API with the visitor's own rights, and no others. A write is sent once. */
export async function sendAsVisitor(
  reader: Reader,
  sender: Sender,
  route: string,
  { method = "GET", params = {}, body, headers: given }: VisitorRequest,
): Promise<Reply> {
  const { profile, source, identity, cacheability } = reader;
  cacheability.restrict("private");
  checkRoute(route);
  if (Object.keys(params).some((name) => /^rest.route$/i.test(name)))
    throw badInput('The parameter "rest_route" cannot be passed on to WordPress.');
  const url = apiUrl(profile.api, route, params);
  const headers = {
    ...given,
    ...visitorHeaders(reader),
    ...(identity?.nonce && { cookie: identity.cookie, "x-wp-nonce": identity.nonce }),
  };
  if (isRead({ method })) return reader.spend(() => source.api.get(url, headers));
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
  return source.api.read(response);
}
