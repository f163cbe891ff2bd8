import { statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Discoverer, Exporter, ExporterOptions } from "../../../../server/adapters/exporter.ts";
import type { Handler } from "../../../../server/adapters/express.ts";
import type { Config } from "../../../../server/runtime/config.ts";
import { checkBuild } from "../../../build/src/output.ts";
import type { Task } from "../command.ts";
import { runProgram } from "./programs.ts";
import type { Inspection } from "../../../../server/project/listings.ts";

interface Build {
  createHandler(this: void, options?: Partial<Config>): Handler;
  discover: Discoverer;
  inspect(this: void): Inspection[];
  createExporter(this: void, options: ExporterOptions): Promise<Exporter>;
}

export function importBuild(folder: string, { isDraft = false } = {}): Promise<Build> {
  if (!isDraft) checkBuild(folder);
  const file = join(folder, "server.js");
  // The query makes Node load a build that has been replaced since this process last served it.
  return import(`${pathToFileURL(file).href}?${statSync(file).mtimeMs}`);
}

/** Builds into a folder of `.frontis`, in a process of its own, so that the command does not carry the build's memory. */
export async function buildApart({ cwd, step, signal }: Task, name: string): Promise<string> {
  const folder = join(cwd, ".frontis", name);
  const args = [fileURLToPath(new URL("../bin.js", import.meta.url)), "build", "--build-folder", folder];
  await step("Building the project", () => runProgram(process.execPath, args, cwd, signal, "The build"));
  return folder;
}
