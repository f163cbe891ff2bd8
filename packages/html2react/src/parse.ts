import { htmlOf } from "./inner-html.ts";
import type { Markup } from "./markup.ts";
import { toProps } from "./props.ts";
import type { Element, Node } from "./types.ts";

// White space between these elements' children is no content, and React refuses it.
const TEXTLESS = new Set(["table", "thead", "tbody", "tfoot", "tr", "colgroup"]);
const ELEMENT_NAME = /^[a-z][\w:.-]*$/i;

// Processors change the nodes, so those are made anew for each render. What they are made from can be shared.
const knownProps = new WeakMap<Markup, Element["props"]>();

const knownHtml = new WeakMap<Markup, { __html: string }>();

/** The markup inside each element that a script of WordPress's has taken over. */
export const islands = new WeakMap<Element, { __html: string }>();

function toNodes(markup: Markup[], hasIslands: boolean, parent?: Element, nodes: Node[] = []): Node[] {
  for (const one of markup) {
    if (one.type !== "element") {
      if (one.type === "comment" || !TEXTLESS.has(parent?.component as string))
        nodes.push({ type: one.type, content: one.content, parent });
    } else if (ELEMENT_NAME.test(one.name)) {
      if (!knownProps.has(one)) knownProps.set(one, toProps(one.name, one.attributes) as Element["props"]);
      const props = { ...knownProps.get(one)! };
      if (props.style) props.style = { ...props.style };
      const element: Element = { type: "element", component: one.name, props, children: [], parent };
      // WordPress's own scripts manage what is inside such a block, so React has to leave it as it is.
      if (hasIslands && "data-wp-interactive" in one.attributes) {
        islands.set(
          element,
          (knownHtml.get(one) ?? knownHtml.set(one, { __html: htmlOf(one.children) }).get(one))!,
        );
      } else toNodes(one.children, hasIslands, element, element.children);
      nodes.push(element);
    }
    // Text such as `<me@example.com>` parses as an element that React cannot make. A browser shows its children.
    else toNodes(one.children, hasIslands, parent, nodes);
  }
  return nodes;
}

/** New nodes, which processors may change. */
export const nodesOf = (markup: Markup[], hasIslands = false): Node[] => toNodes(markup, hasIslands);
