import { parseFragment, type DefaultTreeAdapterMap } from "parse5";
import { decode } from "../../../client/decode.ts";

export type HtmlElement = DefaultTreeAdapterMap["element"];

/** What a reader sees of some HTML, on one line. */
export const plainText = (html: string): string =>
  decode(
    html
      .replace(/<(script|style)\b.*?<\/\1>/gis, "")
      .replace(/<\/(p|li|h\d|div)>|<br\s*\/?>/gi, " ")
      .replace(/<[a-z/!][^<>]*>/gi, ""),
  )
    .replace(/\s+/g, " ")
    .trim();

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[character] ?? "&quot;");

export const childElements = (parent: DefaultTreeAdapterMap["parentNode"]): HtmlElement[] =>
  parent.childNodes.filter((node) => "tagName" in node);

export const parseElements = (html: string): HtmlElement[] => childElements(parseFragment(html));

export const attributesOf = (element: HtmlElement): Record<string, string> =>
  Object.fromEntries(element.attrs.map(({ name, value }) => [name, value]));

export const textOf = (element: HtmlElement): string =>
  element.childNodes
    .map((node) => ("value" in node ? node.value : "tagName" in node ? textOf(node) : ""))
    .join("");

export type HtmlParent = DefaultTreeAdapterMap["parentNode"];

export const attribute = (element: HtmlElement, name: string): string | undefined =>
  element.attrs.find((one) => one.name === name)?.value;

export const classesOf = (element: HtmlElement | undefined): string[] =>
  (element && attribute(element, "class")?.match(/\S+/g)) || [];

export const hasClass = (element: HtmlElement, pattern: RegExp): boolean =>
  classesOf(element).some((name) => pattern.test(name));

/** Every element below `parent`, in document order. */
export function elementsIn(parent: HtmlParent, found: HtmlElement[] = []): HtmlElement[] {
  for (const node of parent.childNodes) if ("tagName" in node) elementsIn(node, (found.push(node), found));
  return found;
}

/** The elements around one, nearest first. */
export function elementsAround({ parentNode: parent }: HtmlElement): HtmlElement[] {
  return parent && "tagName" in parent ? [parent, ...elementsAround(parent)] : [];
}

/** The class names in some HTML, without parsing it. */
export const classesIn = (html: string): string[] => [
  ...new Set(
    Array.from(
      html.matchAll(/\sclass=(?:"([^"]*)|'([^']*))/g),
      ([, double, single]) => (double ?? single!).match(/\S+/g) ?? [],
    ).flat(),
  ),
];
