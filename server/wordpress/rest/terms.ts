import DataLoader from "dataloader";
import { taxonomyNamed, typeNamed, type Taxonomy } from "../site/profile.ts";
import { COUNTS, tagOf, TERM_COUNTS, TERM_LISTS } from "../site/tags.ts";
import type { Filter } from "./filters.ts";
import { learn } from "./learn.ts";
import { byId, bySlug, isGone, lineAbove, recall } from "./loaders.ts";
import { allPages } from "./paging.ts";
import type { Dated, List, Reader } from "./reader.ts";
import { asId, asList, toTerm, type Post, type Term } from "./replies.ts";

const BRIEF = ["id", "name", "slug", "link", "taxonomy", "description", "parent"];

/** A whole reply has the term's count, which moves with its posts. */
const tagsOf = (term: Term | undefined, id: number): string[] => [
  tagOf.term(id),
  ...(term?.form === "whole" ? [tagOf.termPosts(id), TERM_COUNTS] : []),
];

/** The brief form is kept apart, because it outlasts the whole one. */
const keyOf = (taxonomy: string, id: number, isWhole: boolean): string => `term ${taxonomy} ${id} ${isWhole}`;

export function keepTerm(reader: Reader, term: Term, size: number, from: Dated): void {
  const { taxonomy, id, link, form } = term;
  learn(reader, link, { kind: "term", of: taxonomy, id });
  if (form === "whole") reader.keep(keyOf(taxonomy, id, true), term, tagsOf(term, id), size, from);
  const key = keyOf(taxonomy, id, false);
  if (form === "embedded" && reader.peek(key)) return;
  const rest = Object.fromEntries(Object.entries(term.rest).filter(([name]) => BRIEF.includes(name)));
  reader.keep(key, { ...term, rest, form: form === "whole" ? "brief" : form }, [tagOf.term(id)], 600, from);
}

export function listTerms(
  reader: Reader,
  taxonomy: Taxonomy,
  params: Filter,
  isWhole: boolean,
): Promise<List<Term>> {
  const named = params.include
    ? [params.include].flat().map((id) => tagOf.term(Number(id)))
    : params.slug && [params.slug].flat().map((slug) => tagOf.slug(String(slug)));
  return reader.list(
    taxonomy.route,
    { ...params, _fields: isWhole ? undefined : BRIEF },
    (one) => toTerm({ taxonomy: taxonomy.slug, ...one }, isWhole ? "whole" : "brief"),
    {
      tags: named || [TERM_LISTS, ...(params.orderby === "count" || params.hide_empty ? [COUNTS] : [])],
      tagsOf: (term) => tagsOf(term, term.id),
      mayRefuse: isGone,
      isBatch: Boolean(params.include),
      onRead: (items, size, from) => items.forEach((term) => keepTerm(reader, term, size, from)),
    },
  );
}

/** `least` is the least that will do. An embedded term has only its name, slug and link. */
export async function loadTerm(
  reader: Reader,
  taxonomy: Taxonomy,
  id: number,
  least: Term["form"] = "brief",
): Promise<Term | null> {
  const isWhole = least === "whole";
  const read = (params: Filter): Promise<List<Term>> => listTerms(reader, taxonomy, params, isWhole);
  return (
    recall<Term>(
      reader,
      keyOf(taxonomy.slug, id, isWhole),
      ({ form }) => form !== "embedded" || least === form,
    ) ?? byId(reader, { key: `${taxonomy.route} ${isWhole}`, read, tagsOf }).load(id)
  );
}

export const termsWithSlug = (reader: Reader, taxonomy: Taxonomy, slug: string): Promise<Term[]> =>
  bySlug(reader, taxonomy.route, (params) => listTerms(reader, taxonomy, params, true)).load(slug);

export const ancestorsOf = (reader: Reader, taxonomy: Taxonomy, term: Term): Promise<Term[]> =>
  lineAbove(term, (id) => loadTerm(reader, taxonomy, id));

/** REST filters terms by one parent at a time, so the children of many come from the whole taxonomy. */
export function childTerms(reader: Reader, taxonomy: Taxonomy, id: number): Promise<Term[]> {
  const load = async (ids: readonly number[]): Promise<Term[][]> => {
    const read = (params: Filter): Promise<List<Term>> =>
      allPages((page) => listTerms(reader, taxonomy, { ...params, per_page: 100, page }, false));
    const pages =
      ids.length > 1
        ? Math.ceil(((await listTerms(reader, taxonomy, { per_page: 100, page: 1 }, false)).total ?? 0) / 100)
        : Infinity;
    const lists = await Promise.all(pages <= ids.length ? [read({})] : ids.map((parent) => read({ parent })));
    const all = lists.flatMap(({ items }) => items);
    return ids.map((parent) => all.filter(({ rest }) => asId(rest.parent) === parent));
  };
  return reader.once(`children ${taxonomy.route}`, () => new DataLoader(load)).load(id);
}

/** A post's own lists of ids are complete. Embedded terms are not: the rest are loaded. */
export function termsOf(
  reader: Reader,
  post: Post,
  least: Term["form"] = "embedded",
  only?: string,
): Term[] | Promise<Term[]> {
  const { profile } = reader;
  const terms = (typeNamed(profile, post.type)?.taxonomies ?? []).flatMap((slug) => {
    const taxonomy = (only ?? slug) === slug ? taxonomyNamed(profile, slug) : undefined;
    return asList(taxonomy && post.rest[taxonomy.restBase]).map(
      (id) =>
        post.embedded.terms?.find((term) => term.id === id && term.taxonomy === slug) ??
        (taxonomy!.isFailing
          ? Promise.resolve(null)
          : loadTerm(reader, taxonomy!, asId(id), least).catch(reader.doWithout)),
    );
  });
  return terms.some((term) => term instanceof Promise)
    ? Promise.all(terms).then((all) => all.filter((term) => term !== null))
    : (terms as Term[]);
}
