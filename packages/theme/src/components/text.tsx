import { decode, useConnect } from "frontis";
import type { Processor } from "frontis/html2react";
import type { ReactNode } from "react";
import type { Packages } from "../types.ts";
import { spellDate } from "../words/dates.ts";
import { useWords } from "../words/words.ts";

export const plainText = (html: string): string =>
  decode(html.replace(/<a [^>]*more-link.*?<\/a>|<\/?[a-z][^>]*>/gis, "")).trim();

// A title often stands inside a link or a heading, where only phrasing is allowed.
const phrasingOnly: Processor = {
  name: "phrasing-only",
  test: ({ node }) =>
    node.type === "element" &&
    !/^(abbr|b|br|cite|code|del|em|i|img|ins|kbd|mark|q|s|small|span|strong|sub|sup|u)$/.test(
      String(node.component),
    ),
  processor: ({ node }) =>
    node.component !== "script" && node.component !== "style" && { component: "span", props: {} },
};
const processors = [phrasingOnly];

/** A title, name or label, which WordPress gives as HTML. */
export function Title({ html }: { html: string | undefined }): ReactNode {
  const { libraries } = useConnect<Packages>();
  const say = useWords();
  if (!html) return say("Untitled");
  return html.includes("<") ? (
    <libraries.html2react.Component html={html} processors={processors} />
  ) : (
    decode(html)
  );
}

export function Time({ date }: { date: string }): ReactNode {
  const { dateForms } = useConnect<Packages>().state.theme;
  return <time dateTime={date}>{dateForms ? spellDate(date, dateForms) : date.slice(0, 10)}</time>;
}
