/** One request's dealings with its visitor's cart. */
import { decode } from "frontis";
import type { ResolverContext } from "frontis/server";
import { amountsOf, priceChanges, seenPricesOf } from "./amounts.ts";
import {
  readCartCookie,
  readSession,
  renewSession,
  writeCartCookie,
  type CartCookie,
} from "./cart-cookie.ts";
import { handOverUrl, ownCheckout } from "./checkout.ts";
import { moneyOf } from "./money.ts";
import { loadProduct, noShop, STORE } from "./products.ts";
import type { Problem, StoreCart } from "./store-cart.ts";

type StoreRequest = Parameters<ResolverContext["restAsVisitor"]>[1];

const EXPIRED = { code: "CART_EXPIRED", message: "Your cart was left for too long, and has been emptied." };
const HANDED_OVER = {
  code: "HANDED_OVER",
  message: "You took this cart to the checkout. If you placed the order, empty it.",
};

const problemOf = ({ code, message }: Problem): Problem => ({
  code: /stock/.test(code) ? "OUT_OF_STOCK" : code,
  message: decode(message.replace(/<[^>]*>/g, "")),
});

/** The guest whose cart a token stands for. Undefined for a member's. */
const guestOf = (token = ""): string | undefined =>
  /"user_id":"(t_[^"]*)/.exec(Buffer.from(token.split(".")[1] ?? "", "base64url").toString())?.[1];

export class VisitorCart {
  #cookie: CartCookie;
  #session?: string;
  /** Set for a guest's cart that has a token and no session cookie. */
  #token?: string;
  #nonce = "";
  #hasExpired?: boolean;
  #stored?: StoreCart;

  static readonly #all = new WeakMap<ResolverContext, VisitorCart>();

  /** The mutations of one request share it, since the cookie that one sets does not reach the next. */
  static of(context: ResolverContext): VisitorCart {
    return this.#all.get(context) ?? this.#all.set(context, new VisitorCart(context)).get(context)!;
  }

  private constructor(private readonly context: ResolverContext) {
    this.#cookie = readCartCookie(context) ?? { prices: {} };
    this.#session = readSession(context);
    this.#token = this.#session ? undefined : this.#cookie.token;
  }

  async #send(route: string, request?: StoreRequest): ReturnType<ResolverContext["restAsVisitor"]> {
    const headers: Record<string, string> = this.#token
      ? { "cart-token": this.#token }
      : { ...(this.#session && { cookie: this.#session }), ...(this.#nonce && { nonce: this.#nonce }) };
    const reply = await this.context.restAsVisitor(`${STORE}/cart${route}`, { ...request, headers });
    this.#session = renewSession(this.context, reply.cookies, this.#session);
    this.#nonce = reply.headers.nonce ?? this.#nonce;
    const token = reply.headers["cart-token"];
    if (token) this.#cookie = { ...this.#cookie, token: guestOf(token) && token };
    return reply;
  }

  async #load(): Promise<StoreCart> {
    if (this.#stored) return this.#stored;
    const known = this.#cookie;
    const { status, body, headers } = await this.#send("");
    if (status !== 200 || !headers["cart-token"]) throw noShop();
    const stored = body as StoreCart;
    if (!stored.items.length) {
      // An order empties the cart too, and leaves the buyer's session with their address in it.
      const isOrdered =
        guestOf(known.token) === guestOf(this.#cookie.token) &&
        (known.isHandedOver || stored.billing_address.email);
      this.#hasExpired ??= Boolean(known.token) && !isOrdered && Object.keys(known.prices).length > 0;
      this.#cookie = { token: this.#cookie.token, prices: {} };
      // WooCommerce gives its cookie only to a cart that is started without a token.
      this.#token = undefined;
    }
    this.#hasExpired ??= false;
    return (this.#stored = stored);
  }

  #shown(stored: StoreCart): object {
    const { context } = this;
    const [cookie, token] = [this.#cookie, this.#token];
    const { items, errors } = stored;
    const { lineTotals, ...amounts } = amountsOf(stored);
    return {
      ...amounts,
      items: items.map(({ id, key, name, quantity, variation, prices }, index) => ({
        key,
        name: decode(name),
        quantity,
        attributes: variation.map(({ attribute, value }) => ({
          name: decode(attribute),
          value,
          label: decode(value),
        })),
        price: moneyOf(prices.price, prices),
        total: lineTotals[index],
        post: async () =>
          context.post(
            (variation.length && (await loadProduct(context, id, "variation"))?.parent) || id,
            "product",
          ),
      })),
      notices: async () => [
        ...(this.#hasExpired ? [EXPIRED] : []),
        ...(cookie.isHandedOver && items.length && !(await ownCheckout(context)) ? [HANDED_OVER] : []),
        ...errors.map(problemOf),
        ...priceChanges(stored, cookie),
      ],
      checkoutUrl: async () =>
        items.length ? ((await ownCheckout(context, token)) ?? handOverUrl(context, stored, cookie)) : null,
    };
  }

  async read(): Promise<object> {
    const stored = await this.#load();
    const known = readCartCookie(this.context);
    if (known && !stored.items.length) writeCartCookie(this.context);
    // The guest's cart has become a member's, and has not expired when that member signs out.
    else if (known?.token && !this.#cookie.token) writeCartCookie(this.context, this.#cookie);
    return this.#shown(stored);
  }

  /** The outcome of a change that is not sent. */
  async refuse(error: Problem): Promise<object> {
    return { cart: this.#shown(await this.#load()), error };
  }

  /** Sends one change. `note` may add to what the cookie remembers. */
  async change(route: string, request: StoreRequest, note?: (cookie: CartCookie) => void): Promise<object> {
    const { context } = this;
    // A cart is no part of any cached page.
    context.purge();
    await this.#load();
    const isLost = this.#hasExpired && route !== "add-item" && route !== "items";
    const reply =
      isLost || !request ? undefined : await this.#send(`/${route}`, { method: "POST", ...request });
    const error = isLost
      ? EXPIRED
      : reply && reply.status >= 400
        ? problemOf(reply.body as Problem)
        : undefined;
    if (reply && !error) this.#stored = Array.isArray(reply.body) ? undefined : (reply.body as StoreCart);
    const after = await this.#load();
    if (!error) {
      // A price that the visitor has been told of is told no more after this change.
      this.#cookie = { ...this.#cookie, ...seenPricesOf(after) };
      note?.(this.#cookie);
    }
    writeCartCookie(context, after.items.length || after.coupons.length ? this.#cookie : undefined);
    return { cart: this.#shown(after), error };
  }
}
