/** Links that Frontity's settings give a meaning to, whatever WordPress has there. */
import { segmentsOf } from "../wordpress/discovery/shapes.ts";
import { loadPost, postsWithSlug } from "../wordpress/rest/posts.ts";
import { termsWithSlug } from "../wordpress/rest/terms.ts";
import { typeNamed, type PostType, type Taxonomy } from "../wordpress/site/profile.ts";
import { archiveOf, type Resolving } from "./resolving.ts";
import type { Route } from "./route-kinds.ts";
import { singleRoute } from "./single.ts";

const bare = (path = ""): string => path.replace(/^\/|\/$/g, "");

const behind = <Collection extends PostType | Taxonomy>(
  collections: Collection[],
  name: string,
  endpoint = name,
): Collection | undefined =>
  collections.find(({ restBase, route }) => restBase === bare(endpoint) || route === endpoint) ??
  collections.find(({ slug }) => slug === name);

/** The archives and the home page that the settings name. */
export async function byHintedPlace(resolving: Resolving): Promise<Route | undefined> {
  const { reader, asked, shapes } = resolving;
  const { profile } = reader;
  const { postTypes = [], postsPage, homepage } = reader.source.hints;
  const path = bare(asked.path);
  const ours = { ...resolving, asked: { ...asked, isOurs: true } };
  const hinted = postTypes.find(
    ({ archive }) =>
      archive !== undefined && bare(archive) === path && (path || !Object.keys(asked.vars).length),
  );
  const type = hinted
    ? behind(profile.types, hinted.type, hinted.endpoint)
    : path && bare(postsPage) === path
      ? typeNamed(profile, "post")
      : undefined;
  if (type)
    return archiveOf(type.archive && bare(type.archive) === path ? resolving : ours, { kind: "type", type });

  const pages = typeNamed(profile, "page");
  const home =
    bare(homepage) &&
    !path &&
    !Object.keys(asked.vars).length &&
    pages &&
    (await loadPost(reader, pages, profile.frontPage, shapes.single));
  return home
    ? { ...singleRoute(reader, asked.place, home), source: reader.links.belowHome(home.link) }
    : undefined;
}

/** `postTypes` and `taxonomies` serve an endpoint's items by slug, below a prefix of the project's choosing. */
export async function byHintedPrefix(resolving: Resolving): Promise<Route | undefined> {
  const { reader, asked, shapes } = resolving;
  const { postTypes = [], taxonomies = [] } = reader.source.hints;
  const slug = segmentsOf(asked.path).at(-1) ?? "";
  const isBelow = (prefix: string): boolean => bare(asked.path).startsWith(`${bare(prefix)}/`);

  for (const hint of postTypes.filter(({ type }) => isBelow(type))) {
    const type = behind(reader.profile.types, hint.type, hint.endpoint);
    const [post] = type ? await postsWithSlug(reader, type, slug, shapes.single) : [];
    if (post)
      return {
        ...singleRoute(reader, asked.place, post),
        source: type!.isViewable ? reader.links.belowHome(post.link) : undefined,
      };
  }
  for (const hint of taxonomies.filter(({ taxonomy }) => isBelow(taxonomy))) {
    const taxonomy = behind(reader.profile.taxonomies, hint.taxonomy, hint.endpoint);
    const [term] = taxonomy ? await termsWithSlug(reader, taxonomy, slug) : [];
    if (term) return archiveOf({ ...resolving, asked: { ...asked, isOurs: true } }, { kind: "term", term });
  }
  return undefined;
}
