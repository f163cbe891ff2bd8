import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

export function checkPackageName(name: string): string {
  if (/^(@[a-z\d][\w.-]*\/)?[a-z\d][a-z\d._-]*$/.test(name) && name.length <= 214 && name !== "node_modules")
    return name;
  throw new Error(
    name
      ? `"${name}" is not a package name. Use lower-case letters, digits and hyphens, as in my-theme.`
      : "The package's name is missing. Give one, such as my-theme.",
  );
}

/** The folder for a new local package, which must be free. */
export function newPackageFolder(project: string, name: string): string {
  const folder = join(project, "packages", checkPackageName(name).replace(/^@.*\//, ""));
  if (existsSync(folder)) throw new Error(`${folder} already exists. Choose another name, or move it away.`);
  return folder;
}

/** What npm is to fetch: a name with an optional version, a tarball or a folder. */
export function checkSpec(spec: string, cwd: string): string {
  if (/^[./]|\.tgz$/.test(spec) && existsSync(resolve(cwd, spec))) return resolve(cwd, spec);
  checkPackageName(spec.replace(/(?<=.)@[\w.^~<>=* -]+$/, ""));
  return spec;
}

export function checkProjectName(name: string): string {
  if (!name) throw new Error("The project's name is missing. Give one, as in `frontis create my-site`.");
  if (/[/\\\p{Cc}]|^[.-]/u.test(name))
    throw new Error(
      `"${name}" cannot be a project's name: it must be one folder's name, and not start with a dot or a hyphen. Use --path to say where it goes.`,
    );
  return name;
}

/** The nearest name that npm accepts. */
export const npmName = (name: string): string =>
  name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^-|-$/g, "") || "site";
