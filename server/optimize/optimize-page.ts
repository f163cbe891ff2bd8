/** One of WordPress's pages, made to show sooner. */
import { edited } from "../wordpress/markup/edits.ts";
import { attribute } from "../wordpress/markup/html.ts";
import { outlinedPage } from "../wordpress/page/outline.ts";
import { earlyPaint } from "./early-paint.ts";
import { firstScreenOf } from "./first-screen.ts";
import { leadImageHint, prefetchHint } from "./hints.ts";
import type { PageAtHand } from "./late-scripts.ts";

export interface Optimized {
  html: string;
  /** Why its sheets and scripts are loaded as on WordPress, if they are. */
  leftBecause?: string;
}

export interface OptimizeOptions extends Pick<PageAtHand, "read"> {
  /** The path under which the site lives. */
  base: string;
  /** Where a browser reports that the page has shifted. */
  reportUrl: string;
  /** The page's `Content-Security-Policy` header. */
  policy?: string;
  /** Whether a browser has reported that before. */
  hasShifted?: boolean;
}

const MOST_ELEMENTS = 20_000;
const LIMITS_INLINE_CODE = /\b(default|script|style)-src/i;

export async function optimizePage(
  html: string,
  { read, base, reportUrl, policy = "", hasShifted }: OptimizeOptions,
): Promise<Optimized> {
  const page = outlinedPage(html, MOST_ELEMENTS);
  if (!page || page === "too large")
    return { html, leftBecause: page ? "it is too large" : "it has no body" };
  const policies = page.elements.flatMap((one) =>
    /^content-security-policy$/i.test(attribute(one, "http-equiv") ?? "") ? attribute(one, "content") : [],
  );
  if (LIMITS_INLINE_CODE.test([policy, ...policies].join()))
    return { html, leftBecause: "it has a content security policy" };
  if (
    page.elements.some(
      (one) => one.tagName === "base" || (one.tagName === "html" && attribute(one, "amp") !== undefined),
    )
  )
    return { html, leftBecause: "it is an AMP page, or has a base address" };

  const given = { html, page, read, firstScreen: firstScreenOf(html, page) };
  const paint = hasShifted ? "it shifted in a visitor's browser" : await earlyPaint(given, reportUrl);
  const isLeft = typeof paint === "string";
  return {
    html: edited(html, [...leadImageHint(given), prefetchHint(given, base), ...(isLeft ? [] : paint)]),
    leftBecause: isLeft ? paint : undefined,
  };
}
