/** Keeps the cache in a folder, so that a restart is warm and outlasts an outage of WordPress. Servers may share one. */
import { hash } from "node:crypto";
import { join } from "node:path";
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import type { Logger } from "../runtime/log.ts";
import { SETTINGS } from "./change-log.ts";
import { decodeValue, encodeValue, type SharedStore } from "./shared.ts";
import { BoundedFolder } from "../runtime/bounded-folder.ts";
import { DiskChanges } from "./disk-changes.ts";

/** The name of the folder is the version of what is in it. */
const VERSION = "2";
/** Misses and searches are shared for a minute only, and are not worth a file. */
const SHORTEST_LIFE = 5 * 60_000;
/** How often the changes of other servers are looked for, in milliseconds. */
const SYNC_INTERVAL = 1000;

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
  let files: BoundedFolder, changes: DiskChanges;
  try {
    changes = new DiskChanges(join(folder, "changes"), mayHaveMissedChanges ? [SETTINGS] : []);
    files = new BoundedFolder(join(folder, "entries"), bytes);
  } catch (error) {
    log.info(
      { cause: String(error) },
      "The cache cannot be kept on disk, so a restart will empty it. Set FRONTITY_CACHE_FOLDER to a folder that can be written.",
    );
    return undefined;
  }

  const sync = setInterval(() => changes.catchUp(), SYNC_INTERVAL).unref();
  const nothing = async (): Promise<undefined> => undefined;

  return {
    entries: {
      async get(key) {
        const zipped = await files.read(hash("sha1", key));
        try {
          // Gzip has a checksum, so a damaged file fails here.
          return zipped && decodeValue(String(await promisify(gunzip)(zipped)));
        } catch {
          return undefined;
        }
      },
      set: async (key, value, milliseconds) =>
        milliseconds < SHORTEST_LIFE
          ? files.delete(hash("sha1", key))
          : files.write(hash("sha1", key), await promisify(gzip)(encodeValue(value), { level: 1 })),
      delete: (key) => files.delete(hash("sha1", key)),
    },
    publish: async (tags) => changes.publish(tags),
    follow: (listener) => changes.follow(listener),
    catchUp: async () => changes.catchUp(),
    get: nothing,
    set: nothing,
    delete: nothing,
    count: nothing,
    lock: async () => true,
    unlock: nothing,
    close: () => clearInterval(sync),
  };
}
