import { existsSync } from "node:fs";
import { join } from "node:path";
import { SCHEMA_FILE } from "../../../../schema/site-types.ts";
import { readText } from "../../../../server/runtime/text-file.ts";
import type { SourceOptions } from "../../../../server/wordpress/wordpress.ts";
import { located } from "../../../build/src/codegen.ts";
import { joinFields, type Holder } from "../../../pull/src/model.ts";
import { readHolders } from "../../../pull/src/read-site.ts";
import { updateSchemaFile } from "../../../pull/src/schema-file.ts";
import type { LoadedProject } from "../../../settings/src/project.ts";
import { addressesOf, openWordPress } from "./wordpress.ts";

/** What a schema file would be after a pull from these sites. */
export async function pulledSchema(
  file: string,
  sources: SourceOptions[],
  signal?: AbortSignal,
): Promise<ReturnType<typeof updateSchemaFile>> {
  const distinct = [...new Map(sources.map((source) => [source.url, source])).values()];
  const holders = await Promise.all(
    distinct.map(async (source) => readHolders(await openWordPress(source, signal))),
  );
  signal?.throwIfAborted();
  try {
    const joined = joinFields<Holder>(holders.flat(), ({ kind, name }) => `${kind} ${name}`);
    return updateSchemaFile(existsSync(file) ? readText(file) : "", joined);
  } catch (error) {
    throw located(error);
  }
}

export const sourcesOf = (project?: LoadedProject): SourceOptions[] =>
  (project?.sites ?? [undefined]).flatMap((site) => addressesOf(site?.settings).source ?? []);

/** A warning, if the project has a schema file and its sites have moved on. */
export async function schemaWarnings(
  project: LoadedProject,
  sources: SourceOptions[],
  signal?: AbortSignal,
): Promise<string[]> {
  if (project.schema === undefined || !sources.length) return [];
  const { changes } = await pulledSchema(join(project.folder, SCHEMA_FILE), sources, signal).catch(() => ({
    changes: [],
  }));
  const some = changes.slice(0, 5).join(", ") + (changes.length > 5 ? ", and more" : "");
  return changes.length ? [`The site has moved on from ${SCHEMA_FILE} (${some}). Run \`frontis pull\`.`] : [];
}
