/** Joins the look-ups of one moment into one request for each collection. */
import DataLoader from "dataloader";
import type { Params } from "./api.ts";
import type { List, Reader } from "../reader.ts";
import { asText, type Json } from "./replies.ts";

type ReadList<Item> = (params: Params) => Promise<List<Item>>;

export function byId<Item extends { id: number }>(
  reader: Reader,
  key: string,
  read: ReadList<Item>,
): DataLoader<number, Item | null> {
  const load = async (ids: readonly number[]): Promise<Array<Item | null>> => {
    // WordPress returns everything for an empty `include`, and reads -5 as 5.
    const include = ids.filter((id) => id > 0).sort((a, b) => a - b);
    const { items } = include.length ? await read({ include, per_page: include.length }) : { items: [] };
    const found = new Map(items.map((item) => [item.id, item]));
    return ids.map((id) => found.get(id) ?? null);
  };
  return reader.once(`id ${key}`, () => new DataLoader(load, { maxBatchSize: 100 }));
}

/** WordPress stores a slug in another script percent-encoded, in lower case. */
function plainSlug(slug: string): string {
  try {
    return decodeURIComponent(slug).toLowerCase();
  } catch {
    return slug.toLowerCase();
  }
}

/** Several items can have one slug, under different parents. */
export function bySlug<Item extends { rest: Json }>(
  reader: Reader,
  key: string,
  read: ReadList<Item>,
): DataLoader<string, Item[]> {
  const load = async (slugs: readonly string[]): Promise<Item[][]> => {
    // WordPress splits the list at commas and spaces, and returns everything if nothing is left of it.
    const slug = slugs
      .map(plainSlug)
      .filter((one) => /^[^\s,]{1,200}$/.test(one) && /[\w\P{ASCII}]/u.test(one))
      .sort();
    const { items } = slug.length ? await read({ slug, per_page: 100 }) : { items: [] };
    return slugs.map((one) => items.filter((item) => plainSlug(asText(item.rest.slug)) === plainSlug(one)));
  };
  // More would make an address that some servers refuse.
  return reader.once(`slug ${key}`, () => new DataLoader(load, { maxBatchSize: 25 }));
}
