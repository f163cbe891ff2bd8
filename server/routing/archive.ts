import { isFault } from "../runtime/errors.ts";
import { askFrontEnd, readPage } from "../wordpress/page/front-end.ts";
import { listFormat, withStickyPosts, type Listing } from "../wordpress/rest/listings.ts";
import { runQuery } from "../wordpress/rest/post-query.ts";
import type { Shape } from "../wordpress/rest/posts.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { languageAt } from "../wordpress/site/languages.ts";
import { taxonomyNamed, type Language } from "../wordpress/site/profile.ts";
import { isBeyondRest, queryOfArchive } from "./archive-query.ts";
import { pageLink, withQuery, type ReadLink } from "./read-link.ts";
import { errorRoute, type ArchiveRoute, type ErrorRoute, type Subject } from "./route-kinds.ts";
import { shownList, type PagedListing } from "./shown-list.ts";

async function listByRest(
  reader: Reader,
  asked: ReadLink,
  subject: Subject,
  shape: Shape,
  language?: Language,
): Promise<PagedListing> {
  const { page, vars } = asked;
  const window = { page, perPage: reader.profile.perPage };
  const query = { ...(await queryOfArchive(reader, asked, subject)), language };
  const [type] = query.types;
  const read = async (): Promise<Listing> => {
    if (type && subject.kind === "term" && subject.term.taxonomy === "post_format")
      return listFormat(reader, type, subject.term.slug, window, shape);
    const { items, count } = await runQuery(reader, query, window, shape);
    return { items, total: await count() };
  };
  const hasSticky = subject.kind === "type" && type?.slug === "post" && page === 1 && vars.s === undefined;
  const { items, total } = await (hasSticky ? withStickyPosts(reader, type, read(), shape) : read());
  // Sticky posts are put on top whatever their language.
  const own =
    language && !reader.profile.hidesLanguages
      ? items.filter(({ link }) => languageAt(reader.profile, link) === language)
      : items;
  return { items: own, total, totalPages: Math.ceil(total / window.perPage) };
}

function queryOf(subject: Subject): Record<string, string> | undefined {
  if (subject.kind === "type") return { post_type: subject.type.slug };
  if (subject.kind !== "term") return undefined;
  const { taxonomy, slug, id } = subject.term;
  return taxonomy === "category"
    ? { cat: String(id) }
    : taxonomy === "post_tag"
      ? { tag: slug }
      : { taxonomy, term: slug };
}

/** Rewrite rules that are out of date lose an archive's link, and not its query. A plugin that switches it off takes both. */
async function hasLostItsRule(reader: Reader, { page }: ReadLink, subject: Subject): Promise<boolean> {
  if (page > 1 || reader.profile.languages.length > 1) return false;
  const query = queryOf(subject);
  const verdict = query && (await askFrontEnd(reader, withQuery("/", query)));
  return Boolean(verdict && verdict.status < 400);
}

async function list(reader: Reader, asked: ReadLink, subject: Subject, shape: Shape): Promise<PagedListing> {
  const { profile } = reader;
  const isUnknown =
    subject.kind === "term" &&
    subject.term.taxonomy !== "post_format" &&
    !taxonomyNamed(profile, subject.term.taxonomy);
  // A search plugin may change only the order, and only for some words, which no sample would show.
  const isSearchOfOwn = Boolean(asked.vars.s) && !Object.keys(reader.source.hints.params ?? {}).length;
  const needsPage =
    (profile.pages.hasOwnLists || isBeyondRest(asked) || isUnknown || isSearchOfOwn) && !asked.isOurs;
  if (needsPage) readPage(reader, asked.link).catch(() => undefined);
  const rest = await listByRest(reader, asked, subject, shape).catch(async (error) => {
    // Plugins that hide a site's authors turn away any request with `author=` in it.
    const listed =
      subject.kind === "author" &&
      !isFault(error, "unreachable", "busy") &&
      (await shownList(reader, asked, { items: [], total: 0, totalPages: 0 }, shape, true));
    if (listed) return listed;
    throw error;
  });
  const shown = needsPage && (await shownList(reader, asked, rest, shape, isBeyondRest(asked) || isUnknown));
  if (shown && shown.isMissing && (await hasLostItsRule(reader, asked, subject))) return rest;
  if (shown || profile.languages.length === 1) return shown || rest;
  const sifted = await listByRest(
    reader,
    asked,
    subject,
    shape,
    languageAt(profile, profile.home + asked.link),
  );
  // Some plugins translate one post, where others have a post for each language.
  return sifted.total || profile.namespaces.includes("pll/v1") ? sifted : rest;
}

export async function archiveRoute(
  reader: Reader,
  asked: ReadLink,
  subject: Subject,
  shape: Shape,
): Promise<ArchiveRoute | ErrorRoute> {
  const { profile, links, cacheability } = reader;
  const { place, page, vars } = asked;
  const { items, total, totalPages, isMissing } = await list(reader, asked, subject, shape);
  if (!items.length && (isMissing || page > 1 || (subject.kind === "date" && vars.s === undefined)))
    return errorRoute(place, 404);

  const sample = items.find(({ type }) => type === "post");
  if (sample && sample.link.includes("?") === profile.permalinks.isPretty) reader.source.rediscover();
  if (vars.s !== undefined) cacheability.restrict("minor");

  const linkTo = (other: number): string | undefined =>
    other >= 1 && other <= totalPages ? pageLink(profile, links.own.base, asked, other) : undefined;
  return {
    ...place,
    kind: "archive",
    isHome:
      subject.kind === "type" && subject.type.slug === "post" && !profile.frontPage && vars.s === undefined,
    subject,
    items,
    total,
    totalPages,
    next: linkTo(page + 1),
    previous: linkTo(page - 1),
    searchQuery: vars.s,
  };
}
