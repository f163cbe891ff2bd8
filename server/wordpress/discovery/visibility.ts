/** The REST API lists types that have no pages, and searches types that the site's own search leaves out. */
import { isPagePath } from "../gateway/paths.ts";
import { plainText } from "../markup/html.ts";
import { mainListOf } from "../page/main-list.ts";
import { parsePage } from "../page/page.ts";
import { showsPost, probePostOf } from "../page/probe-posts.ts";
import { alternateRoute } from "../page/verdict.ts";
import { asJson, asList, asText, rendered, type Json } from "../rest/replies.ts";
import type { PostType } from "../site/profile.ts";
import { pastHostCache } from "../transport/host-cache.ts";
import type { FrontEnd } from "./front-end.ts";
import { newestPosts } from "./sample-posts.ts";
import type { Samples, Survey } from "./survey.ts";

interface Sampled {
  survey: Survey;
  front?: FrontEnd;
  plugin: Json;
}

/** The types and taxonomies that were registered as public, which the search route's description gives away. */
export async function publicNames(survey: Survey): Promise<string[] | undefined> {
  const [endpoint] = asList((await survey.describe("/wp/v2/search")).endpoints);
  const names = asList(asJson(asJson(asJson(asJson(endpoint).args).subtype).items).enum).map(asText);
  return names.length ? names : undefined;
}

/** Whether the front end has a page for the items of a type or the terms of a taxonomy. */
export async function isViewable(
  { survey, front, plugin }: Sampled,
  slug: string,
  samples: Samples,
  named?: string[],
): Promise<boolean> {
  if (Array.isArray(plugin.viewable)) return plugin.viewable.includes(slug);
  const sample = samples.items[0];
  const isNamed = named?.includes(slug) ?? true;
  if (!front || !sample || !isPagePath(sample.link.split("?")[0]!)) return isNamed;
  const response = await survey.read({ url: front.base + sample.link, method: front.askMethod });
  if (response.status === 404) return false;
  return alternateRoute(response)?.endsWith(`/${sample.id}`) || isNamed;
}

/** A search of the front end for an item's own title lists it first, unless its type is left out. */
export async function isSearchable(
  { survey, front, plugin }: Sampled,
  slug: string,
  samples: Samples,
): Promise<boolean> {
  if (Array.isArray(plugin.searchable)) return plugin.searchable.includes(slug);
  const titleOf = ({ rest }: Samples["items"][0]): string => plainText(rendered(rest.title) ?? "");
  // WordPress changes quotes and dashes on the way out, and would not find them.
  const sample = samples.items.find(
    (one) => /^[\p{L}\p{N} ]{3,80}$/u.test(titleOf(one)) && !asJson(one.rest.content).protected,
  );
  if (!front || !sample) return true;
  const url = `${front.base}/?${new URLSearchParams({ s: titleOf(sample) })}`;
  const { status, body } = await survey.read({ url });
  if (status !== 200) return true;
  const page = parsePage(url, body.toString());
  const { items, lastLinked } = mainListOf(page, "page", [sample.id]);
  if (items.length) return lastLinked > 0 || items.some(({ id }) => id === sample.id);
  return !page.bodyClasses.includes("search-no-results");
}

/** Whether the front end shows a notice in place of a type's posts. Only a shop is known to close part of a site. */
export async function showsNotice({ survey, front }: Sampled, type: PostType): Promise<boolean> {
  if (!front?.hasShop) return false;
  const posts = (await newestPosts(survey, type))
    .filter(({ link }) => isPagePath(link.split("?")[0]!))
    .slice(0, 2);
  for (const post of posts) {
    const { status, url, body } = await survey.read({ url: pastHostCache(front.base + post.link) });
    const page = parsePage(url, body.toString());
    // A product's template may leave out its text, and has its title.
    const isShown = [post, { ...post, content: "" }].some((one) => showsPost(page, probePostOf(one)));
    if (status !== 200 || isShown) return false;
  }
  return posts.length > 0;
}
