/** A cart's amounts as WooCommerce's own cart shows them, under each of its tax settings. */
import { decode } from "frontis";
import type { CartCookie } from "./cart-cookie.ts";
import { moneyOf, type Money } from "./money.ts";
import type { Problem, StoreCart, StoreItem } from "./store-cart.ts";

/** What one of an item costs without tax and with it, in minor units and not rounded. */
const unitPricesOf = ({ quantity, totals }: StoreItem): [net: number, gross: number] => [
  Number(totals.line_subtotal) / quantity,
  (Number(totals.line_subtotal) + Number(totals.line_subtotal_tax)) / quantity,
];

/** The Store API does not name this setting, and applies it only to an item's price. */
const showsTaxInPrices = ({ items }: StoreCart): boolean =>
  items.some((item) => {
    const [net, gross] = unitPricesOf(item).map((unit) => Math.abs(unit - Number(item.prices.price)));
    return gross! < net!;
  });

export interface Amounts {
  lineTotals: Money[];
  coupons: Array<{ code: string; discount: Money }>;
  fees: Array<{ name: string; amount: Money }>;
  shipping: Money | null;
  taxes: Array<{ name: string; amount: Money }>;
  includesTax: boolean;
  total: Money;
}

export function amountsOf(cart: StoreCart): Amounts {
  const { totals } = cart;
  const includesTax = showsTaxInPrices(cart);
  const shown = (net: string | null, tax: string | null): Money =>
    moneyOf(Number(net) + (includesTax ? Number(tax) : 0), totals);
  const taxes = totals.tax_lines.length ? totals.tax_lines : [{ name: "Tax", price: totals.total_tax }];
  return {
    lineTotals: cart.items.map(({ totals: line }) => shown(line.line_subtotal, line.line_subtotal_tax)),
    coupons: cart.coupons.map(({ code, totals: own }) => ({
      code,
      discount: shown(own.total_discount, own.total_discount_tax),
    })),
    fees: cart.fees.map(({ name, totals: own }) => ({
      name: decode(name),
      amount: shown(own.total, own.total_tax),
    })),
    shipping: Number(totals.total_shipping) ? shown(totals.total_shipping, totals.total_shipping_tax) : null,
    taxes: taxes.flatMap(({ name, price }) =>
      Number(price) ? { name: decode(name), amount: moneyOf(price, totals) } : [],
    ),
    includesTax,
    total: moneyOf(totals.total_price, totals),
  };
}

export const seenPricesOf = ({ items }: StoreCart): Pick<CartCookie, "prices" | "netPrices"> => ({
  prices: Object.fromEntries(items.map(({ id, prices }) => [id, moneyOf(prices.price, prices).amount])),
  netPrices: Object.fromEntries(items.map((item) => [item.id, Math.round(unitPricesOf(item)[0])])),
});

/** Tax is no change of price: a shop may show it on a product's page and not in the cart, and it follows the visitor's address. */
export const priceChanges = ({ items }: StoreCart, seen: CartCookie): Problem[] =>
  items.flatMap((item) => {
    const { id, name, prices } = item;
    const before = Math.round(Number(seen.prices[id]) * 10 ** prices.currency_minor_unit);
    const [net, gross] = unitPricesOf(item);
    const isNear = (one: number, other = NaN): boolean => Math.abs(one - other) < 1;
    const isSame =
      [Number(prices.price), net, gross].some((now) => isNear(now, before)) ||
      isNear(net, seen.netPrices?.[id]);
    if (Number.isNaN(before) || isSame) return [];
    const [was, now] = [before, prices.price].map((amount) => moneyOf(amount, prices).formatted);
    return {
      code: "PRICE_CHANGED",
      message: `The price of ${decode(name)} has changed from ${was} to ${now}.`,
    };
  });
