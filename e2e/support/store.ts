import { insertPost, readPhp, setOptions } from "./wordpress.ts";

/** Gives a WordPress a shop with three products, and their ids by name. Prices are in cents. */
export async function addStore(wordpress) {
  wordpress.addMustUsePlugin("store", readPhp("plugins/store.php"));
  await setOptions(wordpress, {});
  const add = (post_title, meta_input, fields) =>
    insertPost(wordpress, { post_type: "product", post_title, meta_input, ...fields });
  const ids = {
    tea: await add("Green tea", { price: 1250 }),
    pot: await add("Tea pot", { price: 4000, is_sold_out: 1 }),
    mug: await add("Mug", {}),
  };
  const variation = { post_type: "product_variation", post_parent: ids.mug };
  return {
    ...ids,
    small: await add("Small", { price: 800 }, variation),
    large: await add("Large", { price: 1100 }, variation),
  };
}
