/** The style sheets and scripts of a page. */
import { hash } from "node:crypto";
import { attributesOf, elementsAround, textOf, type HtmlElement } from "../markup/html.ts";
import type { Sheet } from "../site/page-styles.ts";
import { isBlockTheme, type Page } from "./page.ts";

export interface PageScript {
  /** The name under which it was queued, which its inline parts share. */
  handle: string;
  attributes: Record<string, string>;
  code: string;
  isInHead: boolean;
}

const NOT_FOR_CONTENT = /^(admin-bar|wp-emoji|wp-block-template-skip-link)/;

export const allSheetsOf = (page: Page, content?: HtmlElement): Sheet[] =>
  page.elements.flatMap((element): Sheet[] => {
    if (element.tagName !== "style" && element.tagName !== "link") return [];
    const { id = "", rel = "", href, media, class: name } = attributesOf(element);
    const isSheet = element.tagName === "style" || (/\bstylesheet\b/.test(rel) && href);
    if (!isSheet || NOT_FOR_CONTENT.test(id) || (content && elementsAround(element).includes(content)))
      return [];
    const source = href ? { url: URL.parse(href, page.url)?.href } : { css: textOf(element) };
    return [{ id: id || (name ?? ""), ...source, ...(media && media !== "all" && { media }) }];
  });

/** Marks a classic theme's own sheets, and what it adds to them: the React theme takes their place. */
export function sheetsOf(page: Page, content?: HtmlElement): Sheet[] {
  const all = allSheetsOf(page, content);
  if (isBlockTheme(page)) return all;
  const ofTheme = all.filter(({ url }) => url?.includes("/themes/")).map(({ id }) => id.replace(/-css$/, ""));
  const isOfTheme = ({ id, url }: Sheet): boolean =>
    Boolean(url?.includes("/themes/")) ||
    /^custom-(background|header)/.test(id) ||
    ofTheme.includes(id.replace(/-inline-css$/, ""));
  return all.map((sheet) => (isOfTheme(sheet) ? { ...sheet, isOfTheme: true } : sheet));
}

/** Those inside `content` are part of it, and are left out. */
export function scriptsOf({ elements, url }: Page, content?: HtmlElement): PageScript[] {
  return elements.flatMap((element) => {
    if (element.tagName !== "script" || (content && elementsAround(element).includes(content))) return [];
    const attributes = attributesOf(element);
    const { id = "", src, type = "" } = attributes;
    if (
      /ld\+json|speculationrules/.test(type) ||
      id === "frontis-main-query" ||
      (!src && textOf(element).includes("wpemoji"))
    )
      return [];
    const queued = /^wp-script-module-data-(.+)|^(.+)-js(?:-(?:before|after|extra|translations|module))?$/
      .exec(id)
      ?.slice(1)
      .find(Boolean);
    // A script that was not queued is known by its id, its file or its text. Its numbers differ from page to page.
    const handle =
      type === "importmap"
        ? type
        : (queued ?? (id || src?.split("?")[0] || hash("sha1", textOf(element).replace(/\d+/g, ""))));
    return [
      {
        handle,
        attributes: { ...attributes, ...(src && { src: URL.parse(src, url)?.href ?? src }) },
        code: textOf(element),
        isInHead: element.parentNode?.nodeName === "head",
      },
    ];
  });
}
