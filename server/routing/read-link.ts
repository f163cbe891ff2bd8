import { pathBelow } from "../../client/links/internal.ts";
import { parseExact, queryString, type LinkParts } from "../../client/links/parse.ts";
import { typeNamed, type Permalinks, type Profile } from "../wordpress/site/profile.ts";
import type { Place } from "./route-kinds.ts";

/** A link as WordPress would read it. */
export interface ReadLink {
  place: Place;
  /** The path below WordPress's home, without its page. */
  path: string;
  page: number;
  /** The query parameters that WordPress reads. Only these ever reach it. */
  vars: Record<string, string>;
  /** The others, such as `utm_source`. */
  extra: Record<string, string>;
  /** Those of them that change only what a page lists, and are passed on too. */
  passed: Record<string, string>;
  /** The link to put to the front end. */
  link: string;
  /** Whether the page is written as this site writes it. */
  isPagedProperly: boolean;
  /** Whether the settings give the link a meaning that WordPress does not. */
  isOurs?: boolean;
}

const CORE_VARS =
  /^(p|page_id|attachment_id|attachment|name|pagename|cat|category_name|tag|tag_id|taxonomy|term|post_format|author|author_name|m|year|monthnum|day|w|post_type|s|order|orderby|page|paged)$/;

export const LOOP_PAGE = /^query-(\d+-)?page$/;
const SHOP_FILTERS = /^(min_price|max_price|rating_filter|(filter|query_type)_[a-z_-]+)$/;

function isVar({ types, taxonomies, languages }: Profile, name: string): boolean {
  return (
    CORE_VARS.test(name) ||
    (name === "lang" && languages.length > 1) ||
    [...types, ...taxonomies].some(
      ({ slug, shape, isViewable }) =>
        isViewable && name === (shape?.queryVar ?? slug) && !/^(post|category|post_tag)$/.test(name),
    )
  );
}

const withPage = ({ pageBase }: Permalinks, path: string, page: number): string =>
  page > 1
    ? path.endsWith("/")
      ? `${path}${pageBase}/${page}/`
      : `${path}/${pageBase}/${page}`
    : path || "/";

/** `/page/2/` is read on every site, and this reads the site's own word for it as well. */
function readOwnPage({ pageBase }: Permalinks, parts: LinkParts): LinkParts {
  const [, before, word, number, slash = ""] = /^(.*)\/([^/]+)\/(\d{1,9})(\/?)$/.exec(parts.route) ?? [];
  return word === pageBase && Number(number) > 1 && parts.page === 1 && !("paged" in parts.query)
    ? { ...parts, route: before + slash, page: Number(number) }
    : parts;
}

/** Undefined if the link lies outside `base`. */
export function readLink(
  profile: Profile,
  base: string,
  place: Place,
  parts: LinkParts,
): ReadLink | undefined {
  const { route, page, query } = readOwnPage(profile.permalinks, parts);
  const path = route === base ? "" : pathBelow(route, base);
  if (path === undefined) return undefined;
  const { isPretty, hasTrailingSlash } = profile.permalinks;
  const entries = Object.entries(query);
  // An empty search is still a search. Any other empty parameter means nothing.
  const isRead = ([name, value]: [string, string]): boolean =>
    isVar(profile, name) &&
    (value !== "" || name === "s") &&
    !(name === "post_type" && typeNamed(profile, value)?.isViewable === false);
  const isPassed = ([name, value]: [string, string]): boolean =>
    LOOP_PAGE.test(name)
      ? /^\d{1,6}$/.test(value)
      : profile.plugins.includes("wc") && SHOP_FILTERS.test(name);
  const passed = Object.fromEntries(entries.filter(isPassed));
  const { paged, ...vars } = Object.fromEntries(entries.filter(isRead));
  const extra = Object.fromEntries(entries.filter((entry) => !isRead(entry)));
  const isInQuery = paged !== undefined || !isPretty;
  return {
    place: page === parts.page ? place : { ...place, route: route || "/", page },
    path: path || "/",
    page,
    vars,
    extra,
    passed,
    link: isInQuery
      ? (path || "/") +
        queryString({ ...passed, ...vars, ...((page > 1 || paged) && { paged: String(page) }) })
      : withPage(profile.permalinks, path, page) + queryString({ ...passed, ...vars }),
    isPagedProperly: !isPretty || (paged === undefined && (page === 1 || path !== "" || !hasTrailingSlash)),
  };
}

/** Another page of the same archive, as WordPress would link to it. */
export function pageLink(
  { permalinks }: Profile,
  base: string,
  { path, vars, extra }: Pick<ReadLink, "path" | "vars" | "extra">,
  page: number,
): string {
  if (!permalinks.isPretty)
    return base + path + queryString({ ...extra, ...vars, ...(page > 1 && { paged: String(page) }) });
  const isRoot = path === "/" || path.replace(/\/$/, "") === permalinks.script;
  const start = !isRoot
    ? path
    : page === 1
      ? "/"
      : permalinks.script + (permalinks.hasTrailingSlash ? "/" : "");
  return base + withPage(permalinks, start, page) + queryString({ ...extra, ...vars });
}

/** The link that the front end is asked for another page of the same archive. */
export const sourceOfPage = (profile: Profile, asked: ReadLink, page: number): string =>
  pageLink(profile, "", { ...asked, extra: asked.passed }, page);

/** `location` with the parameters that WordPress never saw. */
export function keepingQuery(location: string, { extra }: ReadLink): string {
  const { query } = parseExact(location);
  const added = queryString(Object.fromEntries(Object.entries(extra).filter(([name]) => !(name in query))));
  return added
    ? location.replace(/(?=#|$)/, () =>
        location.split("#")[0]!.includes("?") ? `&${added.slice(1)}` : added,
      )
    : location;
}

export const withQuery = (link: string, query: Record<string, string>): string =>
  link + queryString(query).replace(/^\?/, link.includes("?") ? "&" : "?");
