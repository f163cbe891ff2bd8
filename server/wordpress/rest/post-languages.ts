import { languageAt } from "../site/languages.ts";
import { taxonomyNamed, type Language } from "../site/profile.ts";
import { allPages } from "./paging.ts";
import type { Reader } from "./reader.ts";
import { asList, type Post } from "./replies.ts";
import { listTerms } from "./terms.ts";

/** Polylang filters terms by language, and gives every post a category in its own. */
export async function categoriesIn(reader: Reader, { code }: Language): Promise<number[]> {
  const taxonomy = taxonomyNamed(reader.profile, "category");
  const list =
    taxonomy &&
    (await allPages((page) => listTerms(reader, taxonomy, { lang: code, per_page: 100, page }, false)));
  return list?.items.map(({ id }) => id) ?? [];
}

/** A post's language: by its link, or where links do not tell, by its categories or else its page. */
export async function languageOfPost(reader: Reader, { link, rest }: Post): Promise<Language> {
  const { profile, source } = reader;
  const categories = profile.hidesLanguages ? asList(rest.categories) : [];
  for (const language of categories.length ? profile.languages : [])
    if ((await categoriesIn(reader, language)).some((id) => categories.includes(id))) return language;
  return (
    (profile.hidesLanguages && (await source.languageOfPage(profile, link))) || languageAt(profile, link)
  );
}
