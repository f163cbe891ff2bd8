import { taxonomyNamed, typeNamed, type PostType } from "../wordpress/discovery/profile.ts";
import {
  listFormat,
  listOneType,
  listTypes,
  searchAll,
  searchFilter,
  termFilter,
  withStickyPosts,
  type Filter,
  type Listing,
} from "../wordpress/rest/listings.ts";
import { INDEX, type Shape } from "../wordpress/rest/posts.ts";
import type { Reader } from "../wordpress/reader.ts";
import { pageLink, type ReadLink } from "./read-link.ts";
import { lookUpAll, queryLookups } from "./find-entities.ts";
import { periodFilter, periodInQuery } from "./periods.ts";
import { errorRoute, type ArchiveRoute, type ErrorRoute, type Subject } from "./route-kinds.ts";

function typesOf({ profile, wordpress }: Reader, { vars }: ReadLink, subject: Subject): PostType[] {
  const posts =
    profile.types.find(({ restBase }) => restBase === wordpress.hints.postEndpoint)?.slug ?? "post";
  let names = [subject.kind === "type" && subject.type.slug !== "post" ? subject.type.slug : posts];
  if (vars.post_type && typeNamed(profile, vars.post_type)) names = [vars.post_type];
  // Categories and tags list posts alone, whichever other types have them.
  else if (subject.kind === "term" && !/^(category|post_tag|post_format)$/.test(subject.term.taxonomy))
    names =
      taxonomyNamed(profile, subject.term.taxonomy)?.types.filter((name) => name !== "attachment") ?? [];
  return names.flatMap((name) => typeNamed(profile, name) ?? []);
}

/** Settings, then what the query adds to the subject, as in `/category/news/?tag=local`, then the subject itself. */
async function filterOf(reader: Reader, { vars }: ReadLink, subject: Subject): Promise<Filter> {
  const { per_page: _perPage, _embed, ...settings } = reader.wordpress.hints.params ?? {};
  const period = subject.kind === "date" ? subject : periodInQuery(vars);
  const filter = { ...settings, ...searchFilter(vars.s), ...(period && periodFilter(period)) } as Filter;
  if (/^(asc|desc)$/i.test(vars.order ?? "")) filter.order = vars.order!.toLowerCase();
  if (/^(date|title|modified|author|id)$/i.test(vars.orderby ?? ""))
    filter.orderby = vars.orderby!.toLowerCase();

  const lookups = queryLookups(reader.profile, vars).filter(
    ({ kind, of }) =>
      kind !== "post" && !(kind === subject.kind && of === ("term" in subject ? subject.term.taxonomy : "")),
  );
  const own = subject.kind === "term" ? [{ kind: "term", entity: subject.term } as const] : [];
  for (const found of [...(await lookUpAll(reader, lookups, INDEX)), ...own]) {
    const taxonomy = found.kind === "term" && taxonomyNamed(reader.profile, found.entity.taxonomy);
    Object.assign(
      filter,
      taxonomy
        ? termFilter(taxonomy, found.entity.id)
        : found.kind === "author" && { author: found.entity.id },
    );
  }
  return subject.kind === "author" ? { ...filter, author: subject.id } : filter;
}

async function list(reader: Reader, asked: ReadLink, subject: Subject, shape: Shape): Promise<Listing> {
  const { page, vars } = asked;
  const window = { page, perPage: reader.profile.perPage };
  const [type, ...others] = typesOf(reader, asked, subject);
  if (!type) return { items: [], total: 0 };
  if (subject.kind === "term" && subject.term.taxonomy === "post_format")
    return listFormat(reader, type, subject.term.slug, window, shape);

  const isBlog = subject.kind === "type" && subject.type.slug === "post";
  const found =
    isBlog &&
    vars.s !== undefined &&
    !vars.post_type &&
    !vars.orderby &&
    (await searchAll(reader, vars.s, window, shape));
  if (found) return found;
  const filter = await filterOf(reader, asked, subject);
  if (others.length) return listTypes(reader, [type, ...others], filter, window, shape);
  const listing = listOneType(reader, type, filter, window, shape);
  return isBlog && page === 1 && vars.s === undefined && type.slug === "post"
    ? withStickyPosts(reader, type, listing, shape)
    : listing;
}

export async function archiveRoute(
  reader: Reader,
  asked: ReadLink,
  subject: Subject,
  shape: Shape,
): Promise<ArchiveRoute | ErrorRoute> {
  const { profile, links, usage } = reader;
  const { place, page, vars } = asked;
  const { items, total } = await list(reader, asked, subject, shape);
  if (!items.length && (page > 1 || (subject.kind === "date" && vars.s === undefined)))
    return errorRoute(place, 404);

  const sample = items.find(({ type }) => type === "post");
  if (sample && sample.link.includes("?") === profile.permalinks.isPretty)
    reader.wordpress.profile("now").catch(() => undefined);
  usage.isMinor ||= vars.s !== undefined;
  const totalPages = Math.ceil(total / profile.perPage);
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
