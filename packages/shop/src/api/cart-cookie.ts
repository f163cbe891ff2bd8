/** What this site remembers of a visitor's cart. The cart itself is in WooCommerce. */
import type { ResolverContext } from "frontis/server";

export interface CartCookie {
  /** WooCommerce's `Cart-Token`. */
  token: string;
  /** By product or variation, the amount that the visitor last saw. */
  prices: Record<number, string>;
  isHandedOver?: boolean;
  /** Whether a choice was made that a checkout link cannot carry. */
  hasOpenChoice?: boolean;
}

const NAME = "frontis-cart";
const VERSION = 1;
/** Longer than WooCommerce keeps a cart, so that the visitor can be told that it has gone. */
const LIFETIME = 30 * 24 * 60 * 60;
/** A cookie holds 4 kB. */
const MOST_PRICES = 60;

export function readCartCookie(context: ResolverContext): CartCookie | undefined {
  try {
    const { version, ...cookie } = JSON.parse(context.getCookie(NAME) ?? "");
    return version === VERSION && /^[\w.-]+$/.test(cookie.token)
      ? { ...cookie, prices: { ...cookie.prices } }
      : undefined;
  } catch {
    return undefined;
  }
}

export function writeCartCookie(context: ResolverContext, cookie?: CartCookie): void {
  const prices = Object.fromEntries(Object.entries(cookie?.prices ?? {}).slice(0, MOST_PRICES));
  context.setCookie(
    NAME,
    cookie ? JSON.stringify({ version: VERSION, ...cookie, prices }) : "",
    cookie && { maxAge: LIFETIME },
  );
}

/** WooCommerce's own buttons and blocks know a cart by this cookie, and not by its token. */
const SESSION = /^wp_woocommerce_session_\w+/;

/** That cookie as it is sent, if the visitor has it. */
export const readSession = (context: ResolverContext): string | undefined =>
  context
    .header("cookie")
    ?.split(/;\s*/)
    .find((pair) => SESSION.test(pair));

export function writeSession(context: ResolverContext, cookies: Record<string, string>): void {
  for (const [name, value] of Object.entries(cookies))
    if (SESSION.test(name)) context.setCookie(name, value, { maxAge: LIFETIME });
}
