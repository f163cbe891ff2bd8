import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";

/** A session secret for a server on this machine. It is kept, so that a restart signs nobody out. */
export function localSecret(project: string): string {
  const file = join(project, ".frontis/session-secret-1");
  fs.mkdirSync(join(project, ".frontis"), { recursive: true });
  if (!fs.existsSync(file) || fs.statSync(file).size < 32)
    fs.writeFileSync(file, randomBytes(32).toString("hex"), { mode: 0o600 });
  return fs.readFileSync(file, "utf8");
}
