import { hash } from "node:crypto";
import { parseElements } from "../markup/html.ts";
import { isForeignRefusal, type Reply } from "../rest/api.ts";
import { allPages } from "../rest/paging.ts";
import type { List, Reader } from "../rest/reader.ts";
import { asId, asJson, asList, asText, rendered, type Json } from "../rest/replies.ts";
import { languageAt } from "../site/languages.ts";
import type { Language, Menu, MenuItem } from "../site/profile.ts";
import { MENU_TAGS } from "../site/tags.ts";
import { homeSummary } from "./home-page.ts";
import { listsTooManyPages, itemsIn, MOST_PAGES } from "./shown-menus.ts";

const MAIN = /primary|main|header|top|menu-1/;
const FEW_PAGES = 12;

const OPTIONAL = { tags: MENU_TAGS, mayRefuse: (reply: Reply) => !isForeignRefusal(reply) };

function flatten(items: Json[], parent = 0, depth = 0): MenuItem[] {
  return items
    .filter((item) => asId(item.parent) === parent && asId(item.id) !== parent)
    .flatMap((item) => [
      {
        title: rendered(item.title) ?? asText(item.title),
        link: asText(item.url),
        depth,
        target: asText(item.target) || undefined,
        classes: asList(item.classes).map(asText).filter(Boolean),
      },
      ...flatten(items, asId(item.id), depth + 1),
    ]);
}

async function fromPlugin(reader: Reader): Promise<Menu[]> {
  const { body } = await reader.get("/frontis/v1/menus", {}, { tags: MENU_TAGS });
  return asList(body)
    .map(asJson)
    .map(({ location, items }) => ({
      location: asText(location),
      items: flatten(asList(items).map(asJson)),
    }));
}

/** Open since WordPress 6.8, on sites that choose so. */
async function fromClassic(reader: Reader): Promise<Menu[]> {
  const { items: menus } = await reader.list(
    "/wp/v2/menus",
    { per_page: 100, _fields: "id,locations" },
    (one) => one,
    OPTIONAL,
  );
  const located = menus.flatMap(({ id, locations }) =>
    asList(locations).map(async (location) => {
      const params = {
        menus: asId(id),
        per_page: 100,
        _fields: "id,parent,title,url,invalid,target,classes",
      };
      const { items } = await allPages((page) =>
        reader.list("/wp/v2/menu-items", { ...params, page }, (one) => one, OPTIONAL),
      );
      return { location: asText(location), items: flatten(items.filter(({ invalid }) => !invalid)) };
    }),
  );
  return Promise.all(located);
}

/** A block theme's newest menu, for where no page shows which one stands in the header. */
async function fromNavigation(reader: Reader): Promise<Menu[]> {
  const toItems = ({ content }: Json): MenuItem[] => {
    const elements = parseElements(rendered(content) ?? "");
    return listsTooManyPages(elements) ? [] : itemsIn(elements);
  };
  const { items } = await reader.list(
    "/wp/v2/navigation",
    { per_page: 1, _fields: "id,content" },
    toItems,
    OPTIONAL,
  );
  return [{ location: "header", items: items[0] ?? [] }];
}

async function topLevelPages(reader: Reader, language: Language, most?: number): Promise<MenuItem[]> {
  const read = (orderby: string, page = 1): Promise<List<Json>> =>
    reader.list(
      "/wp/v2/pages",
      { parent: 0, per_page: 100, page, orderby, order: "asc", _fields: "id,title,link,menu_order" },
      (one) => one,
      OPTIONAL,
    );
  const { items: first, total = first.length } = await read("title");
  const second =
    total <= 100 ? [] : (await (total > MOST_PAGES ? read("menu_order") : read("title", 2))).items;
  return [...new Map([...first, ...second].map((page) => [page.id, page])).values()]
    .filter(({ link }) => languageAt(reader.profile, asText(link)) === language)
    .sort((a, b) => Number(a.menu_order) - Number(b.menu_order))
    .slice(0, most ?? (total > MOST_PAGES ? FEW_PAGES : total))
    .map((page) => ({ title: rendered(page.title) ?? "", link: asText(page.link), depth: 0, classes: [] }));
}

const UNCACHED_MENU_TIME = 45_000;

/** With the caches off, each of our pages would cost one of WordPress's. Its navigation blocks say more cheaply that no menu has changed. */
async function fromHome(reader: Reader, language: Language): Promise<Menu[]> {
  const read = async (): Promise<Menu[]> => (await homeSummary(reader, language)).menus;
  const { source, identity, profile } = reader;
  if (
    source.config.cacheTtl !== 0 ||
    identity ||
    !profile.menus.includes("navigation") ||
    profile.pages.hasClassicMenu
  )
    return read();
  const { items } = await reader.list(
    "/wp/v2/navigation",
    { per_page: 100, _fields: "id,content" },
    ({ content }) => rendered(content),
    OPTIONAL,
  );
  const [key, mark] = [`menus ${language.code}`, hash("sha1", items.join())];
  const last = reader.recallNote<{ mark: string; at: number; menus: Menu[] }>(key);
  if (last?.mark === mark && Date.now() - last.at < UNCACHED_MENU_TIME) return last.menus;
  const menus = await read();
  reader.keepNote(key, { mark, at: Date.now(), menus });
  return menus;
}

const SOURCES = { plugin: fromPlugin, classic: fromClassic, navigation: fromNavigation };

/** The menus of the first source that has any. The home page costs more than the REST API, and knows more. */
async function firstMenus(reader: Reader, language: Language, needsAll: boolean): Promise<Menu[]> {
  const { menus: open, pages, languages } = reader.profile;
  const fromPage = (): Promise<Menu[]> => fromHome(reader, language);
  const [exact, newest] = [
    open.filter((name) => name !== "navigation"),
    open.filter((name) => name === "navigation"),
  ];
  const sources = [
    ...(languages.length > 1 ? [fromPage] : []),
    ...exact.map((name) => SOURCES[name]),
    ...(needsAll || pages.homeMenus.length ? [fromPage] : []),
    ...(pages.homeMenus.length ? [] : newest.map((name) => SOURCES[name])),
  ];
  for (const source of sources) {
    const menus = (await source(reader)).filter(({ items }) => items.length);
    if (menus.some(({ location }) => needsAll || !/^(footer|social)/.test(location))) return menus;
  }
  return [];
}

const onOurSite = ({ links }: Reader, items: MenuItem[]): MenuItem[] =>
  items.filter(({ title }) => title).map((item) => ({ ...item, link: links.href(item.link) }));

export async function readMenus(reader: Reader, language: Language): Promise<Menu[]> {
  return (await firstMenus(reader, language, true)).map(({ location, items }) => ({
    location,
    items: onOurSite(reader, items),
  }));
}

export async function readMainMenu(
  reader: Reader,
  language: Language,
  mostPages?: number,
): Promise<MenuItem[]> {
  const menus = (await firstMenus(reader, language, false)).filter(
    ({ location }) => !/^(footer|social)/.test(location),
  );
  const main = menus.find(({ location }) => MAIN.test(location)) ?? menus[0];
  return onOurSite(reader, main?.items ?? (await topLevelPages(reader, language, mostPages)));
}
