/** The query that an archive's link stands for, as far as the REST API can say it. */
import { segmentsOf } from "../wordpress/discovery/shapes.ts";
import { authorsWithSlug } from "../wordpress/rest/authors.ts";
import { restSearchOf, type Filter } from "../wordpress/rest/filters.ts";
import type { PostQuery, TermChoice } from "../wordpress/rest/post-plan.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { termsWithSlug } from "../wordpress/rest/terms.ts";
import {
  taxonomyNamed,
  typeNamed,
  type PostType,
  type Profile,
  type Taxonomy,
} from "../wordpress/site/profile.ts";
import { plainSlug } from "../wordpress/site/tags.ts";
import { periodFilter, periodInQuery } from "./periods.ts";
import type { ReadLink } from "./read-link.ts";
import type { Subject } from "./route-kinds.ts";

function typesOf({ profile, source }: Reader, { vars }: ReadLink, subject: Subject): PostType[] {
  const posts = profile.types.find(({ restBase }) => restBase === source.hints.postEndpoint)?.slug ?? "post";
  const named = vars.post_type && typeNamed(profile, vars.post_type);
  if (named) return [named];
  if (subject.kind === "type" && subject.type.slug !== "post") return [subject.type];
  if (subject.kind === "type" && vars.s !== undefined)
    return profile.types.filter(
      ({ slug, isSearchable, isFailing }) => isSearchable && !isFailing && slug !== "attachment",
    );
  if (subject.kind === "term") return typesOfArchive(profile, subject.term.taxonomy, posts);
  return [typeNamed(profile, posts) ?? []].flat();
}

/** Categories and tags list posts alone, whichever other types have them. */
export function typesOfArchive(profile: Profile, taxonomy: string, posts = "post"): PostType[] {
  const isCore = /^(category|post_tag|post_format)$/.test(taxonomy);
  const names = isCore ? [posts] : (taxonomyNamed(profile, taxonomy)?.types ?? []);
  return profile.types.filter(
    ({ slug, isSearchable }) => names.includes(slug) && slug !== "attachment" && (isCore || isSearchable),
  );
}

/** `a+b` wants both terms, and `a,b` either. */
async function groupsIn(reader: Reader, taxonomy: Taxonomy, text: string): Promise<TermChoice[][]> {
  const named = async (slug: string): Promise<TermChoice[]> =>
    (await termsWithSlug(reader, taxonomy, segmentsOf(slug).at(-1) ?? "")).map(({ id }) => ({
      taxonomy,
      id,
    }));
  const groups = (
    text.includes(",") ? [text.split(/[,+\s]+/)] : text.split(/[+\s]+/).map((slug) => [slug])
  ).slice(0, 20);
  return Promise.all(groups.map(async (slugs) => (await Promise.all(slugs.slice(0, 20).map(named))).flat()));
}

/** `3,-7` wants the first and not the second. */
function signedIds(text = ""): { wanted: number[]; unwanted: number[] } {
  const ids = text
    .split(/[,\s]+/)
    .map((one) => parseInt(one, 10) || 0)
    .slice(0, 50);
  return { wanted: ids.filter((id) => id > 0), unwanted: ids.filter((id) => id < 0).map((id) => -id) };
}

async function termsOfLink(
  reader: Reader,
  { vars, path }: ReadLink,
  subject: Subject,
): Promise<Pick<PostQuery, "termGroups" | "excludeTerms">> {
  const { profile } = reader;
  const texts = profile.taxonomies.flatMap((taxonomy): Array<[Taxonomy, string]> => {
    const own =
      { category: "category_name", post_tag: "tag" }[taxonomy.slug] ??
      taxonomy.shape?.queryVar ??
      taxonomy.slug;
    const text =
      (taxonomy.isViewable && Object.hasOwn(vars, own) ? vars[own] : undefined) ??
      (vars.taxonomy === taxonomy.slug ? vars.term : undefined);
    return text ? [[taxonomy, text]] : [];
  });
  const own = subject.kind === "term" && taxonomyNamed(profile, subject.term.taxonomy);
  const last = plainSlug(segmentsOf(path).at(-1) ?? "");
  if (own && /[,+ ]/.test(last)) texts.push([own, last]);
  const choices = (slug: string, ids: number[]): TermChoice[] =>
    [taxonomyNamed(profile, slug) ?? []].flat().flatMap((taxonomy) => ids.map((id) => ({ taxonomy, id })));
  const categories = signedIds(vars.cat);
  const groups = [
    ...(await Promise.all(texts.map(([taxonomy, text]) => groupsIn(reader, taxonomy, text)))).flat(),
    ...[choices("category", categories.wanted), choices("post_tag", signedIds(vars.tag_id).wanted)].filter(
      (group) => group.length,
    ),
  ];
  const isNamed = own && groups.some((group) => group.some(({ id }) => id === subject.term.id));
  return {
    termGroups: own && !isNamed ? [[{ taxonomy: own, id: subject.term.id }], ...groups] : groups,
    excludeTerms: choices("category", categories.unwanted),
  };
}

async function authorsOfLink(reader: Reader, { vars }: ReadLink, subject: Subject): Promise<Filter> {
  const { wanted, unwanted } = signedIds(vars.author);
  if (unwanted.length) return { author_exclude: unwanted };
  if (wanted.length > 1) return { author: wanted };
  const id =
    subject.kind === "author"
      ? subject.id
      : (wanted[0] ?? (vars.author_name && (await authorsWithSlug(reader, vars.author_name))[0]?.id));
  return id ? { author: id } : {};
}

const ORDERS = /^(date|title|modified|author|id|relevance)$/i;

/** Whether the link asks for something that the REST API has no parameter for, or names one archive in its path and one in its query. */
export const isBeyondRest = ({ vars, passed, path }: ReadLink): boolean =>
  Boolean(
    (path.length > 1 && Object.keys(vars).some((name) => !/^(s|order(by)?|lang|page)$/.test(name))) ||
    (vars.orderby && !ORDERS.test(vars.orderby)) ||
    (vars.s && restSearchOf(vars.s) !== vars.s.trim()) ||
    vars.w ||
    (vars.m?.length ?? 0) > 8 ||
    Object.keys(passed).some((name) => !name.startsWith("query-")),
  );

/** Settings, then what the query adds to the subject, as in `/category/news/?tag=local`, then the subject itself. */
export async function queryOfArchive(reader: Reader, asked: ReadLink, subject: Subject): Promise<PostQuery> {
  const { vars } = asked;
  const { per_page: _perPage, _embed, ...settings } = reader.source.hints.params ?? {};
  const period = subject.kind === "date" ? subject : periodInQuery(vars);
  const search = vars.s?.trim() ? vars.s : undefined;
  const named = ORDERS.test(vars.orderby ?? "") ? vars.orderby!.toLowerCase() : undefined;
  const [terms, authors] = await Promise.all([
    termsOfLink(reader, asked, subject),
    authorsOfLink(reader, asked, subject),
  ]);
  return {
    types: typesOf(reader, asked, subject),
    search,
    ...(period && periodFilter(period)),
    ...terms,
    orderBy:
      named === "title" || named === "modified"
        ? named
        : search && (named ?? "relevance") === "relevance"
          ? "relevance"
          : "date",
    order: /^asc$/i.test(vars.order ?? "") ? "asc" : "desc",
    more: {
      ...(settings as Filter),
      ...authors,
      ...((named === "author" || named === "id") && { orderby: named }),
    },
  };
}
