/** Keeps one server's cache in a folder, so that a restart is warm and outlasts an outage of WordPress. */
import { hash, randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import type { Logger } from "../runtime/log.ts";
import { SETTINGS } from "./change-log.ts";
import { decodeValue, encodeValue, type SharedStore } from "./shared.ts";

/** The name of the folder is the version of what is in it. */
const VERSION = "1";
const LOG = "changes.json";
const LONGEST_LOG = 500;
/** Misses and searches are shared for a minute only, and are not worth a file. */
const SHORTEST_LIFE = 5 * 60_000;

/** Each change with its position. An entry is current if no change after its own position touches it. */
const logSchema = z.array(z.tuple([z.string(), z.array(z.string())])).min(1);
type ChangeList = z.output<typeof logSchema>;

function readLog(file: string): ChangeList {
  try {
    return logSchema.parse(JSON.parse(fs.readFileSync(file, "utf8")));
  } catch {
    // No entry has this position, so all are taken for outdated.
    return [[randomUUID(), []]];
  }
}

export interface DiskOptions {
  folder: string;
  bytes: number;
  /** Whether changes may have been reported while the server was down, and cannot be found afterwards. */
  mayHaveMissedChanges: boolean;
}

/** Undefined if the folder cannot be written, as on a read-only file system. */
export function diskStore(
  { folder: given, bytes, mayHaveMissedChanges }: DiskOptions,
  log: Logger,
): SharedStore | undefined {
  const folder = join(given, VERSION);
  const at = (name: string): string => join(folder, name);
  const changes = readLog(at(LOG));
  let listener: Parameters<SharedStore["follow"]>[0] = () => undefined;
  const writeLog = (): void => {
    fs.writeFileSync(at(`${LOG}.new`), JSON.stringify(changes));
    fs.renameSync(at(`${LOG}.new`), at(LOG));
  };
  const sizes = new LRUCache<string, number>({
    maxSize: bytes,
    sizeCalculation: (size) => Math.min(bytes, size + 4096),
    dispose: (_, name, reason) => reason === "evict" && fs.rm(at(name), () => undefined),
  });

  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (mayHaveMissedChanges) changes.push([randomUUID(), [SETTINGS]]);
    writeLog();
    const files = fs
      .readdirSync(folder)
      .flatMap((name) => (name === LOG ? [] : { name, stats: fs.statSync(at(name)) }));
    for (const { name, stats } of files.sort((a, b) => a.stats.mtimeMs - b.stats.mtimeMs))
      sizes.set(name, stats.size);
  } catch (error) {
    log.info(
      { cause: String(error) },
      "The cache cannot be kept on disk, so a restart will empty it. Set FRONTITY_CACHE_FOLDER to a folder that can be written.",
    );
    return undefined;
  }

  const nothing = async (): Promise<undefined> => undefined;
  return {
    entries: {
      async get(key) {
        const name = hash("sha1", key);
        try {
          // Gzip has a checksum, so a damaged file fails here.
          return sizes.get(name) === undefined
            ? undefined
            : decodeValue(String(await promisify(gunzip)(await fs.promises.readFile(at(name)))));
        } catch {
          return undefined;
        }
      },
      async set(key, value, milliseconds) {
        if (milliseconds < SHORTEST_LIFE) return;
        const [name, draft] = [hash("sha1", key), at(randomUUID())];
        try {
          const zipped = await promisify(gzip)(encodeValue(value), { level: 1 });
          await fs.promises.writeFile(draft, zipped);
          await fs.promises.rename(draft, at(name));
          sizes.set(name, zipped.length);
        } catch {
          fs.rm(draft, () => undefined);
        }
      },
    },
    async publish(tags) {
      const position = randomUUID();
      changes.push([position, tags]);
      changes.splice(0, changes.length - LONGEST_LOG);
      listener([], position);
      try {
        writeLog();
      } catch {
        // A log that lacks this change would make outdated entries pass for current after a restart.
        fs.rm(at(LOG), () => undefined);
      }
    },
    follow(given) {
      listener = given;
      for (const [position, tags] of changes) listener(tags, position);
    },
    get: nothing,
    set: nothing,
    count: nothing,
    catchUp: nothing,
    lock: async () => true,
    unlock: nothing,
    close: () => undefined,
  };
}
