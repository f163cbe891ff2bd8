import { parseExact, queryString } from "../../client/links/parse.ts";
import type { HeadTag } from "../../schema/scalars.ts";
import { attributesOf, parseElements, plainText, textOf } from "../wordpress/markup/html.ts";
import type { Reader } from "../wordpress/reader.ts";
import { asJson, asText } from "../wordpress/rest/replies.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { readLink } from "../routing/read-link.ts";
import type { ArchiveRoute, Route, SingleRoute } from "../routing/route-kinds.ts";

type Page = SingleRoute | ArchiveRoute;

const LONGEST_DESCRIPTION = 200;

const meta = (name: string, content: string | undefined): HeadTag[] =>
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

function archiveName({ profile }: Reader, { subject, searchQuery }: ArchiveRoute): string {
  if (searchQuery !== undefined) return `Search: ${searchQuery}`;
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
function restOf(page: Page): Record<string, unknown> | undefined {
  if (page.kind === "single") return page.post.rest;
  return "term" in page.subject
    ? page.subject.term.rest
    : "author" in page.subject
      ? page.subject.author?.rest
      : undefined;
}

/** The page's link without the parameters that WordPress does not read. */
function canonicalPath({ profile, links }: Reader, page: Page): string {
  if (page.kind === "single") return page.pageLinks[page.page - 1] ?? links.path(page.post.link);
  const parts = parseExact(page.link);
  const extra = readLink(profile, links.own.base, page, parts)?.extra ?? {};
  return (
    page.link.split("?")[0] +
    queryString(Object.fromEntries(Object.entries(parts.query).filter(([name]) => !(name in extra))))
  );
}

async function yoastTags(reader: Reader, page: Page): Promise<HeadTag[]> {
  const { profile, links } = reader;
  let html = asText(restOf(page)?.yoast_head);
  if (
    !html &&
    profile.namespaces.includes("yoast/v1") &&
    page.kind === "archive" &&
    page.searchQuery === undefined
  ) {
    const reply = await reader
      .get("/yoast/v1/get_head", { url: profile.home + page.route.slice(links.own.base.length) })
      .catch(() => undefined);
    html = reply?.status === 200 ? asText(asJson(reply.body).html) : "";
  }
  return parseElements(html).flatMap((element): HeadTag[] => {
    const attributes = Object.fromEntries(
      Object.entries(attributesOf(element)).map(([name, value]) => [name, links.moveHost(value)]),
    );
    const isData = element.tagName === "script" && attributes.type === "application/ld+json";
    if (!isData && !/^(title|meta|link)$/.test(element.tagName)) return [];
    return [
      {
        tag: element.tagName,
        attributes,
        text: isData ? links.moveHost(textOf(element).replaceAll("\\/", "/")) : textOf(element),
      },
    ];
  });
}

function shorten(text: string): string {
  return text.length > LONGEST_DESCRIPTION
    ? `${Array.from(text)
        .slice(0, LONGEST_DESCRIPTION)
        .join("")
        .replace(/\s+\S*$/, "")}…`
    : text;
}

async function ownTags(reader: Reader, page: Page): Promise<HeadTag[]> {
  const site = await siteInfo(reader);
  const post = page.kind === "single" ? page.post : undefined;
  const name = page.isHome
    ? ""
    : page.kind === "single"
      ? plainText(page.post.title)
      : archiveName(reader, page);
  const title = [
    name,
    page.page > 1 && `Page ${page.page}`,
    site.title,
    page.isHome && page.page === 1 && site.description,
  ]
    .filter(Boolean)
    .join(" – ");
  const about = post ? post.excerpt : asText(restOf(page)?.description);
  const description = shorten(plainText(about ?? "")) || site.description;
  const path = canonicalPath(reader, page);
  const url = path.startsWith("/") ? reader.links.own.origin + path : path;
  const image = asText(post?.embedded.media?.rest.source_url);
  const isArticle = post && post.type !== "page";
  return [
    { tag: "title", text: title },
    ...meta("description", description),
    { tag: "link", attributes: { rel: "canonical", href: url } },
    ...meta(
      "robots",
      (page.kind === "single" ? page.isPreview : page.searchQuery !== undefined) ? "noindex" : undefined,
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

/** Yoast's tags where the site has them, and ours for whatever those leave out. */
export async function headOf(reader: Reader | undefined, route: Route): Promise<HeadTag[]> {
  if (route.kind === "error") {
    const site =
      reader && (route.errorStatus < 500 ? (await siteInfo(reader)).title : plainText(reader.profile.title));
    return [
      { tag: "title", text: [route.errorStatusText, site].filter(Boolean).join(" – ") },
      ...meta("robots", "noindex"),
    ];
  }
  if (!reader || (route.kind !== "single" && route.kind !== "archive")) return [];
  const isPreview = route.kind === "single" && route.isPreview;
  const [ours, yoast] = await Promise.all([
    ownTags(reader, route),
    isPreview ? [] : yoastTags(reader, route),
  ]);
  const keyOf = ({ tag, attributes = {} }: HeadTag): string =>
    attributes.name ?? attributes.property ?? attributes.rel ?? tag;
  // Yoast describes the first page of an archive, whichever page this is.
  const theirs =
    route.page > 1 ? yoast.filter((tag) => !/^(title|canonical|og:url|next|prev)$/.test(keyOf(tag))) : yoast;
  const feed = reader.profile.permalinks.isPretty
    ? `${reader.profile.permalinks.script}/feed/`
    : "/?feed=rss2";
  const feedLink = {
    tag: "link",
    attributes: { rel: "alternate", type: "application/rss+xml", href: reader.links.own.base + feed },
  };
  return [...ours.filter((tag) => !theirs.some((other) => keyOf(other) === keyOf(tag))), ...theirs, feedLink];
}
