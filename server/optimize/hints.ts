/** What a browser can be told early about a page without any change to it. */
import { insertion, type Edit } from "../wordpress/markup/edits.ts";
import { attribute, attributesOf, escapeHtml, type HtmlElement } from "../wordpress/markup/html.ts";
import { isInFrame } from "../wordpress/page/page.ts";
import type { PageAtHand } from "./late-scripts.ts";

const LEAST_WIDTH = 250;

/** The attributes of a preload for the image that an element shows, if that is large and is loaded at once. */
function preloadFor(element: HtmlElement): Record<string, string | undefined> | undefined {
  const {
    src,
    srcset,
    sizes,
    width,
    loading,
    fetchpriority,
    crossorigin,
    style = "",
    "data-src": lazy,
  } = attributesOf(element);
  if (element.tagName !== "img") {
    const href = /background(?:-image)?\s*:[^;]*?url\(\s*["']?((?:https?:|\/)[^"')]+)/i.exec(style)?.[1];
    return href ? { href } : undefined;
  }
  const isLarge = fetchpriority === "high" || (Number(width) >= LEAST_WIDTH && !isInFrame(element));
  const isPlain =
    src &&
    !src.startsWith("data:") &&
    (!lazy || srcset) &&
    crossorigin === undefined &&
    (element.parentNode as HtmlElement).tagName !== "picture";
  return isLarge && isPlain && loading !== "lazy"
    ? { href: srcset ? undefined : src, imagesrcset: srcset, imagesizes: srcset && sizes }
    : undefined;
}

export function leadImageHint({ page, firstScreen }: PageAtHand): Edit[] {
  // Which width of an image is needed depends on the viewport.
  const viewport = page.elements.find(
    (one) => one.tagName === "meta" && attribute(one, "name") === "viewport",
  );
  const isHinted = page.elements.some((one) => one.tagName === "link" && attribute(one, "as") === "image");
  const named = firstScreen.filter((one) => attribute(one, "fetchpriority") === "high");
  const preload = [...named, ...firstScreen].map(preloadFor).find(Boolean);
  if (!viewport || isHinted || !preload) return [];
  const attributes = Object.entries(preload).map(([name, value]) =>
    value ? ` ${name}="${escapeHtml(value)}"` : "",
  );
  return [
    insertion(viewport.end, `<link rel="preload" as="image" fetchpriority="high"${attributes.join("")}>`),
  ];
}

/** A browser fetches a link that the visitor is about to follow. The server answers that only for a page that everyone shares. */
export function prefetchHint({ page }: PageAtHand, base: string): Edit {
  const excluded = [
    { href_matches: "/*\\?(.+)" },
    { href_matches: ["/*.*", "/*wp-*"] },
    { selector_matches: "[rel~=nofollow],[download],.no-prefetch,.no-prefetch *" },
  ];
  const rules = {
    prefetch: [
      {
        where: { and: [{ href_matches: `${base}/*` }, ...excluded.map((not) => ({ not }))] },
        eagerness: "moderate",
      },
    ],
  };
  return insertion(
    page.body.innerEnd,
    `<script type="speculationrules">${JSON.stringify(rules).replaceAll("<", "\\u003c")}</script>`,
  );
}
