import type { Element, Node } from "./types.ts";

export const textOf = (node: Node): string =>
  node.type === "element" ? node.children.map(textOf).join("") : node.type === "text" ? node.content : "";

/** Every element below `node`, in document order. */
export const descendants = (node: Element): Element[] =>
  node.children.flatMap((child) => (child.type === "element" ? [child, ...descendants(child)] : []));
