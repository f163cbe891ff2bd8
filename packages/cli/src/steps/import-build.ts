import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Exporter, ExporterOptions } from "../../../../server/adapters/exporter.ts";
import type { Handler } from "../../../../server/adapters/express.ts";
import type { Config } from "../../../../server/runtime/config.ts";
import { checkBuild } from "../../../build/src/output.ts";

interface Build {
  createHandler(this: void, options?: Partial<Config>): Handler;
  /** The first release's builds lack it. */
  createExporter?(this: void, options: ExporterOptions): Promise<Exporter>;
}

export function importBuild(folder: string): Promise<Build> {
  checkBuild(folder);
  const file = join(folder, "server.js");
  // The query makes Node load a build that has been replaced since this process last served it.
  return import(`${pathToFileURL(file).href}?${statSync(file).mtimeMs}`);
}
