import { SETTINGS } from "../../cache/change-log.ts";
import { isPagePath } from "../gateway/paths.ts";
import { type Page, parsePage } from "../page/page.ts";
import { menusOf } from "../page/shown-menus.ts";
import type { Reader } from "../rest/reader.ts";
import { asId } from "../rest/replies.ts";
import { defaultLanguage } from "../site/languages.ts";
import type { Profile } from "../site/profile.ts";
import { MENUS } from "../site/tags.ts";
import type { WordPressResponse } from "../transport/exchange.ts";
import { pastHostCache, withoutMark } from "../transport/host-cache.ts";
import { digest, ask } from "./poll-requests.ts";

/** Menus and the choice of a front page change with no sign in the REST API, so a poll reads the home pages now and then. */
export interface HomeMarks {
  /** For each language, a digest of its menus. Undefined where they could not be read. */
  menus: Array<string | undefined>;
  frontPage?: number;
}

async function readHome(
  { profile, source, links, pageHeaders: headers }: Reader,
  url: string,
): Promise<Page | undefined> {
  const read = (link: string): Promise<WordPressResponse> =>
    source.api.transport.read({ url: pastHostCache(profile.frontEnd + link), headers, lane: "page" });
  const link = links.belowHome(url);
  const first = link ? await read(link) : undefined;
  const target = first?.headers.location && links.belowHome(withoutMark(first.headers.location));
  const response = target && isPagePath(target.split("?")[0]!) ? await read(target) : first;
  return response?.status === 200 ? parsePage(url, withoutMark(response.body.toString())) : undefined;
}

/** What discovery saw. It read only the default language's home. */
export const discoveredMarks = ({ languages, pages, frontPage }: Profile): HomeMarks => ({
  menus: languages.map(({ isDefault }) => (isDefault && pages.at ? digest(pages.homeMenus) : undefined)),
  frontPage,
});

export async function pollHomes(
  reader: Reader,
  last: HomeMarks,
): Promise<{ marks: HomeMarks; tags: string[] }> {
  const { profile, source } = reader;
  if (!profile.frontEnd || profile.isFrontEndBlank || !profile.pages.at) {
    const routes = profile.menus.flatMap((name) =>
      name === "plugin" ? [] : name === "classic" ? "/wp/v2/menu-items" : "/wp/v2/navigation",
    );
    const replies = await Promise.all(
      routes.map((route) =>
        ask(reader, route, { per_page: 100, _fields: "id,modified_gmt,title,url,parent,menu_order" }),
      ),
    );
    const mark = digest(replies.map((reply) => reply?.body));
    return { marks: { menus: [mark] }, tags: routes.length && mark !== last.menus[0] ? [MENUS] : [] };
  }
  const homes = await Promise.all(profile.languages.map(({ url }) => readHome(reader, url)));
  const menus = homes.map((home, index) => (home ? digest(menusOf(home)) : last.menus[index]));
  const classes = homes[profile.languages.indexOf(defaultLanguage(profile))]?.bodyClasses;
  const frontPage = classes?.includes("home")
    ? asId(/\bpage-id-(\d+)/.exec(classes.join(" "))?.[1])
    : last.frontPage;
  const hasMoved = frontPage !== last.frontPage && frontPage !== profile.frontPage && !source.hints.homepage;
  // A home that had no menu at discovery is not read for one.
  const hasFirstMenu = !profile.pages.homeMenus.length && homes.some((home) => home && menusOf(home).length);
  const hasChanged = menus.some((mark, index) => mark !== last.menus[index]);
  return {
    marks: { menus, frontPage },
    tags: hasMoved || (hasChanged && hasFirstMenu) ? [SETTINGS] : hasChanged ? [MENUS] : [],
  };
}
