import { createElement } from "frontis";
import type { ReactNode } from "react";
import { descendants, textOf } from "./nodes.ts";
import { islands } from "./parse.ts";
import type { Element, Node } from "./types.ts";

const RAW_TEXT = new Set(["script", "style", "xmp", "noembed", "noframes"]);
// Void elements, and those whose children are not in the document that React hydrates.
const CHILDLESS = new Set(
  "area base br col embed hr iframe img input keygen link meta param source template track wbr".split(" "),
);

/** React takes a control's first value from a prop, and not from the children as HTML does. */
function controlProps(node: Element): object {
  if (node.component === "textarea") return { defaultValue: textOf(node) };
  const chosen = descendants(node).filter((option) => option.props.selected && delete option.props.selected);
  const values = chosen.map((option) => option.props.value ?? textOf(option));
  return { defaultValue: node.props.multiple ? values : values.at(-1) };
}

function renderElement(node: Element, keeps: (node: Node) => boolean): ReactNode {
  const type = node.component;
  const name = node.component as string;
  if (islands.has(node))
    return createElement(type, {
      ...node.props,
      dangerouslySetInnerHTML: islands.get(node),
      suppressHydrationWarning: true,
    });
  if (RAW_TEXT.has(name) && node.children?.length)
    return createElement(type, { ...node.props, dangerouslySetInnerHTML: { __html: textOf(node) } });
  if (name === "textarea") return createElement(type, { ...controlProps(node), ...node.props });
  const props = name === "select" ? { ...controlProps(node), ...node.props } : node.props;
  return createElement(
    type,
    props ?? {},
    ...(CHILDLESS.has(name) ? [] : renderNodes(node.children ?? [], keeps)),
  );
}

/** `keeps` sees each node before its children, and may change it. */
export function renderNodes(nodes: Node[], keeps: (node: Node) => boolean): ReactNode[] {
  const rendered: ReactNode[] = [];
  for (const node of nodes)
    if (keeps(node) && node.type !== "comment")
      rendered.push(node.type === "text" ? node.content : renderElement(node, keeps));
  return rendered;
}
