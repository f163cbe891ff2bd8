/** Finds a post's content in its page. No class marks it in every theme, so it is known by what REST gave for it. */
import {
  attribute,
  attributesOf,
  childElements,
  classesOf,
  elementsAround,
  hasClass,
  parseElements,
  type HtmlElement,
} from "../markup/html.ts";
import { showsOthers } from "../site/tags.ts";
import { isInFrame, type Page } from "./page.ts";

export interface FoundContent {
  parent: HtmlElement;
  /** Its nodes, without what plugins put before and after it on the page alone. */
  nodes: HtmlElement["childNodes"];
  /** Whether each of REST's elements is there unchanged. They differ in a translation, or in a copy from a host's cache. */
  isSame: boolean;
  /** What stands between them on the page alone: something that a plugin adds, or that an edit has removed since. */
  others: HtmlElement[];
}

const CONTENT_CLASS = /^(entry|post|wp-block-post|page)-content$/;
/** Themes put a prefix of their own before the usual name, or vary it. */
const OWN_CONTENT_CLASS =
  /(^|-)(entry|post|page|article|single)[-_]+(content|summary|body|text|inner)$|^entry$/;

const isPost = (element: HtmlElement): boolean =>
  hasClass(element, /^(hentry|post-\d+)$/) && !isInFrame(element);

/** The element that a theme has marked as the content, whatever is in it. */
export const markedContent = ({ elements }: Page): HtmlElement | undefined =>
  elements.find((one) => hasClass(one, /^(entry|wp-block-post)-content$/) && !isInFrame(one)) ??
  elements.find((one) => hasClass(one, CONTENT_CLASS) && !isInFrame(one)) ??
  elements.find((one) => /^(text|articleBody)$/.test(attribute(one, "itemprop") ?? "") && !isInFrame(one)) ??
  elements.find((one) => hasClass(one, OWN_CONTENT_CLASS) && elementsAround(one).some(isPost));

/** After a post with blocks in the same reply, WordPress wraps a shortcode in a paragraph, which leaves empty ones around it. */
const isVisible = ({ tagName, childNodes }: HtmlElement): boolean =>
  !/^(script|style|link|noscript|template)$/.test(tagName) && (tagName !== "p" || childNodes.length > 0);

/** Numbers in class names count through the page, so they differ. */
const stems = (element: HtmlElement): string[] => classesOf(element).filter((name) => !/\d/.test(name));

function isLike(wanted: HtmlElement, shown: HtmlElement): boolean {
  const [own, theirs] = [stems(wanted), stems(shown)];
  return (
    wanted.tagName === shown.tagName && own.filter((name) => theirs.includes(name)).length * 2 >= own.length
  );
}

function wordsOf(element: HtmlElement): string {
  if (!isVisible(element) || showsOthers(attribute(element, "class") ?? "")) return "";
  return element.childNodes
    .map((node) =>
      "value" in node ? node.value.replace(/[^\p{L}\p{N}]/gu, "") : "tagName" in node ? wordsOf(node) : "",
    )
    .join("");
}

/** Pairs each wanted element with the next child that is like it. */
function pairUp(
  wanted: HtmlElement[],
  children: HtmlElement[],
  words: (element: HtmlElement) => string,
): Array<[HtmlElement, HtmlElement]> {
  let from = 0;
  return wanted.flatMap((one): Array<[HtmlElement, HtmlElement]> => {
    const like = children.slice(from, from + 6).filter((child) => isLike(one, child));
    const match = like.find((child) => words(child) === words(one)) ?? like[0];
    if (!match) return [];
    from = children.indexOf(match, from) + 1;
    return [[one, match]];
  });
}

/** All that a reader could tell apart: every character of the text, where links lead, and which pictures there are. */
function gistOf(element: HtmlElement): string {
  if (!isVisible(element) || showsOthers(attribute(element, "class") ?? "")) return "";
  const { href, src, "data-src": lazy = src } = attributesOf(element);
  // A CDN plugin changes the start of a picture's address on the page alone.
  // A link to a place in the post itself has the post's address only in the REST API.
  const own = href?.replace(/^.*(?=#.)/, "") ?? lazy?.split("?")[0]!.split("/").at(-1);
  const inside = element.childNodes.map((node) =>
    "value" in node ? node.value.replace(/\s/g, "") : "tagName" in node ? gistOf(node) : "",
  );
  return (own ? `(${own})` : "") + inside.join("");
}

export function findContent({ elements, body }: Page, restHtml: string): FoundContent | undefined {
  const wanted = parseElements(restHtml).filter(isVisible);
  const known = new Map<HtmlElement, string>();
  const words = (element: HtmlElement): string =>
    known.get(element) ?? known.set(element, wordsOf(element)).get(element)!;
  let best: { parent: HtmlElement; pairs: Array<[HtmlElement, HtmlElement]>; score: number } | undefined;

  for (const parent of wanted.length ? elements.slice(elements.indexOf(body)) : []) {
    const children = childElements(parent).filter(isVisible);
    const pairs = children.length * 5 >= wanted.length * 4 ? pairUp(wanted, children, words) : [];
    if (pairs.length * 5 < wanted.length * 4) continue;
    const same = pairs.filter(([one, match]) => words(one) === words(match));
    const isMarked = hasClass(parent, CONTENT_CLASS) && !isInFrame(parent);
    const hasProof = same.some(
      ([one]) => words(one) || stems(one).some((name) => !/^(wp-|is-|has-|align)/.test(name)),
    );
    if (!isMarked && !hasProof) continue;
    const score = same.length * 2 + pairs.length + Number(isMarked) * 3;
    if (!best || score > best.score) best = { parent, pairs, score };
  }
  if (!best) return undefined;

  const { childNodes } = best.parent;
  let [start, end] = [childNodes.indexOf(best.pairs[0]![1]), childNodes.indexOf(best.pairs.at(-1)![1]) + 1];
  const belongs = (node: HtmlElement["childNodes"][0] | undefined): boolean =>
    node !== undefined && !("tagName" in node && isVisible(node));
  while (belongs(childNodes[start - 1])) start--;
  while (belongs(childNodes[end])) end++;
  const nodes = childNodes.slice(start, end);
  const { parent, pairs } = best;
  return {
    parent,
    nodes,
    isSame: pairs.length === wanted.length && pairs.every(([one, match]) => gistOf(one) === gistOf(match)),
    others: childElements(parent).filter(
      (one) => isVisible(one) && nodes.includes(one) && !pairs.some(([, match]) => match === one),
    ),
  };
}
