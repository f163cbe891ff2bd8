/** Half of a block theme's page is CSS, which the HTML parser would take one character at a time. It is left out and put back. */
import { html, parse } from "parse5";
import { elementsIn, type HtmlElement } from "./html.ts";

const LONG_SHEET = /(<style(?:\s[^<>]*)?>)([^<\0]{200,})(?=<\/style>)/g;
/** A character for private use. */
const MARK = "\uf8f0";

/** Every element of a document, in order, just as parse5 gives them. */
export function elementsOfPage(text: string): HtmlElement[] {
  if (text.includes(MARK)) return elementsIn(parse(text));
  const sheets = new Map<string, string>();
  const lighter = text.replace(LONG_SHEET, (_, tag: string, css: string) => {
    const mark = MARK + sheets.size;
    sheets.set(mark, css.replace(/\r\n?/g, "\n"));
    return tag + mark;
  });
  const elements = elementsIn(parse(lighter));
  for (const { tagName, namespaceURI, childNodes } of elements) {
    const [node] = childNodes;
    if (tagName !== "style" || namespaceURI !== html.NS.HTML || !node || !("value" in node)) continue;
    const mark = node.value;
    node.value = sheets.get(mark) ?? mark;
    sheets.delete(mark);
  }
  // What looked like a sheet was in a comment, a script or a picture.
  return sheets.size ? elementsIn(parse(text)) : elements;
}
