/**
 * Puts what React has rendered into one of WordPress's pages. A part that hydrates gets an element around it, and one around its
 * `children`. A static one needs neither, so a theme's rules for direct children still apply, and its own outer elements are marked.
 */
import { STAND_INS } from "../styles/beside-layout.ts";
import {
  attribute,
  childElements,
  classesOf,
  elementsAround,
  hasClass,
  type HtmlElement,
} from "../wordpress/markup/html.ts";
import { edited, insertion, type Edit } from "../wordpress/markup/edits.ts";
import { outlineOf, type OutlineElement } from "../wordpress/page/outline.ts";
import { REGIONS } from "../wordpress/page/regions.ts";
import type { Place, Shell } from "./shell.ts";

/** By place, a part's HTML. Undefined for one that threw, or that is inside markup which is not shown. */
export type Rendered = Array<string | undefined>;

const [PART, CHILDREN] = ["data-frontis-part", "data-frontis-children"];
const NO_BOX = ' style="display:contents"';
/** Themes lay out the direct children of these, so a holder there has to be a box. */
const LAYS_OUT = /^(is-layout-(constrained|flow)|entry-content)$/;

const isStatic = ({ hydrate, part }: Place): boolean => hydrate === "never" && part.kind !== "layout";

const marking = ({ start, tagName }: OutlineElement, marks: string): Edit =>
  insertion(start + 1 + tagName.length, marks);

function held(place: Place, index: number, marks: string, html: string): string {
  const { hydrate, element, part } = place;
  const isInFlow =
    part.kind === "block" ||
    (part.kind === "region" &&
      !(REGIONS as readonly string[]).includes(part.name) &&
      hasClass(element.parentNode as HtmlElement, LAYS_OUT));
  const width = classesOf(element).find((name) => /^align(wide|full)$/.test(name));
  const attributes = [
    ` ${PART}="${index}"${marks}`,
    hydrate === "never" ? "" : ` data-frontis-hydrate="${hydrate}"`,
    part.kind === "layout" ? " data-frontis-layout" : "",
    !isInFlow ? NO_BOX : width ? ` class="${width}"` : "",
  ];
  // A `<div>` would end a paragraph.
  const tag = elementsAround(element).some(({ tagName }) => tagName === "p") ? "span" : "div";
  return `<${tag}${attributes.join("")}>${html}</${tag}>`;
}

/** Whether WordPress's markup inside a place ends up in the page, where it may have parts of its own. */
export function keepsInside(places: Place[], rendered: Rendered, index: number | undefined): boolean {
  if (index === undefined) return true;
  const { parent, hydrate, readsChildren } = places[index]!;
  const keeps =
    (rendered[index]?.includes(`${CHILDREN}="${index}"`) ?? true) || (readsChildren && hydrate !== "never");
  return keeps && keepsInside(places, rendered, parent);
}

export function filledShell({ html, places }: Shell, rendered: Rendered, edits: Edit[]): string {
  const inside = new Map<number | undefined, number[]>();
  places.forEach(({ parent }, index) =>
    (inside.get(parent) ?? inside.set(parent, []).get(parent)!).push(index),
  );

  /** A stretch of the page, with the parts that lie in `parent`. `marked` are the elements to mark as a part's children. */
  function fill(from: number, to: number, parent?: number, marked: HtmlElement[] = []): string {
    const parts = (inside.get(parent) ?? []).map((index) => ({
      ...places[index]!,
      text: partText(index, marked),
    }));
    const marks = marked.map((one) => marking(one as OutlineElement, ` ${CHILDREN}`));
    const others = [...marks, ...edits].filter(({ start, end }) => start >= from && end <= to);
    return edited(html, [...parts, ...others], from, to);
  }

  function partText(index: number, marked: HtmlElement[]): string {
    const place = places[index]!;
    const { start, end, innerStart, innerEnd, element, part } = place;
    const own = rendered[index];
    if (own === undefined)
      return fill(
        start,
        end,
        index,
        marked.filter((one) => one === element),
      );
    const marks = marked.includes(element) ? ` ${CHILDREN}` : "";
    const elements = outlineOf(own, Infinity)!;
    // `Children` of frontis/wordpress-theme renders an empty element.
    const holders = elements.filter((one) => attribute(one, CHILDREN) === String(index));
    const markup = (marks?: HtmlElement[]): string => fill(innerStart, innerEnd, index, marks);
    const children = holders.map((holder): Edit => {
      const isBare = isStatic(place) && innerStart === element.innerStart;
      if (isBare) return { ...holder, text: markup(holder.parentNode ? childElements(element) : []) };
      const text = part.kind === "layout" ? STAND_INS.start + markup() + STAND_INS.end : markup();
      return insertion(holder.innerStart, text);
    });
    const outer = isStatic(place) ? elements.filter((one) => !one.parentNode) : [];
    const text = edited(own, [...children, ...outer.map((one) => marking(one, ` ${PART}${marks}`))]);
    if (isStatic(place)) return text;
    // Markup that is shown later is in the page from the start, for plugins' scripts to find.
    const isWaiting = !holders.length && keepsInside(places, rendered, index);
    return (
      held(place, index, marks, text) +
      (isWaiting ? `<span hidden ${CHILDREN}="${index}">${markup()}</span>` : "")
    );
  }

  return fill(0, html.length);
}
