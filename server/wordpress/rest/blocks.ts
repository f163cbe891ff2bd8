/** Blocks, from rendered HTML: as our plugin marks them, or else as their classes give them away. */
import { parseFragment } from "parse5";
import {
  attribute,
  childElements,
  classesOf,
  elementsIn,
  escapeHtml,
  textOf,
  type HtmlElement,
  type HtmlParent,
} from "../markup/html.ts";
import { readDirtyJson } from "../transport/json.ts";
import { asId, asJson, asText, type Json } from "./replies.ts";

export interface Block {
  name: string;
  depth: number;
  attributes: Json;
  html: string;
}

const MARK = /<!--frontis:block ([\w+/=]*)-->|<!--\/frontis:block-->/g;

export function markedBlocks(html: string): Block[] {
  const blocks: Block[] = [];
  const open: Array<{ block: Block; start: number }> = [];
  for (const { 0: mark, 1: data, index } of html.matchAll(MARK)) {
    if (data === undefined) {
      const last = open.pop();
      if (last) last.block.html = html.slice(last.start, index).replace(MARK, "").trim();
      continue;
    }
    const { name, attributes } = asJson(readDirtyJson(Buffer.from(data, "base64").toString())?.value);
    const block = { name: asText(name), depth: open.length, attributes: asJson(attributes), html: "" };
    blocks.push(block);
    open.push({ block, start: index + mark.length });
  }
  return blocks;
}

/** The first words of core's blocks whose names have several. Any other such word is a plugin's namespace. */
const CORE_START =
  /^(accordion|comments?|home|latest|list|media|navigation|page|post|query|read|site|social|tabs?|tag|template|terms?|text|form|table)-/;
const HOLDS_BLOCKS =
  /^core\/(group|column|cover|quote|media-text|details|accordion-panel|list-item|tab(-panel)?)$/;

function nameOf(element: HtmlElement, parent: string | undefined): string | undefined {
  const own = classesOf(element)
    .map((name) => /^wp-block-((?!.*(?:__|-is-layout-))[a-z][a-z\d-]*)$/.exec(name)?.[1])
    .find(Boolean);
  if (own) return !own.includes("-") || CORE_START.test(own) ? `core/${own}` : own.replace("-", "/");
  const { tagName } = element;
  if (parent === "core/list") return tagName === "li" ? "core/list-item" : undefined;
  if (parent && !HOLDS_BLOCKS.test(parent)) return undefined;
  if (/^(p|h[1-6]|ul|ol)$/.test(tagName))
    return tagName === "p" ? "core/paragraph" : tagName.endsWith("l") ? "core/list" : "core/heading";
  return parent || /^(style|script)$/.test(tagName) ? undefined : "core/html";
}

function attributesFrom(name: string, element: HtmlElement): Json {
  const inside = [element, ...elementsIn(element)];
  const first = (pattern: RegExp, among = [element]): string | undefined =>
    among
      .flatMap(classesOf)
      .map((one) => pattern.exec(one)?.[1])
      .find(Boolean);
  const of = (tag: string, key: string): string | undefined =>
    inside.flatMap((one) => (one.tagName === tag ? (attribute(one, key) ?? []) : []))[0];
  const own: Record<string, Json> = {
    "core/heading": { level: Number(element.tagName[1]) },
    "core/list": { ordered: element.tagName === "ol" },
    "core/image": {
      id: asId(first(/^wp-image-(\d+)$/, inside)) || undefined,
      url: of("img", "src"),
      alt: of("img", "alt"),
      sizeSlug: first(/^size-(.+)/),
    },
    "core/button": { url: of("a", "href"), text: textOf(element).trim() },
  };
  const all = {
    align: first(/^align(\w+)$/),
    anchor: attribute(element, "id"),
    className: first(/^(is-style-.+)/),
    ...own[name],
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

function inferred(html: string): Array<Block & { element: HtmlElement }> {
  const walk = (
    parent: HtmlParent,
    depth: number,
    holder?: string,
  ): Array<Block & { element: HtmlElement }> =>
    childElements(parent).flatMap((element) => {
      const place = element.sourceCodeLocation;
      const name = place && nameOf(element, holder);
      if (!name) return walk(element, depth, holder);
      const block = {
        name,
        depth,
        attributes: attributesFrom(name, element),
        html: html.slice(place.startOffset, place.endOffset),
        element,
      };
      return [block, ...walk(element, depth + 1, name)];
    });
  return walk(parseFragment(html, { sourceCodeLocationInfo: true }), 0);
}

export const inferredBlocks = (html: string): Block[] =>
  inferred(html).map(({ element: _, ...block }) => block);

/** Gives each block of these names a `data-block` attribute, by which a theme's component takes its place. */
export function withBlockMarks(html: string, names: string[]): string {
  return inferred(html)
    .filter(({ name, element }) => names.includes(name) && attribute(element, "data-block") === undefined)
    .reduceRight((text, { name, attributes, element }) => {
      const at = element.sourceCodeLocation!.startOffset + 1 + element.tagName.length;
      return `${text.slice(0, at)} data-block="${escapeHtml(JSON.stringify({ name, attributes }))}"${text.slice(at)}`;
    }, html);
}
