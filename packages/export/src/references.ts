/** The addresses that a page, a sheet or a sitemap refers to. */
import { decodeHTMLAttribute } from "entities";

const OWN_FILES = /\/_frontis\/[^\s"'<>()\\`]+/g;
const RELATIVE_IMPORTS = /(?:from|import\(?)\s*["'](\.\.?\/[^"']+)["']/g;

function patternsFor(type: string, text: string): RegExp[] {
  if (type.includes("text/html")) return [/<(?:a|link|script|img|iframe)\b[^>]*?\s(?:href|src)="([^"]*)"/gi];
  if (type.includes("javascript")) return [RELATIVE_IMPORTS];
  if (type.includes("text/plain")) return [/^Sitemap:\s*(\S+)/gim];
  return /<(urlset|sitemapindex)\b/.test(text)
    ? [/<loc>(?:<!\[CDATA\[)?([^<\]]+)/g, /<\?xml-stylesheet[^>]*href="([^"]*)"/g]
    : [];
}

/** `site` is the site's address. Our own files are also named in sheets, import maps and settings. */
export function referencesIn(text: string, type: string, at: URL, site: string): URL[] {
  const named = patternsFor(type, text).flatMap((pattern) =>
    Array.from(text.matchAll(pattern), (match) => match[1]!),
  );
  const own = /html|css/.test(type)
    ? (text.match(OWN_FILES) ?? []).flatMap((path) => (path.includes("{width}") ? [] : site + path))
    : [];
  return [...new Set([...named, ...own])].flatMap(
    (address) => URL.parse(decodeHTMLAttribute(address), at.href) ?? [],
  );
}
