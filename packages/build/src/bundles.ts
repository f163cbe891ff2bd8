import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { build, normalizePath, type InlineConfig, type Plugin, type Rolldown } from "vite";
import type { Assets, Chunk, SiteAssets } from "../../../server/project/built-project.ts";
import type { LoadedProject } from "../../settings/src/project.ts";
import { viteConfig, type Mode } from "./config.ts";
import {
  clientCode,
  clientEntry,
  PROJECT_ENTRY,
  projectCode,
  ROUTING_ENTRY,
  routingCode,
  SERVER_ENTRY,
  serverCode,
  stagedCode,
  type HostBuild,
} from "./entries.ts";
import { serverActionsPlugin } from "./server-actions-plugin.ts";
import { moduleId } from "./source-plugin.ts";
import { APOLLO_MODULE, ROUTING_MODULE } from "../../../client/react/contexts.ts";
import { keepsWordPressTheme } from "../../settings/src/packages.ts";
import { lazyApolloPlugin, APOLLO_LIBRARY } from "./lazy-apollo-plugin.ts";
import { partStylesPlugin } from "./part-styles-plugin.ts";
import { partsPlugin } from "./parts-plugin.ts";

export interface BundleOptions {
  project: LoadedProject;
  outFolder: string;
  mode: Mode;
  publicPath: string;
  /** Whether browsers get source maps. */
  sourceMaps?: boolean;
}

type OutputChunk = Rolldown.OutputChunk;

function common({ mode, publicPath }: BundleOptions): InlineConfig {
  return {
    mode,
    base: "./",
    define: {
      "process.env.NODE_ENV": JSON.stringify(mode),
      "globalThis.__DEV__": String(mode === "development"),
    },
    // Chunks find each other by relative addresses. An image's must read the same in the server's HTML.
    experimental: {
      renderBuiltUrl: (file, { hostType }) =>
        hostType === "js" && !/\.(js|css)$/.test(file)
          ? publicPath + file.replace(/^static\//, "")
          : { relative: true },
    },
    build: {
      emptyOutDir: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      assetsInlineLimit: 0,
    },
  };
}

const QUIET = new Set([
  "MODULE_LEVEL_DIRECTIVE",
  "INEFFECTIVE_DYNAMIC_IMPORT",
  "PLUGIN_TIMINGS",
  "EVAL",
  "COMMONJS_VARIABLE_IN_ESM",
]);
const onLog: NonNullable<Rolldown.InputOptions["onLog"]> = (level, log, print) => {
  if (log.code === "UNRESOLVED_IMPORT") throw new Error(log.message);
  if (!QUIET.has(log.code ?? "")) print(level, log);
};

/** Its default build is for ES5, and larger. */
const MODERN_RXJS = {
  find: /^rxjs$/,
  replacement: join(
    dirname(createRequire(import.meta.url).resolve("rxjs/package.json")),
    "dist/esm/index.js",
  ),
};

const NAMED_MODULES: Record<string, string> = {
  [APOLLO_LIBRARY]: APOLLO_MODULE,
  [`\0${ROUTING_ENTRY}`]: ROUTING_MODULE,
};

function needsOf(wanted: OutputChunk[], chunks: OutputChunk[]): Chunk {
  const reached = new Set(wanted);
  for (const one of reached)
    for (const other of chunks) if (one.imports.includes(other.fileName)) reached.add(other);
  const all = [...reached].reverse();
  return {
    scripts: all.map(({ fileName }) => fileName),
    styles: all.flatMap(({ viteMetadata }) => [...(viteMetadata?.importedCss ?? [])]),
  };
}

/** Each site is built alone, so that its bundle cannot hold another's packages. */
export async function buildClient(
  options: BundleOptions,
  index: number,
  names: string[],
): Promise<{ assets: Omit<SiteAssets, "inline">; chunks: OutputChunk[] }> {
  const hasParts = keepsWordPressTheme(options.project.sites[index]!);
  const plugins = hasParts ? [partsPlugin(options.project), partStylesPlugin] : [];
  if (!hasParts) return bundleClient(options, index, names, plugins);
  let needsApollo = false;
  const lazyApollo = lazyApolloPlugin(() => {
    needsApollo = true;
    throw new Error("A package uses Apollo directly.");
  });
  return bundleClient(options, index, names, [...plugins, lazyApollo]).catch((error) =>
    needsApollo ? bundleClient(options, index, names, plugins) : Promise.reject(error),
  );
}

async function bundleClient(
  options: BundleOptions,
  index: number,
  names: string[],
  plugins: Plugin[],
): ReturnType<typeof buildClient> {
  const { project, outFolder, mode } = options;
  const site = project.sites[index]!;
  const input = clientEntry(index);
  const name = site.name.replace(/[^\w-]+/g, "-");
  const shared = common(options);
  const main = `${input}/main`;
  const config = viteConfig(
    project,
    {
      [input]: stagedCode(site, main),
      [main]: clientCode(site, names),
      [ROUTING_ENTRY]: routingCode(site, names),
    },
    false,
    {
      ...shared,
      plugins: [serverActionsPlugin, ...plugins],
      resolve: { alias: [MODERN_RXJS] },
      build: {
        ...shared.build,
        outDir: join(outFolder, "static"),
        minify: mode === "production",
        sourcemap: mode === "development" || Boolean(options.sourceMaps),
        modulePreload: { polyfill: false },
        rolldownOptions: {
          input,
          onLog,
          // Emotion does not declare that importing it has no effect, and would end up in sites that never use it.
          treeshake: {
            moduleSideEffects: (id) =>
              /\/(@emotion|stylis|hoist-non-react-statics|react-is)\/|\/dist\/client\/(generated|react\/emotion)/.test(
                id,
              )
                ? false
                : undefined,
          },
          output: {
            // Chromium then compiles on another thread while it downloads, and not on the main one at each first call.
            postBanner: "//# allFunctionsCalledOnLoad",
            entryFileNames: `${name}-[hash].js`,
            chunkFileNames: `${name}-[name]-[hash].js`,
            assetFileNames: "[name]-[hash][extname]",
          },
        },
      },
    },
  );
  const chunks = ((await build(config)) as Rolldown.RolldownOutput).output.filter(
    (file) => file.type === "chunk",
  );
  const entry = chunks.find(({ isEntry }) => isEntry)!;
  const { scripts, styles } = needsOf(
    [entry, ...chunks.filter(({ fileName }) => entry.dynamicImports.includes(fileName))],
    chunks,
  );
  const split = chunks.filter(({ fileName }) => !scripts.includes(fileName));
  const modules = split.flatMap((chunk) =>
    (chunk.facadeModuleId ? [chunk.facadeModuleId] : chunk.moduleIds).map((id) => [
      NAMED_MODULES[id] ?? moduleId(project.folder, id),
      needsOf([chunk], chunks),
    ]),
  );
  return { assets: { entry: entry.fileName, scripts, styles, modules: Object.fromEntries(modules) }, chunks };
}

/** Bundled CommonJS finds Node's own modules from the bundle's address, and a Worker has none. */
const REQUIRE_IN_WORKER = {
  polyfillRequire: false,
  banner: "const require = (name) => process.getBuiltinModule(name);",
};

/** One module with every site and all that it needs, so that the folder runs with nothing installed. */
export async function buildServer(
  options: BundleOptions,
  assets: Assets,
  host?: HostBuild,
): Promise<OutputChunk[]> {
  const { project, outFolder, mode } = options;
  const shared = common(options);
  const config = viteConfig(
    project,
    { [SERVER_ENTRY]: serverCode(assets, host), [PROJECT_ENTRY]: projectCode(project) },
    false,
    {
      ...shared,
      plugins: project.sites.some(keepsWordPressTheme) ? [partsPlugin(project)] : [],
      ssr: { noExternal: true },
      resolve: { alias: [MODERN_RXJS] },
      build: {
        ...shared.build,
        ssr: true,
        ssrEmitAssets: true,
        outDir: outFolder,
        // Node would read a map that the bundle names at every start. The server reads it at the first error.
        sourcemap: mode === "development" || host?.hasNoDisk ? true : "hidden",
        rolldownOptions: {
          input: SERVER_ENTRY,
          onLog: (level, log, print) =>
            void (log.code !== "UNRESOLVED_IMPORT" || !log.id?.includes("node_modules")
              ? onLog(level, log, print)
              : undefined),
          output: {
            entryFileNames: "server.js",
            codeSplitting: false,
            ...(host?.hasNoDisk && REQUIRE_IN_WORKER),
            sourcemapExcludeSources: mode === "production",
            sourcemapPathTransform: (path, map) =>
              normalizePath(relative(project.folder, resolve(dirname(map), path)))
                .replace(
                  /^(\.\.\/(.*\/)?)?(node_modules\/frontis\/)?dist\/(?=client|server|schema|packages)/,
                  "frontis/",
                )
                .replace(/^\.\.\/.*\/(?=node_modules\/)/, ""),
            // Node starts sooner on less text, and on text of one byte a character. Names and lines stay, for stack traces.
            comments: { legal: true, jsdoc: false, annotation: false },
            minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
            assetFileNames: "static/[name]-[hash][extname]",
          },
        },
      },
    },
  );
  return ((await build(config)) as Rolldown.RolldownOutput).output.filter((file) => file.type === "chunk");
}
