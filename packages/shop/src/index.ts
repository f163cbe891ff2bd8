import { loadable } from "frontis";
import { isArchive, isPostType, type Data } from "frontis/source";
import type { Package } from "frontis/types";
import CartLink from "./components/cart-link.tsx";
import { ShopViewFragmentDoc } from "./graphql.generated.ts";
import { sendCartForm } from "./send.ts";
import type Shop from "./types.ts";

export {
  useAddToCartMutation,
  useApplyCouponMutation,
  useCartQuery,
  useEmptyCartMutation,
  useRemoveCouponMutation,
  useStartCheckoutMutation,
  useUpdateCartItemMutation,
} from "./graphql.generated.ts";
export type { Shop };

const CART_CHANGE = /wc-ajax=(add_to_cart|remove_|apply_)|\/wc\/store\/(v1\/)?(cart\/|batch)/;

const isOfProducts = (data: Data): boolean => {
  const { type, taxonomy = "" } = data as { type?: string; taxonomy?: string };
  return type === "product" || /^(product|pa)_/.test(taxonomy);
};

const views = [
  {
    test: (data: Data) => isPostType(data) && isOfProducts(data),
    Component: loadable(() => import("./components/product.tsx"), { preloadOnIntent: true }),
  },
  {
    test: (data: Data) => isArchive(data) && isOfProducts(data),
    Component: loadable(() => import("./components/product-list.tsx"), { preloadOnIntent: true }),
  },
  {
    test: (data: Data) => "isCart" in data,
    Component: loadable(() => import("./components/cart.tsx"), { preloadOnIntent: true }),
  },
];

const shop: Shop & Package = {
  name: "frontis/shop",
  state: {
    shop: { words: {} },
    fills: { shop: { cartLink: { slot: "Menu", library: "shop.CartLink" } } },
  } as Shop["state"],
  actions: {
    shop: {
      // WooCommerce's buttons tell of a change in ways that differ by version and by block. Each makes one of these requests.
      afterCSR: ({ libraries }) =>
        new PerformanceObserver((requests) => {
          if (requests.getEntries().some(({ name }) => CART_CHANGE.test(unescape(name))))
            void libraries.graphql
              .ready()
              .then(() =>
                libraries.graphql.client.refetchQueries({
                  updateCache: (cache) => void cache.evict({ fieldName: "cart" }),
                }),
              )
              .catch(() => undefined);
        }).observe({ type: "resource" }),
      send: (store) => async (fields) => {
        const { state, actions } = store;
        if (state.shop.isSending) return;
        state.shop.isSending = true;
        const next = await sendCartForm(store, fields);
        state.shop.isSending = false;
        if (next?.startsWith("http")) location.assign(next);
        else if (next && next !== state.router.link) {
          actions.router.set(next);
          scrollTo(0, 0);
        }
      },
    },
  },
  libraries: {
    source: { fragments: [ShopViewFragmentDoc] },
    theme: { views },
    fills: { shop: { CartLink } },
  },
};

export default shop;
