import type { HeadTag } from "../../schema/scalars.ts";
import { ANY_CHANGE } from "../cache/cdn.ts";
import type { Route } from "../routing/route-kinds.ts";
import { toOurSite } from "../wordpress/gateway/addresses.ts";
import { parseElements, plainText } from "../wordpress/markup/html.ts";
import { readPage } from "../wordpress/page/front-end.ts";
import { headTagsOf, toldTags } from "../wordpress/page/head-tags.ts";
import type { Page } from "../wordpress/page/page.ts";
import { restHeadHtml, restHeadOf } from "../wordpress/page/rest-head.ts";
import { isPlainContent } from "../wordpress/page/surroundings.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { asJson, asText, type Post } from "../wordpress/rest/replies.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { meta, ownTags, restOf, type ShownRoute } from "./own-tags.ts";

/** PHP escapes each slash in JSON, which makes structured data hard to read and to compare. */
const withPlainSlashes = (json: string): string =>
  json.replace(/https?:\\\/\\\/[^"'\s]*/g, (url) => url.replaceAll("\\/", "/"));

/** Tags of WordPress's, with our address in place of its own. */
const moved = ({ links }: Reader, tags: HeadTag[]): HeadTag[] =>
  tags.map(({ tag, attributes = {}, text = "" }) => ({
    tag,
    attributes: Object.fromEntries(
      Object.entries(attributes).map(([name, value]) => [
        name,
        toOurSite(links.profile, links.own, {}, value),
      ]),
    ),
    text: tag === "script" ? toOurSite(links.profile, links.own, {}, withPlainSlashes(text)) : text,
  }));

/** For when there is no page. Yoast's REST replies are wrong for dates and searches, and give the first page's tags for any. */
async function yoastTags(reader: Reader, route: ShownRoute): Promise<HeadTag[]> {
  const { profile, links } = reader;
  if (route.kind === "archive" && (route.searchQuery !== undefined || route.subject.kind === "date"))
    return [];
  let html = asText(restOf(route)?.yoast_head);
  if (!html && profile.namespaces.includes("yoast/v1") && route.kind === "archive") {
    const url = profile.home + route.route.slice(links.own.base.length);
    const reply = await reader
      .get("/yoast/v1/get_head", { url }, { tags: [ANY_CHANGE] })
      .catch(reader.doWithout);
    html = reply?.status === 200 ? asText(asJson(reply.body).html) : "";
  }
  return html ? moved(reader, toldTags(parseElements(html))) : [];
}

/** Plugins speak on their own pages, as a shop does of its products. A plain post's head is known from the samples. */
function needsPage({ profile }: Reader, route: Route): boolean {
  const { pages, plugins, language } = profile;
  if (route.kind === "single" && route.isMainRegion) return true;
  // These titles have words of WordPress's own, which only its page has in the site's language.
  const hasWords =
    route.kind === "error" || route.page > 1 || (route.kind === "archive" && route.searchQuery !== undefined);
  if (hasWords && pages.at > 0 && !/^en\b/.test(language)) return true;
  const isPlainPost =
    route.kind === "single" &&
    route.post.type === "post" &&
    route.page === 1 &&
    isPlainContent(route.parts[0]!);
  if (!isPlainPost) return pages.hasOwnHead || (plugins.length > 0 && pages.at > 0);
  return pages.hasOwnHead && !restHeadHtml(profile, route.post);
}

/** WordPress's own page for a route, on a site where it has more to say than the REST API. */
export async function pageWithHead(reader: Reader | undefined, route: Route): Promise<Page | undefined> {
  const isThere =
    route.kind === "single" ||
    route.kind === "archive" ||
    (route.kind === "error" && route.errorStatus === 404);
  if (!reader || !route.source || !isThere || !needsPage(reader, route)) return undefined;
  const page = await readPage(reader, route.source).catch(reader.doWithout);
  // The settings may give a link content that WordPress does not have there, or the other way round.
  return page && page.bodyClasses.includes("error404") === (route.kind === "error") ? page : undefined;
}

async function withoutPage(reader: Reader, route: ShownRoute): Promise<HeadTag[]> {
  const isPreview = route.kind === "single" && route.isPreview;
  const [ours, yoast] = await Promise.all([
    ownTags(reader, route),
    isPreview ? [] : yoastTags(reader, route),
  ]);
  const { isPretty, script } = reader.profile.permalinks;
  const href = reader.links.own.base + (isPretty ? `${script}/feed/` : "/?feed=rss2");
  const feed = { tag: "link", attributes: { rel: "alternate", type: "application/rss+xml", href } };
  if (route.page > 1 || !yoast.length)
    return [...ours, ...yoast.filter(({ attributes }) => attributes?.name === "robots"), feed];
  // What Yoast leaves out, it leaves out on purpose. Only a title there must be.
  return [...(yoast.some(({ tag }) => tag === "title") ? [] : ours.slice(0, 1)), ...yoast, feed];
}

const isCanonical = ({ attributes }: HeadTag): boolean => attributes?.rel === "canonical";
const isSocial = ({ attributes: { name, property } = {} }: HeadTag): boolean =>
  /^(og:|twitter:|article:|description$)/.test(property ?? name ?? "");

/** Where no plugin has taken the head in hand, a shared link still gets its card, and an archive its canonical link. */
async function withSocialTags(reader: Reader, route: Route, told: HeadTag[]): Promise<HeadTag[]> {
  const isShown = route.kind === "single" || route.kind === "archive";
  if (!isShown || !reader.profile.pages.isHeadBare || told.some(isSocial)) return told;
  const isAdded = (tag: HeadTag): boolean => isSocial(tag) || (isCanonical(tag) && !told.some(isCanonical));
  return [...told, ...(await ownTags(reader, route)).filter(isAdded)];
}

export async function headOf(reader: Reader | undefined, route: Route): Promise<HeadTag[]> {
  const page = await pageWithHead(reader, route);
  if (page) return withSocialTags(reader!, route, moved(reader!, headTagsOf(page)));
  const carried =
    reader &&
    route.kind === "single" &&
    route.page === 1 &&
    !route.isPreview &&
    restHeadOf(reader.profile, route.post);
  if (carried) return moved(reader, carried);
  if (route.kind === "error") {
    const site =
      reader && (route.errorStatus < 500 ? (await siteInfo(reader)).title : plainText(reader.profile.title));
    return [
      {
        tag: "title",
        text: [route.errorStatus === 404 ? "Page not found" : route.errorStatusText, site]
          .filter(Boolean)
          .join(" – "),
      },
      ...meta("robots", "noindex"),
    ];
  }
  return reader && (route.kind === "single" || route.kind === "archive") ? withoutPage(reader, route) : [];
}

/** The head of a post that was not reached by its link. Its page is read only where nothing else has what a plugin says of it. */
export function headOfPost(reader: Reader, post: Post): Promise<HeadTag[]> {
  const { pages, frontPage } = reader.profile;
  const link = reader.links.path(post.link);
  const isOnlyOnPage = pages.hasOwnHead && !restHeadHtml(reader.profile, post);
  return headOf(reader, {
    kind: "single",
    link,
    route: link,
    page: 1,
    isHome: post.id === frontPage,
    source: isOnlyOnPage ? reader.links.relative(post.link) : undefined,
    post,
    parts: [post.content ?? ""],
    pageLinks: [],
    isPreview: false,
  });
}
