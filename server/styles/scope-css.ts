/** Confines WordPress's CSS to the content, and leaves out the rules of blocks that are not in it. */
import { LRUCache } from "lru-cache";
import type { ChildNode } from "postcss";
import parseCss from "postcss-safe-parser";
import selectorParser from "postcss-selector-parser";
import { withSuffix } from "./edit-selectors.ts";

/** Stands for the scope's class until a sheet is written out. */
const SCOPE = "frontis-scope";
/** On the outermost wrapper, where a block theme's own fonts and colours are wanted. */
export const DESIGN_CLASS = "wp-design";
export const BODY_CLASS = "wp-body";

/** Classes that stand for a block or a preset, and that no script adds to content which has none. */
export const isOptionalClass = (name: string): boolean =>
  /^(wp-(block|container|elements|lightbox|duotone)-|is-style-|has-.+-(color|background|font-size|font-family)$)/.test(
    name,
  );

/** A classic theme with no theme.json has the rules of its own palette in its sheet. */
const EDITORS_CHOICE = /^has-(?!(text|link|border)-color)/;

/** A class that must be there, or alternatives of which one must hold. */
type Need = string | Need[][];

interface Selector {
  text: string;
  needs: Need[];
  /** Whether it names no class, and so styles plain elements. */
  isBare: boolean;
}

export type Compiled = Array<
  | string
  | { selectors: Selector[]; variables: string; others: string }
  | { prelude: string; inside: Compiled }
>;

const HOLDS_RULES = /^(media|supports|container|layer|starting-style|scope)$/i;
const HARMLESS = /^(font-face|(-\w+-)?keyframes|property|counter-style|font-feature-values|layer)$/i;

function needsOf(selector: selectorParser.Selector): Need[] {
  return selector.nodes.flatMap((node): Need[] => {
    if (node.type === "class") return isOptionalClass(node.value) ? [node.value] : [];
    return node.type === "pseudo" && /^:(is|where|has)$/.test(node.value) ? [node.nodes.map(needsOf)] : [];
  });
}

/** Each stand-in has the weight of what it replaces, and the confinement has none, so that the cascade stays as it was. */
function scoped(selector: selectorParser.Selector): Selector {
  const needs = needsOf(selector);
  let isBare = true;
  selector.walk((node) => {
    if (/^(class|id|attribute)$/.test(node.type) && !String(node.parent?.parent).trim().startsWith(":not"))
      isBare = false;
    const name = node.type === "tag" || node.type === "pseudo" ? node.value.toLowerCase() : "";
    if (name === ":root") node.value = `.${SCOPE}`;
    if (name === "html") node.value = `div:where(.${SCOPE})`;
    if (name === "body") node.value = `div:where(.${BODY_CLASS})`;
  });
  return { text: withSuffix(selector, `:where(.${SCOPE},.${SCOPE} *)`), needs, isBare };
}

function compileNodes(nodes: ChildNode[]): Compiled {
  return nodes.flatMap((node): Compiled => {
    if (node.type === "atrule") {
      if (HOLDS_RULES.test(node.name) && node.nodes)
        return [{ prelude: `@${node.name} ${node.params}`, inside: compileNodes(node.nodes) }];
      return HARMLESS.test(node.name) ? [node.nodes ? String(node) : `${node};`] : [];
    }
    if (node.type !== "rule") return [];
    const join = (isVariable: boolean): string =>
      node.nodes
        .filter(
          (one) =>
            // A star or an underscore before a property hides it from every current browser.
            one.type !== "comment" &&
            !/[*_]$/.test(one.raws.before ?? "") &&
            (one.type === "decl" && one.prop.startsWith("--")) === isVariable,
        )
        .map((one) =>
          one.type === "decl" ? `${one.prop}:${one.value}${one.important ? "!important" : ""};` : String(one),
        )
        .join("");
    try {
      const selectors = selectorParser()
        .astSync(node.selector)
        .nodes.filter(({ nodes: parts }) => parts.length)
        .map(scoped);
      return [{ selectors, variables: join(true), others: join(false) }];
    } catch {
      // A browser too drops a rule whose selector it cannot read.
      return [];
    }
  });
}

// A tree takes about ten times the memory of its text.
const compiled = new LRUCache<string, Compiled>({
  maxSize: 2_000_000,
  sizeCalculation: (_, css) => css.length + 50,
  memoMethod: (css) => compileNodes(parseCss(css, { map: false }).nodes as ChildNode[]),
});

export interface Scoping {
  /** The class of the outermost wrapper. */
  scope: string;
  /** The optional classes that the content has. Without it, no rule is left out. */
  used?: Set<string>;
  /** Whether the sheet is a theme's design, whose rules for plain elements apply only where that is wanted. */
  isDesign?: boolean;
  /** Whether only its variables, and its rules for the colours and sizes that an editor picks, are wanted. */
  isOfTheme?: boolean;
}

function write(nodes: Compiled, scoping: Scoping): string {
  const { used, isDesign, isOfTheme } = scoping;
  const holds = (need: Need): boolean =>
    typeof need === "string" ? used!.has(need) : need.some((all) => all.every(holds));
  const rule = (selectors: string[], body: string): string =>
    selectors.length && body ? `${selectors.join()}{${body}}` : "";
  return nodes
    .map((node) => {
      if (typeof node === "string") return isOfTheme && !node.startsWith("@font-face") ? "" : node;
      if ("prelude" in node) return rule([node.prelude], write(node.inside, scoping));
      const kept = node.selectors.filter(({ needs }) => !used || needs.every(holds));
      const texts = kept.map(({ text }) => text);
      if (isOfTheme) {
        const chosen = kept.filter(({ needs }) => needs.some((need) => EDITORS_CHOICE.test(String(need))));
        return (
          rule(texts, node.variables) +
          rule(
            chosen.map(({ text }) => text),
            node.others,
          )
        );
      }
      if (!isDesign || !kept.some(({ isBare }) => isBare)) return rule(texts, node.variables + node.others);
      const inDesign = `:where(.${SCOPE}.${DESIGN_CLASS},.${SCOPE}.${DESIGN_CLASS} *)`;
      const confined = kept.map(({ text, isBare }) =>
        isBare ? text.replace(`:where(.${SCOPE},.${SCOPE} *)`, inDesign) : text,
      );
      return rule(texts, node.variables) + rule(confined, node.others);
    })
    .join("");
}

export const scopeCss = (css: string, scoping: Scoping): string =>
  write(compiled.memo(css), scoping).replaceAll(SCOPE, scoping.scope);
