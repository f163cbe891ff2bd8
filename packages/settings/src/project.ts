import { existsSync, realpathSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { createJiti } from "jiti";
import type { UserConfig } from "vite";
import type { ResolvedSettings, SettingsPackage } from "../../../client/types/settings.ts";
import { SCHEMA_FILE } from "../../../schema/site-types.ts";
import { readText } from "../../../server/runtime/text-file.ts";
import { checkSettings, placeOfSite, SettingsError } from "./check.ts";
import { contractWarnings } from "./contracts.ts";
import { readManifest } from "./manifest.ts";
import { findFolder, findModule, findPackage, type FoundPackage } from "./packages.ts";
import { settingsOf } from "./runtime.ts";

/** What `frontity.config.js` may export. */
export interface ProjectConfig {
  settingsPackage?: string;
  /** Merged into the configuration of every build. */
  vite?: UserConfig;
  webpack?: unknown;
  babel?: unknown;
}

export interface ProjectSite {
  name: string;
  settings: ResolvedSettings;
  packages: FoundPackage[];
}

export interface LoadedProject {
  folder: string;
  config: ProjectConfig;
  /** The sites of the settings file, or the entry of the package that replaces it. */
  settings: ResolvedSettings[] | string;
  sites: ProjectSite[];
  /** The text of its schema file. */
  schema?: string;
  warnings: string[];
  /** The files from which all this was read. */
  files: string[];
}

export const settingsFile = (folder: string): string | undefined =>
  findModule([join(folder, "frontity.settings")]);

async function load<Exported>(file: string): Promise<Exported> {
  try {
    const jiti = createJiti(file, { moduleCache: false, fsCache: false });
    const loaded = (await jiti.evalModule(readText(file), {
      filename: file,
      async: true,
      forceTranspile: true,
    })) as { default?: Exported };
    return loaded.default ?? (loaded as Exported);
  } catch (cause) {
    throw new Error(`${basename(file)} could not be read: ${(cause as Error).message.replace(/\s+/g, " ")}`, {
      cause,
    });
  }
}

function settingsEntry(folder: string, name: string): string {
  const own = name.startsWith(".") ? resolve(folder, name) : findFolder(folder, name);
  const main = own && readManifest(own)?.main;
  const entry =
    own &&
    findModule([
      ...(typeof main === "string" ? [join(own, main.replace(/\.\w+$/, ""))] : []),
      join(own, "src"),
      own.replace(/\.[cm]?[jt]s$/, ""),
    ]);
  if (entry) return entry;
  throw new SettingsError(
    "frontity.config.js",
    "settingsPackage",
    `names "${name}", which was not found. Install it, or correct the name.`,
  );
}

/** Reads and checks a project's settings, and finds its packages. */
export async function loadProject(given: string): Promise<LoadedProject> {
  if (!existsSync(given)) throw new Error(`The folder ${given} does not exist.`);
  const folder = realpathSync(given);
  const configFile = findModule([join(folder, "frontity.config")]);
  const config = configFile ? await load<ProjectConfig>(configFile) : {};
  const file = config.settingsPackage ? settingsEntry(folder, config.settingsPackage) : settingsFile(folder);
  if (!file)
    throw new Error(
      `${folder} has no frontity.settings.ts or frontity.settings.js. Run this in a project's folder, or make one with \`frontis create\`.`,
    );

  const exported = await load<SettingsPackage>(file);
  const checked = config.settingsPackage ? undefined : checkSettings(exported, basename(file));
  const provider = checked ? settingsOf(checked) : exported;
  if (typeof provider.getPackages !== "function" || typeof provider.getSettings !== "function")
    throw new SettingsError(
      file,
      "the settings package",
      "must export the functions getSettings and getPackages.",
    );

  const sites: ProjectSite[] = [];
  for (const [name, packageNames] of Object.entries(await provider.getPackages())) {
    const settings = await provider.getSettings({ name, url: "http://localhost/" });
    if (!settings)
      throw new SettingsError(
        file,
        "getSettings",
        `gives nothing for the site "${name}", which getPackages lists. Make them agree.`,
      );
    const index = checked?.findIndex((site) => site.name === name) ?? 0;
    const packages = packageNames.map((packageName) => {
      const found = findPackage(folder, packageName, settings.mode ?? "html");
      if (typeof found !== "string") return found;
      const at = checked?.[index]!.packages.findIndex((one) => one.name === packageName);
      throw new SettingsError(
        basename(file),
        checked ? `${placeOfSite(Array.isArray(exported), index)}.packages[${at}]` : `the site "${name}"`,
        found,
      );
    });
    sites.push({ name, settings, packages });
  }

  const warnings = sites.flatMap(({ name, packages }) =>
    contractWarnings(packages).map((warning) => (sites.length > 1 ? `${name}: ${warning}` : warning)),
  );
  if (config.webpack || config.babel)
    warnings.push(
      "frontity.config.js configures webpack or Babel, which Frontis does not use. Export `vite` instead.",
    );
  return {
    folder,
    config,
    settings: checked ?? file,
    sites,
    schema: existsSync(join(folder, SCHEMA_FILE)) ? readText(join(folder, SCHEMA_FILE)) : undefined,
    warnings,
    files: [file, ...(configFile ? [configFile] : [])],
  };
}
