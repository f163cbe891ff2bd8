import type { Markup } from "./markup.ts";

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const RAW_TEXT = /^(script|style|xmp|noembed|noframes|iframe)$/;

const escaped = (text: string): string =>
  text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Writes parsed HTML out again, the same on both sides. */
export function htmlOf(markup: Markup[], parent = ""): string {
  return markup
    .map((one) => {
      if (one.type !== "element")
        return one.type === "comment"
          ? `<!--${one.content}-->`
          : RAW_TEXT.test(parent)
            ? one.content
            : escaped(one.content);
      const start = `<${one.name}${Object.entries(one.attributes)
        .map(([name, value]) => ` ${name}="${escaped(value)}"`)
        .join("")}>`;
      // A parser drops the first line end in these.
      const first = /^(pre|textarea|listing)$/.test(one.name) ? "\n" : "";
      return VOID.test(one.name) ? start : `${start}${first}${htmlOf(one.children, one.name)}</${one.name}>`;
    })
    .join("");
}
