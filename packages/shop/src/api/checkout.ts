import type { ResolverContext } from "frontis/server";
import type { CartCookie } from "./cart-cookie.ts";
import type { StoreCart } from "./store-cart.ts";

const homeOf = async (context: ResolverContext): Promise<string> =>
  String(Object((await context.rest("/", { _fields: "home" })).body).home).replace(/\/$/, "");

/** The pages with WooCommerce's checkout block or shortcode, whatever they are called. The oldest comes first. */
export async function checkoutPages(context: ResolverContext): Promise<string[]> {
  for (const search of ["wp:woocommerce/checkout", "[woocommerce_checkout"]) {
    const { body } = await context.rest("/wp/v2/pages", {
      search,
      orderby: "id",
      order: "asc",
      _fields: "link",
    });
    if (Array.isArray(body) && body.length) return body.map(({ link }) => String(link));
  }
  return [`${await homeOf(context)}/checkout/`];
}

const withSession = (address: string, token?: string): string =>
  token ? `${address}${address.includes("?") ? "&" : "?"}session=${token}` : address;

/** WordPress's checkout on this site, where the visitor has their cart and is signed in. `token` is for a cart with no cookie. */
export async function ownCheckout(context: ResolverContext, token?: string): Promise<string | undefined> {
  const address = await context.ownAddressOf((await checkoutPages(context))[0]!);
  return address && withSession(address, token);
}

/**
 * The checkout at WordPress's own address, for a site that passes nothing on. A checkout link fills WordPress's cart anew each
 * time, but carries only ids, quantities and one coupon. A guest's token carries any cart, but only once for each browser.
 */
export async function handOverUrl(
  context: ResolverContext,
  { items, coupons }: StoreCart,
  { token, hasOpenChoice }: CartCookie,
): Promise<string> {
  if (token && (hasOpenChoice || coupons.length > 1))
    return withSession((await checkoutPages(context))[0]!, token);
  const start = items[0]!.permalink.includes("product=") ? "/?checkout-link=true&" : "/checkout-link/?";
  const coupon = coupons[0] ? `&coupon=${encodeURIComponent(coupons[0].code)}` : "";
  return `${await homeOf(context)}${start}products=${items.map(({ id, quantity }) => `${id}:${quantity}`).join()}${coupon}`;
}
