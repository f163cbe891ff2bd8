/** The plugins that a namespace of the REST API gives away, and what does not work with each. */
import type { Profile } from "../../../../server/wordpress/site/profile.ts";

interface KnownPlugin {
  name: string;
  limit?: string;
  /** Whether our plugin lifts the limit. */
  isLifted?: boolean;
}

const RULES = {
  limit:
    "rules for .php paths, and for query parameters that WordPress itself does not read, need the Frontis plugin.",
  isLifted: true,
};

const KNOWN: Record<string, KnownPlugin> = {
  yoast: { name: "Yoast SEO" },
  rankmath: { name: "Rank Math", limit: `its redirect ${RULES.limit}`, isLifted: true },
  aioseo: { name: "All in One SEO" },
  seopress: { name: "SEOPress" },
  redirection: { name: "Redirection", ...RULES },
  pll: {
    name: "Polylang",
    limit: "a language on a domain of its own needs a site of its own in the settings.",
  },
  wpml: {
    name: "WPML",
    limit: "it has not been tried. Its languages are read from the home page's hreflang links.",
  },
  wc: {
    name: "WooCommerce",
    limit:
      "a React theme needs frontis/shop for prices and the cart. With frontis/wordpress-theme the shop works as it is.",
  },
  elementor: {
    name: "Elementor",
    limit:
      "a page's content keeps its design; the headers, footers and archives of its theme builder need frontis/wordpress-theme.",
  },
  "contact-form-7": { name: "Contact Form 7" },
  akismet: { name: "Akismet" },
  gf: { name: "Gravity Forms", limit: "sending its forms from this site has not been tried." },
  wpforms: { name: "WPForms" },
};

export function knownPlugins({ namespaces, hasPlugin }: Profile): { names: string[]; limits: string[] } {
  const found = Object.entries(KNOWN).flatMap(([prefix, plugin]) =>
    namespaces.some((namespace) => namespace.startsWith(`${prefix}/`)) ? [plugin] : [],
  );
  return {
    names: found.map(({ name }) => name),
    limits: found.flatMap(({ name, limit, isLifted }) =>
      limit && !(isLifted && hasPlugin) ? `${name}: ${limit}` : [],
    ),
  };
}
