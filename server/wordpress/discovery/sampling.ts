/** Reads the newest items of every collection, from which the shapes of their links follow. */
import type { Json } from "../rest/replies.ts";
import type { ApiRoot, LinkShape, PostType, Reference, Taxonomy } from "../site/profile.ts";
import type { Sampling } from "./altered-lists.ts";
import type { FrontEnd } from "./front-end.ts";
import type { SizedArchive } from "./per-page.ts";
import { shapeOf } from "./shapes.ts";
import type { Samples, Survey } from "./survey.ts";
import { isSearchable, isViewable, publicNames, showsNotice } from "./visibility.ts";

const isCore = ({ slug }: { slug: string }): boolean =>
  /^(post|page|attachment|category|post_tag)$/.test(slug);

const NO_SAMPLES: Samples = { items: [], total: 0 };

export async function sampleCollections(
  survey: Survey,
  api: ApiRoot,
  declared: PostType[],
  taxonomies: Taxonomy[],
): Promise<Sampling> {
  const sampleType = async (type: PostType): Promise<Sampling["types"]> => {
    const termFields = taxonomies.flatMap(({ slug, restBase }) =>
      type.taxonomies.includes(slug) ? [restBase] : [],
    );
    const more = ["author", "sticky", ...termFields, "title", ...(isCore(type) ? [] : ["content.protected"])];
    const samples = type.slug === "attachment" ? NO_SAMPLES : await survey.samples(type.route, {}, more);
    if (survey.failing.has(type.route)) return [[{ ...type, isFailing: true }, NO_SAMPLES]];
    return samples ? [[{ ...type, shape: shapeOfLinks(samples) }, samples]] : [];
  };
  const sampleTaxonomy = async (taxonomy: Taxonomy): Promise<Sampling["taxonomies"]> => {
    const samples = await survey.samples(taxonomy.route, { orderby: "count", order: "desc" });
    if (survey.failing.has(taxonomy.route)) return [[{ ...taxonomy, isFailing: true }, NO_SAMPLES]];
    return samples ? [[{ ...taxonomy, shape: shapeOfLinks(samples) }, samples]] : [];
  };
  const [authors, types, terms] = await Promise.all([
    survey.samples("/wp/v2/users", { has_published_posts: api.needsCredentials || undefined }),
    Promise.all(declared.map(sampleType)),
    Promise.all(taxonomies.map(sampleTaxonomy)),
  ]);
  return { authors, types: types.flat(), taxonomies: terms.flat() };
}

export const shapeOfLinks = (samples?: Samples): LinkShape | undefined =>
  shapeOf(samples?.items.filter(({ link }) => link !== "/") ?? []);

/** Counting 100,000 posts takes WordPress about 0.4 s. In proportion, these take half as long as a small request. */
const MANY_POSTS = 2000;

/** WordPress counts all of an author's posts before it embeds the author. Some sites embed those whom they do not list. */
export const listsAuthors = ({ types, authors }: Sampling): boolean =>
  Boolean(authors?.items.length) && types.reduce((sum, [, { total }]) => sum + total, 0) >= MANY_POSTS;

/** Finds out which custom types and taxonomies have pages, and which are searched. Gives the types that are not open yet. */
export async function markVisibility(
  { types, taxonomies }: Sampling,
  survey: Survey,
  front: FrontEnd | undefined,
  plugin: Json,
): Promise<string[]> {
  const custom = [...types, ...taxonomies].filter(([collection]) => !isCore(collection));
  const named = custom.length && !plugin.viewable ? await publicNames(survey) : undefined;
  const site = { survey, front, plugin };
  const unopened = await Promise.all(
    custom.map(async ([collection, samples]) => {
      collection.isViewable = await isViewable(site, collection.slug, samples, named);
      if (!("isSearchable" in collection)) return [];
      collection.isSearchable = collection.isViewable && (await isSearchable(site, collection.slug, samples));
      return collection.isViewable && (await showsNotice(site, collection)) ? [collection.slug] : [];
    }),
  );
  return unopened.flat();
}

/** The sampled links. Where two have one link, the later wins, as in WordPress: a term over a page, and a page over a post. */
export function knownLinks({ types, taxonomies, authors }: Sampling): Record<string, Reference> {
  const entries = (kind: Reference["kind"], of: string, samples?: Samples): Array<[string, Reference]> =>
    samples?.items.map(({ id, link }) => [link, { kind, of, id }]) ?? [];
  return Object.fromEntries([
    ...types.flatMap(([{ slug }, samples]) => entries("post", slug, samples)),
    ...taxonomies.flatMap(([{ slug }, samples]) => entries("term", slug, samples)),
    ...entries("author", "", authors),
  ]);
}

/** Archives whose size is known. Tags have no children, so their counts are that, as long as only posts have them. */
export function sizedArchives({ types, taxonomies }: Sampling): SizedArchive[] {
  const tags = taxonomies.find(
    ([{ slug, types: tagged }]) => slug === "post_tag" && tagged.join() === "post",
  )?.[1];
  // Shops and the like give their own archives another size, so the blog's own kind of list is asked first.
  return [
    ...(tags?.items ?? []).map(({ slug, count }) => ({ query: `tag=${slug}`, size: count })),
    ...types.flatMap(([{ slug, archive }, { total }]) =>
      archive && slug !== "product" ? [{ query: `post_type=${slug}`, size: total }] : [],
    ),
  ];
}
