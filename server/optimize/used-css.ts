/** The rules of a sheet that a page can use at its first paint. A rule is left out only if it names a class, an id or a tag that is not there. */
import { LRUCache } from "lru-cache";
import type { ChildNode } from "postcss";
import parseCss from "postcss-safe-parser";
import selectorParser from "postcss-selector-parser";

/** A name that must be in the page, such as `.card`, `#main` or `table`; or alternatives of which one must hold. */
type Need = string | Need[][];

interface StyleRule {
  /** One for each of its selectors. */
  needs: Need[][];
  /** The classes that it names anywhere, if it can move an element. */
  layoutClasses: string[];
  text: string;
}

export type Sheet = Array<StyleRule | { prelude: string; inside: Sheet } | { text: string; name?: string }>;

const HOLDS_RULES = /^(media|supports|container|layer|scope)$/i;
const LAYOUT =
  /^(display|position|float|clear|content|columns|((min|max)-)?(width|height|(inline|block)-size)|top|right|bottom|left|order|gap|zoom|line-height|font(-size|-family)?|white-space)$|^(margin|padding|inset|flex|grid|align|justify)/;

function needsOf(selector: selectorParser.Selector): Need[] {
  return selector.nodes.flatMap((node): Need[] => {
    if (node.type === "class" || node.type === "id") return [(node.type === "id" ? "#" : ".") + node.value];
    // A parser adds these by itself.
    if (node.type === "tag")
      return /^(html|body|tbody|colgroup|tr)$/i.test(node.value) ? [] : [node.value.toLowerCase()];
    return node.type === "pseudo" && /^:(is|where)$/.test(node.value) ? [node.nodes.map(needsOf)] : [];
  });
}

function compile(nodes: ChildNode[]): Sheet {
  return nodes.flatMap((node): Sheet => {
    if (node.type === "atrule") {
      if (
        /^charset$/i.test(node.name) ||
        (/^media$/i.test(node.name) && /^(only )?print$/i.test(node.params))
      )
        return [];
      if (HOLDS_RULES.test(node.name) && node.nodes)
        return [{ prelude: `@${node.name} ${node.params}`, inside: compile(node.nodes) }];
      const family = node.nodes?.find((one) => one.type === "decl" && one.prop === "font-family");
      const name =
        family?.type === "decl" ? family.value : /keyframes$/i.test(node.name) ? node.params : undefined;
      return [
        { text: node.nodes ? String(node) : `${node};`, name: name?.replace(/["']/g, "").toLowerCase() },
      ];
    }
    if (node.type !== "rule") return [];
    const text = String(node);
    try {
      const selectors = selectorParser().astSync(node.selector);
      const layoutClasses: string[] = [];
      if (node.nodes.some((one) => one.type === "decl" && LAYOUT.test(one.prop)))
        selectors.walkClasses(({ value }) => void layoutClasses.push(value));
      return [{ needs: selectors.nodes.map(needsOf), layoutClasses, text }];
    } catch {
      // Whether a browser can read the selector is left to the browser.
      return [{ text }];
    }
  });
}

// A compiled sheet takes about ten times the memory of its text.
const compiled = new LRUCache<string, Sheet>({
  maxSize: 2_000_000,
  sizeCalculation: (_, css) => css.length + 50,
  memoMethod: (css) => compile(parseCss(css, { map: false }).nodes as ChildNode[]),
});

export const compileSheet = (css: string): Sheet => compiled.memo(css);

export type Has = (name: string) => boolean;

const holds = (need: Need, has: Has): boolean =>
  typeof need === "string" ? has(need) : need.some((all) => all.every((one) => holds(one, has)));

/** `isNamed` says whether a font or an animation is in use. */
export function usedCss(sheet: Sheet, has: Has, isNamed: Has = () => true): string {
  return sheet
    .map((node) => {
      if ("needs" in node) return holds(node.needs, has) ? node.text : "";
      if ("text" in node) return !node.name || isNamed(node.name) ? node.text : "";
      const inside = usedCss(node.inside, has, isNamed);
      // The first mention of a layer decides its rank.
      return inside || node.prelude.startsWith("@layer") ? `${node.prelude}{${inside}}` : "";
    })
    .join("");
}

/** Whether it can move anything in the page if an element gets or loses a class. */
export const affectsLayout = (sheet: Sheet, name: string, has: Has): boolean =>
  sheet.some((node) =>
    "needs" in node
      ? node.layoutClasses.includes(name) && holds(node.needs, (one) => one === `.${name}` || has(one))
      : "inside" in node && affectsLayout(node.inside, name, has),
  );
