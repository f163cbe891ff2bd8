/** Decides what the site's own pages have to be read for. */
import { setTimeout as sleep } from "node:timers/promises";
import { decode } from "../../../client/decode.ts";
import { sheetsOf } from "../page/assets.ts";
import { hasOwnHead } from "../page/head-tags.ts";
import { isBlockTheme, parsePage, type Page } from "../page/page.ts";
import { pageRequest, type PageSource } from "../page/requests.ts";
import { hasClassicMenu } from "../page/shown-menus.ts";
import { specimenOf } from "../page/surroundings.ts";
import { mayAsk } from "../page/verdict.ts";
import { asText, type Json } from "../rest/replies.ts";
import { isAltered, isSearchAltered, probesOf, type Probe, type Sampling } from "./own-lists.ts";
import type { ListCheck, ListChecks } from "./postponed-lists.ts";
import type { PageFacts, Permalinks, PostType } from "./profile.ts";
import { chooseSpecimens, hasSpecimens, type Chosen } from "./specimens.ts";
import type { Survey } from "./survey.ts";

/** Discovery goes on without a page that takes longer. */
const PATIENCE = 5000;

export const NO_PAGES: PageFacts = {
  hasOwnHead: false,
  isHeadBare: true,
  hasOwnLists: false,
  hasClassicMenu: false,
  specimens: [],
  designSheets: [],
  at: 0,
};

export function pageReader(survey: Survey, source: PageSource): (link: string) => Promise<Page | undefined> {
  return async (link) => {
    const request = mayAsk(link.split("?")[0]!) ? pageRequest(source, link) : undefined;
    const response =
      request &&
      (await Promise.race([
        survey.read(request).catch(() => undefined),
        sleep(PATIENCE, undefined, { ref: false }),
      ]));
    if (request && (!response || response.status === 403 || response.status >= 429))
      survey.doubts.add("pages");
    return response?.status === 200
      ? parsePage(survey.home + link, response.body.toString(), response.headers["x-robots-tag"]?.toString())
      : undefined;
  };
}

export interface SiteSoFar {
  survey: Survey;
  readAt(link: string): Promise<Page | undefined>;
  home: Page;
  index: Json;
  sampling: Sampling;
  /** The link of the blog's first page, if it is known. */
  blog: string;
  permalinks: Permalinks;
  /** It is found meanwhile. */
  perPage: Promise<number>;
  /** Whether every archive is read from its page anyway. */
  hasPlugins: boolean;
  /** If this is given, the home's list alone is compared now, and it gets the checks of the others. */
  postpone?(this: void, checks: ListChecks): void;
}

async function hasOwnLists(site: SiteSoFar): Promise<boolean> {
  const { survey, readAt, home, sampling, blog, permalinks, perPage, postpone } = site;
  const probes = probesOf(sampling, blog, permalinks);
  const differs = async (probe: Probe, page?: Page): Promise<boolean> =>
    page !== undefined && isAltered(page, probe, await perPage, permalinks.pageBase, probe.link === blog);
  const atHome = probes.filter(({ link }) => link === "/").map((probe) => differs(probe, home));
  const elsewhere = probes.filter(({ link }) => link !== "/");
  const compare = async (probe: Probe): Promise<boolean> => differs(probe, await readAt(probe.link));
  const search = async (): Promise<boolean> => isSearchAltered(survey, readAt, sampling, await perPage);
  const isAny = async (answers: Array<Promise<boolean>>): Promise<boolean> =>
    (await Promise.all(answers)).includes(true);

  if (!postpone) return isAny([...atHome, ...elsewhere.map(compare), search()]);
  if (await isAny(atHome)) return true;
  const doubting =
    (check: ListCheck): ListCheck =>
    async () => {
      const answer = await check().catch(() => undefined);
      return answer || (survey.doubts.has("pages") ? undefined : answer);
    };
  const size = await perPage;
  postpone({
    archives: elsewhere.map((probe) => ({
      check: doubting(() => compare(probe)),
      settles: probe.expected.length > size ? probe.taxonomy : undefined,
    })),
    search: doubting(search),
  });
  return false;
}

export async function findPageFacts(site: SiteSoFar, earlier?: PageFacts): Promise<PageFacts> {
  const { survey, readAt, home, index, sampling, hasPlugins } = site;
  const [name, tagline] = [decode(asText(index.name)), decode(asText(index.description))];
  const isHomeOwn = Boolean(name) && hasOwnHead(home, [name, name + tagline]);
  // A plugin may speak on its own pages alone, as a shop does of its products.
  const headFacts = (isOwn: boolean): Pick<PageFacts, "hasOwnHead" | "isHeadBare"> => ({
    hasOwnHead: isOwn || hasPlugins,
    isHeadBare: !isOwn,
  });
  const ofHome = {
    hasClassicMenu: hasClassicMenu(home),
    designSheets: isBlockTheme(home)
      ? sheetsOf(home).filter(({ id }) => /^(global-styles|wp-fonts-local|wp-webfonts)/.test(id))
      : [],
  };
  if (earlier) return { ...earlier, ...ofHome, ...headFacts(isHomeOwn || !earlier.isHeadBare) };

  const readSpecimens = async (type: PostType): Promise<Array<{ chosen: Chosen; page?: Page }>> =>
    Promise.all(
      (await chooseSpecimens(survey, type)).map(async (chosen) => ({
        chosen,
        page: await readAt(chosen.link),
      })),
    );
  const [isListed, ...read] = await Promise.all([
    hasPlugins || hasOwnLists(site),
    ...sampling.types.flatMap(([type, { total }]) =>
      total && hasSpecimens(type) ? [readSpecimens(type)] : [],
    ),
  ]);
  const pages = read
    .flat()
    .flatMap(({ chosen, page }) => (page && !page.bodyClasses.includes("blog") ? [{ chosen, page }] : []));
  return {
    ...ofHome,
    ...headFacts(
      isHomeOwn ||
        (Boolean(name) && pages.some(({ chosen, page }) => hasOwnHead(page, [chosen.title + name]))),
    ),
    hasOwnLists: isListed,
    specimens: pages.flatMap(({ chosen, page }) => specimenOf(page, chosen) ?? []),
    at: Date.now(),
  };
}
