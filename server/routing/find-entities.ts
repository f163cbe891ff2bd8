/** Finds entities by a link that was seen before, or by the slug or id in it. */
import { exactLink, queryString } from "../../client/links/parse.ts";
import { segmentsOf } from "../wordpress/discovery/shapes.ts";
import { authorsWithSlug, loadAuthor } from "../wordpress/rest/authors.ts";
import { foundInAny, withoutFailing } from "../wordpress/rest/loaders.ts";
import { loadPost, postsWithSlug, type Shape } from "../wordpress/rest/posts.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { asId, type Author, type Post, type Term } from "../wordpress/rest/replies.ts";
import { loadTerm, termsWithSlug } from "../wordpress/rest/terms.ts";
import {
  taxonomyNamed,
  typeNamed,
  type LinkShape,
  type Profile,
  type Reference,
} from "../wordpress/site/profile.ts";
import type { ReadLink } from "./read-link.ts";

export type Found =
  { kind: "post"; entity: Post } | { kind: "term"; entity: Term } | { kind: "author"; entity: Author };

type Collection = Omit<Reference, "id">;
type Lookup = Collection & ({ id: number } | { slug: string });

export async function lookUp(reader: Reader, lookup: Lookup, shape: Shape): Promise<Found[]> {
  const type = lookup.kind === "post" && typeNamed(reader.profile, lookup.of);
  const taxonomy = lookup.kind === "term" && taxonomyNamed(reader.profile, lookup.of);
  if ((type || taxonomy || undefined)?.isViewable === false) return [];
  let entities;
  if (type)
    entities =
      "id" in lookup
        ? loadPost(reader, type, lookup.id, shape)
        : postsWithSlug(reader, type, lookup.slug, shape);
  else if (taxonomy)
    entities =
      "id" in lookup
        ? loadTerm(reader, taxonomy, lookup.id, "whole")
        : termsWithSlug(reader, taxonomy, lookup.slug);
  else if (lookup.kind === "author")
    entities = "id" in lookup ? loadAuthor(reader, lookup.id, true) : authorsWithSlug(reader, lookup.slug);
  return [(await entities) ?? []].flat().map((entity) => ({ kind: lookup.kind, entity }) as Found);
}

/** Every collection with the shape of its links. One that was empty at discovery gets WordPress's default. */
function collectionsOf({
  types,
  taxonomies,
  authorShape,
  permalinks,
}: Profile): Array<Collection & { shape: LinkShape }> {
  const usual = (name?: string): LinkShape => ({
    prefix: name ? `${permalinks.front}${name}/` : `${permalinks.script}/`,
    fromEnd: 0,
    pattern: "(.+)",
    by: "slug",
  });
  return [
    ...taxonomies.map(({ slug, shape }) => ({
      kind: "term" as const,
      of: slug,
      shape: shape ?? usual(slug.replace(/^post_/, "")),
    })),
    { kind: "author", of: "", shape: authorShape ?? usual("author") },
    ...types.toReversed().map(({ slug, shape }) => ({
      kind: "post" as const,
      of: slug,
      shape: shape ?? usual(/^(post|page)$/.test(slug) ? undefined : slug),
    })),
  ];
}

/** The look-ups that a path suggests: in the collections whose prefix fits best, or else in all of them. */
export function pathLookups(profile: Profile, path: string, scope: "likely" | "all"): Lookup[] {
  const segments = segmentsOf(path);
  const collections = collectionsOf(profile);
  const fitting = collections.filter(
    ({ shape }) => shape.prefix && path.startsWith(shape.prefix) && path.length > shape.prefix.length,
  );
  const longest = Math.max(...fitting.map(({ shape }) => shape.prefix.length));
  return (
    scope === "all" ? collections : fitting.filter(({ shape }) => shape.prefix.length === longest)
  ).flatMap(({ shape, ...collection }): Lookup[] => {
    const last = segments.at(-1);
    const found = new RegExp(shape.pattern).exec(segments.at(-1 - shape.fromEnd) ?? "")?.[1];
    const own: Lookup[] = found
      ? [shape.by === "id" ? { ...collection, id: asId(found) } : { ...collection, slug: found }]
      : [];
    return scope === "all" && last && last !== found
      ? [...own, { ...collection, slug: last.replace(/\.html?$/, "") }]
      : own;
  });
}

const CORE_NAMES: Record<string, [Reference["kind"], string, "id" | "slug"]> = {
  page_id: ["post", "page", "id"],
  pagename: ["post", "page", "slug"],
  attachment_id: ["post", "attachment", "id"],
  attachment: ["post", "attachment", "slug"],
  cat: ["term", "category", "id"],
  category_name: ["term", "category", "slug"],
  tag: ["term", "post_tag", "slug"],
  tag_id: ["term", "post_tag", "id"],
  author: ["author", "", "id"],
  author_name: ["author", "", "slug"],
};

/** The entities that query parameters name. */
export function queryLookups(profile: Profile, vars: ReadLink["vars"]): Lookup[] {
  return Object.entries(vars).flatMap(([name, value]): Lookup[] => {
    // Of several terms, the first is what the archive is of.
    const slug = segmentsOf(value.split(/[,+ ]/)[0]!).at(-1) ?? "";
    if (name === "p")
      return profile.types
        .filter((type) => (vars.post_type ?? type.slug) === type.slug)
        .map((type) => ({ kind: "post", of: type.slug, id: asId(value) }));
    if (name === "name") return [{ kind: "post", of: vars.post_type ?? "post", slug }];
    if (name === "term") return [{ kind: "term", of: vars.taxonomy ?? "", slug }];
    if (Object.hasOwn(CORE_NAMES, name)) {
      const [kind, of, by] = CORE_NAMES[name]!;
      return [
        by === "id" ? { kind, of, id: value.split(/[, ]/).map(asId).find(Boolean) ?? 0 } : { kind, of, slug },
      ];
    }
    const own =
      name !== "page" && collectionsOf(profile).find(({ of, shape }) => name === (shape.queryVar ?? of));
    return own ? [{ kind: own.kind, of: own.of, slug }] : [];
  });
}

/** The link that the entity itself would have: without what only pages, searches or orders an archive. */
export function ownLink({ path, vars }: ReadLink): string {
  const { s: _search, order: _order, orderby: _orderby, page: _page, ...naming } = vars;
  return exactLink(path + queryString(naming));
}

export function rememberedAt({ profile, source }: Reader, link: string): Reference | undefined {
  return Object.hasOwn(profile.known, link) ? profile.known[link] : source.learned.get(link);
}

export async function lookUpAll(reader: Reader, lookups: Lookup[], shape: Shape): Promise<Found[]> {
  const { types, taxonomies } = reader.profile;
  const asked = lookups.map((lookup) => ({
    lookup,
    isFailing: [...types, ...taxonomies].some(({ slug, isFailing }) => isFailing && slug === lookup.of),
  }));
  return foundInAny(withoutFailing(asked).map(({ lookup }) => lookUp(reader, lookup, shape)));
}
