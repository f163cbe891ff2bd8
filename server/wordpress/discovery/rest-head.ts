import { isDeepStrictEqual } from "node:util";
import type { HeadTag } from "../../../schema/scalars.ts";
import { parseElements } from "../markup/html.ts";
import { headTagsOf, toldTags } from "../page/head-tags.ts";
import type { Page } from "../page/page.ts";
import { breadcrumbsIn, structuredDataOf, withCrumbs } from "../page/rest-head.ts";
import { asText, type Json } from "../rest/replies.ts";
import type { RestHead } from "../site/profile.ts";
import type { SamplePost } from "./sample-posts.ts";

/** A post's own feed of comments is the one tag that is left out. */
const isFeedOf = ({ link }: SamplePost, { attributes = {} }: HeadTag): boolean =>
  /rss|atom/.test(attributes.type ?? "") &&
  new URL(attributes.href ?? "", "http://localhost").href.includes(link.replace(/\/$/, ""));

/** On the page it is WordPress that prints the rules for robots, in an order of its own. */
const meaningOf = (tag: HeadTag): string =>
  JSON.stringify(
    tag.attributes?.name === "robots"
      ? tag.attributes.content?.split(/,\s*/).sort()
      : (structuredDataOf(tag) ?? tag),
  );

interface Sample {
  chosen: SamplePost;
  page: Page;
}

/** Yoast names the posts page among a post's breadcrumbs only on the post's own page. */
function missingCrumbs(carried: HeadTag[], shown: HeadTag[], pageLinks: string[]): RestHead["crumbs"] {
  const crumbsOf = (tags: HeadTag[]): Json[] => tags.flatMap((tag) => breadcrumbsIn(structuredDataOf(tag)));
  const [all, given] = [crumbsOf(shown), crumbsOf(carried)];
  const at = all.findIndex(({ item }, index) => item !== given[index]?.item);
  const path = URL.parse(asText(all[at]?.item))?.pathname;
  // Any other crumb, such as a category, may be that post's own.
  return pageLinks.some((link) => link !== "/" && path?.endsWith(link))
    ? { at, items: [all[at]!] }
    : undefined;
}

/** What the page adds to the head in a field. Undefined if it differs in any other way. */
function additionsOf(
  { chosen, page }: Sample,
  field: string,
  pageLinks: string[],
): Pick<RestHead, "others" | "crumbs"> | undefined {
  const [given, shown] = [toldTags(parseElements(chosen.heads[field]!)), headTagsOf(page)];
  const crumbs = chosen.type === "post" ? missingCrumbs(given, shown, pageLinks) : undefined;
  const carried = given.map((tag) => meaningOf(withCrumbs(tag, crumbs)));
  const isPart = carried.length > 0 && carried.every((tag) => shown.some((one) => meaningOf(one) === tag));
  const others = shown.filter((tag) => !carried.includes(meaningOf(tag)) && !isFeedOf(chosen, tag));
  // With one sample, only a tag's words can tell that it belongs to that post.
  const isOwn = JSON.stringify(others).includes(chosen.link) || others.some(({ tag }) => tag === "title");
  return isPart && !isOwn && !page.robots ? { others, crumbs } : undefined;
}

/** The field that has the head of every sampled post, apart from what all of them share. Posts' heads then cost no request. */
export function findRestHead(samples: Sample[], pageLinks: string[]): RestHead | undefined {
  const posts = samples.filter(({ chosen }) => chosen.type === "post");
  const judged = posts.length ? posts : samples;
  for (const field of Object.keys(samples[0]?.chosen.heads ?? {})) {
    const [first, ...rest] = judged.map((one) => additionsOf(one, field, pageLinks));
    if (!first || !rest.every((one) => isDeepStrictEqual(one, first))) continue;
    const isOfAllTypes = samples.every((one) =>
      isDeepStrictEqual(additionsOf(one, field, pageLinks)?.others, first.others),
    );
    // A copy, since a piece of a page's text keeps all of that text in memory.
    return structuredClone({ field, ...first, isOfAllTypes });
  }
  return undefined;
}
