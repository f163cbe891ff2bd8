/** A part of one of WordPress's pages, such as its header, with what it needs to look and work as it does there. */
import { serializeOuter } from "parse5";
import {
  attributesOf,
  classesOf,
  elementsAround,
  escapeHtml,
  type HtmlElement,
} from "../wordpress/markup/html.ts";
import { rewriteHtml } from "../wordpress/markup/rewrite.ts";
import { allSheetsOf, scriptsOf, type PageScript } from "../wordpress/page/assets.ts";
import { readPage } from "../wordpress/page/front-end.ts";
import { tagsOfWholePage } from "../wordpress/page/page-tags.ts";
import type { Page } from "../wordpress/page/page.ts";
import { additionsOf, regionOf, type RegionName } from "../wordpress/page/regions.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { BODY_CLASS, DESIGN_CLASS } from "./scope-css.ts";
import { REPLACED, servicesMoved, writeScripts, type Showing } from "./scripts.ts";
import { BOX_CLASS, scopeOf, sheetLink, type Recipe } from "./stylesheet.ts";

export interface Region {
  html: string;
  stylesheets: string[];
  headHtml: string;
  endHtml: string;
}

/** All of a page's styles, its theme's too. */
export const recipeOfPage = (page: Page): Recipe => ({
  surroundings: {
    sheets: allSheetsOf(page),
    htmlClass: classesOf(page.html).join(" "),
    bodyClass: page.bodyClasses.join(" "),
    line: [],
    isBlockTheme: true,
    hasTitle: false,
  },
});

/** The theme's rules find an element by those around it. They give the main region its width, and have no box around any other. */
export function withAncestors(page: Page, element: HtmlElement): string {
  const around = elementsAround(element).filter((one) => one !== page.body && one !== page.html);
  // The React theme has a main element of its own.
  const own =
    element.tagName === "main"
      ? serializeOuter({ ...element, tagName: "div", nodeName: "div" })
      : serializeOuter(element);
  const isMain = element === regionOf(page, "main");
  const sidebar = regionOf(page, "sidebar");
  return around.reduce((html, one) => {
    const { id, class: names = "" } = attributesOf(one);
    const style = !isMain
      ? "display:contents"
      : one.parentNode === sidebar?.parentNode
        ? "width:100%;float:none"
        : "";
    return `<div${id ? ` id="${escapeHtml(id)}"` : ""} class="${escapeHtml(names)}" style="${style}">${html}</div>`;
  }, own);
}

export const scriptsBeside = (page: Page, element?: HtmlElement): PageScript[] =>
  scriptsOf(page, element).filter(({ handle }) => !REPLACED.test(handle));

function regionFrom(
  reader: Reader,
  page: Page,
  link: string,
  markup: string,
  scripts: PageScript[],
  showing: Showing,
): Region {
  const recipe = recipeOfPage(page);
  const { htmlClass, bodyClass } = recipe.surroundings;
  const scope = scopeOf(recipe);
  const moved = rewriteHtml(reader.links, markup, page.url);
  const inner = showing.forwards ? servicesMoved(reader, moved) : moved;
  const box = (names: string, html: string): string =>
    `<div class="${escapeHtml(names)} ${BOX_CLASS}">${html}</div>`;
  reader.cacheability.dependOn({ tags: tagsOfWholePage(markup, { kind: "post", of: "", id: 0 }) });
  return {
    html: markup && box(`${scope} ${DESIGN_CLASS} ${htmlClass}`, box(`${BODY_CLASS} ${bodyClass}`, inner)),
    stylesheets: markup ? [sheetLink(reader, showing.selector, scope, { page: link })] : [],
    ...writeScripts(reader, page, scripts, { html: inner, scope, ...showing }),
  };
}

/** Null if the page has no such region. */
export async function readRegion(
  reader: Reader,
  name: RegionName,
  link: string,
  showing: Showing,
): Promise<Region | null> {
  const page = await readPage(reader, link, { isNeeded: true });
  const element = page && regionOf(page, name);
  if (!element) return null;
  const isOfContent = (script: PageScript): boolean =>
    name !== "main" &&
    !scriptsBeside(page, regionOf(page, "main")).some(
      ({ code, handle }) => handle === script.handle && code === script.code,
    );
  return regionFrom(
    reader,
    page,
    link,
    withAncestors(page, element),
    scriptsBeside(page, element).filter((one) => !isOfContent(one)),
    showing,
  );
}

/** What plugins add to every page, as a plain post's page has it. */
export async function siteAdditions(reader: Reader, showing: Showing): Promise<Region | undefined> {
  const link = reader.profile.probes[0]?.link ?? "/";
  const page = await readPage(reader, link, { isNeeded: true });
  if (!page) return undefined;
  const everywhere = reader.profile.pages.samples.flatMap(({ handles }) => handles);
  const added = additionsOf(page);
  const markup = added.map((one) => serializeOuter(one)).join("");
  const isOfTheme = ({ handle }: PageScript): boolean =>
    scriptsOf(page).some((one) => one.handle === handle && one.attributes.src?.includes("/themes/"));
  const scripts = scriptsBeside(page, regionOf(page, "main")).filter(
    (one) =>
      !isOfTheme(one) &&
      !/^(@wordpress|importmap|wp-block)/.test(one.handle) &&
      (!everywhere.length || everywhere.includes(one.handle)) &&
      !(one.code && markup.includes(one.code)),
  );
  return regionFrom(reader, page, link, markup, scripts, showing);
}
