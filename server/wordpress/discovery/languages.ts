/** A site's languages: from Polylang's own list, or from the `hreflang` links that any such plugin puts in the home page. */
import { alternatesOf } from "../page/head-tags.ts";
import type { Page } from "../page/page.ts";
import { asJson, asList, asText } from "../rest/replies.ts";
import type { Language } from "../site/profile.ts";
import type { Sampling } from "./altered-lists.ts";
import type { Survey } from "./survey.ts";

function nameOf(tag: string): string {
  try {
    const name = new Intl.DisplayNames([tag], { type: "language" }).of(tag.split("-")[0]!) ?? tag;
    return name[0]!.toLocaleUpperCase(tag) + name.slice(1);
  } catch {
    return tag;
  }
}

export const isRightToLeft = (tag: string): boolean =>
  /^(ar|ary|arq|azb|ckb|dv|fa|haz|he|ps|sd|skr|ug|ur|yi)\b/.test(tag);

const languageFrom = (tag: string, url: string, isDefault: boolean): Language => ({
  code: tag.split("-")[0]!,
  tag,
  name: nameOf(tag),
  url,
  isDefault,
  isRtl: isRightToLeft(tag),
});

export async function findLanguages(
  survey: Survey,
  namespaces: string[],
  home: Page | undefined,
  tag: string,
): Promise<Language[]> {
  const listed = namespaces.includes("pll/v1")
    ? asList((await survey.get("/pll/v1/languages"))?.body).map(asJson)
    : [];
  const own = listed
    .filter(({ active }) => active !== false)
    .map((one) => ({
      code: asText(one.slug),
      tag: asText(one.w3c) || asText(one.locale).replace("_", "-") || asText(one.slug),
      name: asText(one.name) || nameOf(asText(one.slug)),
      // The home's own address may be that of a static page.
      url: asText(one.search_url) || asText(one.home_url),
      isDefault: one.is_default === true,
      isRtl: Boolean(one.is_rtl),
    }));
  if (own.length) return own;

  const byUrl = new Map<string, string>();
  // Some plugins name each language twice, with and without its region.
  for (const { url, language } of home ? alternatesOf(home) : [])
    if (language.length > (byUrl.get(url)?.length ?? 0)) byUrl.set(url, language);
  const found = [...byUrl].map(([url, language]) => languageFrom(language, url, false));
  const main = found.find((one) => one.tag === tag) ?? found.find(({ code }) => code === tag.split("-")[0]);
  const hasTwin = (one: Language): boolean => found.some((other) => other !== one && other.code === one.code);
  return main && found.length > 1
    ? found.map((one) => ({
        ...one,
        ...(one === main && { tag, isDefault: true }),
        ...(hasTwin(one) && { code: one.tag.toLowerCase() }),
      }))
    : [languageFrom(tag, `${survey.home}/`, true)];
}

/** Polylang can set a page's language from its content. Only a language's home then has the language in its link. */
export const hidesLanguages = (languages: Language[], home: string, { types }: Sampling): boolean =>
  languages.length > 1 &&
  languages.every(({ url }) => url.startsWith(home) && !url.includes("?")) &&
  !types.some(([, { items }]) =>
    items.some(({ link }) =>
      languages.some(({ url }) => url !== `${home}/` && (home + link).startsWith(url)),
    ),
  );
