import { SiteInLanguageDocument, type SiteInLanguageQuery } from "frontis/schema";
import type { Source } from "frontis/source";
import type { Store } from "frontis/types";

type Site = SiteInLanguageQuery["site"];

/** The site's own words, in the language of the link that is asked for. */
export async function loadSite({ state, actions, libraries }: Store<Source>): Promise<Site | undefined> {
  const ask = async (language?: string): Promise<Site | undefined> =>
    (await libraries.graphql.request(SiteInLanguageDocument, { language }).catch(libraries.frontity.report))
      ?.site;
  const site = await ask();
  if (!site || site.languages.length === 1) return site;

  const link = state.frontity.initialLink;
  await actions.source.fetch(link);
  const { language = site.language } = state.source.get(link) as { language?: string };
  state.source.language = language;
  return (
    (language !== site.language &&
      site.languages.some(({ tag }) => tag === language) &&
      (await ask(language))) ||
    site
  );
}
