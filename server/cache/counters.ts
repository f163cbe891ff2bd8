import { LRUCache } from "lru-cache";
import type { SharedStore } from "./shared.ts";

/** Short-lived counts and notes, which servers share while they can and otherwise keep for themselves. */
export class Counters {
  readonly #own = new LRUCache<string, { count: number }>({ max: 50_000 });

  constructor(private readonly shared?: SharedStore) {}

  /** How often `key` has been counted in the window that its first count began, this time included. */
  async add(key: string, milliseconds: number): Promise<number> {
    const own = this.#own.get(key) ?? { count: 0 };
    if (own.count++ === 0) this.#own.set(key, own, { ttl: milliseconds });
    const { count } = own;
    return Math.max(count, (await this.shared?.count(`count:${key}`, milliseconds)) ?? 0);
  }

  async reset(key: string): Promise<void> {
    this.#own.delete(key);
    await this.shared?.delete(`count:${key}`);
  }

  async count(key: string): Promise<number> {
    return Math.max(this.#own.get(key)?.count ?? 0, Number((await this.shared?.get(`count:${key}`)) ?? 0));
  }
}
