/** What a site's packages list, checked. Nothing is passed over in silence: a mistake throws, and what has no effect is named. */
import { createStore, type PackageExport } from "../../client/store/store.ts";
import type { OwnRoute } from "../../client/types/routes.ts";
import type { Package } from "../../client/types/package.ts";
import type { ServerExtension } from "../context/extension.ts";
import { endpointsOf, ownRoutesOf, type Endpoints, type Patterned } from "../context/own-paths.ts";
import type { Project } from "./built-project.ts";
import { replacementsOf, type Libraries, type Replacements } from "./replacements.ts";

export interface Listings {
  /** Present if the site keeps its WordPress theme. */
  replacements?: Replacements;
  ownRoutes: Array<Patterned<OwnRoute>>;
  endpoints: Endpoints;
  /** The names of the blocks that have a component. */
  blocks: string[];
  /** The blocks that editors can insert, by name. */
  editorBlocks: Record<string, { title: string; attributes: object }>;
  /** What has no effect, each with its way out. */
  warnings: string[];
}

const WORDPRESS_THEME = "frontis/wordpress-theme";
const OF_EXTENSIONS = [
  "middleware",
  "endpoints",
  "typeDefs",
  "resolvers",
  "route",
  "wordpressPages",
  "onPurge",
  "onError",
];
const OF_REPLACEMENTS = ["regions", "pages", "layout"];

export const asObject = (exported: PackageExport): Package =>
  typeof exported === "function" ? exported({ libraries: {} }) : exported;

export const extensionsOf = (packages: PackageExport[]): ServerExtension[] =>
  packages.flatMap((one) => Object.values(asObject(one).server ?? {}));

function editorBlocksOf(blocks: object): Listings["editorBlocks"] {
  return Object.fromEntries(
    Object.entries(blocks).flatMap(([name, entry]) => {
      const { title, attributes = {} } = Object(entry);
      if (typeof title !== "string") return [];
      if (!/^(?!core\/)[a-z][a-z\d-]*\/[a-z][a-z\d-]*$/.test(name))
        throw new Error(
          `The block "${name}" has a title, so editors can insert it. WordPress needs a name of your own for that, in lower case, such as "acme/offer".`,
        );
      return [[name, { title, attributes }]];
    }),
  );
}

/** `has` says whether the site lists one of our packages. */
function warningsOf(
  name: string,
  own: Package,
  has: (name: string) => boolean,
  hasLayout: boolean,
): string[] {
  const { wordpressTheme = {}, html2react, router, source } = (own.libraries ?? {}) as Libraries;
  const count = (table: object = {}): number => Object.keys(table).length;
  const unknown = (table: object, known: string[]): string[] =>
    Object.keys(table).filter((key) => !known.includes(key));
  const keepsTheme = has(WORDPRESS_THEME);
  const onlyInReact = hasLayout
    ? "has an effect only on pages that are wholly React"
    : `has no effect under ${WORDPRESS_THEME}`;
  const needs = (other: string): string => `has no effect, since the settings do not list ${other}. Add it.`;
  const checks: Array<[applies: unknown, warning: string]> = [
    [
      !keepsTheme && (count(wordpressTheme.regions) || count(wordpressTheme.pages) || wordpressTheme.layout),
      `libraries.wordpressTheme ${needs(WORDPRESS_THEME)}`,
    ],
    [!has("frontis/router") && count(router?.routes), `libraries.router.routes ${needs("frontis/router")}`],
    [
      !has("frontis/html2react") && count(html2react?.blocks) && !keepsTheme,
      `libraries.html2react.blocks ${needs("frontis/html2react")}`,
    ],
    [
      keepsTheme && !has("frontis/router") && wordpressTheme.layout,
      "libraries.wordpressTheme.layout makes no page wholly React, since the settings do not list frontis/router. Add it.",
    ],
    ...Object.keys(keepsTheme ? (own.roots ?? {}) : {}).map((root): [true, string] => [
      true,
      `roots.${root} ${root === "theme" ? `has no effect under ${WORDPRESS_THEME}` : onlyInReact}. Render it in a part or in the layout.`,
    ]),
    [
      keepsTheme && html2react?.processors?.length,
      "libraries.html2react.processors do not run on WordPress's own markup. To replace an element there, list its selector in libraries.wordpressTheme.regions.",
    ],
    [
      keepsTheme && source?.handlers?.length,
      `libraries.source.handlers make no pages under ${WORDPRESS_THEME}. List a page of your own in libraries.router.routes.`,
    ],
    ...["header", "footer"].map((region): [unknown, string] => [
      keepsTheme && hasLayout && region in (wordpressTheme.regions ?? {}),
      `libraries.wordpressTheme.regions.${region} has no effect, since the layout takes its place. Render it in the layout.`,
    ]),
    ...unknown(wordpressTheme, OF_REPLACEMENTS).map((key): [true, string] => [
      true,
      `libraries.wordpressTheme.${key} means nothing. The names are: ${OF_REPLACEMENTS.join(", ")}.`,
    ]),
    ...Object.entries(own.server ?? {}).flatMap(([namespace, extension]) =>
      unknown(typeof extension === "object" ? extension : {}, OF_EXTENSIONS).map((key): [true, string] => [
        true,
        `server.${namespace}.${key} means nothing. The names are: ${OF_EXTENSIONS.join(", ")}.`,
      ]),
    ),
  ];
  return checks.flatMap(([applies, warning]) => (applies ? `${name}: ${warning}` : []));
}

/** `packages` are by the names that the settings list. */
export function listingsOf(packages: Array<[name: string, exported: PackageExport]>): Listings {
  const all = packages.map(([, exported]) => exported);
  const has = (name: string): boolean => all.some((one) => asObject(one).name === name);
  const libraries = createStore(...all).libraries as Libraries;
  const blocks = libraries.html2react?.blocks ?? {};
  const ownRoutes = ownRoutesOf(libraries.router?.routes);
  const replacements = has(WORDPRESS_THEME) ? replacementsOf(libraries) : undefined;
  return {
    replacements,
    ownRoutes: has("frontis/router") ? ownRoutes : [],
    endpoints: endpointsOf(extensionsOf(all)),
    blocks: Object.keys(blocks).sort(),
    editorBlocks: editorBlocksOf(blocks),
    warnings: packages.flatMap(([name, one]) =>
      asObject(one).name?.startsWith("frontis/")
        ? []
        : warningsOf(name, asObject(one), has, Boolean(replacements?.layout)),
    ),
  };
}

export interface Inspection {
  site: string;
  error?: string;
  warnings: string[];
  /** The keys of `wordpressTheme.regions`. */
  regions: string[];
}

/** What `build`, `info` and `check` take from a build. It reads nothing of WordPress. */
export const inspect = ({ packages }: Pick<Project, "packages">): Inspection[] =>
  Object.entries(packages).map(([site, byName]) => {
    try {
      const { warnings, replacements } = listingsOf(Object.entries(byName));
      return { site, warnings, regions: replacements?.regions.map(({ name }) => name) ?? [] };
    } catch (error) {
      return { site, error: (error as Error).message, warnings: [], regions: [] };
    }
  });
