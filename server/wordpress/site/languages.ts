import { pathBelow } from "../../../client/links/internal.ts";
import type { Language, Profile } from "./profile.ts";

/** The site in one of its languages. */
export interface SiteView {
  language: Language;
}

export const defaultLanguage = ({ languages }: Profile): Language =>
  languages.find(({ isDefault }) => isDefault) ?? languages[0]!;

/** By a tag, a code, or a tag of another region. */
export function languageNamed({ languages }: Profile, name: string): Language | undefined {
  const wanted = name.toLowerCase().replace("_", "-");
  return (
    languages.find(({ code, tag }) => code.toLowerCase() === wanted || tag.toLowerCase() === wanted) ??
    languages.find(({ tag }) => tag.toLowerCase().split("-")[0] === wanted.split("-")[0])
  );
}

/** The language of an address on WordPress: that of its `lang` parameter, or of the longest home that it lies below. */
export function languageAt(profile: Profile, url: string): Language {
  if (profile.languages.length === 1) return profile.languages[0]!;
  const named = URL.parse(url)?.searchParams.get("lang");
  const homes = profile.languages.filter(
    (one) => !one.url.includes("?") && pathBelow(url, one.url) !== undefined,
  );
  return (
    (named && languageNamed(profile, named)) ||
    (homes.sort((a, b) => b.url.length - a.url.length)[0] ?? defaultLanguage(profile))
  );
}
