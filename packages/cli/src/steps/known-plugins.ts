/** The plugins that a namespace of the REST API gives away, and what does not work with each. */
import semver from "semver";
import type { Profile } from "../../../../server/wordpress/site/profile.ts";
import { attribute } from "../../../../server/wordpress/markup/html.ts";
import { readPage } from "../../../../server/wordpress/page/front-end.ts";
import type { Reader } from "../../../../server/wordpress/rest/reader.ts";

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

/** The oldest WooCommerce that `frontis/shop` has been run with. */
const OLDEST_WOOCOMMERCE = "9.3";

/** WooCommerce names its version in each page's head, and in the addresses of its scripts. */
export async function shopProblems(reader: Reader): Promise<string[]> {
  if (!reader.profile.namespaces.some((name) => name.startsWith("wc/"))) return [];
  const page = await readPage(reader, "/", { isNeeded: true }).catch(() => undefined);
  const marks = page?.elements.map((one) => attribute(one, "content") ?? attribute(one, "src")).join("\n");
  const version = /^(?:WooCommerce |.*\/woocommerce\/assets\/js\/frontend\/.*ver=)(\d+\.\d+)/m.exec(
    marks ?? "",
  )?.[1];
  const isOld = version
    ? semver.lt(`${version}.0`, `${OLDEST_WOOCOMMERCE}.0`)
    : !reader.profile.namespaces.includes("wc/store/v1");
  return isOld
    ? [
        `WooCommerce ${version ?? "on this site"} is older than ${OLDEST_WOOCOMMERCE}, which frontis/shop needs. Update it in WordPress.`,
      ]
    : [];
}
