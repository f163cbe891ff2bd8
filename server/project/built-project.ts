import type { PackageExport } from "../../client/store/store.ts";
import type { Context, FrontityState } from "../../client/types/package.ts";
import type { SettingsPackage } from "../../client/types/settings.ts";
import type { Middleware } from "../context/extension.ts";
import type { PictureSetting } from "../wordpress/markup/pictures.ts";
import type { Carried } from "../wordpress/wordpress.ts";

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
  /** The properties that the packages' code reads or lists, on a site that may have parts or routes. */
  names?: string[];
}

export interface Assets {
  /** Sets this build's pages apart in a shared cache. */
  buildId: string;
  publicPath: string;
  sites: Record<string, SiteAssets>;
}

/** What the build of a Frontity project adds to the server. */
export interface FrontityServer {
  /** Runs the packages' own kind of middleware, if they have any. It may leave a page's state in `response.locals.state`. */
  middleware(layers: PackageExport[]): Middleware | undefined;
  widen(ctx: Context, request: Parameters<Middleware>[0], response: Parameters<Middleware>[1]): Context;
}

/** What a build hands to the server. */
export interface Project {
  settings: SettingsPackage;
  /** By site and then by name, each package's server entry. */
  packages: Record<string, Record<string, PackageExport>>;
  /** The text of its schema file. */
  schema?: string;
  frontity?: FrontityServer;
  assets: Assets;
  /** Present while pages are made for an export. */
  export?: FrontityState["export"];
  /** In development, Vite serves the bundles. */
  isServedFromSource?: boolean;
  folders: { static?: string; public?: string; graphiql?: string };
  /** The file of the server's source map. */
  sourceMap?: string;
  /** In a build for one host. */
  carried?: Carried;
  /** That host's own image service. */
  pictureService?: PictureSetting;
  /** In development: gives the page that shows an error of rendering. */
  showError?(error: unknown): string;
  /** In development: hears of an error that nobody meant to throw, before it is logged. */
  onBug?(this: void, error: unknown): void;
}
