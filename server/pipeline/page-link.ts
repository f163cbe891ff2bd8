/** A page's link as WordPress would read it. */
import { readLink } from "../routing/read-link.ts";
import type { Visit } from "./visit.ts";

export interface PageLink {
  /** The link to put to the front end, as routing spells it. */
  asked?: string;
  /** The link as the visitor wrote it, below the site's base, with only the parameters that WordPress itself reads. */
  plain: string;
  /** The names of the others. A plugin may act on them. */
  unknown: string[];
}

/** `link` is the visit's, without its ignored parameters. The site must have been opened. */
export function readPageLink({ context, parts, link: whole }: Visit, link: string): PageLink {
  const { profile } = context.reader;
  const place = { link: whole, route: parts.route, page: parts.page, isHome: false };
  const read = readLink(profile, context.own.base, place, parts);
  const [, path, query = ""] = /^([^?]*)\??(.*)/.exec(link.slice(context.own.base.length))!;
  const nameOf = (pair: string): string => [...new URLSearchParams(pair).keys()][0] ?? "";
  const isUnknown = (name: string): boolean => Boolean(read && name in read.extra && !(name in read.passed));
  const pairs = query.split("&").filter(Boolean);
  const known = pairs.filter((pair) => !isUnknown(nameOf(pair))).join("&");
  return {
    asked: read?.link,
    plain: (path || "/") + (known && `?${known}`),
    unknown: pairs.map(nameOf).filter(isUnknown),
  };
}
