/** What it takes to deploy to one host. */
import type { Carried } from "../../../server/wordpress/wordpress.ts";
import type { HostBuild } from "../../build/src/entries.ts";

export interface Deployment {
  /** The project's folder, and its name as hosts take it. */
  folder: string;
  name: string;
  /** The build for this host. */
  build: string;
  /** The paths under which the sites live: usually one, which is empty. */
  bases: string[];
  /** The origin of WordPress's files, if there is one WordPress and it was reached. */
  origin?: string;
}

export interface Target {
  title: string;
  /** How its build differs from the usual one. */
  entry(carried: Carried, origin: string | undefined, folder: string): HostBuild;
  /** Puts the build where the host wants it. Gives the files that an owner may edit, by their paths in the project. */
  write(deployment: Deployment): Record<string, string>;
  /** The host's own program, its arguments, and how to get it. */
  program(name: string, isPreview: boolean): { name: string; args: string[]; install: string };
  /** How a variable is set there. */
  setting: string;
  /** Variables that only this host needs, each with what it is for. */
  variables?: Record<string, string>;
}

export const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
