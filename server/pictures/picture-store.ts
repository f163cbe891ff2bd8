/** Keeps converted pictures, each with what tells whether its original is still the same. */
import { join } from "node:path";
import { LRUCache } from "lru-cache";
import { BoundedFolder } from "../runtime/bounded-folder.ts";

/** The name of the folder is the version of what is in it: each file has a line of JSON, and then the picture. */
const VERSION = "2";
const MEMORY_BYTES = 16 * 1024 * 1024;

export interface StoredPicture {
  bytes: Buffer;
  original: { digest: string; etag?: string; modified?: string };
}

type Files = Pick<BoundedFolder, "read" | "write" | "delete">;

function inMemory(): Files {
  const all = new LRUCache<string, Buffer>({
    maxSize: MEMORY_BYTES,
    sizeCalculation: ({ length }) => length + 200,
  });
  return {
    read: async (name) => all.get(name),
    write: async (name, bytes) => void all.set(name, bytes),
    delete: async (name) => void all.delete(name),
  };
}

export class PictureStore {
  readonly #files: Files;

  /** In memory where there is no folder, or it cannot be written. */
  constructor(folder: string | undefined, bytes: number) {
    try {
      this.#files = folder && folder !== "off" ? new BoundedFolder(join(folder, VERSION), bytes) : inMemory();
    } catch {
      this.#files = inMemory();
    }
  }

  async get(name: string): Promise<StoredPicture | undefined> {
    const file = await this.#files.read(name);
    const end = file?.indexOf("\n") ?? 0;
    try {
      return file && { original: JSON.parse(file.toString("utf8", 0, end)), bytes: file.subarray(end + 1) };
    } catch {
      return undefined;
    }
  }

  /** Without a picture, removes it. */
  set(name: string, picture?: StoredPicture): Promise<void> {
    return picture
      ? this.#files.write(
          name,
          Buffer.concat([Buffer.from(`${JSON.stringify(picture.original)}\n`), picture.bytes]),
        )
      : this.#files.delete(name);
  }
}
