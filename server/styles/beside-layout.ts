/** Keeps WordPress's styles off the project's layout, so that it looks the same around every page. */
import { LRUCache } from "lru-cache";
import type { Rule } from "postcss";
import parseCss from "postcss-safe-parser";
import type selectorParser from "postcss-selector-parser";
import { editSelectors, subjectOf, withSuffix } from "./edit-selectors.ts";

export const BESIDE_LAYOUT_PATH = "/_frontis/beside-layout";

/** Two boxes around WordPress's markup get what its sheets say of `<html>` and `<body>`. Nothing is inherited from the layout. */
export const STAND_INS = {
  start: '<div class="frontis-html"><div class="frontis-body">',
  end: "</div></div>",
  style:
    "<style>:where(.frontis-html){all:initial;display:flow-root}.frontis-html,.frontis-body{height:auto!important;min-height:0!important}</style>",
};

const OUTSIDE_LAYOUT =
  ":where(:not(html,body,[data-frontis-layout],[data-frontis-layout] *),[data-frontis-children] *)";
const STAND_IN_OF: Record<string, string> = { html: "html", ":root": "html", body: "body" };

const declares = (rule: Rule, pattern: RegExp): boolean =>
  rule.nodes.some((node) => node.type === "decl" && pattern.test(node.prop));

const standInOf = (selector: selectorParser.Selector): string | undefined =>
  subjectOf(selector)
    .map((node) =>
      node.type === "tag" || node.type === "pseudo"
        ? STAND_IN_OF[
            String(node)
              .trim()
              .replace(/^:where\((.*)\)$/, "$1")
              .toLowerCase()
          ]
        : undefined,
    )
    .find(Boolean);

/** A theme may change what `rem` means. That must not reach the layout, so its own lengths go by a variable. */
function noteRem(rule: Rule): void {
  rule.walkDecls("font-size", ({ value }) => {
    const [, number, unit] = /^([\d.]+)(%|px|r?em)$/.exec(value) ?? [];
    const rem = { "%": 100, px: 16 }[unit ?? ""] ?? 1;
    if (number) rule.prepend({ prop: "--frontis-rem", value: `${Number(number) / rem}rem` });
  });
}

function confine(css: string): string {
  const root = parseCss(css, { map: false });
  root.walkDecls((decl) => {
    if (!/["']|url\(/.test(decl.value) && decl.parent?.type === "rule")
      decl.value = decl.value.replace(/(?<![\w.-])(-?[\d.]+)rem\b/g, "calc($1*var(--frontis-rem,1rem))");
  });
  const ofVariables = new Map<Rule, string[]>();
  editSelectors(root, (selector, rule) => {
    const standIn = standInOf(selector);
    if (standIn === "html") noteRem(rule);
    // Scripts change the classes of the real body, so those stay there.
    const mayBeBody =
      selector.nodes.every(({ type }) => type === "class") &&
      declares(rule, /^(--|background|color|font|line-height)/);
    const ofRoot = standIn ? String(selector).trim() : mayBeBody && withSuffix(selector, ":where(body)");
    if (ofRoot && declares(rule, /^--(?!frontis-rem)/))
      ofVariables.set(rule, [...(ofVariables.get(rule) ?? []), ofRoot]);
    if (standIn) return withSuffix(selector, ` :where(.frontis-${standIn})`);
    return [withSuffix(selector, OUTSIDE_LAYOUT), ...(ofRoot ? [`${ofRoot} :where(.frontis-body)`] : [])];
  });
  // What plugins put beside the page, such as a dialog, needs the variables too.
  for (const [rule, selectors] of ofVariables) {
    const copy = rule.cloneBefore({ selector: selectors.join() });
    copy.each((node) => void ((node.type !== "decl" || !node.prop.startsWith("--")) && node.remove()));
  }
  return root.toString();
}

// Most of a page's inline sheets are those of every page.
const confined = new LRUCache<string, string>({
  maxSize: 4_000_000,
  sizeCalculation: (result, css) => result.length + css.length + 50,
  memoMethod: confine,
});

export const besideLayout = (css: string): string => confined.memo(css);
