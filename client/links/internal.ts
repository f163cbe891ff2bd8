import type { FrontityState } from "../types/package.ts";
import { pickSite } from "./sites.ts";

/** A browser skips tabs and line ends, and reads a backslash as a slash. */
const PATH = /^\/(?![/\\\s])/;

const NOT_A_PAGE =
  /\/(wp-(admin|content|includes|json)|_frontis)(\/|$)|^\/graphql\/?$|\/feed(\/(rss2?|atom|rdf))?\/?$|(?<!\/index)\.php$|\.(?!html?$|php$)[a-z][a-z\d]{1,4}$|\.7z$/i;

/** Whether a link names a file, a feed or a service, which only a real request can open. */
export const isFileLink = (link: string): boolean =>
  NOT_A_PAGE.test(link.split(/[?#]/)[0]!) || /[?&](feed|rest_route|sitemap)=/.test(link);

/** Whether following a link does something in WordPress, as a shop's buttons and a link to sign out do. */
export const isActionLink = (link: string): boolean => /[?&](add-to-cart|_wpnonce)=/.test(link);

const withoutScheme = (url: string): string => (url[0] === "/" ? url : url.replace(/^https?:(?=\/\/)/i, ""));

/** The rest of `url` after the address `root`, as a path; undefined if it lies elsewhere. The scheme is ignored. */
export function pathBelow(url: string, root: string): string | undefined {
  const bareUrl = withoutScheme(url);
  const bareRoot = withoutScheme(root.endsWith("/") ? root.slice(0, -1) : root);
  if (bareUrl.slice(0, bareRoot.length).toLowerCase() !== bareRoot.toLowerCase()) return undefined;
  const rest = bareUrl.slice(bareRoot.length);
  if (!/^([/?#]|$)/.test(rest)) return undefined;
  // Two slashes at the start would name another host.
  return `/${rest.replace(/^[/\\\s]+/, "")}`;
}

/** The path to which the router can go for this link, or undefined if the link must be left to the browser. */
export function internalLink(link: string, site: FrontityState, sourceUrl?: string): string | undefined {
  const below = PATH.test(link)
    ? undefined
    : (pathBelow(link, site.url) ?? (sourceUrl ? pathBelow(link, sourceUrl) : undefined));
  const path = below === undefined ? link : site.base + below;
  if (!PATH.test(path) || isFileLink(path) || isActionLink(path) || pathBelow(path, site.base) === undefined)
    return undefined;
  if (!site.sites) return path;
  const { origin } = new URL(site.url);
  const [to, from] = [path, site.initialLink].map((one) => pickSite(site.sites!, origin + one));
  return to === from ? path : undefined;
}
