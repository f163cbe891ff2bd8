import type { PackageExport } from "../../client/store/store.ts";
import type { SettingsPackage } from "../../client/types/settings.ts";

/** Files below the public path. */
export interface Chunk {
  scripts: string[];
  styles: string[];
}

export interface SiteAssets extends Chunk {
  /** Absent if the site ships no JavaScript. `scripts` are what it imports. */
  entry?: string;
  /** By module id, what each split module needs. */
  modules: Record<string, Chunk>;
  /** The code of the packages' `src/inline`. */
  inline: string;
}

export interface Assets {
  /** Sets this build's pages apart in a shared cache. */
  buildId: string;
  publicPath: string;
  sites: Record<string, SiteAssets>;
}

/** What a build hands to the server. */
export interface Project {
  settings: SettingsPackage;
  /** By site and then by name, each package's server entry. */
  packages: Record<string, Record<string, PackageExport>>;
  /** By site, the text of its schema file. */
  schemas?: Record<string, string | undefined>;
  assets: Assets;
  folders: { assets?: string; public?: string; graphiql: string };
  /** In development: gives the page that shows an error of rendering. */
  showError?(error: unknown): string;
}
