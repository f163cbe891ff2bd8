import * as fs from "node:fs";
import { join } from "node:path";

const VERSION = 1;

/** What is kept beside a site's files between runs. It is written last, so it also marks a finished install. */
export interface SiteRecord {
  password: string;
  secret: string;
  port: number;
}

export function readRecord(folder: string): SiteRecord | undefined {
  const file = join(folder, "site.json");
  if (!fs.existsSync(file)) return undefined;
  let record: SiteRecord & { version: unknown };
  try {
    record = JSON.parse(fs.readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  } catch (cause) {
    throw new Error(`${file} is damaged. Restore it, or move ${folder} away to start a new site.`, { cause });
  }
  if (record.version !== VERSION)
    throw new Error(
      `${file} has format ${String(record.version)}, and this Frontis reads format ${VERSION}. Update Frontis.`,
    );
  return record;
}

export function writeRecord(folder: string, record: SiteRecord): void {
  const file = join(folder, "site.json");
  fs.writeFileSync(`${file}.new`, JSON.stringify({ ...record, version: VERSION }, null, 2), { mode: 0o600 });
  fs.renameSync(`${file}.new`, file);
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Two servers on one folder would overwrite each other's address. Returns the function that gives the folder up. */
export function claim(folder: string): () => void {
  const file = join(folder, "running.pid");
  const other = fs.existsSync(file) ? Number(fs.readFileSync(file, "utf8")) : 0;
  if (isRunning(other))
    throw new Error(
      `The local WordPress is already running, as process ${other}. Stop it first; if that is another program, delete ${file}.`,
    );
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(file, String(process.pid));
  return () => fs.rmSync(file, { force: true });
}
