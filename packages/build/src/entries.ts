/** The modules that join a project's packages into one client bundle a site, and one server bundle. */
import { join } from "node:path";
import { normalizePath } from "vite";
import type { Assets, Project } from "../../../server/project/built-project.ts";
import { usesFrontity } from "../../frontity/src/detect.ts";
import { ownFolder } from "../../settings/src/own-package.ts";
import { keepsWordPressTheme, type FoundPackage } from "../../settings/src/packages.ts";
import type { LoadedProject, ProjectSite } from "../../settings/src/project.ts";
import { BROWSER_REPORTER } from "./dev-errors.ts";
import { ownName } from "../../settings/src/frontity-names.ts";

export const SERVER_ENTRY = "virtual:frontis/server";
export const PROJECT_ENTRY = "virtual:frontis/project";
export const clientEntry = (index: number): string => `virtual:frontis/client-${index}`;

const path = (file: string): string => JSON.stringify(normalizePath(file));
const own = (file: string): string => path(join(ownFolder, "dist", file));

export const hasClient = ({ packages }: ProjectSite): boolean =>
  packages.some(({ client, isSupport }) => client && !isSupport) &&
  !packages.some(({ name }) => name === "@frontity/amp");

const olderReact = (sites: ProjectSite[]): string[] =>
  usesFrontity(sites) ? [`import ${own("packages/frontity/src/older-react.js")};`] : [];

function importAll(
  packages: FoundPackage[],
  side: "client" | "server",
  prefix: string,
): { imports: string[]; table: string } {
  return {
    imports: packages.flatMap((one, index) =>
      one[side] ? [`import ${prefix}${index} from ${path(one[side])};`] : [],
    ),
    table: `{ ${packages.map((one, index) => `${JSON.stringify(one.name)}: ${one[side] ? prefix + index : "{}"}`).join(", ")} }`,
  };
}

/** The names by which code can reach a built-in package. On WordPress's own pages nothing else does. */
const REACHED_BY: Record<string, RegExp> = {
  "frontis/comments": /^comments$/,
  "frontis/contact-form-7": /^(cf7|html2react)$/,
};
const ROUTING = /^frontis\/(router|source)$/;
const REACHES_ROUTING = /^(router|source|wpSource|comments|hooks|Slot|useFills|use\w+InfiniteScroll)$/;

/** A site's packages as its browsers get them: at once, and only with a page or a route of React's. Without `names`, its code may have any. */
function packagesInBrowser(
  site: ProjectSite,
  names?: string[],
): Record<"atOnce" | "routing", FoundPackage[]> {
  const reads = (pattern: RegExp): boolean => names?.some((name) => pattern.test(name)) ?? true;
  const hasOnlyParts =
    keepsWordPressTheme(site) &&
    !site.packages.some(({ name }) => /^frontis\/(theme|looks|shop)$/.test(name));
  const all = site.packages.flatMap((one) => {
    const own = ownName(one.name) ?? "";
    if (hasOnlyParts && REACHED_BY[own] && !reads(REACHED_BY[own])) return [];
    return own === "frontis/router" && reads(/^routes$/) ? { ...one, client: one.server } : one;
  });
  const routing =
    hasOnlyParts && !reads(REACHES_ROUTING)
      ? all.filter(({ name }) => ROUTING.test(ownName(name) ?? ""))
      : [];
  return { atOnce: all.filter((one) => !routing.includes(one)), routing };
}

export const ROUTING_ENTRY = "virtual:frontis/routing";

export function routingCode(site: ProjectSite, names: string[]): string {
  const { imports, table } = importAll(packagesInBrowser(site, names).routing, "client", "package");
  return [...imports, `export default ${table};`].join("\n");
}

/** `names` are what the code of a site that is being built reads. In `dev` there are none. */
export function clientCode(site: ProjectSite, names?: string[]): string {
  const isDev = !names;
  const { atOnce, routing } = packagesInBrowser(site, names);
  const { imports, table } = importAll(atOnce, "client", "package");
  // React 17 mended markup that differed from the server's without a word, and Frontity's themes count on that.
  const options = `{ ${usesFrontity([site]) ? "onRecoverableError() {}," : ""} ${isDev ? "onCaughtError: report, onUncaughtError: report" : ""} }`;
  const [preamble, start] = isDev
    ? [
        ['import "/@vite/client";', 'import "@vitejs/plugin-react/preamble";'],
        // Vite has added each sheet by then, and keeps only its own copy current.
        `${BROWSER_REPORTER}\nimport.meta.hot.accept(); hydrate(${table}, ${options}, import.meta.hot.data).then(() => document.querySelectorAll('link[href$="?direct"]').forEach((link) => link.remove()));`,
      ]
    : [[], `hydrate(${table}, ${options}${routing.length ? `, {}, () => import("${ROUTING_ENTRY}")` : ""});`];
  return [
    ...preamble,
    ...olderReact([site]),
    `import { hydrate } from ${own(keepsWordPressTheme(site) ? "client/parts/hydrate-parts.js" : "client/hydrate.js")};`,
    ...imports,
    start,
  ].join("\n");
}

/** The entry of a built site. Its largest libraries are evaluated first, each in a task of its own. */
export function stagedCode(site: ProjectSite, main: string): string {
  const hasParts = keepsWordPressTheme(site);
  const modules = ['"react-dom/client"', ...(hasParts ? [] : [own("client/apollo/graphql.js")]), `"${main}"`];
  const start = `inStages(${modules.map((name) => `async () => { await import(${name}); }`).join()})`;
  return [
    `import { inStages } from ${own("client/stages.js")};`,
    hasParts
      ? `import { whenFirstDue } from ${own("client/parts/due.js")};\nwhenFirstDue().then(() => ${start});`
      : `${start};`,
  ].join("\n");
}

export function projectCode({ sites, settings, schema }: LoadedProject, isDev = false): string {
  const all = sites.map((site, index) => ({
    name: site.name,
    ...importAll(site.packages, "server", `site${index}package`),
  }));
  const settingsLines =
    typeof settings === "string"
      ? [
          `import * as provider from ${path(settings)};`,
          'export const settings = Reflect.get(provider, "default") ?? provider;',
        ]
      : [
          `import { settingsOf } from ${own("packages/settings/src/runtime.js")};`,
          `export const settings = settingsOf(JSON.parse(${JSON.stringify(JSON.stringify(settings))}), ${usesFrontity(sites)});`,
        ];
  return [
    ...olderReact(sites),
    ...all.flatMap(({ imports }) => imports),
    ...settingsLines,
    usesFrontity(sites)
      ? `export { frontityServer as frontity } from ${own("packages/frontity/src/koa.js")};`
      : "export const frontity = undefined;",
    `export const schema = ${JSON.stringify(schema)};`,
    `export const packages = { ${all.map(({ name, table }) => `${JSON.stringify(name)}: ${table}`).join(", ")} };`,
    isDev ? `export { createHandler } from ${own("server/adapters/express.js")};` : "",
  ].join("\n");
}

const ON_DISK = `import { fileURLToPath } from "node:url";
const here = import.meta.url;
const beside = (name) => fileURLToPath(new URL(name, here));
const folders = { static: beside("static"), public: beside("public"), graphiql: beside("graphiql") };
const project = { ...built, folders, sourceMap: beside("server.js.map") };`;

/** A server for one host, whose default export is what that host's adapter makes of the project. */
export interface HostBuild extends Pick<Project, "carried" | "pictureService"> {
  adapter: string;
  name: string;
  hasNoDisk?: boolean;
}

export function serverCode(
  assets: Assets,
  { adapter, name, hasNoDisk, ...given }: Partial<HostBuild> = {},
): string {
  const start = `import { frontity, packages, schema, settings } from "${PROJECT_ENTRY}";
const built = { settings, packages, frontity, schema, ...JSON.parse(${JSON.stringify(JSON.stringify({ assets, ...given }))}) };
${hasNoDisk ? "const project = { ...built, folders: {} };" : ON_DISK}`;
  if (adapter) return `${start}\nimport { ${name} } from ${own(adapter)};\nexport default ${name}(project);`;
  return `${start}
import { createHandler as create } from ${own("server/adapters/express.js")};
import { createExporter as exporter, discover as discoverIn } from ${own("server/adapters/exporter.js")};
import { createFetchHandler as createFetch } from ${own("server/adapters/fetch.js")};
import { inspect as inspectIn } from ${own("server/project/listings.js")};

export const inspect = () => inspectIn(project);
export const discover = () => discoverIn(project);
export const createHandler = (options) => create(project, options);
export const createFetchHandler = (options) => createFetch(project, options);
export const createExporter = (options) => exporter(project, options);
let handler;
export default (request, response) => (handler ??= createHandler())(request, response);`;
}
