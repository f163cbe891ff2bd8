import { hash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import type { Deployment } from "./target.ts";

/** 1 is the format's version: by path, the hash of what was last written there. */
const RECORD = ".frontis/deployed-1.json";

function readRecord(project: string): Record<string, string> {
  try {
    return { ...JSON.parse(fs.readFileSync(join(project, RECORD), "utf8")) };
  } catch {
    return {};
  }
}

export function writeFile(path: string, text: string): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, text);
}

/** Gives the paths of those that someone has edited, or written themselves. They stay, and ours go into `.frontis/deploy/`. */
export function writeUnlessEdited(project: string, files: Record<string, string>): string[] {
  const record = readRecord(project);
  const digest = (text: string): string => hash("sha256", text.replaceAll("\r\n", "\n"));
  const kept = Object.entries(files).flatMap(([name, text]) => {
    const path = join(project, name);
    const present = fs.existsSync(path) && digest(fs.readFileSync(path, "utf8"));
    const isEdited = present && present !== digest(text) && present !== record[name];
    writeFile(isEdited ? join(project, ".frontis/deploy", name) : path, text);
    if (!isEdited) record[name] = digest(text);
    return isEdited ? name : [];
  });
  writeFile(join(project, RECORD), JSON.stringify(record));
  return kept;
}

export function emptyFolder(folder: string): string {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

/** The files that a host serves by itself, and compresses by itself. */
export function copyStaticFiles({ build, bases }: Deployment, target: string): void {
  emptyFolder(target);
  for (const base of bases)
    for (const [from, to] of [
      ["public", ""],
      ["static", "static"],
      ["graphiql", "graphql"],
    ] as const)
      if (fs.existsSync(join(build, from)))
        fs.cpSync(join(build, from), join(target, base, to), {
          recursive: true,
          filter: (path) => from === "public" || !/\.(gz|br|compiled)$/.test(path),
        });
}

export function copyServer({ build }: Deployment, target: string): void {
  emptyFolder(target);
  for (const name of ["server.js", "server.js.map", "package.json"])
    fs.copyFileSync(join(build, name), join(target, name));
}
