import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { SharedStore } from "./shared.ts";

const SHARED_TIME = 7 * 24 * 60 * 60 * 1000;
const LONGEST_QUERY = 64 * 1024;

export const hashOf = (query: string): string => createHash("sha256").update(query).digest("hex");

/** Query texts by their SHA-256, for Apollo's protocol of automatic persisted queries. */
export class PersistedQueries {
  readonly #texts = new LRUCache<string, string>({
    maxSize: 4 * 1024 * 1024,
    sizeCalculation: (text) => text.length + 200,
  });

  constructor(private readonly shared?: SharedStore) {}

  async get(hash: string): Promise<string | undefined> {
    const text = this.#texts.get(hash) ?? (await this.shared?.get(`query ${hash}`));
    if (typeof text !== "string") return undefined;
    this.#texts.set(hash, text);
    return text;
  }

  add(hash: string, text: string): void {
    if (this.#texts.get(hash) || text.length > LONGEST_QUERY) return;
    this.#texts.set(hash, text);
    void this.shared?.set(`query ${hash}`, text, SHARED_TIME);
  }
}
