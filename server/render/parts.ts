/** Cuts the places for a project's React components out of one of WordPress's pages. */
import { parse } from "parse5";
import type { PagePart } from "../../client/types/package.ts";
import type { Replacements } from "../project/served-sites.ts";
import {
  attribute,
  childElements,
  classesOf,
  elementsIn,
  type HtmlElement,
} from "../wordpress/markup/html.ts";
import { regionOf, REGIONS } from "../wordpress/page/regions.ts";
import { withBlockMarks } from "../wordpress/rest/blocks.ts";

/** A page with holes. It has one more piece of WordPress's HTML than it has parts. */
export interface Shell {
  pieces: string[];
  parts: PagePart[];
}

interface Place {
  start: number;
  end: number;
  part: PagePart;
}

const classOfBlock = (name: string): string => `wp-block-${name.replace(/^core\//, "").replace("/", "-")}`;

/** Undefined if the page has nothing that the project replaces. */
export function shellOf(html: string, { regions, pages, blocks }: Replacements): Shell | undefined {
  if (
    !regions.length &&
    !pages.length &&
    !blocks.some((name) => html.includes(classOfBlock(name)) || html.includes("data-block="))
  )
    return undefined;
  const elements = elementsIn(parse(html, { sourceCodeLocationInfo: true }));
  const body = childElements(elements[0]!).at(-1)!;
  const page = { url: "", elements, html: elements[0]!, body, bodyClasses: classesOf(body) };
  const whole = ({ sourceCodeLocation: at }: HtmlElement, part: PagePart): Place[] =>
    at ? [{ start: at.startOffset, end: at.endOffset, part }] : [];

  const kind = pages.find((name) => page.bodyClasses.includes(name));
  const main = kind && regionOf(page, "main")?.sourceCodeLocation;
  const places: Place[] = [
    ...(main && main.startTag
      ? [
          {
            start: main.startTag.endOffset,
            end: main.endTag?.startOffset ?? main.endOffset,
            part: { page: kind },
          },
        ]
      : []),
    ...REGIONS.flatMap((region) => {
      const found = regions.includes(region) && regionOf(page, region);
      return found ? whole(found, { region }) : [];
    }),
    ...elements.flatMap((one) => {
      const isNamed = blocks.some(
        (name) =>
          classesOf(one).includes(classOfBlock(name)) ||
          attribute(one, "data-block")?.includes(JSON.stringify(name).replace("/", "\\/")),
      );
      const at = isNamed && one.sourceCodeLocation;
      return at ? whole(one, { html: withBlockMarks(html.slice(at.startOffset, at.endOffset), blocks) }) : [];
    }),
  ].sort((a, b) => a.start - b.start || b.end - a.end);

  const shell: Shell = { pieces: [], parts: [] };
  let from = 0;
  // What lies inside a part that is replaced goes with it.
  for (const { start, end, part } of places) {
    if (start < from) continue;
    shell.pieces.push(html.slice(from, start));
    shell.parts.push(part);
    from = end;
  }
  shell.pieces.push(html.slice(from));
  return shell.parts.length ? shell : undefined;
}

/** `rendered` has the HTML of each part. A block's holder is a box, so that the theme lays it out as it did the block. */
export function filledShell(
  { pieces, parts }: Shell,
  rendered: string[],
  head: string[],
  scripts: string[],
): string {
  const holder = (index: number): string =>
    `<div data-frontis-part="${index}"${parts[index]!.html ? "" : ' style="display:contents"'}>${rendered[index]}</div>`;
  const first = pieces[0]!.replace(/<\/head>|<body\b/i, (tag) => head.join("") + tag);
  const last = pieces.at(-1)!.replace(/<\/body>(?![^]*<\/body>)|$/i, (tag) => scripts.join("") + tag);
  return [first, ...pieces.slice(1, -1), last]
    .map((piece, index) => (index ? holder(index - 1) : "") + piece)
    .join("");
}
