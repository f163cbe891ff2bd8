import type { Language } from "../discovery/profile.ts";
import { MENU_TAGS } from "../freshness/tags.ts";
import { ownReader, type Reader } from "../reader.ts";
import { siteInfo, type SiteInfo } from "../rest/site-info.ts";
import { askFrontEnd, pageIfQuick } from "./front-end.ts";
import { siteTitleOf } from "./head-tags.ts";
import { menusOf, type Menu } from "./shown-menus.ts";

export interface HomeFacts {
  title?: string;
  description?: string;
  menus: Menu[];
}

/** What a language's home page shows of the whole site. It outlasts changes to the posts in that page. */
export function homeFacts(reader: Reader, language: Language): Promise<HomeFacts> {
  const link = reader.links.belowHome(language.url);
  if (!link) return Promise.resolve({ menus: [] });
  return reader.cached<HomeFacts>(`home ${link}`, async () => {
    const own = ownReader(reader.wordpress, reader.profile);
    let page = await pageIfQuick(own, link);
    // A language's home may lead on to its static front page.
    const location = !page && !own.usage.freshUntil && (await askFrontEnd(own, link))?.location;
    const target = location && own.links.belowHome(location);
    if (target) page = await pageIfQuick(own, target);
    const value = structuredClone(page ? { ...siteTitleOf(page), menus: menusOf(page) } : { menus: [] });
    const { asOf, freshUntil } = own.usage;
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
    language.isDefault ? undefined : homeFacts(reader, language),
  ]);
  return { ...info, title: own?.title ?? info.title, description: own?.description ?? info.description };
}
