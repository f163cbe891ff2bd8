/** Asks WordPress's front end, which is the judge of what a link means. */
import { alternateRoute } from "../discovery/front-end.ts";
import type { Reference } from "../discovery/profile.ts";
import type { Reader } from "../reader.ts";
import { notJsonError } from "../transport/json.ts";

export interface Verdict {
  status: number;
  location?: string;
  /** The REST route of what is shown, where WordPress names one. */
  route?: string;
  /** Whether it is a web page, and not a feed or the like. */
  isPage: boolean;
}

/** Whether a path may be put to the front end. A visitor must not make us run any other script, or the REST API. */
export function mayAsk(path: string): boolean {
  const plain = path.replace(/^\/index\.php(?=\/|$)/, "");
  return !/%(2f|5c|25|[01][\da-f]|7f)|;|\.(php|phtml|phar)|(^|\/)(wp-(admin|json|content|includes)(\/|$)|\.)/i.test(
    plain,
  );
}

/** Undefined if the front end is switched off, or has no view of this link. */
export async function askFrontEnd(reader: Reader, link: string): Promise<Verdict | undefined> {
  const { profile, wordpress } = reader;
  if (!profile.frontEnd || !mayAsk(link.split("?")[0]!)) return undefined;
  const url = profile.frontEnd + link;
  const verdict = await reader.cached<Verdict>(`HEAD ${url}`, async () => {
    const response = await wordpress.api.transport.read({
      url,
      method: profile.askMethod,
      headers: reader.headers,
    });
    const { status, headers } = response;
    if (status >= 500 || status === 429) throw notJsonError(response);
    const location =
      headers.location && URL.parse(Buffer.from(headers.location, "latin1").toString(), url)?.href;
    const value = {
      status,
      location,
      route: alternateRoute(response),
      isPage: /html/.test(headers["content-type"] ?? "html"),
    };
    return { value, size: 400, kind: "minor" };
  });
  return [200, 301, 302, 303, 307, 308, 404, 410].includes(verdict.status) ? verdict : undefined;
}

/** The classes of the page's `<body>`, by which a theme tells apart the archives that have no REST route. */
export function bodyClasses(reader: Reader, link: string): Promise<string[]> {
  const url = reader.profile.frontEnd + link;
  return reader.cached(`classes ${url}`, async () => {
    const response = await reader.wordpress.api.transport.read({ url, headers: reader.headers });
    if (response.status >= 500 || response.status === 429) throw notJsonError(response);
    const classes = /<body[^>]*\sclass=["']([^"']*)/i.exec(response.body.toString())?.[1] ?? "";
    // A copy, because a slice of the page would keep all of it in memory.
    return { value: structuredClone(classes.split(/\s+/)), size: 2000, kind: "minor" };
  });
}

export async function postIdByClasses(reader: Reader, link: string): Promise<number> {
  const classes = (await bodyClasses(reader, link)).join(" ");
  return Number(/(?:^| )(?:postid|page-id)-(\d+)/.exec(classes)?.[1] ?? 0);
}

/** The entity that a REST route names, if it belongs to a collection that is known. */
export function referenceOf({ profile }: Reader, route: string): Reference | undefined {
  const [, collection = "", id] = /^(.*)\/(\d+)$/.exec(route) ?? [];
  const type = profile.types.find((one) => collection.endsWith(one.route));
  const taxonomy = profile.taxonomies.find((one) => collection.endsWith(one.route));
  if (type) return { kind: "post", of: type.slug, id: Number(id) };
  if (taxonomy) return { kind: "term", of: taxonomy.slug, id: Number(id) };
  return collection.endsWith("/wp/v2/users") ? { kind: "author", of: "", id: Number(id) } : undefined;
}
