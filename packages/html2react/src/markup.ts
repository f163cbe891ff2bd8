import { LRUCache } from "lru-cache";
import { parseFragment, type DefaultTreeAdapterMap } from "parse5";

export type Markup =
  | { type: "text" | "comment"; content: string }
  | { type: "element"; name: string; attributes: Record<string, string>; children: Markup[] };

function convert(node: DefaultTreeAdapterMap["childNode"]): Markup {
  if ("value" in node) return { type: "text", content: node.value };
  if (!("tagName" in node)) return { type: "comment", content: "data" in node ? node.data : "" };
  return {
    type: "element",
    name: node.tagName,
    attributes: Object.fromEntries(
      node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    ),
    children: ("content" in node ? node.content : node).childNodes.map(convert),
  };
}

// A page is rendered in several passes, and again after a change, mostly from the same text. The key is that whole text, so an
// entry can be neither stale nor found by anyone who does not have it. A tree takes about twenty times its memory.
const parsed = new LRUCache<string, Markup[]>({
  maxSize: 150_000,
  sizeCalculation: (_, html) => html.length + 20,
  memoMethod: (html) => parseFragment(html, { scriptingEnabled: false }).childNodes.map(convert),
});

/**
 * Parses as the HTML standard says, errors included. A looser parser would leave a `<div>` inside a `<p>`, where the
 * browser closes the `<p>` first, and hydration would find another tree than the server's.
 */
export const parseMarkup = (html: string): Markup[] => parsed.memo(html);
