import { existsSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SCHEMA_FILE } from "../../../../schema/site-types.ts";
import { readConfig } from "../../../../server/runtime/config.ts";
import { generateCode } from "../../../build/src/codegen.ts";
import { readRecord } from "../../../local-wordpress/src/record.ts";
import { findModule } from "../../../settings/src/packages.ts";
import { loadProject, settingsFile } from "../../../settings/src/project.ts";
import { command } from "../command.ts";
import { readOptions, type CommonOptions } from "../options.ts";
import { pulledSchema, sourcesOf } from "../steps/site-types.ts";

export interface PullOptions extends CommonOptions {
  /** The WordPress site, if it is not the project's. */
  url?: string;
  /** Write nothing, and fail if the file is out of date. */
  check?: boolean;
}

export const pull = command(
  async (given: PullOptions, task): Promise<{ file: string; changes: string[] }> => {
    const { cwd, signal, step, say, warn } = task;
    const { url, check } = readOptions("pull", { url: "", check: false }, given);
    const project =
      (settingsFile(cwd) ?? findModule([join(cwd, "frontity.config")])) ? await loadProject(cwd) : undefined;
    const sources = url ? [{ url, auth: readConfig().sourceAuth }] : sourcesOf(project);
    const local = readRecord(join(cwd, ".frontis/wordpress"));
    if (!sources.length && !local)
      throw new Error(
        "No WordPress site is set. Pass --url, or set state.source.url or FRONTITY_SOURCE_URL.",
      );
    const file = join(cwd, SCHEMA_FILE);
    const { text, changes } = await step("Reading the site's types", () =>
      pulledSchema(file, sources.length ? sources : [{ url: `http://127.0.0.1:${local!.port}` }], signal),
    );
    if (check && changes.length)
      throw new Error(`${SCHEMA_FILE} is out of date (${changes.join(", ")}). Run \`frontis pull\`.`);
    if (!check && (changes.length || !existsSync(file))) {
      writeFileSync(`${file}.new`, text);
      renameSync(`${file}.new`, file);
      say([`Wrote ${SCHEMA_FILE}`, ...changes].join("\n  "));
      // The file is right even where an operation now names a field that has gone.
      if (project)
        await step("Generating the hooks", async () => generateCode(await loadProject(cwd))).catch(
          (error: Error) => warn(error.message),
        );
    } else say(`${SCHEMA_FILE} is up to date.`);
    return { file, changes };
  },
);
