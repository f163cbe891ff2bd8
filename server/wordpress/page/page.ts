import { parse } from "parse5";
import {
  attribute,
  childElements,
  classesOf,
  elementsAround,
  elementsIn,
  hasClass,
  type HtmlElement,
} from "../markup/html.ts";

/** One of WordPress's own pages, parsed. The files beside this one each take one thing from it. */
export interface Page {
  url: string;
  /** All of them, in document order. */
  elements: HtmlElement[];
  html: HtmlElement;
  body: HtmlElement;
  bodyClasses: string[];
  /** Its `X-Robots-Tag` header. */
  robots?: string;
  /** Whether it was read past any cache of the host's. */
  isFresh?: boolean;
  /** Whether WordPress made it for this visitor's cookies, as a shop does its cart. */
  isPersonal?: boolean;
}

export function parsePage(url: string, text: string, robots?: string): Page {
  const elements = elementsIn(parse(text));
  const html = elements[0]!;
  const body = childElements(html).at(-1)!;
  return { url, elements, html, body, bodyClasses: classesOf(body), robots };
}

export const languageOfPage = ({ html }: Page): string | undefined =>
  attribute(html, "lang")
    ?.replace("_", "-")
    .match(/^[\w-]+$/)?.[0];

export const isBlockTheme = ({ elements }: Page): boolean =>
  elements.some((element) => hasClass(element, /^wp-site-blocks$/));

/** Whether an element belongs to what surrounds every page's own part. */
export function isInFrame(element: HtmlElement): boolean {
  for (const one of elementsAround(element)) {
    if (one.tagName === "main" || one.tagName === "article") return false;
    if (one.tagName === "body") break;
    if (/^(header|footer|aside|nav)$/.test(one.tagName) || hasClass(one, /^(widget|sidebar|widget-area)$/))
      return true;
  }
  return false;
}
