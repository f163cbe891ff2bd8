/** What this site remembers of a visitor's cart. The cart itself is in WooCommerce. */
import { parseCookie, stringifyCookie } from "cookie";
import type { ResolverContext } from "frontis/server";

export interface CartCookie {
  /** WooCommerce's `Cart-Token`, for a guest. A member's would open their cart after they have signed out. */
  token?: string;
  /** By product or variation, the amount that the visitor last saw. */
  prices: Record<number, string>;
  /** The same without tax, in minor units. */
  netPrices?: Record<number, number>;
  isHandedOver?: boolean;
  /** Whether a choice was made that a checkout link cannot carry. */
  hasOpenChoice?: boolean;
}

const NAME = "frontis-cart";
const VERSION = 1;
/** Longer than WooCommerce keeps a cart, so that the visitor can be told that it has gone. */
const LIFETIME = 30 * 24 * 60 * 60;
/** A cookie holds 4 kB. */
const MOST_PRICES = 40;

export function readCartCookie(context: ResolverContext): CartCookie | undefined {
  try {
    const { version, ...cookie } = JSON.parse(context.getCookie(NAME) ?? "");
    return version === VERSION && /^[\w.-]+$/.test(cookie.token ?? "none")
      ? { ...cookie, prices: { ...cookie.prices } }
      : undefined;
  } catch {
    return undefined;
  }
}

export function writeCartCookie(context: ResolverContext, cookie?: CartCookie): void {
  const [prices, netPrices] = [cookie?.prices, cookie?.netPrices].map((all) =>
    Object.fromEntries(Object.entries(all ?? {}).slice(0, MOST_PRICES)),
  );
  context.setCookie(
    NAME,
    cookie ? JSON.stringify({ version: VERSION, ...cookie, prices, netPrices }) : "",
    cookie && { maxAge: LIFETIME },
  );
}

/** WooCommerce's own buttons and its checkout know a cart by this cookie. It renews it, and moves it to a member who signs in. */
const SESSION = /^wp_woocommerce_session_\w+/;

/** That cookie as it is sent, if the visitor has it. */
export function readSession(context: ResolverContext): string | undefined {
  const [name, value] =
    Object.entries(parseCookie(context.header("cookie") ?? "")).find(([one]) => SESSION.test(one)) ?? [];
  return name && stringifyCookie({ [name]: value });
}

/** Gives the visitor the cookie that WooCommerce has set or removed with a reply. Gives `current` if it has done neither. */
export function renewSession(
  context: ResolverContext,
  cookies: Record<string, string>,
  current?: string,
): string | undefined {
  const [name, value] = Object.entries(cookies).find(([one]) => SESSION.test(one)) ?? [];
  if (!name || (!value && !current)) return current;
  context.setCookie(name, value!, value ? { maxAge: LIFETIME } : undefined);
  return value ? stringifyCookie({ [name]: value }) : undefined;
}
