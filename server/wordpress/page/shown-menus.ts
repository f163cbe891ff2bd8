/** Menus as HTML has them. The REST API keeps classic menus, and where any menu stands, from visitors. */
import {
  attribute,
  attributesOf,
  childElements,
  classesOf,
  elementsAround,
  elementsIn,
  escapeHtml,
  hasClass,
  textOf,
  type HtmlElement,
} from "../markup/html.ts";
import type { MenuItem, Menu } from "../site/profile.ts";
import { isInFrame, type Page } from "./page.ts";

/** What WordPress and themes add to every item, as against what an editor typed. */
const GENERATED = /^(menu-item|page[-_]item|current[-_]|wp-|has-|is-|open-on-|lang-item)/;

export function itemsIn(elements: HtmlElement[], depth = -1, owner?: HtmlElement): MenuItem[] {
  return elements.flatMap((element): MenuItem[] => {
    if (element.tagName === "li") return itemsIn(childElements(element), depth + 1, element);
    const isToggle = element.tagName === "button" && hasClass(element, /^wp-block-navigation-item__content$/);
    if (element.tagName !== "a" && !isToggle) return itemsIn(childElements(element), depth, owner);
    const { href = "#", target } = attributesOf(element);
    const label =
      elementsIn(element).find((one) => hasClass(one, /^wp-block-navigation-item__label$/)) ?? element;
    const title = escapeHtml(textOf(label).trim());
    const classes = classesOf(owner).filter((name) => !GENERATED.test(name));
    // A button block stands in a navigation without a list item around it.
    const isEntry = owner ?? hasClass(element, /^wp-block-button__link$/);
    return title && isEntry
      ? [{ title, link: href, depth: Math.max(depth, 0), target: target || undefined, classes }]
      : [];
  });
}

const isItem = (element: HtmlElement): boolean => hasClass(element, /^menu-item$/);

/** A theme names the element around a menu after its location, as a rule. Else its place in the page tells. */
function locationOf(menu: HtmlElement, isClassic: boolean): string {
  const line = [menu, ...elementsAround(menu)];
  const names = line.slice(0, 3).flatMap((one) => [attribute(one, "id") ?? "", ...classesOf(one)]);
  // `menu-<slug>` and its container carry the menu's name, and not its location.
  const own = isClassic ? names.filter((name) => !/^menu-/.test(name)).join(" ") : "";
  const isIn = (part: string): boolean =>
    line.some((one) => one.tagName === part || hasClass(one, new RegExp(`^site-${part}$`)));
  return (
    /(?<![a-z])(primary|secondary|main|top|social|mobile|footer)(?![a-z])/.exec(own)?.[1] ??
    (isIn("footer") ? "footer" : isIn("header") ? "header" : "other")
  );
}

export const hasClassicMenu = ({ elements }: Page): boolean => elements.some(isItem);

/** Past this many, a list of the site's pages is content and no menu. */
export const MOST_PAGES = 200;

/** The menu that WordPress makes by itself lists every page, however many there are. */
export const listsTooManyPages = (elements: HtmlElement[]): boolean =>
  elements.flatMap((one) => elementsIn(one)).filter((one) => hasClass(one, /^wp-block-pages-list__item$/))
    .length > MOST_PAGES;

export function menusOf({ elements }: Page): Menu[] {
  const classic = elements.filter(
    (one) => childElements(one).some(isItem) && !elementsAround(one).some(isItem),
  );
  const blocks = elements.filter(
    (one) => one.tagName === "nav" && hasClass(one, /^wp-block-navigation$/) && isInFrame(one),
  );
  const menus: Menu[] = [];
  for (const element of [...classic, ...blocks]) {
    const items = listsTooManyPages([element]) ? [] : itemsIn([element]);
    const name = locationOf(element, classic.includes(element));
    const taken = menus.filter(({ location }) => location.replace(/-\d+$/, "") === name);
    if (items.length && !taken.some((menu) => JSON.stringify(menu.items) === JSON.stringify(items)))
      menus.push({ location: taken.length ? `${name}-${taken.length + 1}` : name, items });
  }
  return menus;
}
