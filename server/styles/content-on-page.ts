/** Chooses between a post's content as its page has it, which its styles fit, and as the REST API has it, which is current. */
import { serialize, serializeOuter } from "parse5";
import { isActionLink } from "../../client/links/internal.ts";
import { parseExact } from "../../client/links/parse.ts";
import { withQuery } from "../routing/read-link.ts";
import type { SingleRoute } from "../routing/route-kinds.ts";
import type { HtmlElement } from "../wordpress/markup/html.ts";
import { findContent, markedContent } from "../wordpress/page/find-content.ts";
import { pageIfQuick, readPage, readPreview } from "../wordpress/page/front-end.ts";
import { pageOnlyContent } from "../wordpress/page/page-only-content.ts";
import { parsePage, type Page } from "../wordpress/page/page.ts";
import { isPlainContent } from "../wordpress/page/surroundings.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { unpolledUntil } from "../cache/lifetimes.ts";
import { splitIgnored } from "../wordpress/gateway/ignored.ts";
import type { WordPressResponse } from "../wordpress/transport/exchange.ts";

export interface ContentOnPage {
  page: Page;
  parent: HtmlElement;
  /** Undefined if the page's differs from the REST API's, and may be an old copy. */
  html?: string;
}

/** The post's page, in a reply that was made for this very request. */
const pageIn = ({ post }: SingleRoute, { status, body }: WordPressResponse): Page | undefined =>
  status === 200 ? { ...parsePage(post.link, body.toString()), isFresh: true } : undefined;

function pageOfPost(reader: Reader, route: SingleRoute): Promise<Page | undefined> {
  if (!route.isPreview) return route.source ? pageIfQuick(reader, route.source) : Promise.resolve(undefined);
  if (!route.previewToken || !reader.profile.hasPlugin) return Promise.resolve(undefined);
  return readPreview(reader, route.previewToken).then(
    (reply) => pageIn(route, reply),
    (error) => (reader.doWithout(error), undefined),
  );
}

function contentOf(
  { profile }: Reader,
  page: Page,
  rest: string,
  isTranslated: boolean,
): ContentOnPage | undefined {
  const found = findContent(page, rest);
  // A page that our plugin forced open may show what the front end would not.
  const isPublic = page.isFresh && profile.frontEnd && !profile.isFrontEndBlank;
  const holder = isPublic && (page.isPersonal ? markedContent(page) : pageOnlyContent(page, rest, found));
  if (holder) return { page, parent: holder, html: serialize(holder) };
  // A plugin may render its markup differently for the REST API, and it still needs the page's styles and scripts.
  const parent = isPublic && markedContent(page);
  if (!found) return parent ? { page, parent } : undefined;
  const isAdded = (one: HtmlElement): boolean =>
    Boolean(page.isFresh) && !isPlainContent(serializeOuter(one));
  const isCurrent = isTranslated || (found.isSame && found.others.every(isAdded));
  return {
    page,
    parent: found.parent,
    html: isCurrent ? found.nodes.map((node) => serializeOuter(node)).join("") : undefined,
  };
}

function wholeContentOf(page: Page | undefined): ContentOnPage | undefined {
  const parent = page && markedContent(page);
  return parent && { page, parent, html: serialize(parent) };
}

/** Those that choose comments, that name a preview, or that would make WordPress answer with no page. */
const NOT_FOR_PLUGINS =
  /^\s*(comments?|replytocom|unapproved|moderation-hash|preview.*|_?fronti.*|rest.route.*|wc-ajax|feed|embed)$/i;

/** A plugin may show something else at its page's link with a query: a form's outcome, or a list's next page. */
export async function contentAtQuery(reader: Reader, route: SingleRoute): Promise<ContentOnPage | undefined> {
  const { frontEnd, isFrontEndBlank } = reader.profile;
  const { link, source, isPreview } = route;
  const ownRequest = reader.ownRequest?.link === source ? reader.ownRequest : undefined;
  // A page that our plugin forced open may show what the front end would not.
  if (!source || isPreview || ownRequest?.isSubmission || !frontEnd || isFrontEndBlank || isActionLink(link))
    return undefined;
  const known = parseExact(source).query;
  const others = Object.entries(parseExact(splitIgnored(link, reader.source.ignored).link).query).filter(
    ([name]) => !(name in known) && !NOT_FOR_PLUGINS.test(name),
  );
  if (!others.length) return undefined;
  reader.cacheability.restrict("minor");
  const view = withQuery(source, Object.fromEntries(others));
  const page = ownRequest
    ? await ownRequest.send(view).then(
        (reply) => pageIn(route, reply),
        (error) => void reader.doWithout(error),
      )
    : await pageIfQuick(reader, view, { isMinor: true });
  reader.cacheability.dependOn({ freshUntil: unpolledUntil(reader.source.config) });
  return page?.bodyClasses.includes("error404") ? undefined : wholeContentOf(page);
}

export async function contentOnPage(
  reader: Reader,
  route: SingleRoute,
  rest: string,
  isTranslated: boolean,
): Promise<ContentOnPage | undefined> {
  const own = reader.ownRequest?.isSubmission
    ? pageIn(route, await reader.ownRequest.send())
    : route.isView && (await readPage(reader, route.source!));
  if (own) return wholeContentOf(own);
  const page = await pageOfPost(reader, route);
  const content = page && contentOf(reader, page, rest, isTranslated);
  if (!page || page.isFresh || (content?.html && !pageOnlyContent(page, rest, findContent(page, rest))))
    return content;
  const fresh = await pageIfQuick(reader, route.source!, { isFresh: true });
  return fresh ? contentOf(reader, fresh, rest, isTranslated) : content;
}
