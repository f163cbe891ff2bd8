import type { Filter, Window } from "./filters.ts";
import type { List } from "./reader.ts";

/** Every item of a collection, however many pages that takes; or its first `most`. */
export async function allPages<Item>(
  readPage: (page: number) => Promise<List<Item>>,
  most = Infinity,
): Promise<List<Item>> {
  const first = await readPage(1);
  const lists = [first];
  if (first.total === undefined)
    while (lists.at(-1)!.items.length === 100 && lists.length * 100 < most)
      lists.push(await readPage(lists.length + 1));
  else {
    const others = Math.ceil(Math.min(first.total, most) / 100) - 1;
    lists.push(...(await Promise.all(Array.from({ length: others }, (_, index) => readPage(index + 2)))));
  }
  return { ...first, items: lists.flatMap(({ items }) => items) };
}

export interface Paged<Item> {
  items: Item[];
  total: number;
  totalPages: number;
}

/** One page of a list that is at hand. */
export function slicePage<Item>(all: Item[], { page, perPage, offset = 0 }: Window): Paged<Item> {
  const start = offset + (page - 1) * perPage;
  return {
    items: all.slice(start, start + perPage),
    total: all.length,
    totalPages: Math.ceil(all.length / perPage),
  };
}

/** One page of any size, with its totals, even where WordPress would give neither. */
export async function pageOf<Item>(
  window: Window,
  read: (params: Filter) => Promise<List<Item>>,
): Promise<Paged<Item>> {
  const { page, perPage } = window;
  const direct = perPage <= 100 ? await read({ page, per_page: perPage }) : undefined;
  if (direct?.total !== undefined)
    return { items: direct.items, total: direct.total, totalPages: Math.ceil(direct.total / perPage) };
  return slicePage((await allPages((one) => read({ page: one, per_page: 100 }))).items, window);
}
