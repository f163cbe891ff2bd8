import type { Reader } from "../rest/reader.ts";
import { languageNamed } from "../site/languages.ts";
import type { Links } from "../site/links.ts";
import type { Language, Profile } from "../site/profile.ts";
import { readPage } from "./front-end.ts";
import { alternatesOf } from "./head-tags.ts";
import { languageOfPage, type Page } from "./page.ts";

/** The other languages' links that a page names. */
export function translationsOf(
  profile: Profile,
  links: Links,
  page: Page | undefined,
): Array<{ language: string; link: string }> {
  const own = page && languageNamed(profile, languageOfPage(page) ?? "");
  const found = (page ? alternatesOf(page) : []).flatMap(({ language, url }) => {
    const known = languageNamed(profile, language);
    return known && known === own ? [] : [[known?.tag ?? language, links.href(url)] as const];
  });
  return [...new Map(found)].map(([language, link]) => ({ language, link }));
}

export async function languageShownAt(reader: Reader, url: string): Promise<Language | undefined> {
  const link = reader.links.belowHome(url);
  const page = link && (await readPage(reader, link));
  return page ? languageNamed(reader.profile, languageOfPage(page) ?? "") : undefined;
}
