import {
  attribute,
  classesIn,
  classesOf,
  elementsAround,
  hasClass,
  type HtmlElement,
} from "../markup/html.ts";
import type { SamplePage, Surroundings } from "../site/page-styles.ts";
import { scriptsOf, sheetsOf } from "./assets.ts";
import { findContent } from "./find-content.ts";
import { isBlockTheme, type Page } from "./page.ts";

/** These lay their children out beside others, which our page does not have. */
const SIDE_BY_SIDE = /^(is-layout-(flex|grid)|wp-block-(column|columns|cover|cover__inner-container))$/;

export function surroundingsOf(page: Page, content: HtmlElement): Surroundings {
  const line = [content, ...elementsAround(content)];
  const isBlocks = isBlockTheme(page);
  return {
    sheets: sheetsOf(page, content),
    htmlClass: classesOf(page.html).join(" "),
    bodyClass: page.bodyClasses.join(" "),
    line: (isBlocks ? line.slice(0, Math.max(0, line.indexOf(page.body))) : [])
      .filter((one) => !hasClass(one, SIDE_BY_SIDE) || one === content)
      .reverse()
      .map((one) => ({ className: classesOf(one).join(" "), style: attribute(one, "style") ?? "" })),
    isBlockTheme: isBlocks,
    hasTitle: page.elements.some(
      (one) =>
        (one.tagName === "h1" || hasClass(one, /(post|entry|page)-title$/)) &&
        !hasClass(one, /site-title/) &&
        !elementsAround(one).includes(content),
    ),
  };
}

/** Blocks and classes whose rules are the same in every post. */
const PLAIN_CLASS = new RegExp(
  "^(wp-block-(paragraph|heading|list|image|quote|pullquote|code|preformatted|verse|table|separator|embed|audio|video|spacer|details)" +
    "([_-]{1,2}[a-z_-]+)?|wp-(image-\\d+|caption(-text|-d[td])?|element-caption|embed-aspect-[\\d-]+|has-aspect-ratio|smiley)|is-(type|provider)-[\\w-]+|is-(resized|layout-flow)" +
    "|is-style-(default|large|plain|rounded|wide|dots|stripes|regular)|has-[\\w-]+|align\\w+|(size|attachment)-[\\w-]+|more-link)$",
);

export const isPlainContent = (html: string): boolean =>
  !html.includes("data-wp-") && classesIn(html).every((name) => PLAIN_CLASS.test(name));

/** Paragraphs are in every page, and have rules of their own only for what an editor chose. */
export const blocksIn = (html: string): string[] => [
  ...new Set(classesIn(html).flatMap((name) => /^wp-block-(?!paragraph)[a-z]+/.exec(name)?.[0] ?? [])),
];

export function samplePageOf(
  page: Page,
  { type, template, content }: { type: string; template: string; content: string },
): SamplePage | undefined {
  const parent =
    findContent(page, content)?.parent ??
    page.elements.find((one) => hasClass(one, /^wp-block-post-content$/));
  if (!parent) return undefined;
  const { bodyClass, ...surroundings } = surroundingsOf(page, parent);
  return {
    ...surroundings,
    // Its own id and slug would bring rules that were written for it alone.
    bodyClass: bodyClass.replace(/\S*(postid|page-id|pageid)-\d+|\b(home|page-(parent|child))\b/g, "").trim(),
    type,
    template,
    blocks: blocksIn(`${content} class="${page.elements.flatMap(classesOf).join(" ")}"`),
    isPlain: isPlainContent(content),
    handles: isPlainContent(content) ? [...new Set(scriptsOf(page).map(({ handle }) => handle))] : [],
  };
}
