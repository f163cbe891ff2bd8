/** Whether a theme or plugin alters archives. One of each kind is compared with what the REST API's samples imply. */
import { mainListOf } from "../page/main-list.ts";
import { isBlockTheme, type Page } from "../page/page.ts";
import { asId, asJson, asList } from "../rest/replies.ts";
import type { Permalinks, PostType, Taxonomy } from "../site/profile.ts";
import type { Samples, Survey } from "./survey.ts";

type Item = Samples["items"][0];

export interface Probe {
  link: string;

  /** Newest first, as far as the samples go. */
  expected: Item[];
  /** Whether those are all. */
  isAll: boolean;
}

export interface Sampling {
  types: Array<[PostType, Samples]>;
  taxonomies: Array<[Taxonomy, Samples]>;
  authors?: Samples;
}

function probeOf(
  link: string,
  types: Sampling["types"],
  matches: (item: Item) => boolean = () => true,
): Probe {
  const cut = types
    .flatMap(([, { items, total }]) => (items.length < total ? [items.at(-1)!.date] : []))
    .sort()
    .at(-1);
  const expected = types
    .flatMap(([, { items }]) => items)
    .filter((item) => matches(item) && item.date > (cut ?? ""));
  return { link, expected: expected.sort((a, b) => b.date.localeCompare(a.date)), isAll: !cut };
}

export function probesOf(
  { types, taxonomies, authors }: Sampling,
  blog: string,
  { isPretty, front, hasTrailingSlash }: Permalinks,
): Probe[] {
  const posts = types.filter(([{ slug }]) => slug === "post");
  const author = authors?.items.find(({ id }) => id === posts[0]?.[1].items[0]?.rest.author);
  const year = posts[0]?.[1].items[0]?.date.slice(0, 4);
  const ofTerms = taxonomies.flatMap(([taxonomy, { items: terms }]) => {
    const term =
      taxonomy.isViewable &&
      terms.find(({ id, count }) => count > 0 && !terms.some(({ parent }) => parent === id));
    const own = /^(category|post_tag)$/.test(taxonomy.slug)
      ? posts
      : types.filter(([type]) => taxonomy.types.includes(type.slug) && type.isSearchable);
    return term
      ? [probeOf(term.link, own, ({ rest }) => asList(rest[taxonomy.restBase]).includes(term.id))]
      : [];
  });
  return [
    probeOf(blog, posts),
    ...types.flatMap((pair) =>
      pair[0].archive && pair[0].isViewable ? [probeOf(pair[0].archive, [pair])] : [],
    ),
    ...ofTerms,
    ...(author ? [probeOf(author.link, posts, ({ rest }) => rest.author === author.id)] : []),
    ...(year
      ? [
          probeOf(
            isPretty ? `${front}${year}${hasTrailingSlash ? "/" : ""}` : `/?m=${year}`,
            posts,
            ({ date }) => date.startsWith(year),
          ),
        ]
      : []),
  ].filter(({ expected }) => expected.length > 0);
}

/** Posts of one date may come in any order, so lists are compared by their dates. */
export function isAltered(
  page: Page,
  { expected, isAll }: Probe,
  perPage: number,
  pageBase: string,
  isBlog: boolean,
): boolean {
  const shown = mainListOf(
    page,
    pageBase,
    expected.map(({ id }) => id),
  );
  // A block theme may list posts of its own choosing in place of the main query. Then it has no paging links.
  if (
    !shown.items.length ||
    (isBlockTheme(page) && !shown.lastLinked && (isBlog || expected.length > perPage) && !shown.exact)
  )
    return false;
  const byId = new Map(expected.map((item) => [item.id, item]));
  const isSticky = (id: number): boolean => isBlog && (byId.get(id)?.rest.sticky ?? !isAll) === true;
  const wanted = expected.slice(0, perPage).filter(({ id }) => !isSticky(id));
  const got = shown.items.filter(({ id }) => !isSticky(id));
  const isCut = !isAll && expected.length < perPage;
  return (
    (got.length !== wanted.length && !isCut) ||
    wanted.some(({ date }, index) => byId.get(got[index]?.id ?? 0)?.date !== date)
  );
}

/** The same for a search, which the REST API has a route for. */
export async function isSearchAltered(
  survey: Survey,
  readAt: (link: string) => Promise<Page | undefined>,
  sampling: Sampling,
  perPage: number,
): Promise<boolean> {
  const slugs = sampling.types
    .flatMap(([, { items }]) => items.slice(0, 20).map(({ slug }) => slug))
    .join("");
  // A letter that most posts and pages have.
  const search = [..."eaoi"].find((letter) => slugs.includes(letter));
  if (!search) return false;
  const subtype = sampling.types.flatMap(([{ slug, isSearchable }]) =>
    isSearchable && slug !== "attachment" ? [slug] : [],
  );
  const [page, reply] = await Promise.all([
    readAt(`/?s=${search}`),
    survey.get("/wp/v2/search", { search, subtype, per_page: perPage, _fields: "id" }),
  ]);
  const expected = asList(reply?.body).map((one) => asId(asJson(one).id));
  const shown = page && reply && mainListOf(page, "page", expected);
  if (
    !shown?.items.length ||
    (isBlockTheme(page!) &&
      !shown.lastLinked &&
      (reply!.total ?? 0) > perPage &&
      shown.items.length === perPage)
  )
    return false;
  return (
    shown.items
      .map(({ id }) => id)
      .sort()
      .join() !== expected.sort().join()
  );
}
