/** Tells whether a page shows a post, by passages of the text that the REST API gave for it. */
import { parseFragment } from "parse5";
import { type HtmlParent, plainText, attribute } from "../markup/html.ts";
import type { ProbePost } from "../site/profile.ts";
import { type Page, isInFrame } from "./page.ts";

const MOST_PASSAGES = 7;
const LONGEST_PASSAGE = 60;
const UNSEEN = /^(script|style|template|noscript|form)$/;

/** WordPress changes quotes, dashes and spaces on the way to a page. */
export const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function textsIn(parent: HtmlParent, skipped: RegExp): string[] {
  return parent.childNodes.flatMap((node) => {
    if ("value" in node) return node.value;
    return "tagName" in node && !skipped.test(node.tagName) ? textsIn(node, skipped) : [];
  });
}

/** What a reader sees of a page. Its head may quote a post that it does not show. */
export const visibleLetters = ({ body }: Page): string =>
  lettersOf(textsIn(body, /^(script|style|template|noscript)$/).join(""));

/** `title` and `content` are HTML. A notice may well have the title, so a passage that is part of it proves nothing. */
export function probePostOf(post: { link: string; type: string; title: string; content: string }): ProbePost {
  const title = lettersOf(plainText(post.title));
  const all = textsIn(parseFragment(post.content.split("<!--nextpage-->")[0]!), UNSEEN)
    // A shortcode that the REST API left as it was typed is something else on the page.
    .flatMap((text) => text.split(/\[[^\]]*\]|(?<=[.!?。])\s/))
    .map((text) => lettersOf(text).slice(0, LONGEST_PASSAGE))
    .filter((passage) => passage.length > 3 && !title.includes(passage));
  const step = Math.ceil(all.length / MOST_PASSAGES);
  const passages = all.length ? all.filter((_, index) => index % step === 0) : [title];
  return { link: post.link, type: post.type, passages, hasText: all.length > 0 };
}

export function showsPost(page: Page, { passages, hasText, title }: ProbePost): boolean {
  const letters = visibleLetters(page);
  const isAskedForPassword = page.elements.some(
    (one) => attribute(one, "type") === "password" && !isInFrame(one),
  );
  const isSingle = page.bodyClasses.some((name) => /^(postid|page-id)-\d/.test(name));
  if (title && isSingle && !isAskedForPassword && letters.includes(title)) return true;
  return (
    passages.filter((passage) => letters.includes(passage)).length * 2 > passages.length &&
    (hasText || !isAskedForPassword)
  );
}
