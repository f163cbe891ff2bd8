import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { root } from "./needs.ts";
import { frontis, launch } from "./site.ts";

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(
      join(folder, name),
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
}

/** A folder with spaces and another script in its name. */
export function scratchFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "frontis tést 日本 ")));
  return { folder, stop: () => fs.rmSync(folder, { recursive: true, force: true }) };
}

/** A project in which this checkout is installed, from files and from a folder of e2e/projects. */
export function newProject(files = {}, template) {
  const project = scratchFolder();
  const { folder } = project;
  if (template) fs.cpSync(join(root, "e2e/projects", template), folder, { recursive: true });
  writeFiles(folder, {
    "package.json": { private: true, type: "module" },
    "tsconfig.json": { extends: "frontis/tsconfig.json" },
    ...files,
  });
  fs.mkdirSync(join(folder, "node_modules"), { recursive: true });
  fs.symlinkSync(root, join(folder, "node_modules/frontis"));
  fs.symlinkSync(join(root, "node_modules/@types"), join(folder, "node_modules/@types"));
  return project;
}

/** Lets a project use some of this checkout's dependencies. */
export function linkModules({ folder }, ...names) {
  for (const name of names) {
    fs.mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    fs.symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name));
  }
}

/** The files of a project with one package, `own`, whose `src` is given. */
export const ownPackage = (sources, manifest, others = ["frontis/router", "frontis/source"]) => ({
  ...settingsFile({ packages: ["own", ...others] }),
  "packages/own/package.json": { name: "own", ...manifest },
  ...Object.fromEntries(Object.entries(sources).map(([name, code]) => [`packages/own/src/${name}`, code])),
});

export async function built(project, ...args) {
  const { code, output } = await frontis(["build", ...args], { cwd: project.folder });
  expect(code && output).toBe(0);
  return project;
}

export async function run(program, args, cwd, env) {
  const running = launch(program, args, { cwd, env });
  expect((await running.exited) && running.output).toBe(0);
  return running.output;
}

export const typeCheck = (folder) =>
  run(process.execPath, [join(root, "node_modules/typescript/bin/tsc")], folder);

export const DEFAULT_PACKAGES = [
  "frontis/theme",
  "frontis/router",
  "frontis/source",
  "frontis/html2react",
  "frontis/comments",
  "frontis/contact-form-7",
];

export const settingsFile = (settings, ending = "js") => ({
  [`frontity.settings.${ending}`]: `export default ${JSON.stringify(settings)};`,
});

export function bundleText(folder, prefix = "", build = "build") {
  const assets = join(folder, build, "static");
  return fs
    .readdirSync(assets)
    .filter((name) => name.startsWith(prefix) && name.endsWith(".js"))
    .map((name) => fs.readFileSync(join(assets, name), "utf8"))
    .join("\n");
}
