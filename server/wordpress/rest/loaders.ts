/** Joins the look-ups of one moment into one request for each collection. */
import DataLoader from "dataloader";
import { plainSlug } from "../site/tags.ts";
import type { Reply } from "./api.ts";
import type { Filter } from "./filters.ts";
import { allPages } from "./paging.ts";
import type { List, Reader } from "./reader.ts";
import { asId, asText, type Json } from "./replies.ts";

type ReadList<Item> = (params: Filter) => Promise<List<Item>>;

export interface Batching<Item> {
  /** Sets this collection and shape apart. */
  key: string;
  read: ReadList<Item>;
  /** What an item is made from, or what would show one where there is none. */
  tagsOf(item: Item | undefined, id: number): string[];
}

/** An entity that an earlier reply had, if it still holds and has all that is needed. */
export function recall<Item>(
  reader: Reader,
  key: string,
  isEnough: (item: Item) => boolean,
): Item | undefined {
  const entry = reader.peek<Item>(key);
  if (!entry || !isEnough(entry.value)) return undefined;
  reader.cacheability.dependOn(entry);
  return entry.value;
}

export function byId<Item extends { id: number }>(
  reader: Reader,
  { key, read, tagsOf }: Batching<Item>,
): DataLoader<number, Item | null> {
  const load = async (ids: readonly number[]): Promise<Array<Item | null>> => {
    // WordPress returns everything for an empty `include`, and reads -5 as 5.
    const include = ids.filter((id) => id > 0).sort((a, b) => a - b);
    const { items } = include.length ? await read({ include, per_page: include.length }) : { items: [] };
    const found = new Map(items.map((item) => [item.id, item]));
    reader.cacheability.dependOn({ tags: include.flatMap((id) => tagsOf(found.get(id), id)) });
    return ids.map((id) => found.get(id) ?? null);
  };
  return reader.once(`id ${key}`, () => new DataLoader(load, { maxBatchSize: 100 }));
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

/** The children of many parents, in one list. */
export function byParent<Item extends { rest: Json }>(
  reader: Reader,
  key: string,
  read: ReadList<Item>,
): DataLoader<number, Item[]> {
  const load = async (ids: readonly number[]): Promise<Item[][]> => {
    const { items } = await allPages((page) =>
      read({ parent: ids.toSorted((a, b) => a - b), per_page: 100, page }),
    );
    return ids.map((id) => items.filter(({ rest }) => asId(rest.parent) === id));
  };
  return reader.once(`parent ${key}`, () => new DataLoader(load, { maxBatchSize: 100 }));
}

/** From the top down. A parent that is hidden ends the line, and so does a ring. */
export async function lineAbove<Item extends { id: number; rest: Json }>(
  start: Item,
  load: (id: number) => Promise<Item | null>,
): Promise<Item[]> {
  const line: Item[] = [];
  for (let id = asId(start.rest.parent); id && id !== start.id && !line.some((one) => one.id === id);) {
    const parent = await load(id);
    if (parent) line.unshift(parent);
    id = asId(parent?.rest.parent);
  }
  return line;
}

/** A collection that discovery found open is gone if its route is, and at fault if it refuses. */
export const isGone = ({ status }: Reply): boolean => status === 404;

/** The results of look-ups in several collections. One that fails matters only if the others found nothing. */
export async function foundInAny<Item>(lookups: Array<Promise<Item[]>>): Promise<Item[]> {
  const results = await Promise.allSettled(lookups);
  const found = results.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
  const failed = results.find((result) => result.status === "rejected");
  if (failed && !found.length) throw failed.reason;
  return found;
}

/** A collection that is known to fail is asked only when it is the only one. */
export const withoutFailing = <Collection extends { isFailing?: boolean }>(
  collections: Collection[],
): Collection[] => (collections.length > 1 ? collections.filter(({ isFailing }) => !isFailing) : collections);
