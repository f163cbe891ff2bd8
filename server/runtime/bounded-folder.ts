/** Files that can be made again, in a folder that keeps within a size. Several processes may share it. */
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { LRUCache } from "lru-cache";

/** No method fails: a file that cannot be read is absent, and one that cannot be written is left out. */
export class BoundedFolder {
  readonly #sizes: LRUCache<string, number>;
  #removals: Promise<unknown> = Promise.resolve();

  /** Throws if the folder cannot be made. Past `maxSize` bytes, the files that were used least recently go. */
  constructor(
    private readonly folder: string,
    private readonly maxSize: number,
  ) {
    this.#sizes = new LRUCache({
      maxSize,
      sizeCalculation: (size) => size + 1,
      noDisposeOnSet: true,
      dispose: (_, name) => this.#remove(name),
    });
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    const files = fs.readdirSync(folder).flatMap((name) => {
      const stats = fs.statSync(join(folder, name), { throwIfNoEntry: false });
      return stats?.isFile() ? { name, stats } : [];
    });
    for (const { name, stats } of files.sort((a, b) => a.stats.mtimeMs - b.stats.mtimeMs))
      if (!this.#sizes.set(name, stats.size).has(name)) this.#remove(name);
  }

  #remove(name: string): void {
    this.#removals = this.#removals
      .then(() => fs.promises.rm(join(this.folder, name), { force: true }))
      .catch(() => undefined);
  }

  async read(name: string): Promise<Buffer | undefined> {
    await this.#removals;
    const bytes = await fs.promises.readFile(join(this.folder, name)).catch(() => undefined);
    // Another process may have written it.
    if (bytes) this.#sizes.set(name, bytes.length);
    return bytes;
  }

  /** Settles once the folder is within its size again. */
  async write(name: string, bytes: Buffer): Promise<void> {
    if (bytes.length >= this.maxSize) return this.delete(name);
    const draft = randomUUID();
    try {
      await fs.promises.writeFile(join(this.folder, draft), bytes);
      await this.#removals;
      await fs.promises.rename(join(this.folder, draft), join(this.folder, name));
      this.#sizes.set(name, bytes.length);
    } catch {
      this.#remove(draft);
    }
    await this.#removals;
  }

  async delete(name: string): Promise<void> {
    if (!this.#sizes.delete(name)) this.#remove(name);
    await this.#removals;
  }
}
