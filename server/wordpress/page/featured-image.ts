/** The REST API refuses an image that was first uploaded to a post that is hidden, although other posts' pages show it. */
import { attributesOf, elementsAround, hasClass, type HtmlElement } from "../markup/html.ts";
import type { Reader } from "../rest/reader.ts";
import { asId, toPost, type Post } from "../rest/replies.ts";
import { pageIfQuick } from "./front-end.ts";
import { isInFrame } from "./page.ts";

/** The featured image as the post's own page shows it. Null if it shows none. */
export async function featuredImageOnPage(reader: Reader, post: Post): Promise<Post | null> {
  const link = reader.links.belowHome(post.link);
  const page = link && !post.isProtected ? await pageIfQuick(reader, link) : undefined;
  const isOfAnother = (one: HtmlElement): boolean => hasClass(one, new RegExp(`^post-(?!${post.id}$)\\d+$`));
  const image = page?.elements.find(
    (one) => hasClass(one, /^wp-post-image$/) && !isInFrame(one) && !elementsAround(one).some(isOfAnother),
  );
  if (!image) return null;
  const { src, "data-src": url = src, srcset = "", alt = "", width, height } = attributesOf(image);
  const sizes = Array.from(srcset.matchAll(/(\S+)\s+(\d+)w/g), ([, source_url, pixels]) => [
    `${pixels}w`,
    { source_url, width: Number(pixels), height: Math.round((Number(pixels) * asId(height)) / asId(width)) },
  ]);
  const details = { width: asId(width), height: asId(height), sizes: Object.fromEntries(sizes) };
  const { date, date_gmt = date } = post.rest;
  const reply = {
    id: post.rest.featured_media,
    type: "attachment",
    link: url,
    source_url: url,
    alt_text: alt,
    media_details: details,
  };
  return toPost({ ...reply, date, date_gmt, modified: date, modified_gmt: date_gmt }, { fields: "whole" });
}

/** `found` is what the REST API gave for a post's featured image. */
export const orFromPage = (
  reader: Reader,
  post: Post,
  found: Post | null,
): Post | null | Promise<Post | null> =>
  found ?? (asId(post.rest.featured_media) ? featuredImageOnPage(reader, post) : null);
