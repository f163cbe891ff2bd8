export type LinkInput =
  string | { path?: string; route?: string; page?: number; query?: Record<string, string>; hash?: string };

export interface LinkParts {
  /** The path without its page. */
  route: string;
  /** The same as `route`. */
  path: string;
  page: number;
  query: Record<string, string>;
  queryString: string;
  hash: string;
}

const PARTS = /^(?:(?:https?:)?\/\/[^/?#]*)?([^?#]*)(?:\?([^#]*))?(#.*)?$/is;
const PAGE = /\/page\/(\d{1,9})(\/?)$/;

/** Nearly every link is such a path, which is already in normal form and has nothing to take apart. */
const SIMPLE = /^\/(?:(?!page\/)(?:[\w-]|%[89a-f][\da-f])+\/)*$/;
const isSimple = (input: LinkInput): input is string => typeof input === "string" && SIMPLE.test(input);

/** Replaces half a surrogate pair, on which `encodeURIComponent` throws. */
const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, "\uFFFD");

/** One spelling for each path: a single leading slash, no dot segments, and escapes in lower case where needed. */
function canonicalPath(path: string): string {
  const spelled = wellFormed(path)
    .replace(/%(?![\da-f]{2})|[^\w\-.~!$&'()*+,;=:@/%]/giu, encodeURIComponent)
    .replace(/%[\da-f]{2}/gi, (escape) => {
      const character = String.fromCharCode(parseInt(escape.slice(1), 16));
      return /[\w\-.~]/.test(character) ? character : escape.toLowerCase();
    });
  const segments: string[] = [];
  for (const segment of spelled.split("/")) {
    if (segment === "..") segments.pop();
    else if (segment && segment !== ".") segments.push(segment);
  }
  const joined = segments.join("/") + (segments.length && spelled.endsWith("/") ? "/" : "");
  // Links such as `@comments/60` name data that has no page.
  return spelled.startsWith("@") && joined.startsWith("@") ? joined : `/${joined}`;
}

export function queryString(query: Record<string, string>): string {
  const params = new URLSearchParams(query);
  params.sort();
  return String(params) && `?${params}`;
}

/** Reads a link as it was written: its trailing slash, or the lack of one, is kept. The route of `/page/2` is empty. */
export function parseExact(input: LinkInput): LinkParts {
  if (isSimple(input)) return { route: input, path: input, page: 1, query: {}, queryString: "", hash: "" };
  const given = typeof input === "string" ? { path: input } : input;
  const [, path = "", search = "", hash = ""] = PARTS.exec((given.route ?? given.path ?? "/").trim())!;
  const query = { ...Object.fromEntries(new URLSearchParams(search)), ...given.query };
  let route = canonicalPath(path);
  let page = /^\d{1,9}$/.test(query.paged ?? "") ? Number(query.paged) : 1;
  const paged = PAGE.exec(route);
  // `/page/1/` and `/page/0/` stay in the path, because WordPress has its own answer for them.
  if (paged && Number(paged[1]) > 1 && !("paged" in query)) {
    route = route.slice(0, paged.index) + paged[2];
    page = Number(paged[1]);
  }
  return {
    route,
    path: route,
    page: given.page ?? Math.max(page, 1),
    query,
    queryString: queryString(query),
    hash: given.hash ?? hash,
  };
}

/** Writes a link back, keeping the form of its page: `?paged=2` or `/page/2/`. */
export function exactLink(input: LinkInput): string {
  if (isSimple(input)) return input;
  const { route, page, query, hash } = parseExact(input);
  if ("paged" in query) {
    const { paged, ...rest } = query;
    return (
      route +
      queryString(page > 1 ? { ...rest, paged: String(page) } : Number(paged) > 1 ? rest : query) +
      hash
    );
  }
  const pagePath = route.endsWith("/") ? `${route}page/${page}/` : `${route}/page/${page}`;
  return (page > 1 ? pagePath : route || "/") + queryString(query) + hash;
}

/** The parts of a link in normal form, in which a path ends in a slash unless it names a file. */
export function parse(input: LinkInput): LinkParts {
  const parts = parseExact(input);
  const bare = parts.route.replace(/(\/page\/1)+\/?$/, "/");
  const route = /(\/|\.\w+)$/.test(bare) ? bare : `${bare}/`;
  return { ...parts, route, path: route };
}

export const stringify = (input: LinkInput): string => (isSimple(input) ? input : exactLink(parse(input)));

export const withoutHash = (link: string): string => link.split("#")[0]!;

/** The key of a link in `state.source.data`. */
export const dataKey = (input: LinkInput): string => withoutHash(stringify(input));
