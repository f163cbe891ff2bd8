import { ownReader, type Reader } from "../rest/reader.ts";
import { siteInfo, type SiteInfo } from "../rest/site-info.ts";
import type { Language } from "../site/profile.ts";
import { MENU_TAGS } from "../site/tags.ts";
import { askFrontEnd, pageIfQuick } from "./front-end.ts";
import { siteTitleOf } from "./head-tags.ts";
import { menusOf, type Menu } from "./shown-menus.ts";

export interface HomeSummary {
  title?: string;
  description?: string;
  menus: Menu[];
}

/** What a language's home page shows of the whole site. It outlasts changes to the posts in that page. */
export function homeSummary(reader: Reader, language: Language): Promise<HomeSummary> {
  const link = reader.links.belowHome(language.url);
  if (!link) return Promise.resolve({ menus: [] });
  return reader.cached<HomeSummary>(`home ${link}`, async () => {
    const own = reader.identity ? reader : ownReader(reader.source, reader.profile);
    let page = await pageIfQuick(own, link);
    // A language's home may lead on to its static front page.
    const location = !page && !own.cacheability.freshUntil && (await askFrontEnd(own, link))?.location;
    const target = location && own.links.belowHome(location);
    if (target) page = await pageIfQuick(own, target);
    const value = structuredClone(page ? { ...siteTitleOf(page), menus: menusOf(page) } : { menus: [] });
    const { asOf, freshUntil } = own.cacheability;
    return {
      value,
      size: JSON.stringify(value).length * 3,
      kind: "content",
      tags: MENU_TAGS,
      asOf,
      freshUntil: page ? undefined : freshUntil,
    };
  });
}

/** The site's words in one of its languages. */
export async function siteInfoIn(reader: Reader, language: Language): Promise<SiteInfo> {
  const [info, own] = await Promise.all([
    siteInfo(reader),
    language.isDefault ? undefined : homeSummary(reader, language),
  ]);
  return { ...info, title: own?.title ?? info.title, description: own?.description ?? info.description };
}
