import type { Params } from "./api.ts";
import { taxonomyNamed, typeNamed, type Taxonomy } from "../discovery/profile.ts";
import { byId, bySlug } from "./loaders.ts";
import type { List, Reader } from "../reader.ts";
import { asId, asList, toTerm, type Post, type Term } from "./replies.ts";

export const listTerms = (reader: Reader, taxonomy: Taxonomy, params: Params): Promise<List<Term>> =>
  reader.list(
    taxonomy.route,
    params,
    (one) => toTerm({ taxonomy: taxonomy.slug, ...one }),
    ({ status }) => status !== 400,
  );

export const loadTerm = (reader: Reader, taxonomy: Taxonomy, id: number): Promise<Term | null> =>
  byId(reader, taxonomy.route, (params) => listTerms(reader, taxonomy, params)).load(id);

export const termsWithSlug = (reader: Reader, taxonomy: Taxonomy, slug: string): Promise<Term[]> =>
  bySlug(reader, taxonomy.route, (params) => listTerms(reader, taxonomy, params)).load(slug);

/** A post's own lists of ids are complete. Embedded terms are not: the rest are loaded. */
export function termsOf(reader: Reader, post: Post): Term[] | Promise<Term[]> {
  const { profile } = reader;
  const terms = (typeNamed(profile, post.type)?.taxonomies ?? []).flatMap((slug) => {
    const taxonomy = taxonomyNamed(profile, slug);
    return asList(taxonomy && post.rest[taxonomy.restBase]).map(
      (id) =>
        post.embedded.terms?.find((term) => term.id === id && term.taxonomy === slug) ??
        loadTerm(reader, taxonomy!, asId(id)).catch(reader.doWithout),
    );
  });
  return terms.some((term) => term instanceof Promise)
    ? Promise.all(terms).then((all) => all.filter((term) => term !== null))
    : (terms as Term[]);
}
