import { parseMarkup, type Markup } from "./markup.ts";
import { toProps } from "./props.ts";
import type { Element, Node } from "./types.ts";

// White space between these elements' children is no content, and React refuses it.
const TEXTLESS = new Set(["table", "thead", "tbody", "tfoot", "tr", "colgroup"]);
const ELEMENT_NAME = /^[a-z][\w:.-]*$/i;

function toNodes(markup: Markup[], parent?: Element): Node[] {
  return markup.flatMap((one): Node[] => {
    if (one.type !== "element")
      return one.type === "text" && TEXTLESS.has(parent?.component as string) ? [] : [{ ...one, parent }];
    // Text such as `<me@example.com>` parses as an element that React cannot make. A browser shows its children.
    if (!ELEMENT_NAME.test(one.name)) return toNodes(one.children, parent);
    const element: Element = {
      type: "element",
      component: one.name,
      props: toProps(one.name, one.attributes) as Element["props"],
      children: [],
      parent,
    };
    element.children = toNodes(one.children, element);
    return [element];
  });
}

export const parse = (html: string): Node[] => toNodes(parseMarkup(html));

export const textOf = (node: Node): string =>
  node.type === "element" ? node.children.map(textOf).join("") : node.type === "text" ? node.content : "";

/** Every element below `node`, in document order. */
export const descendants = (node: Element): Element[] =>
  node.children.flatMap((child) => (child.type === "element" ? [child, ...descendants(child)] : []));
