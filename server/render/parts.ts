/** Cuts the places for a project's React components out of one of WordPress's pages. */
import type { PagePart } from "../../client/types/package.ts";
import type { Replacements } from "../project/served-sites.ts";
import { attribute, classesOf } from "../wordpress/markup/html.ts";
import { outlineOf, type OutlineElement } from "../wordpress/page/outline.ts";
import { regionOf, REGIONS, type RegionName } from "../wordpress/page/regions.ts";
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

/** Undefined if the page has nothing that the project replaces. `too large` if it has more than `mostElements`. */
export function shellOf(
  html: string,
  { regions, pages, blocks }: Replacements,
  mostElements: number,
): Shell | "too large" | undefined {
  if (
    !regions.length &&
    !pages.length &&
    !blocks.some((name) => html.includes(classOfBlock(name)) || html.includes("data-block="))
  )
    return undefined;
  const elements = outlineOf(html, mostElements);
  if (!elements) return "too large";
  const body = elements.find(({ tagName }) => tagName === "body");
  if (!body) return undefined;
  const page = { url: "", elements, html: elements[0]!, body, bodyClasses: classesOf(body) };
  const find = (name: RegionName): OutlineElement | undefined =>
    regionOf(page, name) as OutlineElement | undefined;
  const whole = ({ start, end }: OutlineElement, part: PagePart): Place[] => [{ start, end, part }];

  const kind = pages.find((name) => page.bodyClasses.includes(name));
  const main = kind && find("main");
  const places: Place[] = [
    ...(main ? [{ start: main.innerStart, end: main.innerEnd, part: { page: kind } }] : []),
    ...REGIONS.flatMap((region) => {
      const found = regions.includes(region) && find(region);
      return found ? whole(found, { region }) : [];
    }),
    ...elements.flatMap((one) => {
      const isNamed = blocks.some(
        (name) =>
          classesOf(one).includes(classOfBlock(name)) ||
          attribute(one, "data-block")?.includes(JSON.stringify(name).replace("/", "\\/")),
      );
      return isNamed ? whole(one, { html: withBlockMarks(html.slice(one.start, one.end), blocks) }) : [];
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
