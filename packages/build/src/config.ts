import { join } from "node:path";
import { mergeConfig, type InlineConfig } from "vite";
import type { LoadedProject } from "../../settings/src/project.ts";
import { environmentPlugin, PUBLIC_PREFIX } from "./environment-plugin.ts";
import { frontityConfig } from "../../frontity/src/build-plugins.ts";
import { usesFrontity } from "../../frontity/src/detect.ts";
import { resolvePlugin } from "./resolve-plugin.ts";
import { singletonPlugins } from "./singletons.ts";
import { sourcePlugin, sourceTest } from "./source-plugin.ts";

export type Mode = "production" | "development";

export function viteConfig(
  project: LoadedProject,
  entries: Record<string, string>,
  isDev: boolean,
  own: InlineConfig,
): InlineConfig {
  const base: InlineConfig = {
    configFile: false,
    root: project.folder,
    cacheDir: join(project.folder, "node_modules/.frontis"),
    // Our commands have put `.env` into the environment already.
    envDir: false,
    envPrefix: PUBLIC_PREFIX,
    publicDir: false,
    logLevel: "warn",
    clearScreen: false,

    oxc: { jsx: { runtime: "automatic", importSource: "react", development: isDev } },
    plugins: [
      resolvePlugin(project.folder, entries),
      singletonPlugins(isDev),
      sourcePlugin(project, isDev),
      environmentPlugin(project),
    ],
  };
  const older = usesFrontity(project.sites) ? frontityConfig(sourceTest(project), isDev) : {};
  return [older, base, own, project.config.vite ?? {}].reduce((all, one) => mergeConfig(all, one));
}

export const packageNames = ({ sites }: LoadedProject): string[] =>
  sites.flatMap(({ packages }) =>
    packages.flatMap(({ folder, manifest }) => (folder && manifest.name) || []),
  );
