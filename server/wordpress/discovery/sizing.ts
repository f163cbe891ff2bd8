/** Asks the front end how many posts it puts on a page. */
import { mainListOf } from "../page/main-list.ts";
import { parsePage, type Page } from "../page/page.ts";
import { blogHtml, type FrontEnd } from "./front-end.ts";
import { choosePerPage, dateArchives, narrowPerPage, type SizedArchive } from "./per-page.ts";
import type { Samples, Survey } from "./survey.ts";

export async function findPerPage(
  survey: Survey,
  front: FrontEnd | undefined,
  posts: Samples | undefined,
  others: SizedArchive[],
  mayRepeat = true,
): Promise<[number, boolean]> {
  if (!front?.givesNotFound || !posts) return [10, false];
  const archives = [
    { query: "post_type=post", size: posts.total },
    ...dateArchives(posts.items, posts.items.length >= posts.total),
    ...others,
  ];
  // A page that exists may answer with a redirect to its pretty address; one that does not is a 404 at once.
  const range = await narrowPerPage(
    archives,
    async (query) =>
      (await survey.read({ url: `${front.base}/?${query}`, method: front.askMethod })).status !== 404,
  );
  const isSure = range[0] === range[1];
  // The probes go by counts of posts, which an edit can outdate meanwhile. Arriving at the default by chance is rare.
  if (mayRepeat && !(isSure && range[0] === 10)) {
    const count = await survey.samples("/wp/v2/posts", { per_page: 1 });
    // A site that strips the total seems to have one post.
    if (count && count.total > 1 && count.total !== posts.total)
      return findPerPage(survey, front, await survey.samples("/wp/v2/posts"), [], false);
  }
  const blog = isSure ? "" : await blogHtml(survey.read, front);
  return [choosePerPage(range, posts.items, blog), isSure];
}

/** The REST API counts the posts of every language, and the front end those of one. So the blog's own list is counted. */
export async function countPerPage(survey: Survey, front: FrontEnd, home: Page): Promise<[number, boolean]> {
  const blog = front.frontPage ? parsePage(home.url, await blogHtml(survey.read, front)) : home;
  const { items, lastLinked } = mainListOf(blog, "page", []);
  return lastLinked && items.length ? [items.length, true] : [Math.max(items.length, 10), false];
}
