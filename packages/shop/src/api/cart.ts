/** One request's dealings with its visitor's cart. */
import { decode } from "frontis";
import type { ResolverContext } from "frontis/server";
import {
  readCartCookie,
  readSession,
  writeCartCookie,
  writeSession,
  type CartCookie,
} from "./cart-cookie.ts";
import { checkoutUrlOf } from "./checkout.ts";
import { moneyOf } from "./money.ts";
import { loadProduct, noShop, STORE } from "./products.ts";
import type { Problem, StoreCart } from "./store-cart.ts";

const EXPIRED = { code: "CART_EXPIRED", message: "Your cart was left for too long, and has been emptied." };
const HANDED_OVER = {
  code: "HANDED_OVER",
  message: "You took this cart to the checkout. If you placed the order, empty it.",
};

const problemOf = ({ code, message }: Problem): Problem => ({
  code: /stock/.test(code) ? "OUT_OF_STOCK" : code,
  message: decode(message.replace(/<[^>]*>/g, "")),
});

/** Whose cart a token stands for. WooCommerce renews the token with each reply, and gives a new cart for one that has run out. */
const ownerOf = (token: string): unknown =>
  /"user_id":"([^"]*)/.exec(Buffer.from(token.split(".")[1] ?? "", "base64url").toString())?.[1];

export class VisitorCart {
  #cookie?: CartCookie;
  #hasLoaded = false;
  #hasExpired = false;
  #stored?: StoreCart;
  /** Set while the cart is new. WooCommerce gives its own cookie only to a cart that is started with a nonce, and not a token. */
  #nonce?: string;

  static readonly #all = new WeakMap<ResolverContext, VisitorCart>();

  /** The mutations of one request share it, since the cookie that one sets does not reach the next. */
  static of(context: ResolverContext): VisitorCart {
    return this.#all.get(context) ?? this.#all.set(context, new VisitorCart(context)).get(context)!;
  }

  private constructor(private readonly context: ResolverContext) {
    this.#cookie = readCartCookie(context);
  }

  async #load(): Promise<StoreCart> {
    if (this.#stored) return this.#stored;
    const known = this.#cookie;
    const session = this.#hasLoaded ? undefined : readSession(this.context);
    const { status, body, headers } = await this.context.restAsVisitor(`${STORE}/cart`, {
      headers: session ? { cookie: session } : known && { "cart-token": known.token },
    });
    const token = headers["cart-token"];
    if (status !== 200 || !token) throw noShop();
    const stored = body as StoreCart;
    const isSame = known && ownerOf(known.token) === ownerOf(token);
    const isEmpty = !stored.items.length;
    // A checkout on this site's own host shares the cart, and empties it with the order.
    const isOrdered = isSame && known.isHandedOver;
    this.#hasExpired =
      !this.#hasLoaded && isEmpty && !isOrdered && Object.keys(known?.prices ?? {}).length > 0;
    this.#hasLoaded = true;
    this.#nonce = isEmpty && !isSame ? headers.nonce : undefined;
    this.#cookie = isSame ? { ...known, token } : { token, prices: {} };
    return (this.#stored = stored);
  }

  #shown(stored: StoreCart): object {
    const { context } = this;
    const cookie = this.#cookie!;
    const { items, totals, coupons, errors } = stored;
    const changes = items.flatMap(({ id, name, prices }) => {
      const [now, before] = [moneyOf(prices.price, prices), cookie.prices[id]];
      const was =
        before &&
        Number(before) !== Number(now.amount) &&
        moneyOf(Number(before).toFixed(prices.currency_minor_unit), prices);
      return was
        ? {
            code: "PRICE_CHANGED",
            message: `The price of ${decode(name)} has changed from ${was.formatted} to ${now.formatted}.`,
          }
        : [];
    });
    return {
      items: items.map(({ id, key, name, quantity, variation, prices, totals: line }) => ({
        key,
        name: decode(name),
        quantity,
        attributes: variation.map(({ attribute, value }) => ({
          name: decode(attribute),
          value,
          label: decode(value),
        })),
        price: moneyOf(prices.price, prices),
        // A price includes tax or not, as the shop displays it. A line's subtotal never does.
        total: moneyOf(
          Number(prices.price) * quantity > Number(line.line_subtotal) + quantity
            ? Number(line.line_subtotal) + Number(line.line_subtotal_tax)
            : line.line_subtotal,
          line,
        ),
        post: async () =>
          context.post(
            (variation.length && (await loadProduct(context, id, "variation"))?.parent) || id,
            "product",
          ),
      })),
      coupons: coupons.map(({ code, totals: own }) => ({ code, discount: moneyOf(own.total_discount, own) })),
      shipping: Number(totals.total_shipping) ? moneyOf(totals.total_shipping!, totals) : null,
      total: moneyOf(totals.total_price, totals),
      notices: [
        ...(this.#hasExpired ? [EXPIRED] : []),
        ...(cookie.isHandedOver && items.length ? [HANDED_OVER] : []),
        ...errors.map(problemOf),
        ...changes,
      ],
      checkoutUrl: () => (items.length ? checkoutUrlOf(context, stored, cookie) : null),
    };
  }

  async read(): Promise<object> {
    const stored = await this.#load();
    if (this.#hasExpired) writeCartCookie(this.context);
    return this.#shown(stored);
  }

  /** Sends one change. `note` may add to what the cookie remembers. */
  async change(
    route: string,
    request: Parameters<ResolverContext["restAsVisitor"]>[1] | undefined,
    note?: (cookie: CartCookie, cart: StoreCart) => void,
  ): Promise<object> {
    const { context } = this;
    // A cart is no part of any cached page.
    context.purge();
    const before = await this.#load();
    const cookie = this.#cookie!;
    const nonce = route === "add-item" && this.#nonce;
    const isLost = this.#hasExpired && route !== "add-item" && route !== "items";
    const reply =
      isLost || !request
        ? undefined
        : await context.restAsVisitor(`${STORE}/cart/${route}`, {
            method: "POST",
            ...request,
            headers: nonce ? { nonce } : { "cart-token": cookie.token },
          });
    const error = isLost
      ? EXPIRED
      : reply && reply.status >= 400
        ? problemOf(reply.body as Problem)
        : undefined;
    if (reply && !error) {
      this.#stored = Array.isArray(reply.body) ? undefined : (reply.body as StoreCart);
      this.#nonce = undefined;
      cookie.token = reply.headers["cart-token"] ?? cookie.token;
    }
    const after = error ? before : await this.#load();
    const seen = { ...cookie.prices };
    // A price that the visitor has been told of is told no more after this change.
    const prices = Object.fromEntries(
      after.items.map(({ id, prices: own }) => [id, moneyOf(own.price, own).amount]),
    );
    this.#cookie = {
      ...cookie,
      prices: error ? seen : prices,
      ...(!after.items.length && { isHandedOver: undefined, hasOpenChoice: undefined }),
    };
    if (!error) note?.(this.#cookie, after);
    writeCartCookie(context, after.items.length || after.coupons.length ? this.#cookie : undefined);
    if (reply && nonce) writeSession(context, reply.cookies);
    return { cart: this.#shown(after), error };
  }
}
