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
