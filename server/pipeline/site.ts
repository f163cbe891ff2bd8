/** Finds the site that a request is for, and where that site lives. */
import { pathBelow } from "../../client/links/internal.ts";
import { splitOptions } from "../../client/links/options.ts";
import { parseExact } from "../../client/links/parse.ts";
import { Context } from "../context/context.ts";
import { isAtWordPressAddress } from "../context/one-address.ts";
import type { SiteApi } from "../context/site-api.ts";
import { publicAddressOf, type ServedSite, type Sites } from "../project/served-sites.ts";
import { PublicError } from "../runtime/errors.ts";
import { splitIgnored } from "../wordpress/gateway/ignored.ts";
import { isRestCall, withoutInstallFolder } from "../wordpress/gateway/paths.ts";
import type { PublicAddress } from "../wordpress/site/links.ts";
import { isSameSite } from "../wordpress/transport/address.ts";
import { classify, isOursAtOneAddress, isStaticKind } from "./classify.ts";
import { checkLinkLength } from "./limits.ts";
import { originOf } from "./proxies.ts";
import type { Incoming, Visit } from "./visit.ts";
import { identify } from "./visitor.ts";

export async function findSite(incoming: Incoming, sites: Sites): Promise<ServedSite> {
  const { pathname, search } = incoming.url;
  const {
    link,
    options: { name },
  } = splitOptions(pathname + search);
  const isOurs = /\/(graphql|_frontis)(\/|$)/.test(pathname);
  // wp-admin has far longer links than any page.
  if (!isOurs && !incoming.services.config.sourceAddress) checkLinkLength(incoming.services.config, link);
  const served =
    (await sites.find({ name, url: originOf(incoming) + link })) ??
    (isOurs && !name ? (await sites.all())[0] : undefined);
  if (served) return served;
  throw new PublicError(name ? "No site has that name." : "No site matches this address.", 404, "NOT_FOUND");
}

/** WordPress's own address, if this server stands there and the request names it, with or without `www`. */
function wordpressAddressAt({ services, wordpress }: SiteApi, origin: string): PublicAddress | undefined {
  const home = services.config.sourceAddress && wordpress && new URL(wordpress.address.bases[0]!);
  const asked = home && new URL(origin);
  return home && asked && isSameSite(asked, home) && (asked.port === home.port || !asked.port)
    ? { origin: home.origin, base: home.pathname.replace(/\/$/, "") }
    : undefined;
}

/** Reads the link as that site's, and settles who is asking. */
export async function enterSite(incoming: Incoming, { project }: Sites, served: ServedSite): Promise<Visit> {
  const { url, request } = incoming;
  const { site, replacements } = served;
  const { link, options } = splitOptions(url.pathname + url.search);
  const parts = parseExact(link.replace(/^\/{2,}/, "/"));
  const origin = originOf(incoming);
  const own =
    wordpressAddressAt(site, origin) ?? (await publicAddressOf(served, origin, Boolean(options.embedded)));
  // Frontity made nothing of a path in the site's address, and some projects give WordPress's there.
  if (project.frontity && !served.subdirectory && !pathBelow(parts.route, own.base)) own.base = "";
  const path = pathBelow(parts.route, own.base) ?? parts.route;
  const usual = classify(request, url, path, parts.query, served);
  const isWordPress =
    isAtWordPressAddress(site, own) &&
    (!pathBelow(parts.route, own.base) || !isOursAtOneAddress(usual, request, path, parts.query));
  const kind = isWordPress ? "untouched" : usual;
  const grant =
    kind === "graphql"
      ? { authorization: request.headers.get("authorization") ?? undefined }
      : options.sourceAuth
        ? {
            authorization: options.sourceAuth,
            previewLink: splitIgnored(link, site.wordpress?.source.ignored).link,
          }
        : {};
  const visitor = await identify(incoming, site, own, grant, isStaticKind(kind, path));
  const isPassedOn =
    kind === "service"
      ? !isRestCall(withoutInstallFolder(path), url.search)
      : /^(page|theme-file|upload)$/.test(kind);
  const context = new Context(
    site,
    own,
    visitor,
    incoming,
    isPassedOn && site.forwards && Boolean(replacements),
  );
  return Object.assign(incoming, { project, served, origin, link, parts, path, kind, context });
}
