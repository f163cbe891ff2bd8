/** The head of a site that has no plugin for it. */
import { parseExact, queryString } from "../../client/links/parse.ts";
import type { HeadTag } from "../../schema/scalars.ts";
import { readLink } from "../routing/read-link.ts";
import type { ArchiveRoute, SingleRoute } from "../routing/route-kinds.ts";
import { plainText } from "../wordpress/markup/html.ts";
import { orFromPage } from "../wordpress/page/featured-image.ts";
import { siteInfoIn } from "../wordpress/page/home-page.ts";
import { findPost, INDEX, withFields } from "../wordpress/rest/posts.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { asId, asText, type Post } from "../wordpress/rest/replies.ts";
import { languageAt } from "../wordpress/site/languages.ts";

export type ShownRoute = SingleRoute | ArchiveRoute;

const LONGEST_DESCRIPTION = 200;

export const meta = (name: string, content: string | undefined): HeadTag[] =>
  content
    ? [
        {
          tag: "meta",
          attributes: {
            [name.includes(":") && !name.startsWith("twitter") ? "property" : "name"]: name,
            content,
          },
        },
      ]
    : [];

function archiveName({ profile }: Reader, { subject, searchQuery, postsPage }: ArchiveRoute): string {
  if (postsPage) return plainText(postsPage.title);
  if (searchQuery !== undefined) return `Search Results for “${searchQuery}”`;
  if (subject.kind === "term") return plainText(subject.term.name);
  if (subject.kind === "author") return plainText(subject.author?.name ?? "");
  if (subject.kind === "type")
    return subject.type.slug === "post" && !profile.frontPage ? "" : plainText(subject.type.name);
  const { year, month, day } = subject;
  const format = {
    year: "numeric",
    month: month ? "long" : undefined,
    day: day ? "numeric" : undefined,
    timeZone: "UTC",
  } as const;
  return new Date(Date.UTC(year, (month ?? 1) - 1, day ?? 1)).toLocaleDateString(
    /^[a-z]{2,3}(-[A-Z]{2})?/.exec(profile.language)?.[0] ?? "en",
    format,
  );
}

/** The REST reply of what a page is about. */
export function restOf(page: ShownRoute): Record<string, unknown> | undefined {
  if (page.kind === "single") return page.post.rest;
  return "term" in page.subject
    ? page.subject.term.rest
    : "author" in page.subject
      ? page.subject.author?.rest
      : undefined;
}

/** The page's link without the parameters that WordPress does not read. */
function canonicalPath({ profile, links }: Reader, page: ShownRoute): string {
  if (page.kind === "single") return page.pageLinks[page.page - 1] ?? links.path(page.post.link);
  const parts = parseExact(page.link);
  const extra = readLink(profile, links.own.base, page, parts)?.extra ?? {};
  return (
    page.link.split("?")[0] +
    queryString(Object.fromEntries(Object.entries(parts.query).filter(([name]) => !(name in extra))))
  );
}

function shorten(text: string): string {
  return text.length > LONGEST_DESCRIPTION
    ? `${Array.from(text)
        .slice(0, LONGEST_DESCRIPTION)
        .join("")
        .replace(/\s+\S*$/, "")}…`
    : text;
}

function imageOf(reader: Reader, { rest, embedded }: Post): Post | null | Promise<Post | null> {
  if (embedded.media !== undefined || !asId(rest.featured_media)) return embedded.media ?? null;
  return findPost(
    reader,
    asId(rest.featured_media),
    withFields(INDEX, "source_url"),
    ({ slug }) => slug === "attachment",
  ).catch(reader.doWithout);
}

export async function ownTags(reader: Reader, page: ShownRoute): Promise<HeadTag[]> {
  const site = await siteInfoIn(
    reader,
    languageAt(reader.profile, reader.profile.home + (page.source ?? "/")),
  );
  const post = page.kind === "single" ? page.post : undefined;
  const name = page.isHome
    ? ""
    : page.kind === "single"
      ? plainText(page.post.title)
      : archiveName(reader, page);
  const title = [
    page.isHome ? site.title : name,
    page.page > 1 && `Page ${page.page}`,
    page.isHome ? site.description : site.title,
  ]
    .filter(Boolean)
    .join(" – ");
  const about = post ? post.excerpt : asText(restOf(page)?.description);
  const description = shorten(plainText(about ?? "")) || site.description;
  const path = canonicalPath(reader, page);
  const url = path.startsWith("/") ? reader.links.own.origin + path : path;
  const image = reader.links.file(
    asText((post && (await orFromPage(reader, post, await imageOf(reader, post))))?.rest.source_url),
  );
  const isArticle = post && post.type !== "page";
  return [
    { tag: "title", text: title },
    ...meta("description", description),
    { tag: "link", attributes: { rel: "canonical", href: url } },
    ...meta(
      "robots",
      (page.kind === "single" ? page.isPreview : page.searchQuery !== undefined)
        ? "noindex"
        : reader.profile.plugins.length
          ? reader.profile.pages.robots
          : undefined,
    ),
    ...meta("og:title", name || site.title),
    ...meta("og:description", description),
    ...meta("og:type", isArticle ? "article" : "website"),
    ...meta("og:url", url),
    ...meta("og:site_name", site.title),
    ...meta("og:image", image),
    ...meta("twitter:card", image && "summary_large_image"),
  ];
}
