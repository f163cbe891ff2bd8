import { join } from "node:path";
import { mergeConfig, type InlineConfig } from "vite";
import { ownFolder } from "../../settings/src/own-package.ts";
import type { LoadedProject } from "../../settings/src/project.ts";
import { needsOlderReact, olderReactNames } from "./frontity-react.ts";
import { resolvePlugin } from "./resolve-plugin.ts";
import { sourcePlugin } from "./source-plugin.ts";

export type Mode = "production" | "development";

/**
 * Each page must have one copy of these, ours, whichever versions a theme's own dependencies bring. The rest of Emotion
 * is not here: Emotion 10, which older libraries use, has packages of the same names and needs its own.
 */
const SINGLETONS = ["react", "react-dom", "@apollo/client", "graphql", "@emotion/react"];

export function viteConfig(
  project: LoadedProject,
  entries: Record<string, string>,
  isDev: boolean,
  own: InlineConfig,
): InlineConfig {
  const base: InlineConfig = {
    configFile: false,
    // Vite looks for shared dependencies from its root.
    root: ownFolder,
    cacheDir: join(project.folder, "node_modules/.frontis"),
    envDir: false,
    publicDir: false,
    logLevel: "warn",
    clearScreen: false,
    css: { postcss: project.folder },
    resolve: { dedupe: SINGLETONS },
    oxc: { jsx: { runtime: "automatic", importSource: "react", development: isDev } },
    plugins: [
      resolvePlugin(project.folder, entries),
      sourcePlugin(project, isDev),
      needsOlderReact(project.sites) && olderReactNames,
    ],
  };
  return mergeConfig(mergeConfig(base, own), project.config.vite ?? {});
}

export const packageNames = ({ sites }: LoadedProject): string[] =>
  sites.flatMap(({ packages }) =>
    packages.flatMap(({ folder, manifest }) => (folder && manifest.name) || []),
  );
