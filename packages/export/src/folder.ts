/** An export's folder. Changes wait beside it until all are made, so that a failure leaves the last export whole. */
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";

const RECORD = ".frontis-export.json";
const VERSION = 1;

/** The files of the last export. Others, such as `.git` or `CNAME`, are not ours to touch. */
function readRecord(folder: string): string[] {
  if (fs.statSync(folder, { throwIfNoEntry: false })?.isFile())
    throw new Error(`${folder} is a file. Give a folder with --out.`);
  const present = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  if (!present.includes(RECORD)) {
    if (present.every((name) => name.startsWith(".") || name === "CNAME")) return [];
    throw new Error(`${folder} holds files that no export made. Move them, or choose another --out.`);
  }
  let record: { version?: number; files?: unknown };
  try {
    record = JSON.parse(fs.readFileSync(join(folder, RECORD), "utf8"));
  } catch (cause) {
    throw new Error(`${join(folder, RECORD)} is damaged. Empty the folder, or choose another --out.`, {
      cause,
    });
  }
  if (record.version !== VERSION || !Array.isArray(record.files))
    throw new Error(`${folder} was exported by a later Frontis. Update Frontis, or choose another --out.`);
  return record.files.filter((name) => typeof name === "string" && !name.split(/[/\\]/).includes(".."));
}

function holds(file: string, bytes: Buffer): boolean {
  try {
    return fs.statSync(file).size === bytes.length && fs.readFileSync(file).equals(bytes);
  } catch {
    return false;
  }
}

const foldersOf = (name: string): string[] =>
  name
    .split("/")
    .slice(0, -1)
    .map((_, index, names) => names.slice(0, index + 1).join("/"));

export class ExportFolder {
  readonly #before: string[];
  readonly #files = new Set<string>();
  readonly #folders = new Set<string>();
  /** By name, the new content's file in the work folder. */
  readonly #changed = new Map<string, string>();
  #drafts = 0;
  readonly #work: string;

  constructor(private readonly folder: string) {
    this.#before = readRecord(folder);
    fs.mkdirSync(dirname(folder), { recursive: true });
    this.#work = fs.mkdtempSync(join(dirname(folder), `.${basename(folder)}-`));
  }

  has(name: string): boolean {
    return this.#files.has(name) || this.#files.has(`${name}/index.html`);
  }

  /** A page such as `post.html` becomes a folder once it has further pages, such as `post.html/2`. */
  #turnIntoFolder(name: string): void {
    const content = fs.readFileSync(this.#changed.get(name) ?? join(this.folder, name));
    this.#files.delete(name);
    this.#changed.delete(name);
    this.add(`${name}/index.html`, content);
  }

  /** Says whether the name was free. */
  add(name: string, content: string | Buffer): boolean {
    const isPage = (one: string): boolean => /\.html?$/i.test(one);
    if (this.#folders.has(name) && isPage(name)) return this.add(`${name}/index.html`, content);
    const folders = foldersOf(name);
    for (const one of folders) if (this.#files.has(one) && isPage(one)) this.#turnIntoFolder(one);
    if (this.#files.has(name) || this.#folders.has(name) || folders.some((one) => this.#files.has(one)))
      return false;
    this.#files.add(name);
    for (const one of folders) this.#folders.add(one);
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    if (!holds(join(this.folder, name), bytes))
      fs.writeFileSync(this.#changed.set(name, join(this.#work, `new-${this.#drafts++}`)).get(name)!, bytes);
    return true;
  }

  /** Copies a folder's files to `target`, which is empty or ends in a slash. */
  addAll(source: string, target: string, keeps: (name: string) => boolean = () => true): void {
    const names = fs.existsSync(source) ? fs.readdirSync(source, { recursive: true, encoding: "utf8" }) : [];
    for (const name of names.filter((one) => keeps(one) && fs.statSync(join(source, one)).isFile()))
      this.add(target + name.replaceAll("\\", "/"), fs.readFileSync(join(source, name)));
  }

  #prune(name: string): void {
    for (const one of foldersOf(name).reverse()) {
      const path = join(this.folder, one);
      if (fs.existsSync(path) && !fs.readdirSync(path).length) fs.rmdirSync(path);
    }
  }

  /** Moves the changes in. Nothing waits in between, so no signal can stop it halfway. */
  commit(): { files: number; written: number; removed: number } {
    const files = [...this.#files].sort();
    const written = this.#changed.size;
    const gone = this.#before.filter((name) => !this.#files.has(name));
    this.add(RECORD, JSON.stringify({ version: VERSION, files }, null, 1));
    const done: Array<[from: string, to: string]> = [];
    const move = (from: string, to: string): void => {
      fs.mkdirSync(dirname(to), { recursive: true });
      fs.renameSync(from, to);
      done.push([from, to]);
    };
    const setAside = (name: string): void => {
      const file = join(this.folder, name);
      if (fs.statSync(file, { throwIfNoEntry: false })?.isFile())
        move(file, join(this.#work, `old-${done.length}`));
    };
    try {
      for (const name of gone) {
        setAside(name);
        this.#prune(name);
      }
      for (const [name, draft] of this.#changed) {
        setAside(name);
        move(draft, join(this.folder, name));
      }
    } catch (cause) {
      for (const [from, to] of done.splice(0).reverse()) move(to, from);
      throw new Error(`${this.folder} could not be written, and is as it was: ${(cause as Error).message}`, {
        cause,
      });
    }
    return { files: files.length, written, removed: gone.length };
  }

  discard(): void {
    fs.rmSync(this.#work, { recursive: true, force: true });
  }
}
