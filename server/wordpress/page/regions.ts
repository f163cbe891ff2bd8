/** Finds the parts that most themes' pages have. No class or role marks them in every theme. */
import {
  attribute,
  childElements,
  classesOf,
  elementsAround,
  hasClass,
  type HtmlElement,
} from "../markup/html.ts";
import { matcherOf } from "../markup/selectors.ts";
import type { Page } from "./page.ts";

export const REGIONS = ["header", "footer", "sidebar", "main", "comments"] as const;
export type RegionName = (typeof REGIONS)[number];

/** An element's tag, id, role and classes, as in a selector. */
const marksOf = (one: HtmlElement): string[] => [
  one.tagName,
  `#${attribute(one, "id")}`,
  `[${attribute(one, "role")}]`,
  ...classesOf(one).map((name) => `.${name}`),
];

/** The surest first. */
const MARKS: Record<RegionName, string[]> = {
  main: ["main", "[main]", "#main", "#primary", "#content", ".site-content", ".main"],
  header: ["#masthead", ".site-header", "[banner]", "header", "#header"],
  footer: [".site-footer", "#colophon", "[contentinfo]", "footer", "#footer"],
  sidebar: ["#secondary", ".widget-area", "#sidebar", ".sidebar", "[complementary]", "aside"],
  comments: ["#comments", ".comments-area", ".wp-block-comments"],
};

const isInside = (one: HtmlElement, other: HtmlElement | undefined): boolean =>
  other !== undefined && elementsAround(one).includes(other);

function firstMarked(among: HtmlElement[], name: RegionName): HtmlElement | undefined {
  // A block theme's comments are inside a block, and have a heading with the usual id.
  for (const mark of MARKS[name]) {
    const found = among.find((one) => marksOf(one).includes(mark) && !/^(h\d|body|html)$/.test(one.tagName));
    if (found) return found;
  }
  return undefined;
}

/** A theme may give a usual id to something else, such as the banner with the title. The main region has the posts. */
function mainOf(elements: HtmlElement[]): HtmlElement | undefined {
  const posts = elements.filter((one) => /^post-\d+$/.test(attribute(one, "id") ?? ""));
  const aroundPosts = new Set(posts.flatMap(elementsAround));
  const likely = elements.filter(
    (one) => aroundPosts.has(one) || one.tagName === "main" || attribute(one, "role") === "main",
  );
  return firstMarked(likely, "main") ?? firstMarked(elements, "main");
}

export function regionOf(page: Page, name: RegionName): HtmlElement | undefined {
  const { elements } = page;
  if (name === "comments") return firstMarked(elements, name);
  const main = mainOf(elements);
  if (name === "main") return main;

  // Articles have a header and a footer of their own. A sidebar may be inside the main element, and never in an article.
  const frame = name === "sidebar" ? [regionOf(page, "header"), regionOf(page, "footer")] : [main];
  const outside = elements.filter(
    (one) =>
      one !== main &&
      // Plugins print banners as an `aside` beside the theme's whole frame.
      !(one.tagName === "aside" && one.parentNode === page.body && main?.parentNode !== page.body) &&
      !(main && isInside(main, one)) &&
      !elementsAround(one).some((around) => around.tagName === "article" || frame.includes(around)),
  );
  const marked = firstMarked(outside, name);
  if (marked || name === "sidebar") return marked;
  const root = elements.find((one) => hasClass(one, /^wp-site-blocks$/));
  const edge = root && childElements(root).at(name === "header" ? 0 : -1);
  return edge && hasClass(edge, /^wp-block-template-part$/) ? edge : undefined;
}

/** An HTML parser would move any other element out of the places of these. */
const NO_PLACE_FOR_A_PART =
  /^(html|head|body|script|style|tr|thead|tbody|tfoot|colgroup|col|option|optgroup)$/;

const isInFlow = (element: HtmlElement): boolean =>
  !NO_PLACE_FOR_A_PART.test(element.tagName) &&
  !elementsAround(element).some(({ tagName }) => /^(head|svg|template|noscript|select)$/.test(tagName));

/** Gives the elements of a page that a region's name or a selector stands for. Throws if `key` is neither. */
export function finderOf(key: string): (page: Page) => HtmlElement[] {
  if ((REGIONS as readonly string[]).includes(key))
    return (page) => [regionOf(page, key as RegionName) ?? []].flat();
  const matches = matcherOf(key);
  return ({ elements }) => elements.filter((one) => matches(one) && isInFlow(one));
}

/** What plugins print on every page outside the theme's frame, such as a cookie banner. */
export function additionsOf(page: Page): HtmlElement[] {
  const frame = (["header", "main", "footer", "sidebar"] as const).flatMap(
    (name) => regionOf(page, name) ?? [],
  );
  return childElements(page.body).filter(
    (one) =>
      !/^(script|style|link)$/.test(one.tagName) &&
      !hasClass(one, /skip-link/) &&
      !frame.some((part) => part === one || isInside(part, one)),
  );
}
