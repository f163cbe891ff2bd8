import {
  attributesOf,
  childElements,
  escapeHtml,
  parseElements,
  textOf,
  type HtmlElement,
} from "../markup/html.ts";
import { allPages, type Reader } from "../reader.ts";
import { asId, asJson, asList, asText, rendered, type Json } from "./replies.ts";

export interface MenuItem {
  title: string;
  link: string;
  depth: number;
}

function flatten(items: Json[], parent = 0, depth = 0): MenuItem[] {
  return items
    .filter((item) => asId(item.parent) === parent && asId(item.id) !== parent)
    .flatMap((item) => [
      { title: rendered(item.title) ?? asText(item.title), link: asText(item.url), depth },
      ...flatten(items, asId(item.id), depth + 1),
    ]);
}

function linksIn(elements: HtmlElement[], depth: number): MenuItem[] {
  return elements.flatMap((element) => {
    const { href } = attributesOf(element);
    if (element.tagName !== "a")
      return linksIn(childElements(element), depth + (element.tagName === "li" ? 1 : 0));
    const title = textOf(element).trim();
    return href && title ? [{ title: escapeHtml(title), link: href, depth: Math.max(depth, 0) }] : [];
  });
}

const sources = {
  plugin: async (reader: Reader) => flatten(asList((await reader.get("/frontis/v1/menu")).body).map(asJson)),

  /** Open since WordPress 6.8, on sites that choose so. */
  async classic(reader: Reader) {
    const { items: menus } = await reader.list(
      "/wp/v2/menus",
      { _fields: "id,locations" },
      (one) => one,
      () => true,
    );
    const menu =
      menus.find(({ locations }) => /primary|main|header|top/.test(String(locations))) ??
      menus.find(({ locations }) => asList(locations).length);
    if (!menu) return [];
    const params = { menus: asId(menu.id), per_page: 100, _fields: "id,parent,title,url,invalid" };
    const { items } = await allPages((page) =>
      reader.list(
        "/wp/v2/menu-items",
        { ...params, page },
        (one) => one,
        () => true,
      ),
    );
    return flatten(items.filter(({ invalid }) => !invalid));
  },

  /** A block theme's menu. WordPress too falls back on the newest one. */
  async navigation(reader: Reader) {
    const toItems = ({ content }: Json): MenuItem[] => linksIn(parseElements(rendered(content) ?? ""), -1);
    return (
      (await reader.list("/wp/v2/navigation", { per_page: 1, _fields: "id,content" }, toItems, () => true))
        .items[0] ?? []
    );
  },
};

async function topLevelPages(reader: Reader): Promise<MenuItem[]> {
  const params = {
    parent: 0,
    per_page: 100,
    orderby: "title",
    order: "asc",
    _fields: "id,title,link,menu_order",
  };
  const { items } = await allPages((page) =>
    reader.list(
      "/wp/v2/pages",
      { ...params, page },
      (one) => one,
      () => true,
    ),
  );
  return items
    .toSorted((a, b) => Number(a.menu_order) - Number(b.menu_order))
    .map((page) => ({ title: rendered(page.title) ?? "", link: asText(page.link), depth: 0 }));
}

export async function readMenu(reader: Reader): Promise<MenuItem[]> {
  let own: MenuItem[] = [];
  for (const source of reader.profile.menus) if (!own.length) own = await sources[source](reader);
  return (own.length ? own : await topLevelPages(reader))
    .filter(({ title }) => title)
    .map((item) => ({ ...item, link: reader.links.href(item.link) }));
}
