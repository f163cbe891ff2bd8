/** What changes in one of WordPress's pages outside its parts. */
import { toldTags } from "../wordpress/page/head-tags.ts";
import { besideLayout, BESIDE_LAYOUT_PATH, STAND_INS } from "../styles/beside-layout.ts";
import { editTags } from "../wordpress/markup/edit-tags.ts";
import { attribute, attributesOf, escapeHtml } from "../wordpress/markup/html.ts";
import { filePath } from "../wordpress/page/files.ts";
import type { OutlineElement } from "../wordpress/page/outline.ts";
import type { Context } from "../context/context.ts";
import { pathBelow } from "../../client/links/internal.ts";
import { insertion, removal, type Edit } from "../wordpress/markup/edits.ts";
import type { Rendered } from "./fill-shell.ts";
import type { Shell } from "./shell.ts";

function sheetEdits({ html, page }: Shell, { reader, own, site }: Context): Edit[] {
  return page.elements.flatMap((element): Edit[] => {
    const { id = "", rel = "", href } = attributesOf(element);
    // The admin bar moves the whole page down.
    if (id.startsWith("admin-bar")) return [];
    const { tagName, start, end, innerStart, innerEnd } = element;
    if (tagName === "style")
      return [{ start: innerStart, end: innerEnd, text: besideLayout(html.slice(innerStart, innerEnd)) }];
    if (tagName !== "link" || !href || !/\bstylesheet\b/i.test(rel)) return [];
    const below = pathBelow(href, own.origin + own.base);
    const root = /^\/wp-(content|includes)\//.test(below ?? "")
      ? reader.profile.siteUrl
      : reader.profile.home;
    const path = filePath(reader.profile, below ? root + below : href);
    if (!path) return [];
    const selector = site.selector && (path.includes("?") ? `&${site.selector.slice(1)}` : site.selector);
    const moved = escapeHtml(own.base + BESIDE_LAYOUT_PATH + path + selector);
    return [{ start, end, text: editTags(html.slice(start, end), { tag: () => ({ href: moved }) }) }];
  });
}

/** A route stands in the frame of the page for what is missing, of which nothing else may show. */
function routeEdits({ html, page: { elements, body } }: Shell): Edit[] {
  const told = elements.filter(
    (one) =>
      one.parentNode &&
      "tagName" in one.parentNode &&
      one.parentNode.tagName === "head" &&
      attribute(one, "rel") !== "alternate" &&
      toldTags([one]).length,
  );
  const text = html.slice(body.start, body.innerStart).replace(/(?<=["'\s])error404(?=["'\s])/, "page");
  return [...told.map(removal), { start: body.start, end: body.innerStart, text }];
}

export function editsOf(
  shell: Shell,
  rendered: Rendered,
  { head, scripts }: Record<"head" | "scripts", string[]>,
  context: Context,
): Edit[] {
  const { page, places, frame } = shell;
  const has = (kind: string): boolean =>
    places.some(({ part }, index) => part.kind === kind && rendered[index] !== undefined);
  const find = (name: string): OutlineElement | undefined =>
    page.elements.find(({ tagName }) => tagName === name);
  const title = head.some((tag) => tag.startsWith("<title")) && !has("route") && find("title");
  return [
    ...(has("layout") ? [...frame.map(removal), ...sheetEdits(shell, context)] : []),
    ...(has("route") ? routeEdits(shell) : []),
    ...(title && title.start < page.body.start ? [removal(title)] : []),
    insertion(
      Math.min(find("head")?.innerEnd ?? Infinity, page.body.start),
      (has("layout") ? STAND_INS.style : "") + head.join(""),
    ),
    insertion(page.body.innerEnd, scripts.join("")),
  ];
}
