/** Narrows what the rules of a sheet apply to, and leaves their weight as it is. */
import type { AtRule, Container, Rule } from "postcss";
import selectorParser from "postcss-selector-parser";

const PSEUDO_ELEMENT = /^::|^:(before|after|first-line|first-letter)$/i;

/** The part of a selector after its last combinator, which names the element that gets the styles. */
export const subjectOf = ({ nodes }: selectorParser.Selector): selectorParser.Node[] =>
  nodes.slice(nodes.findLastIndex(({ type }) => type === "combinator") + 1);

/** The selector's text, with `suffix` on its subject and before any pseudo-element. */
export function withSuffix(selector: selectorParser.Selector, suffix: string): string {
  const pseudo = subjectOf(selector).find(
    (node) => node.type === "pseudo" && PSEUDO_ELEMENT.test(node.value),
  );
  const at = pseudo ? selector.nodes.indexOf(pseudo as never) : Infinity;
  const parts = selector.nodes.map(String);
  const start = parts.slice(0, at).join("");
  return `${pseudo ? start : start.trimEnd()}${suffix}${parts.slice(at).join("")}`.trim();
}

/** Whether a rule selects elements by itself. One that is nested follows its parent, and a keyframe selects none. */
function isOutermost({ parent }: Rule | AtRule): boolean {
  if (parent?.type !== "atrule") return parent?.type !== "rule";
  return !/keyframes$/i.test((parent as AtRule).name) && isOutermost(parent as AtRule);
}

/** Puts what `edit` gives in the place of each selector below `parent`. */
export function editSelectors(
  parent: Pick<Container, "walkRules">,
  edit: (selector: selectorParser.Selector, rule: Rule) => string | string[],
): void {
  parent.walkRules((rule) => {
    if (!isOutermost(rule)) return;
    try {
      const { nodes } = selectorParser().astSync(rule.selector);
      rule.selector = nodes.flatMap((one) => (one.nodes.length ? edit(one, rule) : "")).join();
    } catch {
      // A browser too drops a rule whose selector it cannot read.
      rule.remove();
    }
  });
}
