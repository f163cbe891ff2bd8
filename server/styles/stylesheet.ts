/** One sheet with all the styles of a post's content. */
import { hash } from "node:crypto";
import { filePath, readFile, servedAt } from "../wordpress/page/files.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import type { Sheet, Surroundings } from "../wordpress/site/page-styles.ts";
import type { Profile } from "../wordpress/site/profile.ts";
import { DESIGN_CLASS, scopeCss } from "./scope-css.ts";
import { editUrls } from "../wordpress/markup/css-urls.ts";

/** A sheet's file is named by its scope, so that a static host, which ignores the query, can serve it. */
export const SHEET_PATH = "/_frontis/content/";
/** On each wrapper but the innermost. Their space above and below belongs to a page that is not shown. */
export const BOX_CLASS = "wp-box";

export interface Recipe {
  surroundings: Surroundings;
  /** The optional classes of the content. Undefined where a script or a password may bring any. */
  used?: string[];
}

const digests = new WeakMap<Sheet[], string>();

/** The class that confines the sheet. It follows from all that the sheet is made of, so it also names its version. */
export function scopeOf({ surroundings: { sheets }, used }: Recipe): string {
  if (!digests.has(sheets)) digests.set(sheets, hash("sha1", JSON.stringify(sheets)));
  return `wp-${hash("sha1", `${digests.get(sheets)} ${used}`).slice(0, 8)}`;
}

/** Fonts and masks load only from our own origin. Other images stay where they are. Text does not wait for its font. */
export function withAddresses(reader: Reader, css: string, base: string, selector: string): string {
  return editUrls(css.replace(/(?<=font-display:\s*)fallback/g, "swap"), base, (url) =>
    servedAt(reader, url, selector),
  );
}

const IMPORT = /@import\s+(?:url\(\s*)?["']?([^"')\s]+)["']?\s*\)?[^;]*;/g;

/** A sheet's text, with those that it imports. One on another host cannot be confined, so only fonts come from there. */
export async function textOfSheet(
  reader: Reader,
  { url, css }: Sheet,
  selector: string,
  foreign: Set<string>,
  depth = 0,
): Promise<string> {
  const path = url && filePath(reader.profile, url);
  if (url && !path) return (/font|typekit/i.test(url) && foreign.add(url), "");
  const text = path
    ? ((await readFile(reader, path).catch(reader.doWithout))?.bytes.toString().replace(/^\uFEFF/, "") ?? "")
    : css!;
  const base = url ?? `${reader.profile.home}/`;
  const imported = await Promise.all(
    Array.from(depth < 3 ? text.matchAll(IMPORT) : [], ([, address]) =>
      textOfSheet(
        reader,
        { id: "", url: URL.parse(address!, base)?.href ?? "about:blank" },
        selector,
        foreign,
        depth + 1,
      ),
    ),
  );
  return imported.join("") + withAddresses(reader, text.replace(IMPORT, ""), base, selector);
}

export const importsOf = (urls: Set<string>): string[] =>
  [...urls].map((url) => `@import url(${JSON.stringify(url)});`);

export async function writeStylesheet(
  reader: Reader,
  { surroundings, used }: Recipe,
  scope: string,
  selector: string,
): Promise<string> {
  const { sheets, line, isBlockTheme } = surroundings;
  const all = used && new Set([...used, ...line.flatMap(({ className }) => className.split(" "))]);
  const foreign = new Set<string>();
  const texts = await Promise.all(sheets.map((sheet) => textOfSheet(reader, sheet, selector, foreign)));
  const rules = sheets.map(({ id, url, media, isOfTheme }, index) => {
    const isDesign =
      /^global-styles/.test(id) ||
      (isBlockTheme && (Boolean(url?.includes("/themes/")) || /-style-inline-css$/.test(id)));
    const css = scopeCss(texts[index]!, { scope, used: all, isDesign, isOfTheme });
    return media && css ? `@media ${media}{${css}}` : css;
  });
  return [
    ...importsOf(foreign),
    // Nothing is inherited from the React theme, just as nothing is above WordPress's own page.
    `:where(.${scope}.${DESIGN_CLASS}){all:initial;display:block}`,
    ...rules,
    `.${scope}.${BOX_CLASS},.${scope} .${BOX_CLASS}{margin-block:0!important;padding-block:0!important;min-height:0!important;height:auto!important}`,
  ].join("\n");
}

export const sheetLink = (
  { links }: Reader,
  selector: string,
  scope: string,
  query: Record<string, string>,
): string =>
  `${links.own.base}${SHEET_PATH}${scope}.css${selector}${selector ? "&" : "?"}${new URLSearchParams(query)}`;

export const LIBRARY_PATH = "/_frontis/block-library.css";

export const libraryUrl = ({ siteUrl }: Profile): string =>
  `${siteUrl}/wp-includes/css/dist/block-library/style.min.css`;

/** WordPress's styles for all its blocks, then the site's presets, for the whole document. */
export async function blockLibrary(reader: Reader): Promise<string> {
  const path = filePath(reader.profile, libraryUrl(reader.profile));
  return ((path && (await readFile(reader, path))?.bytes.toString()) ?? "") + reader.profile.globalStyles;
}
