/** CSS selectors over parsed or outlined HTML. */
import { compile, type Options } from "css-select";
import selectorParser from "postcss-selector-parser";
import { attribute, textOf, type HtmlElement } from "./html.ts";

type Node = HtmlElement["childNodes"][number] | NonNullable<HtmlElement["parentNode"]>;

const childrenOf = (node: Node): Node[] => ("childNodes" in node ? node.childNodes : []);
const parentOf = (node: Node): Node | null => ("parentNode" in node ? node.parentNode : null);

const adapter: Options<Node, HtmlElement>["adapter"] = {
  isTag: (node): node is HtmlElement => "tagName" in node,
  getAttributeValue: attribute,
  hasAttrib: (element, name) => attribute(element, name) !== undefined,
  getName: ({ tagName }) => tagName,
  getChildren: childrenOf,
  getParent: parentOf,
  getSiblings: (node) => (parentOf(node) ? childrenOf(parentOf(node)!) : [node]),
  getText: (node) => ("value" in node ? node.value : "tagName" in node ? textOf(node) : ""),
  removeSubsets: (nodes) => nodes,
};

export type Matcher = (element: HtmlElement) => boolean;

/** Throws if the text is no selector of elements. */
export function matcherOf(selector: string): Matcher {
  // The library completes what a browser would refuse, such as `.card >`.
  const isCutOff = selectorParser()
    .astSync(selector)
    .nodes.some(
      ({ nodes }) => !nodes.length || [nodes[0], nodes.at(-1)].some((node) => node!.type === "combinator"),
    );
  if (isCutOff || /,\s*$/.test(selector)) throw new Error("It lacks an element.");
  return compile(selector, { adapter, relativeSelector: false });
}
