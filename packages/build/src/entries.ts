/** The modules that join a project's packages into one client bundle a site, and one server bundle. */
import { join } from "node:path";
import { normalizePath } from "vite";
import type { Assets, Project } from "../../../server/project/built-project.ts";
import { usesFrontity } from "../../frontity/src/detect.ts";
import { ownFolder } from "../../settings/src/own-package.ts";
import type { FoundPackage } from "../../settings/src/packages.ts";
import type { LoadedProject, ProjectSite } from "../../settings/src/project.ts";
import { BROWSER_REPORTER } from "./dev-errors.ts";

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

export function clientCode(site: ProjectSite, isDev: boolean): string {
  const { imports, table } = importAll(site.packages, "client", "package");
  // React 17 mended markup that differed from the server's without a word, and Frontity's themes count on that.
  const options = `{ ${usesFrontity([site]) ? "onRecoverableError() {}," : ""} ${isDev ? "onCaughtError: report, onUncaughtError: report" : ""} }`;
  const [preamble, start] = isDev
    ? [
        ['import "/@vite/client";', 'import "@vitejs/plugin-react/preamble";'],
        // Vite has added each sheet by then, and keeps only its own copy current.
        `${BROWSER_REPORTER}\nimport.meta.hot.accept(); hydrate(${table}, ${options}, import.meta.hot.data).then(() => document.querySelectorAll('link[href$="?direct"]').forEach((link) => link.remove()));`,
      ]
    : [[], `hydrate(${table}, ${options});`];
  return [
    ...preamble,
    ...olderReact([site]),
    `import { hydrate } from ${own("client/hydrate.js")};`,
    ...imports,
    start,
  ].join("\n");
}

/** The entry of a built site. Its largest libraries are evaluated first, each in a task of its own. */
export const stagedCode = (main: string): string => `import { inStages } from ${own("client/stages.js")};
inStages(
  async () => { await import("react-dom/client"); },
  async () => { await import(${own("client/apollo/graphql.js")}); },
  async () => { await import("${main}"); },
);`;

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
export const discover = () => discoverIn(project);
export const createHandler = (options) => create(project, options);
export const createFetchHandler = (options) => createFetch(project, options);
export const createExporter = (options) => exporter(project, options);
let handler;
export default (request, response) => (handler ??= createHandler())(request, response);`;
}
