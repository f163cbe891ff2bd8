/** A post's head as an SEO plugin gives it in the REST API, made up to what the post's page has. */
import type { HeadTag } from "../../../schema/scalars.ts";
import { parseElements } from "../markup/html.ts";
import { asJson, asList, asText, type Json, type Post } from "../rest/replies.ts";
import type { Profile, RestHead } from "../site/profile.ts";
import { toldTags } from "./head-tags.ts";

export function structuredDataOf({ tag, text = "" }: HeadTag): unknown {
  try {
    return tag === "script" ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** The list itself, so that a change to it changes `data`. */
export const breadcrumbsIn = (data: unknown): Json[] =>
  asList(
    asList(asJson(data)["@graph"])
      .map(asJson)
      .find((node) => node["@type"] === "BreadcrumbList")?.itemListElement,
  ) as Json[];

export function withCrumbs(tag: HeadTag, crumbs: RestHead["crumbs"]): HeadTag {
  const data = crumbs && structuredDataOf(tag);
  const list = breadcrumbsIn(data);
  if (!crumbs || !list.length) return tag;
  list.splice(crumbs.at, 0, ...crumbs.items);
  for (const [index, crumb] of list.entries()) list[index] = { ...crumb, position: index + 1 };
  return { ...tag, text: JSON.stringify(data).replaceAll("<", "\\u003c") };
}

/** Empty where only the page has the head. A plugin takes the front page for any other there. */
export function restHeadHtml({ pages: { restHead }, frontPage }: Profile, post: Post): string {
  const holds = restHead && (post.type === "post" || restHead.isOfAllTypes) && post.id !== frontPage;
  return holds ? asText(post.rest[restHead.field]) : "";
}

export function restHeadOf(profile: Profile, post: Post): HeadTag[] | undefined {
  const html = restHeadHtml(profile, post);
  if (!html) return undefined;
  const { crumbs, others } = profile.pages.restHead!;
  const carried = toldTags(parseElements(html));
  return [...carried.map((tag) => (post.type === "post" ? withCrumbs(tag, crumbs) : tag)), ...others];
}
