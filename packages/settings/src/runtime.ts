import { pickSite } from "../../../client/links/sites.ts";
import type { ResolvedSettings, SettingsPackage } from "../../../client/types/settings.ts";

/** The built-in settings package, over the sites of a settings file. In Frontity, the first takes what none matches. */
export function settingsOf(sites: ResolvedSettings[], isFrontity = false): SettingsPackage {
  const matches = sites.length > 1 ? sites.map(({ name, match }) => ({ name, match })) : undefined;
  const all = sites.map((site) => ({
    ...site,
    sites: matches,
    packages: site.packages.filter(({ active }) => active),
  }));
  return {
    // A lone site answers at any address, so that its `match` does not lock out localhost.
    getSettings: ({ name, url }) =>
      name
        ? all.find((site) => site.name === name)
        : (pickSite(all, url) ?? (isFrontity || !matches ? all[0] : undefined)),
    getPackages: () =>
      Object.fromEntries(all.map((site) => [site.name, site.packages.map(({ name }) => name)])),
  };
}
