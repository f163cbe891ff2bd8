import { exactLink, parseExact } from "../../client/links/parse.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import type { Post } from "../wordpress/rest/replies.ts";
import type { Place, SingleRoute } from "./route-kinds.ts";

const PAGE_BREAK = /<p>\s*<!--nextpage-->\s*<\/p>|<!--nextpage-->/;

export function splitContent({ content = "" }: Post): string[] {
  if (!content.includes("<!--nextpage-->")) return [content];
  const parts = content.split(PAGE_BREAK).map((part) => part.trim());
  return parts.length > 1 && !parts[0] ? parts.slice(1) : parts;
}

function partLink({ profile, links }: Reader, post: Post, part: number): string {
  const link = links.path(post.link);
  const { isPretty, hasTrailingSlash, pageBase } = profile.permalinks;
  if (part === 1) return link;
  if (!isPretty || link.includes("?")) return exactLink({ path: link, query: { page: String(part) } });
  return `${link.replace(/\/$/, "")}${post.id === profile.frontPage ? `/${pageBase}` : ""}/${part}${hasTrailingSlash ? "/" : ""}`;
}

export function singleRoute(reader: Reader, place: Place, post: Post, part = 1): SingleRoute {
  const parts = splitContent(post);
  return {
    ...place,
    ...(part > 1 && { route: parseExact(reader.links.path(post.link)).route, page: part }),
    kind: "single",
    isHome: post.id === reader.profile.frontPage,
    post,
    parts,
    pageLinks: parts.length > 1 ? parts.map((_, index) => partLink(reader, post, index + 1)) : [],
    isPreview: false,
  };
}
