import type { Markup } from "./markup.ts";

function convert(node: ChildNode): Markup {
  if (!(node instanceof Element))
    return { type: node instanceof Text ? "text" : "comment", content: node.textContent ?? "" };
  // A form's fields shadow its properties by their names, so the getters come from the prototype.
  const own = <Name extends keyof Element>(name: Name): Element[Name] =>
    Reflect.get(Element.prototype, name, node);
  return {
    type: "element",
    name: own("localName"),
    attributes: Object.fromEntries(Array.from(own("attributes"), ({ name, value }) => [name, value])),
    children: Array.from(
      node instanceof HTMLTemplateElement ? node.content.childNodes : own("childNodes"),
      convert,
    ),
  };
}

/** Nothing in a template loads or runs. */
export function parseMarkup(html: string): Markup[] {
  const template = document.createElement("template");
  template.innerHTML = html;
  return Array.from(template.content.childNodes, convert);
}
