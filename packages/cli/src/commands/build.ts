import { relative, resolve } from "node:path";
import { buildProject, type BundleSize } from "../../../build/src/build.ts";
import { generateCode } from "../../../build/src/codegen.ts";
import type { HostBuild } from "../../../build/src/entries.ts";
import { typeErrors } from "../../../build/src/type-check.ts";
import { readManifest } from "../../../settings/src/manifest.ts";
import { loadProject, type LoadedProject } from "../../../settings/src/project.ts";
import { command, type Task } from "../command.ts";
import { readOptions, type CommonOptions } from "../options.ts";
import { inspectBuild } from "../steps/inspect.ts";

export interface BuildOptions extends CommonOptions {
  buildFolder?: string;
  mode?: "production" | "development";
  /** The same as `mode: "development"`. */
  development?: boolean;
  /** Where browsers find the assets: a path, or a CDN's address. */
  publicPath?: string;
  /** Also write `analyze.txt`, with the size of every module in the client bundles. */
  analyze?: boolean;
  /** Also write source maps for browsers, which anyone can then read. */
  sourceMaps?: boolean;
  /** `false` skips TypeScript. */
  typeCheck?: boolean;
  /** Accepted for Frontity's scripts. There is one bundle, for current browsers. */
  target?: string;
}

export async function prepareProject({ cwd, step, warn }: Task): Promise<LoadedProject> {
  const project = await step("Reading the settings", () => loadProject(cwd));
  project.warnings.forEach((warning) => warn(warning));
  await step("Generating the hooks", () => generateCode(project));
  return project;
}

/** `create` asks for strictness in package.json. An earlier project has no such entry, and keeps building. */
function reportTypeErrors(errors: string[], { cwd, warn }: Task): void {
  if (!errors.length) return;
  const count = errors.length === 1 ? "an error" : `${errors.length} errors`;
  warn(`TypeScript found ${count}:\n${errors.join("\n")}`);
  if (Object(readManifest(cwd)?.frontis).failOnTypeErrors)
    throw new Error(
      `TypeScript found ${count}, so nothing was built. Mend ${errors.length === 1 ? "it" : "them"}, or build with --no-type-check.`,
    );
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`.padStart(10);

type Built = { folder: string; bundles: BundleSize[] };

/** `into` wins over the options' own folder. */
export async function buildInto(
  into: string | undefined,
  task: Task,
  given: BuildOptions,
  forHost?: (draft: string) => Promise<HostBuild>,
): Promise<Built> {
  const options = readOptions(
    "build",
    {
      buildFolder: "build",
      mode: "production",
      development: false,
      publicPath: "/static/",
      analyze: false,
      typeCheck: true,
      sourceMaps: false,
    },
    given,
  );
  const mode = options.development && !given.mode ? "development" : options.mode;
  if (mode !== "production" && mode !== "development")
    throw new Error(`The mode must be production or development, and is "${mode}".`);
  const publicPath = options.publicPath.replace(/^(?!\/|https?:)/, "/").replace(/\/?$/, "/");
  const folder = resolve(task.cwd, into ?? options.buildFolder);
  const project = await prepareProject(task);
  const checking = new AbortController();
  const errors = options.typeCheck ? typeErrors(project.folder, checking.signal) : [];
  const bundles = await buildProject({
    approve: async () => reportTypeErrors(await errors, task),
    async inspect(draft) {
      const found = await inspectBuild(project, draft, task.signal);
      found.warnings.forEach((warning) => task.warn(warning));
      if (found.errors.length) throw new Error(found.errors.join("\n"));
    },
    project,
    outFolder: folder,
    mode,
    publicPath,
    analyze: options.analyze,
    sourceMaps: options.sourceMaps,
    forHost,
    signal: task.signal,
    step: task.step,
  }).finally(() => checking.abort());
  return { folder, bundles };
}

export const build = command(async (given: BuildOptions, task): Promise<Built> => {
  const { folder, bundles } = await buildInto(undefined, task, given);
  const width = Math.max(...bundles.map(({ file }) => file.length));
  task.say(
    bundles
      .map(
        ({ file, bytes, gzipBytes }) =>
          `  ${file.padEnd(width)} ${kilobytes(bytes)}  gzip ${kilobytes(gzipBytes)}`,
      )
      .join("\n"),
  );
  return { folder, bundles };
});

export const codegen = command(async (_: CommonOptions, { cwd, step, say }): Promise<{ files: string[] }> => {
  const project = await step("Reading the settings", () => loadProject(cwd));
  const files = await step("Generating the hooks", () => generateCode(project));
  say(
    files.length
      ? files.map((file) => `Wrote ${relative(project.folder, file)}`).join("\n")
      : "Everything is up to date.",
  );
  return { files };
});
