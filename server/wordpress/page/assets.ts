/** The style sheets and scripts of a page. */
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

/** A classic theme's own sheets stay behind, with what it adds to them: the React theme takes their place. */
export function sheetsOf(page: Page, content?: HtmlElement): Sheet[] {
  const all = page.elements.flatMap((element): Sheet[] => {
    if (element.tagName !== "style" && element.tagName !== "link") return [];
    const { id = "", rel = "", href, media, class: name } = attributesOf(element);
    const isSheet = element.tagName === "style" || (/\bstylesheet\b/.test(rel) && href);
    if (!isSheet || NOT_FOR_CONTENT.test(id) || (content && elementsAround(element).includes(content)))
      return [];
    const source = href ? { url: URL.parse(href, page.url)?.href } : { css: textOf(element) };
    return [{ id: id || (name ?? ""), ...source, ...(media && media !== "all" && { media }) }];
  });
  if (isBlockTheme(page)) return all;
  const ofTheme = all.filter(({ url }) => url?.includes("/themes/")).map(({ id }) => id.replace(/-css$/, ""));
  return all.filter(
    ({ id, url }) =>
      !url?.includes("/themes/") &&
      !/^custom-(background|header)/.test(id) &&
      !ofTheme.includes(id.replace(/-inline-css$/, "")),
  );
}

export function scriptsOf({ elements, url }: Page): PageScript[] {
  return elements.flatMap((element) => {
    if (element.tagName !== "script") return [];
    const attributes = attributesOf(element);
    const { id = "", src } = attributes;
    const handle = /^wp-script-module-data-(.+)|^(.+)-js(?:-(?:before|after|extra|translations|module))?$/
      .exec(id)
      ?.slice(1)
      .find(Boolean);
    if (!handle && attributes.type !== "importmap") return [];
    return [
      {
        handle: handle ?? "importmap",
        attributes: { ...attributes, ...(src && { src: URL.parse(src, url)?.href ?? src }) },
        code: textOf(element),
        isInHead: element.parentNode?.nodeName === "head",
      },
    ];
  });
}
