/** Which elements of a page a visitor may see before scrolling. Nothing is laid out here, so this errs towards more. */
import { attribute, elementsAround, plainText, type HtmlElement } from "../wordpress/markup/html.ts";
import type { OutlinedPage, OutlineElement } from "../wordpress/page/outline.ts";
import { regionOf } from "../wordpress/page/regions.ts";

/** What a large screen holds, in letters. An image counts as 400, and a line that ends early as 60. */
const LETTERS_ON_A_SCREEN = 3000;

const isShown = (element: HtmlElement): boolean =>
  ![element, ...elementsAround(element)].some(
    (one) => /^(template|noscript)$/.test(one.tagName) || attribute(one, "hidden") !== undefined,
  );

export function firstScreenOf(html: string, page: OutlinedPage): OutlineElement[] {
  const start = (regionOf(page, "main") as OutlineElement | undefined)?.start ?? page.body.start;
  let letters = 0;
  const last = page.elements.find((one) => {
    if (one.start < start) return false;
    if (one.tagName === "img") letters += 400;
    else if (/^(p|h\d|li|td)$/.test(one.tagName) && one.end - one.start < 20_000)
      letters += 60 + plainText(html.slice(one.innerStart, one.innerEnd)).length;
    return letters > LETTERS_ON_A_SCREEN;
  });
  // A sidebar comes after the main region, and stands beside it.
  const sidebar = regionOf(page, "sidebar") as OutlineElement | undefined;
  const isBeside = (one: OutlineElement): boolean =>
    Boolean(sidebar && one.start >= sidebar.start && one.end <= sidebar.end);
  return page.elements.filter(
    (one) => (one.start <= (last?.start ?? Infinity) || isBeside(one)) && isShown(one),
  );
}
