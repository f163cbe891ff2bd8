/** A page's elements with their places in its text, and none of that text. It takes far less memory than a whole tree. */
import { Parser } from "htmlparser2";
import { classesOf, type HtmlElement } from "../markup/html.ts";
import type { Page } from "./page.ts";

/** Offsets in the page: of the element with its tags, and of what is between them. */
export interface Span {
  start: number;
  end: number;
  innerStart: number;
  innerEnd: number;
}

export type OutlineElement = HtmlElement & Span;

/** In document order. Undefined if the page has more than `most`. */
export function outlineOf(html: string, most: number): OutlineElement[] | undefined {
  const elements: OutlineElement[] = [];
  const open: OutlineElement[] = [];
  const parser = new Parser({
    onopentag(tagName, attributes) {
      const parentNode = open.at(-1) ?? null;
      const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
      const [start, innerStart] = [parser.startIndex, parser.endIndex + 1];
      const element = {
        tagName,
        attrs,
        parentNode,
        childNodes: [],
        start,
        innerStart,
        innerEnd: html.length,
        end: html.length,
      } as unknown as OutlineElement;
      parentNode?.childNodes.push(element);
      open.push(element);
      if (elements.push(element) > most) parser.pause();
    },
    onclosetag(_, isImplied) {
      const element = open.pop();
      if (!element) return;
      element.innerEnd = Math.max(element.innerStart, parser.startIndex);
      element.end = isImplied ? element.innerEnd : parser.endIndex + 1;
    },
  });
  parser.end(html);
  return elements.length > most ? undefined : elements;
}

export interface OutlinedPage extends Page {
  elements: OutlineElement[];
  body: OutlineElement;
}

/** Undefined if the text has no body. */
export function outlinedPage(html: string, most: number): OutlinedPage | "too large" | undefined {
  const elements = outlineOf(html, most);
  if (!elements) return "too large";
  const body = elements.find(({ tagName }) => tagName === "body");
  return body && { url: "", elements, html: elements[0]!, body, bodyClasses: classesOf(body) };
}
