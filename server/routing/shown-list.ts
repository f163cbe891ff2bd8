/** An archive as WordPress's own page lists it, where a theme or plugin may have altered it. */
import { askFrontEnd, readPage } from "../wordpress/page/front-end.ts";
import { listsOn, mainListOf, type ShownList } from "../wordpress/page/main-list.ts";
import { isBlockTheme, type Page } from "../wordpress/page/page.ts";
import type { Listing } from "../wordpress/rest/listings.ts";
import { loadPosts, type Shape } from "../wordpress/rest/posts.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import type { Post } from "../wordpress/rest/replies.ts";
import { sourceOfPage, type ReadLink } from "./read-link.ts";

export interface PagedListing extends Listing {
  totalPages: number;
  /** Whether WordPress has no such archive. */
  isMissing?: boolean;
}

const MOST_PAGES = 100_000;

/** No post has this word, so whatever its search lists is there for every search. */
const NO_RESULTS = "/?s=zqxjkvfrontis";

/** A theme may link to the next page alone. Then the last is found by asking, from a guess. */
async function lastPage(
  exists: (page: number) => Promise<boolean>,
  known: number,
  guess: number,
): Promise<number> {
  if (!(await exists(known + 1))) return known;
  let [low, high] = [known + 1, Math.max(guess, known + 1) + 1];
  for (let step = 1; high < MOST_PAGES && (await exists(high)); step *= 2) [low, high] = [high, high + step];
  for (let middle = high - 1; high - low > 1; middle = (low + high) >> 1) {
    if (await exists(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * `rest` is the REST API's answer, which stands unless the page proves another. Undefined then. With `isRestUseless`, the
 * API could not be asked what the link asks, and the page's likeliest list is the better answer.
 */
export async function shownList(
  reader: Reader,
  asked: ReadLink,
  rest: PagedListing,
  shape: Shape,
  isRestUseless: boolean,
): Promise<PagedListing | undefined> {
  const { profile } = reader;
  const expected = rest.items.map(({ id }) => id);
  const listOn = async (number: number): Promise<[Page, ShownList] | []> => {
    const page = await readPage(
      reader,
      number === asked.page ? asked.link : sourceOfPage(profile, asked, number),
    ).catch(reader.doWithout);
    if (!page) return [];
    const list = mainListOf(page, profile.permalinks.pageBase, expected);
    const bare =
      !list.isClear &&
      list.items.length &&
      asked.vars.s &&
      (await readPage(reader, NO_RESULTS).catch(reader.doWithout));
    return [page, bare ? mainListOf(page, profile.permalinks.pageBase, expected, listsOn(bare)) : list];
  };
  const [page, shown] = await listOn(asked.page);
  if (!page || !shown) return undefined;
  if (page.bodyClasses.includes("error404")) return { items: [], total: 0, totalPages: 0, isMissing: true };
  const itemsOf = (): Promise<Post[]> =>
    Promise.all(
      shown.items.map(
        (item) => rest.items.find(({ id }) => id === item.id) ?? loadPosts(reader, [item], shape),
      ),
    ).then((posts) => posts.flat());
  if (shown.exact) return { ...shown.exact, items: await itemsOf() };
  if (!shown.items.length) return shown.isClear ? { items: [], total: 0, totalPages: 0 } : undefined;
  if (!shown.isClear && !isRestUseless) return undefined;

  const linked = Math.max(shown.lastLinked, asked.page);
  if (linked === rest.totalPages && shown.items.map(({ id }) => id).join() === expected.join()) return rest;
  const exists = async (number: number): Promise<boolean> =>
    ((await askFrontEnd(reader, sourceOfPage(profile, asked, number)))?.status ?? 404) < 400;
  const totalPages = await lastPage(exists, linked, rest.totalPages);
  // A block theme may list posts of its own choosing in place of the main query. Then it has no paging links.
  if (isBlockTheme(page) && !shown.lastLinked && totalPages > asked.page) return undefined;

  const countOn = async (number: number): Promise<number> => (await listOn(number))[1]?.items.length ?? 0;
  // The blog's first page has the sticky posts as well.
  const full =
    asked.page > 1 && asked.page < totalPages
      ? asked.page
      : page.bodyClasses.includes("blog") && totalPages > 2
        ? 2
        : 1;
  const [items, size, lastSize] = await Promise.all([itemsOf(), countOn(full), countOn(totalPages)]);
  return { items, totalPages, total: (totalPages - 1) * size + lastSize };
}
