/** Chooses between a post's content as its page has it, which its styles fit, and as the REST API has it, which is current. */
import { serialize, serializeOuter } from "parse5";
import { isActionLink } from "../../client/links/internal.ts";
import { parseExact } from "../../client/links/parse.ts";
import { withQuery } from "../routing/read-link.ts";
import { splitTracking } from "../routing/tracking.ts";
import type { SingleRoute } from "../routing/route-kinds.ts";
import type { HtmlElement } from "../wordpress/markup/html.ts";
import { findContent, markedContent } from "../wordpress/page/find-content.ts";
import { pageIfQuick, pageSourceOf, readPage } from "../wordpress/page/front-end.ts";
import { pageOnlyContent } from "../wordpress/page/page-only-content.ts";
import { parsePage, type Page } from "../wordpress/page/page.ts";
import { throughPlugin } from "../wordpress/page/requests.ts";
import { isPlainContent } from "../wordpress/page/surroundings.ts";
import type { Reader } from "../wordpress/rest/reader.ts";

export interface ContentOnPage {
  page: Page;
  parent: HtmlElement;
  /** Undefined if the page's differs from the REST API's, and may be an old copy. */
  html?: string;
}

function pageOfPost(reader: Reader, route: SingleRoute): Promise<Page | undefined> {
  if (!route.isPreview) return route.source ? pageIfQuick(reader, route.source) : Promise.resolve(undefined);
  const source = pageSourceOf(reader);
  if (!route.previewToken || !source.hasPlugin) return Promise.resolve(undefined);
  return reader
    .spend(() => reader.source.api.transport.read(throughPlugin(source, route.previewToken!)))
    .then(
      ({ status, body }) =>
        status === 200 ? { ...parsePage(route.post.link, body.toString()), isFresh: true } : undefined,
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
  // A page that our plugin forced open may show what the front end would not.
  if (!source || isPreview || reader.postedPage || !frontEnd || isFrontEndBlank || isActionLink(link))
    return undefined;
  const known = parseExact(source).query;
  const others = Object.entries(parseExact(splitTracking(link).link).query).filter(
    ([name]) => !(name in known) && !NOT_FOR_PLUGINS.test(name),
  );
  if (!others.length) return undefined;
  reader.cacheability.restrict("minor");
  const page = await pageIfQuick(reader, withQuery(source, Object.fromEntries(others)), { isMinor: true });
  return page?.bodyClasses.includes("error404") ? undefined : wholeContentOf(page);
}

export async function contentOnPage(
  reader: Reader,
  route: SingleRoute,
  rest: string,
  isTranslated: boolean,
): Promise<ContentOnPage | undefined> {
  const own = reader.postedPage
    ? parsePage(route.post.link, reader.postedPage)
    : route.isView && (await readPage(reader, route.source!));
  if (own) return wholeContentOf(own);
  const page = await pageOfPost(reader, route);
  const content = page && contentOf(reader, page, rest, isTranslated);
  if (!page || page.isFresh || (content?.html && !pageOnlyContent(page, rest, findContent(page, rest))))
    return content;
  const fresh = await pageIfQuick(reader, route.source!, { isFresh: true });
  return fresh ? contentOf(reader, fresh, rest, isTranslated) : content;
}
