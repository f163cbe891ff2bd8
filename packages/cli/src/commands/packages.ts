/** The commands that keep package.json, the packages folder and the settings in step. */
import * as fs from "node:fs";
import { basename, join, relative } from "node:path";
import { readText } from "../../../../server/runtime/text-file.ts";
import { readManifest } from "../../../settings/src/manifest.ts";
import { localPackages } from "../../../settings/src/packages.ts";
import { command, type Task } from "../command.ts";
import { readOptions, type CommonOptions } from "../options.ts";
import { Changes } from "../steps/changes.ts";
import { checkPackageName, checkSpec, newPackageFolder } from "../steps/names.ts";
import { adoptPackage, starterSources, writeSources } from "../steps/packages.ts";
import { installDependencies, withDownload } from "../steps/programs.ts";
import { addToSettings, projectManifest, renameInSettings, setDependency } from "../steps/project-files.ts";

export interface PackageOptions extends CommonOptions {
  name?: string;
}

export interface CreatePackageOptions extends PackageOptions {
  namespace?: string;
  typescript?: boolean;
}

export interface RenamePackageOptions extends PackageOptions {
  newName?: string;
}

export interface LocalPackage {
  name: string;
  folder: string;
}

function existingFolder(project: string, name: string): string {
  const local = localPackages(project);
  const folder = local.get(name);
  if (folder) return folder;
  throw new Error(
    `There is no package "${name}" in ${join(project, "packages")}. It has: ${[...local.keys()].join(", ") || "none"}.`,
  );
}

/** Runs `change`, then has package.json, the settings and node_modules follow. */
function keepInStep(
  { cwd, signal, step, warn }: Task,
  change: (changes: Changes) => Promise<LocalPackage>,
  replaces?: string,
): Promise<LocalPackage> {
  projectManifest(cwd);
  return Changes.attempt(signal, async (changes) => {
    const { name, folder } = await change(changes);
    await step("Updating package.json and the settings", () => {
      setDependency(cwd, changes, name, folder, replaces);
      const isListed = replaces
        ? renameInSettings(cwd, changes, replaces, name)
        : addToSettings(cwd, changes, name);
      if (!isListed) warn(`The settings have no list of packages to edit. List "${name}" there yourself.`);
    });
    await step("Installing the dependencies", () => installDependencies(cwd, changes, signal));
    return { name, folder };
  });
}

export const createPackage = command(async (given: CreatePackageOptions, task) => {
  const options = readOptions(
    "create-package",
    { name: "", namespace: "", typescript: !fs.existsSync(join(task.cwd, "frontity.settings.js")) },
    given,
  );
  const { name } = options;
  const folder = newPackageFolder(task.cwd, name);
  const namespace =
    options.namespace ||
    basename(folder).replace(/^\d+|[\W_]+(.?)/g, (_, letter = "") => letter.toUpperCase());
  if (!/^[a-z]\w*$/i.test(namespace))
    throw new Error(`"${namespace}" cannot be a namespace. Give one word with --namespace, such as shop.`);
  return keepInStep(task, async (changes) => {
    await task.step(`Writing ${relative(task.cwd, folder)}`, () =>
      writeSources(folder, changes, name, starterSources(name, namespace), options.typescript),
    );
    return { name, folder };
  });
});

export const installPackage = command(async (given: PackageOptions, task) => {
  const spec = checkSpec(readOptions("install-package", { name: "" }, given).name, task.cwd);
  const adopt = (download: string, changes: Changes): LocalPackage => {
    const name = readManifest(download)?.name ?? "";
    const folder = newPackageFolder(task.cwd, name);
    adoptPackage(download, folder, changes);
    return { name, folder };
  };
  return keepInStep(task, (changes) =>
    task.step(`Fetching ${spec}`, () =>
      withDownload(spec, task.signal, (download) => adopt(download, changes)),
    ),
  );
});

export const updatePackage = command(async (given: PackageOptions, task) => {
  const { cwd, signal, step, say } = task;
  const spec = checkSpec(readOptions("update-package", { name: "" }, given).name, cwd);
  const found = await Changes.attempt(signal, (changes) =>
    step(`Fetching ${spec}`, () =>
      withDownload(spec, signal, (download) => {
        const name = readManifest(download)?.name ?? "";
        const folder = existingFolder(cwd, name);
        // It may hold the user's own edits.
        const backup = join(cwd, ".frontis/backups", `${basename(folder)}-${Date.now()}`);
        changes.move(folder, backup);
        adoptPackage(download, folder, changes);
        return { name, folder, backup };
      }),
    ).then(async (updated) => {
      await keepInStep(task, async () => updated, updated.name);
      return updated;
    }),
  );
  say(`The copy that you had is in ${relative(cwd, found.backup)}.`);
  return found;
});

export const renamePackage = command(async (given: RenamePackageOptions, task) => {
  const { name, newName } = readOptions("rename-package", { name: "", newName: "" }, given);
  const from = existingFolder(task.cwd, checkPackageName(name));
  const isSameFolder = basename(from) === checkPackageName(newName).replace(/^@.*\//, "");
  const folder = isSameFolder ? from : newPackageFolder(task.cwd, newName);
  const rename = async (changes: Changes): Promise<LocalPackage> => {
    if (!isSameFolder) changes.move(from, folder);
    changes.writeJson(join(folder, "package.json"), { ...readManifest(folder), name: newName });
    // The package's own `name`, in its entries and its type.
    const declaration = new RegExp(`(\\bname: *["'])${name.replaceAll(".", "\\.")}(["'])`, "g");
    for (const file of ownModules(folder)) {
      const text = readText(file);
      if (text.search(declaration) >= 0)
        changes.write(
          file,
          text.replace(declaration, (_, start: string, end: string) => start + newName + end),
        );
    }
    return { name: newName, folder };
  };
  return keepInStep(task, (changes) => task.step(`Renaming ${name}`, () => rename(changes)), name);
});

function ownModules(folder: string): string[] {
  const parents = [folder, join(folder, "src")].filter((one) => fs.existsSync(one));
  return parents.flatMap((parent) =>
    fs
      .readdirSync(parent)
      .filter((file) => /\.[jt]sx?$/.test(file))
      .map((file) => join(parent, file)),
  );
}
