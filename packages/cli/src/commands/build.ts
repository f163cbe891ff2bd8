import { relative, resolve } from "node:path";
import { buildProject, type BundleSize } from "../../../build/src/build.ts";
import { generateCode } from "../../../build/src/codegen.ts";
import { loadProject, type LoadedProject } from "../../../settings/src/project.ts";
import { command, type Task } from "../command.ts";
import { readOptions, type CommonOptions } from "../options.ts";

export interface BuildOptions extends CommonOptions {
  buildFolder?: string;
  mode?: "production" | "development";
  /** The same as `mode: "development"`. */
  development?: boolean;
  /** Where browsers find the assets: a path, or a CDN's address. */
  publicPath?: string;
  /** Also write `analyze.txt`, with the size of every module in the client bundles. */
  analyze?: boolean;
  /** Accepted for Frontity's scripts. There is one bundle, for current browsers. */
  target?: string;
}

export async function prepareProject({ cwd, step, warn }: Task): Promise<LoadedProject> {
  const project = await step("Reading the settings", () => loadProject(cwd));
  project.warnings.forEach((warning) => warn(warning));
  await step("Generating the hooks", () => generateCode(project));
  return project;
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`.padStart(10);

export const build = command(
  async (given: BuildOptions, task): Promise<{ folder: string; bundles: BundleSize[] }> => {
    const options = readOptions(
      "build",
      {
        buildFolder: "build",
        mode: "production",
        development: false,
        publicPath: "/static/",
        analyze: false,
      },
      given,
    );
    const mode = options.development && !given.mode ? "development" : options.mode;
    if (mode !== "production" && mode !== "development")
      throw new Error(`The mode must be production or development, and is "${mode}".`);
    const publicPath = options.publicPath.replace(/^(?!\/|https?:)/, "/").replace(/\/?$/, "/");
    const folder = resolve(task.cwd, options.buildFolder);
    const project = await prepareProject(task);
    const bundles = await buildProject({
      project,
      outFolder: folder,
      mode,
      publicPath,
      analyze: options.analyze,
      signal: task.signal,
      step: task.step,
    });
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
  },
);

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
