import type { Address } from "../transport/address.ts";
import type { Api } from "../rest/api.ts";
import { asId, asJson, asList, asText } from "../rest/replies.ts";
import { archiveOf, readTaxonomies, readTypes } from "./collections.ts";
import {
  blogHtml,
  findFrontEnd,
  findPageBase,
  globalStylesOf,
  languageOf,
  presetsOf,
  type FrontEnd,
} from "./front-end.ts";
import { choosePerPage, dateArchives, narrowPerPage, type SizedArchive } from "./per-page.ts";
import type { Hints, Profile, Reference } from "./profile.ts";
import { findRoot, settingsMark } from "./root.ts";
import { permalinksOf, shapeOf } from "./shapes.ts";
import { Survey, type Samples } from "./survey.ts";

const withoutSlash = (url: unknown): string | undefined => URL.parse(asText(url))?.href.replace(/\/+$/, "");

async function findMenus(survey: Survey, hasPlugin: boolean): Promise<Profile["menus"]> {
  const hasItems = async (route: string): Promise<boolean> =>
    asList((await survey.get(route, { per_page: 1, _fields: "id" }))?.body).length > 0;
  const [classic, navigation] = await Promise.all([hasItems("/wp/v2/menus"), hasItems("/wp/v2/navigation")]);
  return ([hasPlugin && "plugin", classic && "classic", navigation && "navigation"] as const).filter(
    (source) => source !== false,
  );
}

async function findPerPage(
  survey: Survey,
  front: FrontEnd | undefined,
  posts: Samples | undefined,
  others: SizedArchive[],
): Promise<[number, boolean]> {
  if (!front?.givesNotFound || !posts) return [10, false];
  const archives = [
    { query: "post_type=post", size: posts.total },
    ...dateArchives(posts.items, posts.items.length >= posts.total),
    ...others,
  ];
  // A page that exists may answer with a redirect to its pretty address; one that does not is a 404 at once.
  const range = await narrowPerPage(
    archives,
    async (query) =>
      (await survey.read({ url: `${front.base}/?${query}`, method: front.askMethod })).status !== 404,
  );
  const isSure = range[0] === range[1];
  const blog = isSure ? "" : await blogHtml(survey.read, front);
  return [choosePerPage(range, posts.items, blog), isSure];
}

/** Finds out how a site is set up, from what it tells an anonymous visitor. */
export async function discover(
  client: Api,
  address: Address,
  hints: Hints,
  credentials?: string,
): Promise<Profile> {
  const { api, base, index, types: definitions } = await findRoot(client, address, hints, credentials);
  const survey = new Survey(client, api, credentials);
  const home = (survey.home = withoutSlash(index.home) ?? base);
  const siteUrl = withoutSlash(index.url) ?? home;
  // Whatever addresses WordPress gives for itself, we only ever call the configured host.
  const reach = (url: string): string => new URL(base).origin + new URL(url).pathname.replace(/\/$/, "");
  const namespaces = asList(index.namespaces).map(asText);

  const allTypes = readTypes(definitions);
  const allTaxonomies = readTaxonomies(asJson((await survey.get("/wp/v2/taxonomies"))?.body));
  const [front, pluginReply, authors, typeSamples, termSamples] = await Promise.all([
    findFrontEnd(survey.read, [reach(home), base]),
    namespaces.includes("frontis/v1") ? survey.get("/frontis/v1/site") : undefined,
    survey.samples("/wp/v2/users", { has_published_posts: api.needsCredentials || undefined }),
    Promise.all(
      allTypes.map(({ slug, route }) =>
        slug === "attachment" ? { items: [], total: 0 } : survey.samples(route),
      ),
    ),
    Promise.all(allTaxonomies.map(({ route }) => survey.samples(route, { orderby: "count", order: "desc" }))),
  ]);
  const plugin = asJson(pluginReply?.body);

  // Where two have one link, the later wins, as in WordPress: a term over a page, and a page over a post.
  const known: Record<string, Reference> = {};
  const learn = (kind: Reference["kind"], of: string, samples?: Samples) => {
    for (const { id, link } of samples?.items ?? []) known[link] = { kind, of, id };
    return shapeOf(samples?.items.filter(({ link }) => link !== "/") ?? []);
  };
  const types = allTypes.flatMap((type, at) =>
    typeSamples[at] ? [{ ...type, shape: learn("post", type.slug, typeSamples[at]) }] : [],
  );
  const taxonomies = allTaxonomies.flatMap((one, at) =>
    termSamples[at] ? [{ ...one, shape: learn("term", one.slug, termSamples[at]) }] : [],
  );
  const authorShape = learn("author", "", authors);
  const samplesOf = (slug: string): Samples | undefined =>
    typeSamples[allTypes.findIndex((type) => type.slug === slug)];
  const [posts, pages] = [samplesOf("post"), samplesOf("page")];

  const categoryShape = taxonomies.find(({ slug }) => slug === "category")?.shape;
  const permalinks = permalinksOf(posts?.items[0], termSamples[0]?.items[0], [authorShape, categoryShape]);
  for (const type of types) type.archive = archiveOf(type, definitions, permalinks);

  const reading = plugin.show_on_front ? plugin : index;
  const isDeclared = typeof reading.show_on_front === "string";
  const declared = (name: string): number => (reading.show_on_front === "page" ? asId(reading[name]) : 0);
  const frontPage = isDeclared
    ? declared("page_on_front")
    : front?.frontPage || (await survey.pageAt("/", front ? pages && { ...pages, total: 0 } : pages));
  const postsPage = isDeclared ? declared("page_for_posts") : frontPage ? undefined : 0;

  // Tags have no children, so their counts are their archives' sizes, as long as only posts have them.
  const tags = allTaxonomies.findIndex(
    ({ slug, types: tagged }) => slug === "post_tag" && tagged.join() === "post",
  );
  const sized = [
    ...types.flatMap(({ slug, archive }) =>
      archive ? [{ query: `post_type=${slug}`, size: samplesOf(slug)!.total }] : [],
    ),
    ...(termSamples[tags]?.items ?? []).map(({ slug, count }) => ({ query: `tag=${slug}`, size: count })),
  ];
  const given = asId(hints.params?.per_page) || asId(plugin.posts_per_page);
  const [[perPage, isPerPageSure], menus] = await Promise.all([
    given ? ([given, true] as const) : findPerPage(survey, front, posts, sized),
    findMenus(survey, Boolean(pluginReply)),
  ]);
  if (front && permalinks.isPretty && (posts?.total ?? 0) > perPage)
    permalinks.pageBase = await findPageBase(survey.read, front, permalinks);

  return {
    api,
    home,
    siteUrl,
    core: reach(siteUrl),
    frontEnd: front?.base,
    askMethod: front?.askMethod ?? "HEAD",
    namespaces,
    hasPlugin: Boolean(pluginReply),
    title: asText(index.name),
    language: asText(plugin.language) || (languageOf(front?.html ?? "") ?? "en-US"),
    types,
    taxonomies,
    authorShape,
    permalinks,
    frontPage: hints.homepage ? (await survey.pageAt(hints.homepage, pages)) || frontPage : frontPage,
    postsPage: hints.postsPage ? (await survey.pageAt(hints.postsPage, pages)) || postsPage : postsPage,
    perPage: Math.min(perPage, 100),
    isPerPageSure,
    menus,
    globalStyles: presetsOf(asText(plugin.global_styles) || globalStylesOf(front?.html ?? "")),
    known,
    settingsMark: settingsMark(index),
  };
}
