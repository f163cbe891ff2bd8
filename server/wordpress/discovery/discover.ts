import { languageOfPage, parsePage } from "../page/page.ts";
import { indexMark, settingsMark, timezoneOf } from "../rest/index-fields.ts";
import { asId, asJson, asList, asText } from "../rest/replies.ts";
import type { Source } from "../rest/source.ts";
import type { PageFindings, Profile } from "../site/profile.ts";
import type { Address } from "../transport/address.ts";
import { AccountError, checkAccount, hasLockedFiles } from "./account.ts";
import { findClosure, findProbePosts } from "./closed-site.ts";
import { archiveOf, readTaxonomies, readTypes } from "./collections.ts";
import { findFrontEnd, findPageBase, globalStylesOf, presetsOf } from "./front-end.ts";
import { findLanguages, hidesLanguages } from "./languages.ts";
import { examinePages, NO_PAGES, pageReader } from "./page-findings.ts";
import { pluginsOf } from "./plugins.ts";
import type { Progress } from "./progress.ts";
import { findRoot } from "./root.ts";
import {
  knownLinks,
  listsAuthors,
  markVisibility,
  sampleCollections,
  shapeOfLinks,
  sizedArchives,
} from "./sampling.ts";
import { permalinksOf } from "./shapes.ts";
import { countPerPage, findPerPage } from "./sizing.ts";
import { Survey } from "./survey.ts";

const withoutSlash = (url: unknown): string | undefined => URL.parse(asText(url))?.href.replace(/\/+$/, "");

/** The `API_VERSION` of the oldest plugin that has all that this server asks of it. */
const OLDEST_PLUGIN = 3;

async function findMenus(survey: Survey, hasPlugin: boolean): Promise<Profile["menus"]> {
  const hasItems = async (route: string): Promise<boolean> =>
    asList((await survey.get(route, { per_page: 1, _fields: "id" }))?.body).length > 0;
  const [classic, navigation] = await Promise.all([hasItems("/wp/v2/menus"), hasItems("/wp/v2/navigation")]);
  return ([hasPlugin && "plugin", classic && "classic", navigation && "navigation"] as const).filter(
    (source) => source !== false,
  );
}

/** Finds out how a site is set up, from what it tells an anonymous visitor. With `earlier`, its pages are not read again. */
export async function discover(
  { api: client, hints, credentials, config, ownUrl }: Source,
  address: Address,
  progress: Progress,
  earlier?: PageFindings,
): Promise<Profile> {
  const {
    api,
    base,
    index,
    types: definitions,
    taxonomies: taxonomiesReply,
    wasBlocked = false,
  } = await progress.once(
    "root",
    () => findRoot(client, address, hints, credentials),
    (root) => !root.wasBlocked && Boolean(root.taxonomies && root.index.home),
  );
  const account = api.needsCredentials ? await checkAccount(client, api, credentials!) : undefined;
  if (api.needsCredentials && !account) throw new AccountError(wasBlocked);
  api.accountWords = account?.words;
  api.isAccount = (account && account.kind !== "none") || undefined;
  const survey = new Survey(client, api, progress, credentials);
  const home = (survey.home = withoutSlash(index.home) ?? base);
  const siteUrl = withoutSlash(index.url) ?? home;
  // Whatever addresses WordPress gives for itself, we only ever call the configured host.
  const reach = (url: string): string => new URL(base).origin + new URL(url).pathname.replace(/\/$/, "");
  const namespaces = asList(index.namespaces).map(asText);

  const declaredTypes = readTypes(definitions);
  const declaredTaxonomies = readTaxonomies(asJson(survey.note("/wp/v2/taxonomies", taxonomiesReply)?.body));
  const askingPlugin = Promise.resolve(
    namespaces.includes("frontis/v1") ? survey.get("/frontis/v1/site") : undefined,
  );
  const [answering, anyPlugin, sampling, probes] = await Promise.all([
    askingPlugin.then((reply) => {
      survey.isEmbedded = asJson(reply?.body).embedded === true;
      return findFrontEnd(survey, [reach(home), base]);
    }),
    askingPlugin,
    sampleCollections(survey, api, declaredTypes, declaredTaxonomies),
    api.style === "wpcom" || hints.frontEndOff === true ? [] : findProbePosts(survey, declaredTypes),
  ]);
  const closure = await findClosure(survey, probes, answering, { base: reach(home), siteUrl, ownUrl }, hints);
  // What a closed site's pages say of links, lists and styles is not what they will say once it is open.
  const front = closure.closedBecause ? undefined : answering;
  const isFrontEndBlank =
    front !== undefined && (hints.frontEndOff === true || !/<(link|style)\b/i.test(front.html));
  if (api.isAccount && (!front || isFrontEndBlank)) {
    // No page can show what a visitor sees, so only an account that no role opens anything to is trusted.
    if (account!.kind === "reader" && !closure.closedBecause) throw new AccountError(wasBlocked);
    api.isAccount = undefined;
  }
  const hasPlugin = asId(asJson(anyPlugin?.body).version) >= OLDEST_PLUGIN;
  const plugin = hasPlugin ? asJson(anyPlugin?.body) : {};
  const [types, taxonomies] = [
    sampling.types.map(([type]) => type),
    sampling.taxonomies.map(([taxonomy]) => taxonomy),
  ];
  const [posts, pages] = ["post", "page"].map(
    (name) => sampling.types.find(([{ slug }]) => slug === name)?.[1],
  );
  const authorShape = shapeOfLinks(sampling.authors);
  const categoryShape = taxonomies.find(({ slug }) => slug === "category")?.shape;
  const permalinks = permalinksOf(posts?.items[0], sampling.taxonomies[0]?.[1].items[0], [
    authorShape,
    categoryShape,
  ]);
  for (const type of types) type.archive = archiveOf(type, definitions, permalinks);

  const readAt = pageReader(survey, {
    api,
    isFrontEndBlank,
    frontEnd: front?.base,
    hasPlugin,
    key: config.previewAuthKey,
    headers: undefined,
  });
  const homePage =
    front && !isFrontEndBlank
      ? parsePage(home + front.homePath, front.html, front.robots)
      : await readAt("/");
  const language = asText(plugin.language) || ((homePage && languageOfPage(homePage)) ?? "en-US");
  const reading = plugin.show_on_front ? plugin : index;
  const isDeclared = typeof reading.show_on_front === "string";
  const declared = (route: string): boolean => [...types, ...taxonomies].some((one) => one.route === route);
  const pageSetAs = (name: string): number => (reading.show_on_front === "page" ? asId(reading[name]) : 0);
  const [frontPage, languages, unopened] = await Promise.all([
    isDeclared
      ? pageSetAs("page_on_front")
      : front?.frontPage || survey.pageAt("/", front ? pages && { ...pages, total: 0 } : pages),
    findLanguages(survey, namespaces, homePage, language),
    markVisibility(sampling, survey, front, plugin),
  ]);
  const postsPage = isDeclared ? pageSetAs("page_for_posts") : frontPage ? undefined : 0;

  const given = asId(hints.params?.per_page) || asId(plugin.posts_per_page);
  const sizing = (async (): Promise<[number, boolean]> => {
    const found = given
      ? undefined
      : await (front && homePage && languages.length > 1
          ? countPerPage(survey, front, homePage)
          : findPerPage(survey, front, posts, sizedArchives(sampling)));
    const [size, isSure] = found ?? [given, true];
    if (front && permalinks.isPretty && languages.length === 1 && (posts?.total ?? 0) > size)
      permalinks.pageBase = await findPageBase(survey.read, front, permalinks);
    return [Math.min(size, 100), isSure];
  })();
  const plugins = [...pluginsOf(namespaces), ...asList(plugin.other_plugins).map(asText)];
  const isAlways = hints.readPages === "always";
  // Settings that shape the lists are the project's own choice, which the front end knows nothing of.
  const hasOwnChoice =
    Object.keys(hints.params ?? {}).some((name) => !/^(_embed|acf_format)$/.test(name)) ||
    (hints.postEndpoint ?? "posts") !== "posts";
  const [[perPage, isPerPageSure], menus, findings] = await Promise.all([
    sizing,
    findMenus(survey, hasPlugin),
    homePage && hints.readPages !== "never"
      ? examinePages(
          {
            survey,
            readAt,
            home: homePage,
            index,
            sampling,
            blog: frontPage ? "/?post_type=post" : "/",
            permalinks,
            perPage: sizing.then(
              ([size]) => size,
              () => 10,
            ),
            hasPlugins: plugins.length > 0 || languages.length > 1 || isAlways,
            readsEveryHead: languages.length > 1 || isAlways,
          },
          earlier,
        )
      : NO_PAGES,
  ]);

  return {
    api,
    home,
    siteUrl,
    core: reach(siteUrl),
    frontEnd: front?.base,
    isFrontEndBlank,
    homeHeaders: survey.homeHeaders,
    ...closure,
    hasLockedFiles: (api.needsCredentials && (await hasLockedFiles(client, reach(siteUrl)))) || undefined,
    timezone: timezoneOf(index),
    askMethod: front?.askMethod ?? "HEAD",
    apiPath: front?.apiPath,
    namespaces,
    hasPlugin,
    isEmbedded: survey.isEmbedded || undefined,
    canRegister: plugin.can_register as boolean | undefined,
    isPluginOutdated: (anyPlugin && !hasPlugin) || undefined,
    plugins: hints.readPages === "never" ? [] : plugins,
    closed: [...survey.closed, ...[...survey.failing].filter((route) => !declared(route))].sort(),
    blocked: [
      ...survey.blocked,
      ...(front ? [] : ["the front end"]),
      ...(wasBlocked ? ["anonymous reads"] : []),
      ...(index.home ? [] : ["the index"]),
    ].sort(),
    title: asText(index.name),
    language: languages.find(({ isDefault }) => isDefault)?.tag ?? language,
    languages,
    hidesLanguages: (namespaces.includes("pll/v1") && hidesLanguages(languages, home, sampling)) || undefined,
    types: types.filter(({ slug }) => !unopened.includes(slug)),
    taxonomies,
    authorShape,
    listsAuthors: listsAuthors(sampling),
    permalinks,
    frontPage: hints.homepage ? (await survey.pageAt(hints.homepage, pages)) || frontPage : frontPage,
    postsPage: hints.postsPage ? (await survey.pageAt(hints.postsPage, pages)) || postsPage : postsPage,
    perPage,
    isPerPageSure,
    menus,
    pages: {
      ...findings,
      hasOwnHead: findings.hasOwnHead || (isAlways && findings !== NO_PAGES),
      hasOwnLists: findings.hasOwnLists && !hasOwnChoice,
    },
    globalStyles: presetsOf(asText(plugin.global_styles) || globalStylesOf(front?.html ?? "")),
    known: knownLinks(sampling),
    settingsMark: settingsMark(index),
    indexMark: indexMark(index),
  };
}
