import { readPhp, setOptions } from "./wordpress.ts";

/** Gives a WordPress a shop with three products, and their ids by name. Prices are in cents. */
export async function addStore(wordpress) {
  const real = process.env.WOOCOMMERCE;
  if (real) await wordpress.addPlugin(real, "woocommerce.php");
  wordpress.addMustUsePlugin("store", readPhp(real ? "plugins/store-real.php" : "plugins/store.php"));
  await setOptions(wordpress, {});
  return wordpress.php(`shop_set_up();
    $ids = ['tea' => shop_add('Green tea', 1250), 'pot' => shop_add('Tea pot', 4000, ['is_sold_out' => true]), 'mug' => shop_add('Mug', null)];
    return $ids + ['small' => shop_add('Small', 800, ['parent' => $ids['mug']]), 'large' => shop_add('Large', 1100, ['parent' => $ids['mug']])];`);
}
