import type { ResolverContext } from "frontis/server";
import type { CartCookie } from "./cart-cookie.ts";
import type { StoreCart } from "./store-cart.ts";

/** The page with WooCommerce's checkout block or shortcode, whatever it is called. */
async function checkoutPage(context: ResolverContext): Promise<string | undefined> {
  for (const search of ["wp:woocommerce/checkout", "woocommerce_checkout"]) {
    const { body } = await context.rest("/wp/v2/pages", { search, per_page: "1", _fields: "link" });
    if (Array.isArray(body) && body[0]) return body[0].link;
  }
  return undefined;
}

/**
 * A checkout link fills WordPress's cart anew each time, but carries only ids, quantities and one coupon. The token
 * carries any cart, but WooCommerce takes it over only once for each browser, and so misses later changes.
 */
export async function checkoutUrlOf(
  context: ResolverContext,
  { items, coupons }: StoreCart,
  { token, hasOpenChoice }: CartCookie,
): Promise<string> {
  const home = String(Object((await context.rest("/", { _fields: "home" })).body).home).replace(/\/$/, "");
  if (hasOpenChoice || coupons.length > 1) {
    const url = new URL((await checkoutPage(context)) ?? `${home}/checkout/`);
    url.searchParams.set("session", token);
    return url.href;
  }
  const start = items[0]!.permalink.includes("product=") ? "/?checkout-link=true&" : "/checkout-link/?";
  const coupon = coupons[0] ? `&coupon=${encodeURIComponent(coupons[0].code)}` : "";
  return `${home}${start}products=${items.map(({ id, quantity }) => `${id}:${quantity}`).join()}${coupon}`;
}
