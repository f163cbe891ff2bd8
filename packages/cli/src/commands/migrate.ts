import * as fs from "node:fs";
import { join, relative } from "node:path";
import { readText } from "../../../../server/runtime/text-file.ts";
import {
  findDifferences,
  sourceFiles,
  specifiersIn,
  type Difference,
} from "../../../frontity/src/differences.ts";
import { BROUGHT_ALONG, movedPackage, movedProject, namesIn } from "../../../frontity/src/manifests.ts";
import { readManifest, type Manifest } from "../../../settings/src/manifest.ts";
import { ownManifest } from "../../../settings/src/own-package.ts";
import { localPackages } from "../../../settings/src/packages.ts";
import { settingsFile } from "../../../settings/src/project.ts";
import { command, type Task } from "../command.ts";
import { readOptions, type CommonOptions } from "../options.ts";
import { Changes } from "../steps/changes.ts";
import { isMigrated, restore, setAside } from "../steps/migration.ts";
import { ownDependency } from "../steps/own-dependency.ts";
import { installDependencies, runProgram } from "../steps/programs.ts";
import { localSpec, projectManifest } from "../steps/project-files.ts";

export interface MigrateOptions extends CommonOptions {
  /** Put the project back as it was before. */
  undo?: boolean;
}

/** Dependencies that the project has had without naming them. */
function unnamed(
  project: string,
  sources: Array<[string, string]>,
  manifests: Manifest[],
): Record<string, string> {
  const named = manifests.flatMap(namesIn);
  const imported = sources.flatMap(([, text]) => specifiersIn(text));
  const libraries = Object.entries(BROUGHT_ALONG).filter(
    ([name]) => !named.includes(name) && imported.some((one) => `${one}/`.startsWith(`${name}/`)),
  );
  const settings = readText(settingsFile(project)!);
  const packages = [...localPackages(project)].filter(([name]) => settings.includes(name));
  return Object.fromEntries([
    ...libraries,
    ...packages.map(([name, folder]) => [name, localSpec(project, folder)]),
  ]);
}

async function changeDependencies(
  { cwd, signal }: Task,
  changes: Changes,
  sources: Array<[string, string]>,
): Promise<void> {
  const manifest = projectManifest(cwd);
  const packages = [...localPackages(cwd).values()].map(
    (folder) => [relative(cwd, folder), readManifest(folder)!] as const,
  );
  const added = unnamed(cwd, sources, [manifest, ...packages.map(([, one]) => one)]);
  const npmrc = fs.existsSync(join(cwd, ".npmrc")) ? `${readText(join(cwd, ".npmrc")).trimEnd()}\n` : "";
  const tarball = `vendor/frontis-${ownManifest.version}.tgz`;
  const own = ["package.json", "package-lock.json", "npm-shrinkwrap.json", "node_modules"];
  // This may be the very Frontis that is about to be set aside, so it is packed first.
  const spec = await ownDependency(cwd, changes, signal);
  const packed = spec.startsWith("file:") ? fs.readFileSync(join(cwd, tarball)) : undefined;
  fs.rmSync(join(cwd, tarball), { force: true });
  if (packed && !fs.readdirSync(join(cwd, "vendor")).length) fs.rmdirSync(join(cwd, "vendor"));
  setAside(cwd, changes, [
    ...["", ...packages.map(([folder]) => folder)].flatMap((folder) => own.map((name) => join(folder, name))),
    ...[".npmrc", "yarn.lock", "build", fs.existsSync(join(cwd, "vendor")) ? tarball : "vendor"],
  ]);
  if (packed) changes.write(join(cwd, tarball), packed);
  changes.writeJson(
    join(cwd, "package.json"),
    movedProject(manifest, packed ? spec : `npm:frontis@${spec}`, added),
  );
  for (const [folder, one] of packages)
    changes.writeJson(join(cwd, folder, "package.json"), movedPackage(one));
  changes.write(
    join(cwd, ".npmrc"),
    `${npmrc}# Libraries name the React of their day as a peer, and are given Frontis's.\nlegacy-peer-deps=true\n`,
  );
}

export const migrate = command(
  async (given: MigrateOptions, task): Promise<{ differences: Difference[] }> => {
    const { cwd, signal, step, say } = task;
    if (readOptions("migrate", { undo: false }, given).undo) {
      const kept = await step("Putting the project back", () =>
        Changes.attempt(signal, async (changes) => restore(cwd, changes)),
      );
      say(`The project is as it was. The files that this replaced are in ${kept}, which you may delete.`);
      return { differences: [] };
    }
    const manifest = projectManifest(cwd);
    if (!settingsFile(cwd) || !namesIn(manifest).some((name) => /^@?frontity\b/.test(name)))
      throw new Error(
        `${cwd} is not a Frontity project: it needs frontity.settings.js, and Frontity among its dependencies. For a new project, run \`frontis create\`.`,
      );
    const sources = sourceFiles(cwd);
    const differences = findDifferences(sources);
    const report = differences.map(
      ({ file, line, problem, remedy }) => `${file}:${line}: ${problem}\n  ${remedy}`,
    );
    try {
      if (isMigrated(cwd)) say("This project has been moved already.");
      else
        await Changes.attempt(signal, async (changes) => {
          await step("Changing the dependencies", () => changeDependencies(task, changes, sources));
          await step("Installing", () => installDependencies(cwd, changes, signal));
          const bin = join("node_modules/frontity", (ownManifest.bin as Record<string, string>).frontis!);
          await step("Building", () =>
            runProgram(process.execPath, [bin, "build"], cwd, signal, "The build"),
          );
        });
    } catch (cause) {
      say(report.join("\n"));
      say("The project is as it was. Mend the error below, and run `frontis migrate` again.");
      throw cause;
    }
    say(
      [
        ...(report.length
          ? ["These places touch something that Frontis does differently:", ...report]
          : ["No difference was found in its code."]),
        "\nStart it with `npx frontis dev`. To go back, run `npx frontis migrate --undo`.",
      ].join("\n"),
    );
    return { differences };
  },
);
