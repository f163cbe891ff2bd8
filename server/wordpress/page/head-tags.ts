/** What a page tells search engines and social sites. */
import type { HeadTag } from "../../../schema/scalars.ts";
import { attributesOf, elementsAround, hasClass, textOf, type HtmlElement } from "../markup/html.ts";
import type { Page } from "./page.ts";

const NOT_FOR_READERS = /^(viewport|generator|color-scheme|theme-color|format-detection|msapplication-.*)$/i;

function isTold(element: HtmlElement): boolean {
  const { name, property, itemprop, rel = "", type = "" } = attributesOf(element);
  if (element.tagName === "script") return type === "application/ld+json";
  if (element.tagName === "meta")
    return Boolean(property ?? itemprop ?? name) && !NOT_FOR_READERS.test(name ?? "");
  if (element.tagName === "link")
    return /^(canonical|prev|next|author|publisher|me|alternate)$/.test(rel) && !/json|oembed/.test(type);
  return element.tagName === "title";
}

export const toldTags = (elements: HtmlElement[]): HeadTag[] =>
  elements.filter(isTold).map((element) => ({
    tag: element.tagName,
    attributes: attributesOf(element),
    text: textOf(element).trim(),
  }));

/** Structured data may stand anywhere in a page. The data of its content is in the content already. */
export const headTagsOf = ({ elements }: Page): HeadTag[] =>
  toldTags(
    elements.filter(
      (element) =>
        element.parentNode?.nodeName === "head" ||
        (element.tagName === "script" &&
          !elementsAround(element).some((one) => hasClass(one, /^(entry|wp-block-post)-content$/))),
    ),
  );

/** Whether a page says more or other things than WordPress does by itself. */
export function hasOwnHead(page: Page, stockTitles: string[]): boolean {
  const isStock = ({ tag, attributes = {}, text = "" }: HeadTag): boolean => {
    const letters = (words: string): string => words.replace(/[^\p{L}\p{N}]/gu, "");
    if (tag === "title") return stockTitles.some((title) => letters(title) === letters(text));
    if (tag === "meta")
      return attributes.name === "robots" && attributes.content === "max-image-preview:large";
    return tag === "link" && (attributes.rel === "canonical" || /rss|atom/.test(attributes.type ?? ""));
  };
  return Boolean(page.robots) || !headTagsOf(page).every(isStock);
}

export interface Alternate {
  language: string;
  url: string;
}

export const alternatesOf = (page: Page): Alternate[] =>
  headTagsOf(page).flatMap(({ attributes: { hreflang, href } = {} }) =>
    hreflang && href && hreflang !== "x-default" ? [{ language: hreflang, url: href }] : [],
  );

/** The site's title as a page has it, which a plugin may have translated. */
export function siteTitleOf(page: Page): { title?: string; description?: string } {
  const text = (pattern: RegExp): string | undefined => {
    const element = page.elements.find((one) => hasClass(one, pattern));
    return (element && textOf(element).trim()) || undefined;
  };
  const tags = headTagsOf(page).map(({ attributes = {} }) => attributes);
  return {
    title:
      text(/^(wp-block-)?site-title$/) ??
      tags.find(({ property }) => property === "og:site_name")?.content ??
      tags.find(({ type }) => type?.includes("rss"))?.title?.replace(/ [»›] .*/, ""),
    description: text(/^(wp-block-site-tagline|site-description)$/),
  };
}
