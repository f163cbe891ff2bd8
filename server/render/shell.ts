/** Finds the places for a project's React components in one of WordPress's pages. */
import attributesToProps from "html-react-parser/lib/attributes-to-props";
import type { PagePart } from "../../client/types/package.ts";
import type { ListedPart, Replacements } from "../project/replacements.ts";
import {
  attribute,
  attributesOf,
  childElements,
  classesOf,
  elementsAround,
  hasClass,
} from "../wordpress/markup/html.ts";
import {
  outlinedPage,
  type OutlinedPage,
  type OutlineElement,
  type Span,
} from "../wordpress/page/outline.ts";
import { regionOf, type RegionName } from "../wordpress/page/regions.ts";
import { inferredBlocks } from "../wordpress/rest/blocks.ts";
import { asJson, asText } from "../wordpress/rest/replies.ts";
import { readDirtyJson } from "../wordpress/transport/json.ts";

/** A stretch of the page that a part replaces. The inner one is its `children`. */
export interface Place extends Span, Omit<ListedPart, "name"> {
  part: PagePart;
  /** The element whose post or term is the part's `entity`. */
  element: OutlineElement;
  /** The index of the place whose `children` this one is in. */
  parent?: number;
}

export interface Shell {
  html: string;
  page: OutlinedPage;
  /** In the order of the page. */
  places: Place[];
  /** WordPress's header and footer, where a layout takes their place. */
  frame: OutlineElement[];
}

/** What is inside these does not work without them, so `children` is the whole element. */
const INDIVISIBLE =
  /^(form|table|select|textarea|input|img|picture|video|audio|iframe|object|svg|canvas|details|hr)$/;
/** No other element can stand in the place of these, so they stay, and a part replaces their inside. */
const CELL = /^(td|th|caption)$/;

const within = (start: number, end: number): Span => ({ start, end, innerStart: start, innerEnd: end });
const insideOf = ({ innerStart, innerEnd }: Span): Span => within(innerStart, innerEnd);

function placeOf(
  kind: PagePart["kind"],
  { name, ...listed }: ListedPart,
  element: OutlineElement,
  span: Span,
  props = {},
): Place {
  const { start, end, innerStart, innerEnd } = span;
  return {
    hydrate: listed.hydrate,
    readsChildren: listed.readsChildren,
    start,
    end,
    innerStart,
    innerEnd,
    element,
    part: { kind, name, props },
  };
}

function elementPlace(
  kind: "region" | "block",
  listed: ListedPart,
  element: OutlineElement,
  props = {},
): Place {
  const { tagName: tag, start, end } = element;
  const attributes = Object.entries(attributesOf(element)).filter(
    ([name]) => !/^(on.*|data-block|key|ref|children)$/.test(name),
  );
  const isIndivisible = INDIVISIBLE.test(tag) && (kind === "region" || tag !== "details");
  const span = CELL.test(tag) ? insideOf(element) : isIndivisible ? within(start, end) : element;
  return placeOf(kind, listed, element, span, {
    ...props,
    element: { tag, props: attributesToProps(Object.fromEntries(attributes), tag) },
  });
}

const classOfBlock = (name: string): string => `wp-block-${name.replace(/^core\//, "").replace("/", "-")}`;

function blockPlaces(html: string, { elements }: OutlinedPage, blocks: ListedPart[]): Place[] {
  return (blocks.length ? elements : []).flatMap((element) => {
    const mark = attribute(element, "data-block");
    const marked = asJson(mark && readDirtyJson(mark)?.value);
    const listed = blocks.find(({ name }) =>
      marked.name ? name === asText(marked.name) : classesOf(element).includes(classOfBlock(name)),
    );
    if (!listed) return [];
    const attributes =
      marked.attributes ?? inferredBlocks(html.slice(element.start, element.end))[0]?.attributes ?? {};
    return elementPlace("block", listed, element, { name: listed.name, attributes });
  });
}

/** From the first to the last child of the body that has some of the theme's frame. What plugins print beside that stays outside. */
function layoutPlace({ body }: OutlinedPage, layout: ListedPart, regions: OutlineElement[]): Place[] {
  const around = new Set(regions.flatMap((one) => [one, ...elementsAround(one)]));
  const children = (childElements(body) as OutlineElement[]).filter((one) => around.has(one));
  return children.length
    ? [placeOf("layout", layout, body, within(children[0]!.start, children.at(-1)!.end))]
    : [];
}

/** Of two parts for one element the later wins, since it is from the later package. A part inside another's `children` stays. */
function nested(found: Place[]): Place[] {
  const places: Place[] = [];
  const open: number[] = [];
  const rank = ({ part: { kind } }: Place): number =>
    ["layout", "page", "route"].includes(kind) ? Number(kind !== "layout") : 2;
  for (const place of found
    .toReversed()
    .sort((a, b) => a.start - b.start || b.end - a.end || rank(a) - rank(b))) {
    while (open.length && places[open.at(-1)!]!.end <= place.start) open.pop();
    const outer = places[open.at(-1) ?? -1];
    if (
      outer &&
      (place.start < outer.innerStart ||
        place.end > outer.innerEnd ||
        (rank(outer) === 2 && outer.element === place.element && rank(place) === 2))
    )
      continue;
    open.push(places.push({ ...place, parent: open.at(-1) }) - 1);
  }
  return places;
}

/**
 * Undefined if the page has nothing that the project replaces, and `too large` if it has more than `mostElements`.
 * `pattern` names the project's own route, for which the page is only the frame.
 */
export function shellOf(
  html: string,
  { regions, pages, blocks, routes, layout }: Replacements,
  mostElements: number,
  pattern?: string,
): Shell | "too large" | undefined {
  const mayHaveBlock = blocks.some(
    ({ name }) => html.includes(classOfBlock(name)) || html.includes("data-block="),
  );
  if (!regions.length && !pages.length && !layout && !pattern && !mayHaveBlock) return undefined;
  const page = outlinedPage(html, mostElements);
  if (!page || page === "too large") return page;
  const { body } = page;
  const find = (name: RegionName): OutlineElement[] =>
    [(regionOf(page, name) as OutlineElement | undefined) ?? []].flat();

  const listed = pattern
    ? routes.find(({ name }) => name === pattern)
    : pages.find(({ name }) => page.bodyClasses.includes(name));
  const [main] = listed || layout ? find("main") : [];
  const frame = layout && !hasClass(body, /^login$/) ? [...find("header"), ...find("footer")] : [];
  const isOutsideFrame = ({ start, end }: Span): boolean =>
    !frame.some((one) => start >= one.start && end <= one.end);
  const places = nested([
    ...(layout && !hasClass(body, /^login$/)
      ? layoutPlace(page, layout, [...frame, ...(main ? [main] : [])])
      : []),
    ...(listed && main ? [placeOf(pattern ? "route" : "page", listed, body, insideOf(main))] : []),
    ...[
      ...blockPlaces(html, page, blocks),
      ...regions.flatMap((region) =>
        region.find(page).map((one) => elementPlace("region", region, one as OutlineElement)),
      ),
    ].filter(isOutsideFrame),
  ]);
  return places.length ? { html, page, places, frame } : undefined;
}
