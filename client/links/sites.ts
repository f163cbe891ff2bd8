export interface SiteMatch {
  name: string;
  match?: string[];
}

/** How many characters of the URL a pattern spells out. `.*` covers much and spells out nothing. */
function specificity(pattern: string, url: string): number {
  const found = new RegExp(pattern).exec(url);
  if (!found) return -1;
  const literal = pattern.replace(/\\[a-z]|\[[^\]]*\]|\{[^}]*\}|\(\?[:=!]|\\(.)|[.*+?^$()|]/gi, "$1");
  // The length of the match only breaks ties.
  return Math.min(literal.length, found[0].length) + found[0].length / (url.length + 1);
}

/** The site whose `match` fits the URL most specifically, else one with no `match`. Their order does not matter. */
export function pickSite<Site extends SiteMatch>(sites: Site[], url: string): Site | undefined {
  return sites
    .map((site) => ({
      site,
      score: site.match?.length ? Math.max(...site.match.map((one) => specificity(one, url))) : -0.5,
    }))
    .filter(({ score }) => score > -1)
    .sort((a, b) => b.score - a.score || (a.site.name < b.site.name ? -1 : 1))[0]?.site;
}
