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
import { isInFrame, type Page } from "./page.ts";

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

/** The marked posts outside the frame, list by list. */
function listsOf({ elements }: Page): Array<ShownList["items"]> {
  const lists = new Map<unknown, ShownList["items"]>();
  for (const element of elements) {
    const item = itemOf(element);
    const around = item && !isInFrame(element) ? elementsAround(element) : undefined;
    if (!around || around.some(itemOf)) continue;
    const loop = around.find((one) => hasClass(one, /^wp-block-(query|woocommerce-product-collection)$/));
    if (loop && hasOwnPaging(loop)) continue;
    // A theme may put each item in a cell, and the cells in rows.
    const holder = loop ?? around.find((one) => one.tagName === "main" || /^(ul|ol)$/.test(one.tagName));
    const list = lists.get(holder) ?? lists.set(holder, []).get(holder)!;
    if (!list.some(({ id }) => id === item!.id)) list.push(item!);
  }
  return [...lists.values()];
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

/** Of several lists, the main one is that which has most in common with `expected`, or else the longest. */
export function mainListOf(page: Page, pageBase: string, expected: number[]): ShownList {
  const score = (items: ShownList["items"]): number =>
    items.filter(({ id }) => expected.includes(id)).length * 1000 + items.length;
  return (
    reportOf(page) ?? {
      items: listsOf(page).sort((a, b) => score(b) - score(a))[0] ?? [],
      lastLinked: lastLinkedOf(page, pageBase),
    }
  );
}
