/** The log of changes that servers share through a folder. Each change is a numbered file, which only one of them can create. */
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { ALL, SETTINGS, withdrawalOf } from "./change-log.ts";
import type { SharedStore } from "./shared.ts";

const LONGEST_LOG = 500;
/** What a change that was lost may have been. */
const ANYTHING = [SETTINGS, withdrawalOf(ALL)];
const changeSchema = z.object({ position: z.string(), tags: z.array(z.string()) });

export class DiskChanges {
  /** The number of the last change that the listener has heard of. */
  #last = 0;
  #listener: Parameters<SharedStore["follow"]>[0] = () => undefined;

  /** Throws if the folder cannot be written. `firstTags` are dropped at once, for every server. */
  constructor(
    private readonly folder: string,
    firstTags: string[],
  ) {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    this.#append(firstTags);
  }

  #numbers(): number[] {
    return fs
      .readdirSync(this.folder)
      .map(Number)
      .filter(Boolean)
      .sort((a, b) => a - b);
  }

  #read(number: number): { position?: string; tags: string[] } {
    try {
      return changeSchema.parse(JSON.parse(fs.readFileSync(join(this.folder, String(number)), "utf8")));
    } catch {
      return { tags: ANYTHING };
    }
  }

  /** Gives the number that the change got. */
  #append(tags: string[]): number {
    const numbers = this.#numbers();
    const number = (numbers.at(-1) ?? 0) + 1;
    try {
      const text = JSON.stringify({ position: randomUUID(), tags });
      fs.writeFileSync(join(this.folder, String(number)), text, { flag: "wx" });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EEXIST") return this.#append(tags);
      throw error;
    }
    for (const old of numbers.slice(0, -LONGEST_LOG))
      fs.rmSync(join(this.folder, String(old)), { force: true });
    return number;
  }

  follow(listener: Parameters<SharedStore["follow"]>[0]): void {
    this.#listener = listener;
    this.catchUp();
  }

  /** `own` is a change whose tags this server has dropped already. */
  catchUp(own?: number): void {
    try {
      const numbers = this.#numbers();
      if (this.#last && !numbers.includes(this.#last)) {
        this.#listener(ANYTHING);
        this.#last = 0;
      }
      for (const number of numbers.filter((one) => one > this.#last)) {
        const { position, tags } = this.#read(number);
        this.#listener(number === own ? [] : tags, position);
        this.#last = number;
      }
    } catch {
      // The folder is gone, and its entries with it.
    }
  }

  publish(tags: string[]): void {
    try {
      this.catchUp(this.#append(tags));
    } catch {
      // A log that lacks this change would make outdated entries pass for current after a restart.
      fs.rm(this.folder, { recursive: true, force: true }, () => undefined);
      this.#listener([]);
    }
  }
}
