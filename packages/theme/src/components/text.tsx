import { decode, useConnect } from "frontis";
import type { Processor } from "frontis/html2react";
import type { ReactNode } from "react";
import type { Packages } from "../types.ts";
import { localeOf, useWords } from "../words/words.ts";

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

const formats = new Map<string, Intl.DateTimeFormat>();

/** WordPress's dates are the site's own wall-clock time. Read and written as UTC, they are the same everywhere. */
export function formatDate(
  date: string,
  language: string,
  parts: Intl.DateTimeFormatOptions = { dateStyle: "long" },
): string {
  const locale = localeOf(language);
  const key = locale + JSON.stringify(parts);
  if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat(locale, { ...parts, timeZone: "UTC" }));
  const time = Date.parse(`${date}Z`);
  return Number.isNaN(time) ? "" : formats.get(key)!.format(time);
}

export function Time({ date }: { date: string }): ReactNode {
  const { state } = useConnect<Packages>();
  // The server's and the browser's tables of month names can differ in a comma.
  return (
    <time dateTime={date} suppressHydrationWarning>
      {formatDate(date, state.frontity.language)}
    </time>
  );
}
