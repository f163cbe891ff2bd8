import { z } from "zod";
import {
  attribute,
  classesOf,
  elementsAround,
  elementsIn,
  hasClass,
  textOf,
  type HtmlElement,
} from "../markup/html.ts";
import { readDirtyJson } from "../transport/json.ts";
import { isBlockTheme, isInFrame, type Page } from "./page.ts";

/** The posts that an archive's page lists. */
export interface ShownList {
  items: Array<{ id: number; type?: string }>;
  /** The highest page that it links to; 0 if it has no links to other pages. */
  lastLinked: number;
  /** Present if our plugin reported the main query, which needs no guessing. */
  exact?: { total: number; totalPages: number };
}

const reportSchema = z.object({
  items: z.array(z.object({ id: z.number(), type: z.string() })),
  total: z.number(),
  totalPages: z.number(),
});

function reportOf({ elements }: Page): ShownList | undefined {
  const script = elements.findLast((element) => attribute(element, "id") === "frontis-main-query");
  const { data } = reportSchema.safeParse(script && readDirtyJson(textOf(script))?.value);
  return data && { items: data.items, lastLinked: data.totalPages, exact: data };
}

function itemOf(element: HtmlElement): ShownList["items"][0] | undefined {
  const names = [...classesOf(element), attribute(element, "id") ?? ""];
  const id = names.map((name) => /^post-(\d+)$/.exec(name)?.[1]).find(Boolean);
  return id && element.tagName !== "body"
    ? { id: Number(id), type: names.find((name) => name.startsWith("type-"))?.slice(5) }
    : undefined;
}

/** A Query Loop that pages by a parameter of its own is not the main query. */
const hasOwnPaging = (loop: HtmlElement): boolean =>
  elementsIn(loop).some((one) => /[?&]query-(\d+-)?page=/.test(attribute(one, "href") ?? ""));

const isLoop = (element: HtmlElement): boolean =>
  hasClass(element, /^wp-block-(query|woocommerce-product-collection)$/);

/** The marked posts outside the frame, by the element that holds them. */
function listsOf({ elements }: Page): Map<HtmlElement | undefined, ShownList["items"]> {
  const lists = new Map<HtmlElement | undefined, ShownList["items"]>();
  for (const element of elements) {
    const item = itemOf(element);
    const around = item && !isInFrame(element) ? elementsAround(element) : undefined;
    if (!around || around.some(itemOf)) continue;
    const loop = around.find(isLoop);
    if (loop && hasOwnPaging(loop)) continue;
    // A theme may put each item in a cell, and the cells in rows.
    const holder = loop ?? around.find((one) => one.tagName === "main" || /^(ul|ol)$/.test(one.tagName));
    const list = lists.get(holder) ?? lists.set(holder, []).get(holder)!;
    if (!list.some(({ id }) => id === item!.id)) list.push(item!);
  }
  return lists;
}

function lastLinkedOf({ elements, url }: Page, pageBase: string): number {
  const numberIn = new RegExp(`/(?:page|${pageBase.replace(/[^\w%-]/g, ".")})/(\\d+)|[?&]paged=(\\d+)`, "i");
  const bare = (link: string): string | undefined =>
    URL.parse(link, url)
      ?.pathname.replace(numberIn, "")
      .replace(/^\/index\.php|\/+$/g, "");
  const numbers = elements.flatMap((element) => {
    const href = attribute(element, "href") ?? "";
    const [, inPath, inQuery] = numberIn.exec(href) ?? [];
    return (inPath ?? inQuery) && bare(href) === bare(url) ? [Number(inPath ?? inQuery)] : [];
  });
  return Math.max(0, ...numbers);
}

const has = (element: HtmlElement | undefined, name: RegExp): boolean =>
  Boolean(element && elementsIn(element).some((one) => hasClass(one, name)));

/** A theme may follow "nothing was found" with other posts. */
function foundNothing({ elements, bodyClasses }: Page): boolean {
  const first = elements.find((one) => isLoop(one) && !isInFrame(one));
  return bodyClasses.includes("search-no-results") || has(first, /^wp-block-query-no-results$/);
}

/** Of several lists, the main one has the paging links, or else most in common with `expected`. */
export function mainListOf(page: Page, pageBase: string, expected: number[]): ShownList {
  const score = ([holder, items]: [HtmlElement | undefined, ShownList["items"]]): number => {
    const common = items.filter(({ id }) => expected.includes(id)).length;
    // A block theme's other loops come after the main one, and may be longer. A classic theme's are short.
    if (!isBlockTheme(page)) return common * 1000 + items.length;
    return Number(has(holder, /^wp-block-query-pagination$/)) * 2 + common / items.length;
  };
  return (
    reportOf(page) ?? {
      items: foundNothing(page) ? [] : ([...listsOf(page)].sort((a, b) => score(b) - score(a))[0]?.[1] ?? []),
      lastLinked: lastLinkedOf(page, pageBase),
    }
  );
}
