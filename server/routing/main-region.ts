/** A link that WordPress shows and the REST API cannot describe, such as one of a type that is not in it, is served as a page. */
import { hash } from "node:crypto";
import { serialize } from "parse5";
import { ANY_CHANGE } from "../cache/cdn.ts";
import { elementsAround, escapeHtml, textOf } from "../wordpress/markup/html.ts";
import { askFrontEnd, readPage } from "../wordpress/page/front-end.ts";
import { regionOf } from "../wordpress/page/regions.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { toPost } from "../wordpress/rest/replies.ts";
import type { ReadLink } from "./read-link.ts";
import type { SingleRoute } from "./route-kinds.ts";

const NO_DATE = "1970-01-01T00:00:00";

export async function mainRegionRoute(
  reader: Reader,
  { link, place }: ReadLink,
): Promise<SingleRoute | undefined> {
  const verdict = await askFrontEnd(reader, link);
  const page = verdict?.status === 200 && verdict.isPage ? await readPage(reader, link) : undefined;
  const main = page && regionOf(page, "main");
  // WordPress shows its home for a parameter that names nothing.
  if (!main || page.bodyClasses.some((name) => name === "home" || name === "error404")) return undefined;
  const header = regionOf(page, "header");
  const heading =
    page.elements.find((one) => one.tagName === "h1" && !elementsAround(one).includes(header!)) ??
    page.elements.find(({ tagName }) => tagName === "title");
  const content = serialize(main);
  const reply = {
    // No post has an id below 1.
    id: -1 - parseInt(hash("sha1", link).slice(0, 7), 16),
    type: "page",
    link: page.url,
    title: { rendered: escapeHtml(heading ? textOf(heading).trim() : "") },
    content: { rendered: content },
    comment_status: "closed",
    ...Object.fromEntries(["date", "date_gmt", "modified", "modified_gmt"].map((name) => [name, NO_DATE])),
  };
  reader.cacheability.dependOn({ tags: [ANY_CHANGE] });
  const post = {
    ...toPost(reply, { fields: "whole" }),
    id: reply.id,
    embedded: { author: null, media: null, comments: [] },
  };
  return {
    ...place,
    source: link,
    kind: "single",
    post,
    parts: [content],
    pageLinks: [],
    isPreview: false,
    isMainRegion: true,
  };
}
