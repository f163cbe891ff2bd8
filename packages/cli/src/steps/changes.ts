import * as fs from "node:fs";
import { dirname } from "node:path";

/** Changes to files that can all be taken back. */
export class Changes {
  readonly #undo: Array<() => void> = [];

  /** Call before anything, such as npm, may make or rewrite `path`. */
  expect(path: string): void {
    const before = fs.statSync(path, { throwIfNoEntry: false });
    const content = before?.isFile() && fs.readFileSync(path);
    if (content) this.#undo.push(() => fs.writeFileSync(path, content));
    else if (!before) this.#undo.push(() => fs.rmSync(path, { recursive: true, force: true, maxRetries: 5 }));
  }

  makeFolder(path: string): void {
    const first = fs.mkdirSync(path, { recursive: true });
    if (first) this.#undo.push(() => fs.rmSync(first, { recursive: true, force: true, maxRetries: 5 }));
  }

  write(path: string, content: string | Buffer): void {
    this.makeFolder(dirname(path));
    this.expect(path);
    fs.writeFileSync(path, content);
  }

  writeJson(path: string, value: object): void {
    this.write(path, `${JSON.stringify(value, null, 2)}\n`);
  }

  copy(from: string, to: string): void {
    this.makeFolder(dirname(to));
    this.expect(to);
    fs.cpSync(from, to, { recursive: true, errorOnExist: true, force: false });
  }

  move(from: string, to: string): void {
    this.makeFolder(dirname(to));
    fs.renameSync(from, to);
    this.#undo.push(() => fs.renameSync(to, from));
  }

  /** Runs `work`, and undoes its changes if it fails or is aborted. */
  static async attempt<Result>(
    signal: AbortSignal | undefined,
    work: (changes: Changes) => Promise<Result>,
  ): Promise<Result> {
    const changes = new Changes();
    try {
      const result = await work(changes);
      signal?.throwIfAborted();
      return result;
    } catch (error) {
      for (const undo of changes.#undo.reverse()) undo();
      throw error;
    }
  }
}
