import type { FrontityState, Package } from "./package.ts";

/** Any part of the state may be given, and a derived value may be replaced by a plain one. */
type Overrides<State> = State extends (...args: never[]) => infer Result
  ? Result extends (...args: never[]) => unknown
    ? never
    : Result
  : State extends readonly unknown[]
    ? State
    : State extends object
      ? { [Key in keyof State]?: Overrides<State[Key]> }
      : State;

type PackageSettings<One extends Package> = One extends unknown
  ? {
      name: NonNullable<One["name"]>;
      active?: boolean;
      /** A package whose state reads otherwise than it is set says so in `settings`. */
      state?: Overrides<One extends { settings?: infer Own extends object } ? Own : One["state"]>;
    }
  : never;

export interface SiteSettings<Packages extends Package = Package> {
  /** The format of these settings; 1 by default. */
  version?: 1;
  name?: string;
  match?: string | RegExp | Array<string | RegExp>;
  mode?: string;
  state?: { frontity?: Partial<FrontityState> & Record<string, unknown> } & Record<string, unknown>;
  packages: Array<string | PackageSettings<Packages>>;
}

export type Settings<Packages extends Package = Package> =
  SiteSettings<Packages> | Array<SiteSettings<Packages> & { name: string }>;

/** One site as a settings package gives it, with every default filled in. */
export interface ResolvedSettings {
  name: string;
  mode: string;
  match?: string[];
  state: object;
  packages: Array<{ name: string; active: boolean; state: object }>;
  /** All sites of the project, so that a link to another one is left to the browser. */
  sites?: FrontityState["sites"];
}

export interface SettingsPackage {
  getSettings(request: {
    name?: string;
    url: string;
  }): ResolvedSettings | undefined | Promise<ResolvedSettings | undefined>;
  getPackages(): Record<string, string[]> | Promise<Record<string, string[]>>;
}
