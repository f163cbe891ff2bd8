import { ownReader, type Reader } from "../rest/reader.ts";
import { siteInfo, type SiteInfo } from "../rest/site-info.ts";
import type { Language, Menu } from "../site/profile.ts";
import { MENU_TAGS } from "../site/tags.ts";
import { askFrontEnd, isFrontEndSlow, pageIfQuick, readPage } from "./front-end.ts";
import { siteTitleOf } from "./head-tags.ts";
import type { Page } from "./page.ts";
import { menusOf } from "./shown-menus.ts";

export interface HomeSummary {
  title?: string;
  description?: string;
  menus: Menu[];
}

/** A language's home may lead on to its static front page. */
async function homeOf(reader: Reader, link: string, read: typeof readPage): Promise<Page | undefined> {
  const page = await read(reader, link);
  const location = !page && !isFrontEndSlow(reader) && (await askFrontEnd(reader, link))?.location;
  const target = location && reader.links.belowHome(location);
  return target ? read(reader, target) : page;
}

/** What a language's home page shows of the whole site. It outlasts changes to the posts in that page. */
export function homeSummary(reader: Reader, language: Language): Promise<HomeSummary> {
  const link = reader.links.belowHome(language.url);
  if (!link) return Promise.resolve({ menus: [] });
  return reader.cached<HomeSummary>(`home ${link}`, async (previous) => {
    const own = reader.identity ? reader : ownReader(reader.source, reader.profile);
    // Another menu would be a wrong one, so a slow page is waited for unless its menus are known from before.
    const known =
      previous?.value ?? (language.isDefault ? { menus: reader.profile.pages.homeMenus } : undefined);
    const page = known
      ? await homeOf(own, link, pageIfQuick).catch(() => undefined)
      : await homeOf(own, link, readPage);
    const value = page
      ? structuredClone({ ...siteTitleOf(page), menus: menusOf(page) })
      : (known ?? { menus: [] });
    const { asOf, freshUntil } = own.cacheability;
    return {
      value,
      size: JSON.stringify(value).length * 3,
      kind: "content",
      tags: [...MENU_TAGS, ...(page ? [] : own.cacheability.tags)],
      asOf,
      freshUntil: page ? undefined : freshUntil,
    };
  });
}

/** The site's words in one of its languages. */
export async function siteInfoIn(reader: Reader, language: Language): Promise<SiteInfo> {
  const [info, own] = await Promise.all([
    siteInfo(reader),
    language.isDefault ? undefined : homeSummary(reader, language).catch(reader.doWithout),
  ]);
  return { ...info, title: own?.title ?? info.title, description: own?.description ?? info.description };
}
