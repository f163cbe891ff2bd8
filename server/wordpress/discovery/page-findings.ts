/** Decides what the site's own pages have to be read for. */
import { setTimeout as sleep } from "node:timers/promises";
import { decode } from "../../../client/decode.ts";
import { sheetsOf } from "../page/assets.ts";
import { commentFormOf } from "../page/comment-form.ts";
import { hasOwnHead, headTagsOf } from "../page/head-tags.ts";
import { isBlockTheme, parsePage, type Page } from "../page/page.ts";
import { pageRequest, type PageSource } from "../page/requests.ts";
import { hasClassicMenu, menusOf } from "../page/shown-menus.ts";
import { samplePageOf } from "../page/surroundings.ts";
import { asText, type Json } from "../rest/replies.ts";
import type { PageFindings, Permalinks, PostType } from "../site/profile.ts";
import { isAltered, isSearchAltered, probesOf, type Probe, type Sampling } from "./altered-lists.ts";
import { findRestHead } from "./rest-head.ts";
import { chooseSamplePosts, hasSamplePages, type SamplePost } from "./sample-posts.ts";
import type { Survey } from "./survey.ts";
import { isPagePath } from "../gateway/paths.ts";

/** Discovery goes on without a page that takes longer. */
const PATIENCE = 5000;

export const NO_PAGES: PageFindings = {
  hasOwnHead: false,
  isHeadBare: true,
  hasOwnLists: false,
  hasClassicMenu: false,
  homeMenus: [],
  samples: [],
  designSheets: [],
  at: 0,
};

export function pageReader(survey: Survey, source: PageSource): (link: string) => Promise<Page | undefined> {
  return async (link) => {
    const request = isPagePath(link.split("?")[0]!) ? pageRequest(source, link) : undefined;
    const response =
      request &&
      (await Promise.race([
        survey.read(request).catch(() => undefined),
        // On a host that has slowed us down, most of the wait is in our own queue.
        sleep(PATIENCE, undefined, { ref: false }).then(() =>
          survey.isPaced ? sleep(PATIENCE * 4, undefined, { ref: false }) : undefined,
        ),
      ]));
    if (request && (!response || response.status === 403 || response.status >= 429))
      survey.blocked.add("pages");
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
  /** The page size, which is worked out while the pages are read. */
  perPage: Promise<number>;
  /** Whether every archive is read from its page anyway. */
  hasPlugins: boolean;
  /** Whether every head is read from its page, whatever the samples show. */
  readsEveryHead: boolean;
}

async function hasOwnLists({
  survey,
  readAt,
  home,
  sampling,
  blog,
  permalinks,
  perPage,
}: SiteSoFar): Promise<boolean> {
  const differs = async (probe: Probe): Promise<boolean> => {
    const page = probe.link === "/" ? home : await readAt(probe.link);
    return (
      page !== undefined && isAltered(page, probe, await perPage, permalinks.pageBase, probe.link === blog)
    );
  };
  const answers = await Promise.all([
    ...probesOf(sampling, blog, permalinks).map(differs),
    perPage.then((size) => isSearchAltered(survey, readAt, sampling, size)),
  ]);
  return answers.includes(true);
}

export async function examinePages(site: SiteSoFar, earlier?: PageFindings): Promise<PageFindings> {
  const { survey, readAt, home, index, sampling, hasPlugins, readsEveryHead } = site;
  const [name, tagline] = [decode(asText(index.name)), decode(asText(index.description))];
  const isHomeOwn = Boolean(name) && hasOwnHead(home, [name, name + tagline]);

  const headFindings = (isOwn: boolean): Pick<PageFindings, "hasOwnHead" | "isHeadBare"> => ({
    hasOwnHead: isOwn || readsEveryHead,
    isHeadBare: !isOwn,
  });
  const ofHome = {
    hasClassicMenu: hasClassicMenu(home),
    homeMenus: structuredClone(menusOf(home)),
    designSheets: isBlockTheme(home)
      ? sheetsOf(home).filter(({ id }) => /^(global-styles|wp-fonts-local|wp-webfonts)/.test(id))
      : [],
  };
  if (earlier) return { ...earlier, ...ofHome, ...headFindings(isHomeOwn || !earlier.isHeadBare) };

  const readSamplePages = async (type: PostType): Promise<Array<{ chosen: SamplePost; page?: Page }>> =>
    Promise.all(
      (await chooseSamplePosts(survey, type)).map(async (chosen) => ({
        chosen,
        page: await readAt(chosen.link),
      })),
    );
  const [isListed, ...read] = await Promise.all([
    hasPlugins || hasOwnLists(site),
    ...sampling.types.flatMap(([type, { total }]) =>
      total && hasSamplePages(type) ? [readSamplePages(type)] : [],
    ),
  ]);
  const pages = read
    .flat()
    .flatMap(({ chosen, page }) => (page && !page.bodyClasses.includes("blog") ? [{ chosen, page }] : []));
  const commentForm = pages.map(({ page }) => commentFormOf(page)).find(Boolean);
  const robots = pages.map(
    ({ page }) =>
      headTagsOf(page).find(({ attributes }) => attributes?.name === "robots")?.attributes!.content,
  );
  const pageLinks = sampling.types.flatMap(([{ slug }, { items }]) =>
    slug === "page" ? items.map(({ link }) => link) : [],
  );
  return {
    ...ofHome,
    ...headFindings(
      isHomeOwn ||
        (Boolean(name) && pages.some(({ chosen, page }) => hasOwnHead(page, [chosen.title + name]))),
    ),
    restHead: readsEveryHead ? undefined : findRestHead(pages, pageLinks),
    robots: robots.every((one) => one === robots[0]) ? robots[0] : undefined,
    hasOwnLists: isListed,
    commentBoxes: commentForm?.boxes.map(({ value: _, ...box }) => box),
    requiresNameAndEmail: commentForm?.requiresNameAndEmail,
    samples: pages.flatMap(({ chosen, page }) => samplePageOf(page, chosen) ?? []),
    at: Date.now(),
  };
}
