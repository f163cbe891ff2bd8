import type { HeadTag } from "../../../schema/scalars.ts";
import { parseElements } from "../markup/html.ts";
import { headTagsOf, toldTags } from "../page/head-tags.ts";
import type { Page } from "../page/page.ts";
import type { PageFindings } from "../site/profile.ts";
import type { SamplePost } from "./sample-posts.ts";

/** A post's own feed of comments is the one tag that is left out. */
const isFeedOf = ({ link }: SamplePost, { attributes = {} }: HeadTag): boolean =>
  /rss|atom/.test(attributes.type ?? "") &&
  new URL(attributes.href ?? "", "http://localhost").href.includes(link.replace(/\/$/, ""));

/** On the page it is WordPress that prints the rules for robots, in an order of its own. */
const meaningOf = (tag: HeadTag): string =>
  JSON.stringify(tag.attributes?.name === "robots" ? tag.attributes.content?.split(/,\s*/).sort() : tag);

/** The field that has the head of every sampled page, apart from tags that all of them share. Posts' heads then cost no request. */
export function findRestHead(samples: Array<{ chosen: SamplePost; page: Page }>): PageFindings["restHead"] {
  for (const field of Object.keys(samples[0]?.chosen.heads ?? {})) {
    const others = samples.map(({ chosen, page }) => {
      const carried = toldTags(parseElements(chosen.heads[field]!)).map(meaningOf);
      const shown = headTagsOf(page);
      const isPart =
        carried.length > 0 && carried.every((tag) => shown.some((one) => meaningOf(one) === tag));
      const rest = shown.filter((tag) => !carried.includes(meaningOf(tag)) && !isFeedOf(chosen, tag));
      // With one sample, only a tag's words can tell that it belongs to that post.
      const isOwn = JSON.stringify(rest).includes(chosen.link) || rest.some(({ tag }) => tag === "title");
      return isPart && !isOwn && !page.robots ? JSON.stringify(rest) : undefined;
    });
    if (others[0] && others.every((one) => one === others[0]))
      return { field, others: JSON.parse(others[0]) };
  }
  return undefined;
}
