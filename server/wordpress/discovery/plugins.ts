/** Plugins, as the namespaces of the REST API give them away. */

/** WordPress's own, and those of plugins that leave links, lists and heads alone. */
const HARMLESS =
  /^(wp|wp-(site-health|block-editor|abilities|sync)|oembed|frontis|contact-form-7|akismet|acf|sqlite|batch)(\/|$)/;

export const pluginsOf = (namespaces: string[]): string[] => [
  ...new Set(namespaces.filter((name) => !HARMLESS.test(name)).map((name) => name.split("/")[0]!)),
];
