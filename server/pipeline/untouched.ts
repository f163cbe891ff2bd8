/** At WordPress's own address, the step for all that is not ours, such as wp-admin. */
import { ALL, SETTINGS } from "../cache/change-log.ts";
import { hasSignInCookie, identityByCookie } from "../context/one-address.ts";
import { PublicError, isFault } from "../runtime/errors.ts";
import { routeIn } from "../wordpress/gateway/fetch.ts";
import { changeBy } from "../wordpress/gateway/paths.ts";
import { passUntouched } from "../wordpress/gateway/untouched.ts";
import { can } from "../wordpress/site/identity.ts";
import { readPageLink } from "./page-link.ts";
import type { Visit } from "./visit.ts";

/** Enough of a body to see which action it names. */
const START_BYTES = 4096;

/** A save that has passed through here shows at once. Only someone who may edit can empty the cache. */
async function noteChange({ context, request, url, services }: Visit, start: string): Promise<void> {
  const { headers, method } = request;
  const change = changeBy(method, url.pathname + url.search, headers.get("referer") ?? "", start);
  if (!change) return;
  const cookie = headers.get("cookie");
  const isEditor = hasSignInCookie(cookie)
    ? can(await identityByCookie(context.wordpress, cookie!), "edit_posts")
    : headers.has("authorization") && /\/(wp\/v2|wc\/v\d)\/(?!comments)/.test(unescape(url.href));
  if (!isEditor) return;
  await services.cache.purge([ALL]);
  // A poll finds what was withdrawn, of which no copy may be kept, and a discovery finds new settings.
  context.wordpress.poller?.pollSoon();
  if (change === "settings") await services.cache.purge([SETTINGS]);
}

export async function untouched(visit: Visit): Promise<Response> {
  const { request, url, context, services } = visit;
  const { method, headers } = request;
  let start = "";
  async function* chunks(reader: ReadableStreamDefaultReader<Uint8Array>): AsyncGenerator<Uint8Array> {
    for (let chunk; (chunk = (await reader.read()).value);) {
      if (start.length < START_BYTES) start += Buffer.from(chunk.subarray(0, START_BYTES)).toString("latin1");
      yield chunk;
    }
  }
  const hasBody = Number(headers.get("content-length")) > 0 || headers.has("transfer-encoding");
  const body = hasBody && request.body ? chunks(request.body.getReader()) : undefined;
  const { address } = context.visitor.sender;
  const response = await passUntouched(
    { url: context.own.origin + url.pathname + url.search, method, headers, body, address },
    services.config,
  );
  if (response.status < 400) await noteChange(visit, start).catch(context.report);
  return response;
}

/** Parameters that a preview or one of our pages has. */
const OUR_PARAMETER = /^(preview(_id|_nonce)?|_thumbnail_id|comments?|replytocom|frontity_.*)$/;

/**
 * Whether a link that looks like a page's is WordPress's own business: the REST API under another prefix, the gate of a closed site,
 * or a page inside an editor such as the Customizer or Elementor, which marks it with a parameter.
 */
export async function isLeftUntouched(visit: Visit, link: string): Promise<boolean> {
  const { context, served, path } = visit;
  await context.wordpress.closureWatch.visit();
  const reader = await context.open().catch((error) => (isClosure(error) ? "closed" : undefined));
  if (!reader) return false;
  if (reader === "closed" || reader.profile.closedBecause || routeIn(reader.profile, path) !== undefined)
    return true;
  const isOurs = (name: string): boolean => OUR_PARAMETER.test(name) || served.ownParameters.includes(name);
  return hasSignInCookie(context.visitor.cookie) && !readPageLink(visit, link).unknown.every(isOurs);
}

const isClosure = (error: unknown): boolean =>
  (error instanceof PublicError && error.code === "SITE_CLOSED") || isFault(error, "unauthorized", "refused");
