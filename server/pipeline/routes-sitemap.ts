/** Puts the links of the project's own routes into the site's sitemap. */
import type { Context } from "../context/context.ts";
import { linksOfOwnRoutes } from "../routing/own-routes.ts";
import type { Answer } from "../runtime/answer.ts";
import { escapeHtml } from "../wordpress/markup/html.ts";

export const ROUTES_SITEMAP = "/routes-sitemap.xml";

async function entriesOf(context: Context): Promise<string> {
  const { origin, base } = context.own;
  context.usePackageData();
  const links = await linksOfOwnRoutes(context.site);
  return links
    .map((link) => `<url><loc>${escapeHtml(new URL(origin + base + link).href)}</loc></url>`)
    .join("");
}

export async function routesSitemap(context: Context): Promise<Answer> {
  return {
    status: 200,
    headers: { "content-type": "application/xml; charset=utf-8" },
    body: `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${await entriesOf(context)}</urlset>`,
  };
}

/** An index of sitemaps names ours too. A site's one plain sitemap gets the links themselves. */
export async function withOwnRoutes(context: Context, path: string, xml: string): Promise<string> {
  const isIndex = xml.includes("</sitemapindex>");
  const entries =
    context.site.ownRoutes.length && (isIndex || path === "/sitemap.xml") && (await entriesOf(context));
  if (!entries) return xml;
  const { origin, base } = context.own;
  const added = isIndex
    ? `<sitemap><loc>${escapeHtml(origin + base + ROUTES_SITEMAP)}</loc></sitemap>`
    : entries;
  return xml.replace(/<\/(sitemapindex|urlset)>/, (end) => added + end);
}
