import { taxonomyNamed, type PostType, type Profile, type Taxonomy } from "../site/profile.ts";
import { tagOf } from "../site/tags.ts";
import type { Params } from "./api.ts";
import { asId } from "./replies.ts";

/** Parameters that choose and order the posts of a list. */
export type Filter = Exclude<Params, URLSearchParams>;

export interface Window {
  page: number;
  perPage: number;
  /** Items to pass over before the first page. */
  offset?: number;
}

/** REST leaves out child terms unless it is told otherwise, and names the filter after the taxonomy's route. */
export function termFilter(
  { restBase, hierarchical }: Taxonomy,
  id: number | number[],
  suffix: "" | "_exclude" = "",
): Filter {
  const name = restBase + suffix;
  return hierarchical ? { [`${name}[terms]`]: id, [`${name}[include_children]`]: true } : { [name]: id };
}

/** The fields of a post's reply that list its terms. */
export const termFieldsOf = (profile: Profile, type: PostType): string[] =>
  type.taxonomies.flatMap((slug) => taxonomyNamed(profile, slug)?.restBase ?? []);

const idsIn = (value: Filter[string]): number[] =>
  String(value ?? "")
    .split(",")
    .map(asId)
    .filter(Boolean);

/** What decides which posts a list has, apart from those posts themselves. */
export function tagsOfList(profile: Profile, type: PostType, filter: Filter): string[] {
  const own = tagOf.type(type.slug);
  if (filter.slug) return [own, ...[filter.slug].flat().map((slug) => tagOf.slug(String(slug)))];
  if (filter.include) return [own, ...idsIn(filter.include).map(tagOf.post)];
  const termFields = termFieldsOf(profile, type);
  const isPlain = (name: string): boolean =>
    /^(page|per_page|offset|order|orderby|author|after|before|sticky|parent|exclude|tax_relation|format)$/.test(
      name,
    ) || termFields.includes(name.replace(/(_exclude)?(\[.*)?$/, ""));
  const readsText =
    filter.orderby === "modified" ||
    Object.keys(filter).some((name) => filter[name] !== undefined && !isPlain(name));
  const terms = termFields.flatMap((name) => idsIn(filter[name] ?? filter[`${name}[terms]`]));
  const narrow = terms.length ? terms.map(tagOf.termPosts) : idsIn(filter.author).map(tagOf.userPosts);
  return [
    own,
    tagOf.lists(type.slug),
    ...(narrow.length ? narrow : [tagOf.list(type.slug)]),
    ...(readsText ? [tagOf.edits(type.slug)] : []),
  ];
}

/** The REST API strips tags and percent-escapes from a search, which the front end keeps. */
export const restSearchOf = (search: string): string =>
  search.replace(/<[^\s<>][^<>]*>|%[\da-f]{2}/gi, "").trim();

/** Whether nothing is left of a search by then, so that the REST API would list every post. */
export const isEmptySearch = (search: Filter[string]): boolean =>
  typeof search === "string" && search.trim() !== "" && !restSearchOf(search);
