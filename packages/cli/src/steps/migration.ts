/** What `migrate` keeps of a project as it was, so that it can be undone. */
import * as fs from "node:fs";
import { join } from "node:path";
import type { Changes } from "./changes.ts";

const VERSION = 1;
const FOLDER = ".frontis/before-migration";

interface Record {
  version: number;
  /** Paths from the project's folder. Each that existed is kept under its index. */
  paths: string[];
}

const recordFile = (project: string): string => join(project, FOLDER, "record.json");

export const isMigrated = (project: string): boolean => fs.existsSync(recordFile(project));

/** Moves these files and folders out of the way. */
export function setAside(project: string, changes: Changes, paths: string[]): void {
  changes.writeJson(recordFile(project), { version: VERSION, paths } satisfies Record);
  // It holds a whole node_modules, and the project's own .gitignore knows nothing of it.
  changes.write(join(project, ".frontis/.gitignore"), "*\n");
  for (const [index, path] of paths.entries()) {
    if (fs.existsSync(join(project, path)))
      changes.move(join(project, path), join(project, FOLDER, String(index)));
    changes.expect(join(project, path));
  }
}

/** Brings back what was set aside. What stands in its place is kept too, and its folder is returned. */
export function restore(project: string, changes: Changes): string {
  if (!isMigrated(project))
    throw new Error(
      "There is no migration to undo here. Run this in the folder where `frontis migrate` ran.",
    );
  const { version, paths } = JSON.parse(fs.readFileSync(recordFile(project), "utf8")) as Record;
  if (version !== VERSION) throw new Error("A later Frontis migrated this project. Undo it with that one.");
  const undone = `.frontis/undone-${Date.now()}`;
  for (const [index, path] of paths.entries()) {
    const [current, kept] = [join(project, path), join(project, FOLDER, String(index))];
    if (fs.existsSync(current)) changes.move(current, join(project, undone, path));
    if (fs.existsSync(kept)) changes.move(kept, current);
  }
  changes.move(join(project, FOLDER), join(project, undone, "record"));
  return undone;
}
