/** WooCommerce hides some products from its catalogue or its search. Only its Store API knows which. */
import DataLoader from "dataloader";
import type { PostType } from "../site/profile.ts";
import { tagOf } from "../site/tags.ts";
import type { Filter } from "./filters.ts";
import type { Reader, List } from "./reader.ts";
import { type Post, asId } from "./replies.ts";

const PRODUCTS = "/wc/store/v1/products";

export interface HiddenProducts {
  ids?: number[];
  /** In place of `ids`, where they cannot be listed. */
  isShown?(post: Post): Promise<boolean>;
}

export async function hiddenProducts(
  reader: Reader,
  type: PostType,
  isSearch: boolean,
): Promise<HiddenProducts> {
  if (type.slug !== "product" || !reader.profile.namespaces.includes("wc/store/v1")) return {};
  const place = isSearch ? "search" : "catalog";
  const tags = [tagOf.type(type.slug), tagOf.edits(type.slug)];
  const list = (route: string, params: Filter): Promise<List<number>> =>
    reader.list(route, { ...params, _fields: "id" }, ({ id }) => asId(id), { tags });
  const [all, shown] = await Promise.all([
    list(type.route, { per_page: 1 }),
    list(PRODUCTS, { per_page: 1, catalog_visibility: place }),
  ]);
  const count = (all.total ?? NaN) - (shown.total ?? NaN);
  if (count === 0) return {};
  // The Store API lists those that are hidden everywhere, and not those that are hidden in one place or for being sold out.
  const { items: ids } = await list(PRODUCTS, { per_page: 100, catalog_visibility: "hidden" });
  if (ids.length === count) return { ids };
  const loader = new DataLoader<number, boolean>(
    async (include) => {
      const { items } = await list(PRODUCTS, {
        include: [...include],
        per_page: 100,
        catalog_visibility: place,
      });
      return include.map((id) => items.includes(id));
    },
    { maxBatchSize: 100 },
  );
  return { isShown: ({ id }) => loader.load(id) };
}
