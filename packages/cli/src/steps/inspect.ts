/** Finds what a project's packages list in vain or wrongly. That takes running their code, which a process of its own does. */
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Inspection } from "../../../../server/project/listings.ts";
import { buildServer } from "../../../build/src/bundles.ts";
import { sourcesOf } from "../../../build/src/names.ts";
import { keepsWordPressTheme } from "../../../settings/src/packages.ts";
import type { LoadedProject } from "../../../settings/src/project.ts";
import { runProgram } from "./programs.ts";

export interface Findings {
  errors: string[];
  warnings: string[];
}

const NONE: Findings = { errors: [], warnings: [] };

/** A package may print, or leave a connection open, as it is imported. */
const SCRIPT = `const { inspect } = await import(process.argv[1]);
process.stdout.write("\\n" + JSON.stringify(inspect()), () => process.exit());`;

/** Whether any package can list something that is checked. */
const listsAny = (project: LoadedProject): boolean =>
  project.sites.some((site) =>
    sourcesOf(project, site).some(
      ([, code]) =>
        keepsWordPressTheme(site) || /\b(wordpressTheme|routes|endpoints|blocks)\b|\bserver\s*:/.test(code),
    ),
  );

/** `build` is a folder with the project's server in it. */
export async function inspectBuild(
  project: LoadedProject,
  build: string,
  signal?: AbortSignal,
): Promise<Findings> {
  if (!listsAny(project)) return NONE;
  const args = ["--input-type=module", "--eval", SCRIPT, pathToFileURL(join(build, "server.js")).href];
  try {
    const output = await runProgram(process.execPath, args, project.folder, signal, "Importing them");
    const sites = JSON.parse(output.split("\n").at(-1)!) as Inspection[];
    const of = (site: string, text: string): string => (sites.length > 1 ? `${site}: ${text}` : text);
    return {
      errors: sites.flatMap(({ site, error }) => (error ? of(site, error) : [])),
      warnings: sites.flatMap(({ site, warnings }) => warnings.map((warning) => of(site, warning))),
    };
  } catch (error) {
    signal?.throwIfAborted();
    // A package may need a secret that only the running server has.
    return { errors: [], warnings: [`What the packages list was not checked. ${(error as Error).message}`] };
  }
}

/** The same without a build at hand. All findings are given as warnings. */
export async function inspectSource(project: LoadedProject, signal?: AbortSignal): Promise<string[]> {
  if (!listsAny(project)) return [];
  const outFolder = fs.mkdtempSync(join(tmpdir(), "frontis-inspect-"));
  try {
    fs.writeFileSync(join(outFolder, "package.json"), JSON.stringify({ type: "module" }));
    await buildServer(
      { project, outFolder, mode: "production", publicPath: "/" },
      { buildId: "", publicPath: "/", sites: {} },
    );
    const { errors, warnings } = await inspectBuild(project, outFolder, signal);
    return [...errors, ...warnings];
  } catch {
    signal?.throwIfAborted();
    return ["What the packages list was not checked, since the project does not build. Run `frontis build`."];
  } finally {
    fs.rmSync(outFolder, { recursive: true, force: true });
  }
}
