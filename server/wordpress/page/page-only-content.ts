/** Content that only the page has: a shortcode that is registered for the front end alone, or a page builder's layout. */
import { serialize, serializeOuter } from "parse5";
import { childElements, plainText, type HtmlElement } from "../markup/html.ts";
import { markedContent, type FoundContent } from "./find-content.ts";
import type { Page } from "./page.ts";
import { isPlainContent } from "./surroundings.ts";

const SHORTCODE = /\[\/?([a-z][\w-]+)(?:[\s/][^\]]*)?\]/g;

/** The shortcodes that the REST API has left as they were typed. */
export const rawShortcodesIn = (html: string): string[] =>
  html.includes("[")
    ? Array.from(
        html
          .replace(/<(code|pre|script|style)\b.*?<\/\1>/gis, "")
          .replace(/<[^>]*>/g, "")
          .matchAll(SHORTCODE),
        ([, name]) => name!,
      )
    : [];

const wordsOf = (html: string): string[] =>
  plainText(html)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** The element with such content, if the page has it. `found` is what matched the REST API's content there. */
export function pageOnlyContent(page: Page, restHtml: string, found?: FoundContent): HtmlElement | undefined {
  const holder = markedContent(page);
  if (!holder) return undefined;
  const html = serialize(holder);
  const isExpanded = rawShortcodesIn(restHtml).some((name) => !html.includes(`[${name}`));
  const blocks = childElements(holder).filter(({ tagName }) => !/^(script|style)$/.test(tagName));
  const isBuilt =
    isPlainContent(restHtml) &&
    found?.parent !== holder &&
    blocks.length > 0 &&
    blocks.every(
      (one) => !isPlainContent(serializeOuter(one)) && !/^<\w+[^>]*\bwp-block-/.test(serializeOuter(one)),
    );
  // A form that was rendered for the REST API names that request, and may lack what its plugin adds on the page.
  const hasForm =
    /<form\b(?![^>]*(wpcf7|role=["']search|loginform))/i.test(restHtml) && html.includes("<form");
  // Where a plugin has put a notice in the REST API's content, the page does not have its words, and is not used.
  const shown = wordsOf(html).join("");
  const wanted = wordsOf(restHtml.replace(SHORTCODE, " "));
  return (isExpanded || isBuilt || hasForm) &&
    wanted.filter((word) => shown.includes(word)).length >= wanted.length * 0.9
    ? holder
    : undefined;
}
