import { z } from "zod";
import {
  attribute,
  childElements,
  classesOf,
  elementsAround,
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
  /** False if the page has other lists that may as well be its main one. `items` are then a guess. */
  isClear: boolean;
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
  return data && { items: data.items, lastLinked: data.totalPages, exact: data, isClear: true };
}

function itemOf(element: HtmlElement): ShownList["items"][0] | undefined {
  const names = [...classesOf(element), attribute(element, "id") ?? ""];
  const id = names.map((name) => /^post-(\d+)$/.exec(name)?.[1]).find(Boolean);
  return id && element.tagName !== "body"
    ? { id: Number(id), type: names.find((name) => name.startsWith("type-"))?.slice(5) }
    : undefined;
}

const isLoop = (element: HtmlElement): boolean =>
  hasClass(element, /^wp-block-(query|woocommerce-product-collection)$/);

/** The elements below `parent`, without what is inside a listed post: a theme may list whole posts, with lists of their own. */
function ownElements(parent: HtmlElement, found: HtmlElement[] = []): HtmlElement[] {
  for (const child of childElements(parent)) {
    found.push(child);
    if (!itemOf(child)) ownElements(child, found);
  }
  return found;
}

const has = (holder: HtmlElement | undefined, name: RegExp): boolean =>
  Boolean(holder && ownElements(holder).some((one) => hasClass(one, name)));

/** A Query Loop that pages by a parameter of its own is not the main query. */
const hasOwnPaging = (loop: HtmlElement): boolean =>
  ownElements(loop).some((one) => /[?&]query-(\d+-)?page=/.test(attribute(one, "href") ?? ""));

interface Candidate {
  holder?: HtmlElement;
  items: ShownList["items"];
}

/** The lists outside the frame, in the page's order. A Query Loop counts even if it is empty. */
function candidatesIn(page: Page): Candidate[] {
  const lists = new Map<HtmlElement | undefined, Candidate>();
  for (const element of ownElements(page.body)) {
    const item = itemOf(element);
    if (!(item ?? isLoop(element)) || isInFrame(element)) continue;
    const line = [element, ...elementsAround(element)];
    // A theme may put each item in a cell, and the cells in rows.
    const holder = line.find(isLoop) ?? line.slice(1).find((one) => /^(main|ul|ol)$/.test(one.tagName));
    const { items } = lists.get(holder) ?? lists.set(holder, { holder, items: [] }).get(holder)!;
    if (item && !items.some(({ id }) => id === item.id)) items.push(item);
  }
  return [...lists.values()].filter(({ holder }) => !(holder && isLoop(holder) && hasOwnPaging(holder)));
}

const idsOf = ({ items }: Pick<Candidate, "items">): string => items.map(({ id }) => id).join();

/** Each of a page's lists as its ids, for `others` of `mainListOf`. */
export const listsOn = (page: Page): string[] => candidatesIn(page).map(idsOf).filter(Boolean);

function lastLinkedOf({ body, url }: Page, pageBase: string): number {
  const numberIn = new RegExp(`/(?:page|${pageBase.replace(/[^\w%-]/g, ".")})/(\\d+)|[?&]paged=(\\d+)`, "i");
  const bare = (link: string): string | undefined =>
    URL.parse(link, url)
      ?.pathname.replace(numberIn, "")
      .replace(/^\/index\.php|\/+$/g, "");
  const numbers = ownElements(body).flatMap((element) => {
    const href = attribute(element, "href") ?? "";
    const [, inPath, inQuery] = numberIn.exec(href) ?? [];
    return (inPath ?? inQuery) && bare(href) === bare(url) ? [Number(inPath ?? inQuery)] : [];
  });
  return Math.max(0, ...numbers);
}

/** Whether the page itself says that it lists nothing. A theme may follow that with other posts. */
function foundNothing(page: Page): boolean {
  const [first, ...others] = candidatesIn(page);
  const isEmptyLoop = first?.holder && !ownElements(first.holder).some(({ tagName }) => tagName === "li");
  return (
    page.bodyClasses.includes("search-no-results") ||
    (!first?.items.length &&
      (has(first?.holder ?? page.body, /no-results|no-products-found|^not-found$/) ||
        Boolean(isEmptyLoop && !others.length)))
  );
}

/** The list that only the main query can have made, if there is one. */
function provenList(page: Page, lists: Candidate[], expected: number[]): Candidate | undefined {
  const onlyOne = (test: (list: Candidate) => boolean): Candidate | undefined =>
    lists.filter(test).length === 1 ? lists.find(test) : undefined;
  const common = ({ items }: Candidate): number => items.filter(({ id }) => expected.includes(id)).length;
  return (
    onlyOne(({ holder }) => has(holder, /^wp-block-query-pagination$/)) ??
    lists.find((list) => common(list) === expected.length && list.items.length === expected.length) ??
    // A block theme's only loop may still be of its own choosing.
    (isBlockTheme(page) ? undefined : onlyOne(() => true)) ??
    onlyOne((list) => common(list) > 0)
  );
}

/** `expected` is what the REST API lists. `others` are lists that are known not to be the main one. */
export function mainListOf(page: Page, pageBase: string, expected: number[], others?: string[]): ShownList {
  const reported = reportOf(page);
  if (reported) return reported;
  const lastLinked = lastLinkedOf(page, pageBase);
  if (foundNothing(page)) return { items: [], lastLinked, isClear: true };
  const all = candidatesIn(page);
  const rest = all.filter((list) => !others?.includes(idsOf(list)));
  const proven = others && rest.length === 1 ? rest[0] : provenList(page, all, expected);
  // A block theme's other loops come after the main one, and may be longer. A classic theme's are short.
  const likely = isBlockTheme(page) ? rest : rest.toSorted((a, b) => b.items.length - a.items.length);
  const { items = [] } = proven ?? likely.find((list) => list.items.length) ?? {};
  // A post with an element that it never closes swallows those after it.
  const marked = new Set(page.elements.map((one) => itemOf(one)?.id));
  const isCut =
    items.length < expected.length &&
    items.every(({ id }, index) => id === expected[index]) &&
    expected.every((id) => marked.has(id)) &&
    !all.some((list) => list.items.some(({ id }) => id === expected[items.length]));
  return { items, lastLinked, isClear: proven !== undefined && items.length > 0 && !isCut };
}
