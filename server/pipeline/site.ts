/** Finds the site that a request is for, and where that site lives. */
import { pathBelow } from "../../client/links/internal.ts";
import { splitOptions } from "../../client/links/options.ts";
import { parseExact } from "../../client/links/parse.ts";
import { Context } from "../context/context.ts";
import { publicAddressOf, type ServedSite, type Sites } from "../project/served-sites.ts";
import { PublicError } from "../runtime/errors.ts";
import { splitIgnored } from "../wordpress/gateway/ignored.ts";
import { isRestCall, withoutInstallFolder } from "../wordpress/gateway/paths.ts";
import { classify, isStaticKind } from "./classify.ts";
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
  if (!isOurs) checkLinkLength(incoming.services.config, link);
  const served =
    (await sites.find({ name, url: originOf(incoming) + link })) ??
    (isOurs && !name ? (await sites.all())[0] : undefined);
  if (served) return served;
  throw new PublicError(name ? "No site has that name." : "No site matches this address.", 404, "NOT_FOUND");
}

/** Reads the link as that site's, and settles who is asking. */
export async function enterSite(incoming: Incoming, { project }: Sites, served: ServedSite): Promise<Visit> {
  const { url, request } = incoming;
  const { site, replacements } = served;
  const { link, options } = splitOptions(url.pathname + url.search);
  const parts = parseExact(link.replace(/^\/{2,}/, "/"));
  const origin = originOf(incoming);
  const own = await publicAddressOf(served, origin, Boolean(options.embedded));
  // Frontity made nothing of a path in the site's address, and some projects give WordPress's there.
  if (project.frontity && !served.subdirectory && !pathBelow(parts.route, own.base)) own.base = "";
  const path = pathBelow(parts.route, own.base) ?? parts.route;
  const kind = classify(request, url, path, parts.query, served);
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
