/** Settles who is asking. It runs once for a request, before any cache is read. */
import { pathBelow } from "../../client/links/internal.ts";
import { splitOptions } from "../../client/links/options.ts";
import type { Visitor } from "../context/visitor.ts";
import type { PublicAddress } from "../wordpress/site/links.ts";
import { verifyToken } from "../wordpress/transport/tokens.ts";
import { isAllowedOrigin } from "./cors.ts";
import { addressOf, originOf } from "./proxies.ts";
import type { Arrival } from "./visit.ts";

/** In embedded mode every request comes from WordPress, which vouches for the visitor behind it. */
function vouchedAddress({ request, services: { config } }: Arrival): string | undefined {
  const token = request.headers.get("x-frontis-visitor");
  try {
    return token && config.previewAuthKey
      ? String(verifyToken(config.previewAuthKey, "visitor", token).address)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Programs send neither header, and no page can make a browser leave out both. */
function isCrossSite(arrival: Arrival, own: PublicAddress): boolean {
  const [origin, site] = [
    arrival.request.headers.get("origin"),
    arrival.request.headers.get("sec-fetch-site"),
  ];
  if (isAllowedOrigin(arrival.services.config, origin)) return false;
  if (site) return site !== "same-origin" && site !== "none";
  return (
    origin !== null &&
    ![own.origin, originOf(arrival)].some((one) => new URL(one).host === URL.parse(origin)?.host)
  );
}

/** `grant` is what the request brings to open a hidden post: a header for `/graphql`, a part of the link for a page. */
export function identify(
  arrival: Arrival,
  own: PublicAddress,
  grant: Pick<Visitor, "authorization" | "previewLink">,
): Visitor {
  const { headers, method } = arrival.request;
  const referer = method === "POST" && headers.get("referer");
  return {
    authorization: grant.authorization,
    previewLink: grant.previewLink,
    headers,
    isCrossSite: isCrossSite(arrival, own),
    sender: {
      address: vouchedAddress(arrival) ?? addressOf(arrival),
      userAgent: headers.get("user-agent") ?? undefined,
      page: referer ? pathBelow(splitOptions(referer).link, own.origin + own.base) : undefined,
    },
  };
}
