/**
 * Has a page painted before its sheets and scripts arrive. Each sheet keeps its place, where the rules that the page uses stand in for it
 * until it is loaded. The scripts follow the content in their order, and wait for the sheets as they did before.
 */
import { setImmediate as nextTurn } from "node:timers/promises";
import { editTags } from "../wordpress/markup/edit-tags.ts";
import { insertion, removal, type Edit } from "../wordpress/markup/edits.ts";
import { attribute, attributesOf, classesOf, escapeHtml } from "../wordpress/markup/html.ts";
import type { OutlineElement } from "../wordpress/page/outline.ts";
import { hasBlockingScript, isSetApart, planScripts, type PageAtHand } from "./late-scripts.ts";
import { affectsLayout, compileSheet, usedCss, type Has, type Sheet } from "./used-css.ts";

interface PageSheet {
  element: OutlineElement;
  /** Absent for an inline sheet. */
  href?: string;
  /** Absent for one that cannot be read, or that imports others. */
  sheet?: Sheet;
}

const MOST_USED_CSS = 300_000;
/** Their sheets have only fonts, which arrive after the first paint anyway. */
const FONT_HOST = /^(https?:)?\/\/fonts\.(googleapis\.com|bunny\.net)\//;
const PAINT_ID = "frontis-paint";

/** Runs where the content ends. It reports to `url` that scripts have moved the page after all, which a font's arrival may do too. */
const loaderScript = (url: string): string =>
  `{
for(const link of document.querySelectorAll("link[data-frontis-href]")){
const used=link.previousElementSibling;link.href=link.dataset.frontisHref;
used?.hasAttribute("data-frontis-used")&&link.addEventListener("load",()=>used.remove())}
let shift=0,fontAt=-1e3;document.fonts?.addEventListener("loadingdone",()=>fontAt=performance.now());
if(PerformanceObserver.supportedEntryTypes.includes("layout-shift")){
const observer=new PerformanceObserver(list=>{for(const one of list.getEntries())one.hadRecentInput||Math.abs(one.startTime-fontAt)<100||(shift+=one.value)});
observer.observe({type:"layout-shift"});
addEventListener("DOMContentLoaded",()=>requestAnimationFrame(()=>setTimeout(()=>{observer.disconnect();shift>.01&&navigator.sendBeacon(${JSON.stringify(url).replaceAll("<", "\\u003c")})},200)))}
}`.replaceAll("\n", "");

/** One that a plugin or a theme loads in its own way is left to that. */
function isPlainSheet(element: OutlineElement): boolean {
  if (element.tagName !== "style" && element.tagName !== "link") return false;
  const {
    rel = "",
    href,
    media = "",
    onload,
    disabled,
    title,
    integrity,
    crossorigin,
  } = attributesOf(element);
  if (isSetApart(element) || /^(print|none|not all)$/i.test(media)) return false;
  return (
    element.tagName === "style" ||
    (rel.toLowerCase() === "stylesheet" &&
      Boolean(href) &&
      (onload ?? disabled ?? title ?? integrity ?? crossorigin) === undefined)
  );
}

async function sheetsOf({ html, page, read }: PageAtHand): Promise<PageSheet[]> {
  const sheets: PageSheet[] = [];
  for (const element of page.elements.filter(isPlainSheet)) {
    const href = attribute(element, "href");
    const css = href ? await read(href) : html.slice(element.innerStart, element.innerEnd);
    // Visitors are served between two sheets.
    await nextTurn();
    sheets.push({
      element,
      href,
      sheet: css === undefined || /@(import|namespace)\b/i.test(css) ? undefined : compileSheet(css),
    });
  }
  return sheets;
}

function namesIn({ page }: PageAtHand): Set<string> {
  return new Set(
    page.elements.flatMap((one) => [
      one.tagName,
      `#${attribute(one, "id")}`,
      ...classesOf(one).map((name) => `.${name}`),
    ]),
  );
}

function styleTag({ element }: PageSheet, css: string): string {
  const media = attribute(element, "media") ?? "all";
  return (
    css &&
    `<style data-frontis-used${media === "all" ? "" : ` media="${escapeHtml(media)}"`}>${css.replace(/<(?=\/style)/gi, "\\3c ")}</style>`
  );
}

/** Gives the edits, or why the page stays as it is. `reportUrl` hears of a page that has shifted. */
export async function earlyPaint(given: PageAtHand, reportUrl: string): Promise<Edit[] | string> {
  const { html, page } = given;
  const sheets = await sheetsOf(given);
  const isLoadedLater = ({ href, sheet }: PageSheet): boolean =>
    Boolean(href && (sheet || FONT_HOST.test(href)));
  if (
    !sheets.some((one) => isLoadedLater(one) && one.element.start < page.body.start) &&
    !hasBlockingScript(page)
  )
    return "nothing holds up its first paint";
  const names = namesIn(given);
  const plan = await planScripts(given, (name) =>
    sheets.some(({ sheet }) => sheet && affectsLayout(sheet, name, (one) => names.has(one))),
  );
  if (typeof plan === "string") return plan;

  const has: Has = (name) => names.has(name) || plan.earlyWords.has(name.replace(/^[.#]/, ""));
  const rules = (
    html + sheets.map(({ href, sheet }) => (href && sheet ? usedCss(sheet, has, () => false) : "")).join("")
  ).toLowerCase();
  const used = sheets.map((one) =>
    styleTag(
      one,
      one.sheet && (one.href || one.element.start >= plan.paintAt)
        ? usedCss(one.sheet, has, (name) => rules.includes(name))
        : "",
    ),
  );
  if (used.join("").length > MOST_USED_CSS) return "it uses too much of its styles";

  const textOf = ({ start, end }: OutlineElement): string => html.slice(start, end);
  const replaced = sheets.filter((one) => isLoadedLater(one) && one.element.start < plan.paintAt);
  // An import that applies to nothing, and for which the scripts behind it wait.
  const imports = replaced.flatMap(({ href, sheet }) =>
    sheet ? `@import url(${JSON.stringify(href).replaceAll("<", "\\3c ")}) not all;` : [],
  );
  const behind = sheets.flatMap(({ element }, index) => (element.start >= plan.paintAt ? used[index]! : []));
  const head = page.elements.find(({ tagName }) => tagName === "head");
  return [
    // Half a page would be laid out anew when the rest arrives.
    insertion(head?.innerEnd ?? page.body.start, `<link rel="expect" href="#${PAINT_ID}" blocking="render">`),
    ...replaced.map((one): Edit => {
      const { element } = one;
      const waiting = editTags(textOf(element), { tag: () => ({ href: "\0" }) }).replace(
        /href\s*=\s*(["']?)\0\1/i,
        () => `data-frontis-href="${escapeHtml(one.href!)}"`,
      );
      return {
        ...element,
        text: `${used[sheets.indexOf(one)]}${waiting}<noscript>${textOf(element)}</noscript>`,
      };
    }),
    ...plan.moved.map(removal),
    insertion(
      plan.paintAt,
      `${behind.join("")}<script id="${PAINT_ID}">${loaderScript(reportUrl)}</script><style>${imports.join("")}</style>${plan.moved.map(textOf).join("")}`,
    ),
  ];
}
