/** Keeps converted pictures on disk, and removes the least recently used past a size. */
import * as fs from "node:fs";
import { join } from "node:path";
import { LRUCache } from "lru-cache";

/** The name of the folder is the version of what is in it: each file is a picture, named by a hash. */
const VERSION = "1";

export interface StoredPicture {
  bytes: Buffer;
  /** When it was read from WordPress. */
  at: number;
}

export interface PictureStore {
  get(name: string): Promise<StoredPicture | undefined>;
  /** Without bytes, removes it. */
  set(name: string, bytes?: Buffer): Promise<void>;
}

const MEMORY_BYTES = 16 * 1024 * 1024;

function inMemory(): PictureStore {
  const all = new LRUCache<string, StoredPicture>({
    maxSize: MEMORY_BYTES,
    sizeCalculation: ({ bytes }) => bytes.length + 200,
  });
  return {
    get: async (name) => all.get(name),
    set: async (name, bytes) => void all.set(name, bytes && { bytes, at: Date.now() }),
  };
}

function onDisk(folder: string, maxSize: number): PictureStore {
  const at = (name: string): string => join(folder, name);
  const remove = (name: string): Promise<void> =>
    fs.promises.rm(at(name), { force: true }).catch(() => undefined);
  let removals: Promise<void> = Promise.resolve();
  const sizes = new LRUCache<string, number>({
    maxSize,
    sizeCalculation: (size) => size + 1,
    noDisposeOnSet: true,
    dispose: (_, name) => void (removals = removals.then(() => remove(name))),
  });
  fs.mkdirSync(folder, { recursive: true });
  const files = fs
    .readdirSync(folder)
    .flatMap((name) => (/^[\da-f]{40}/.test(name) ? { name, ...fs.statSync(at(name)) } : []));
  for (const { name, size } of files.sort((a, b) => a.mtimeMs - b.mtimeMs))
    if (!sizes.set(name, size).has(name)) void remove(name);
  return {
    async get(name) {
      // Another server on the same folder may have made it, or removed it.
      const [bytes, stat] = await Promise.all([
        fs.promises.readFile(at(name)),
        fs.promises.stat(at(name)),
      ]).catch(() => []);
      return bytes && sizes.set(name, bytes.length) && { bytes, at: stat!.mtimeMs };
    },
    async set(name, bytes) {
      if (!bytes || bytes.length >= maxSize) return sizes.delete(name) ? removals : remove(name);
      const draft = `${name}.${process.pid}`;
      await fs.promises
        .writeFile(at(draft), bytes)
        .then(() => fs.promises.rename(at(draft), at(name)))
        .catch(() => remove(draft));
      sizes.set(name, bytes.length);
      // A server that stopped right after its reply would leave the folder past its size.
      await removals;
    },
  };
}

/** In memory where there is no folder, or it cannot be written. */
export function pictureStore(folder: string | undefined, bytes: number): PictureStore {
  try {
    return folder && folder !== "off" ? onDisk(join(folder, VERSION), bytes) : inMemory();
  } catch {
    return inMemory();
  }
}
