/** Products and variations from WooCommerce's Store API, in one request for all that a query names. */
import DataLoader from "dataloader";
import { decode } from "frontis";
import { VisitorError, type PostRecord, type ResolverContext } from "frontis/server";
import { moneyOf, type Currency } from "./money.ts";

interface Product {
  id: number;
  parent: number;
  type: string;
  sku: string;
  permalink: string;
  is_in_stock: boolean;
  is_purchasable: boolean;
  low_stock_remaining: number | null;
  add_to_cart: { url: string };
  prices: Currency & {
    price: string;
    regular_price: string;
    price_range: { min_amount: string; max_amount: string } | null;
  };
  images: Array<{ id: number }>;
  attributes: Array<{ name: string; has_variations: boolean; terms: Array<{ name: string; slug: string }> }>;
  variations: Array<{ id: number; attributes: Array<{ name: string; value: string | null }> }>;
}

export const STORE = "/wc/store/v1";
const FIELDS =
  "id,parent,type,sku,permalink,is_in_stock,is_purchasable,low_stock_remaining,add_to_cart,prices,images,attributes,variations";

export const noShop = (): VisitorError =>
  new VisitorError("The shop is not available right now.", "SHOP_UNAVAILABLE", 503);

type Loader = DataLoader<number, Product | undefined>;
const loaders = new WeakMap<ResolverContext, Record<string, Loader>>();

export function loadProduct(
  context: ResolverContext,
  id: number,
  type?: "variation",
): Promise<Product | undefined> {
  const read = async (ids: readonly number[]): Promise<Array<Product | undefined>> => {
    const include = ids.toSorted((a, b) => a - b).join();
    const { status, body } = await context.rest(`${STORE}/products`, {
      include,
      per_page: "100",
      _fields: FIELDS,
      ...(type && { type }),
    });
    if (status !== 200 && status !== 404) throw noShop();
    return ids.map((one) =>
      Array.isArray(body) ? (body as Product[]).find((product) => product.id === one) : undefined,
    );
  };
  const own = loaders.get(context) ?? loaders.set(context, {}).get(context)!;
  return (own[type ?? ""] ??= new DataLoader(read, { maxBatchSize: 100 })).load(id);
}

const termsOf = ({ sku, is_in_stock: isInStock, prices }: Product): object => ({
  sku: decode(sku) || null,
  isInStock,
  price: moneyOf(prices.price_range?.min_amount ?? prices.price, prices),
  regularPrice: moneyOf(prices.regular_price || prices.price, prices),
});

export async function offerOf(
  { id, type, isProtected }: PostRecord,
  context: ResolverContext,
): Promise<object | null> {
  const product = type === "product" && !isProtected && (await loadProduct(context, id));
  const isElsewhere = product && (product.type === "external" || product.type === "grouped");
  // A product with no price cannot be bought. Nor can one whose variations are all sold out, which still has one.
  if (!product || !(product.is_purchasable || isElsewhere || Number(product.prices.price))) return null;
  const { prices, attributes } = product;
  const choiceOf = (name: string, value: string): object => {
    const term = attributes.find((one) => one.name === name)?.terms.find(({ slug }) => slug === value);
    return { name, value, label: decode(term?.name ?? value) };
  };
  return {
    ...termsOf(product),
    lowStock: product.low_stock_remaining,
    highestPrice: prices.price_range && moneyOf(prices.price_range.max_amount, prices),
    externalUrl: isElsewhere
      ? decode(product.type === "external" ? product.add_to_cart.url : product.permalink)
      : null,
    options: attributes.flatMap(({ name, has_variations, terms }) =>
      has_variations ? { name, choices: terms.map(({ slug }) => choiceOf(name, slug)) } : [],
    ),
    // These cost a request each, and are read only if they are asked for.
    gallery: async () =>
      (await Promise.all(product.images.map((image) => context.post(image.id, "attachment")))).filter(
        Boolean,
      ),
    async variations() {
      const loaded = await Promise.all(
        product.variations.map((one) => loadProduct(context, one.id, "variation")),
      );
      return product.variations.flatMap(({ id: own, attributes: chosen }, index) =>
        loaded[index]
          ? {
              id: own,
              ...termsOf(loaded[index]),
              attributes: chosen.map(({ name, value }) => choiceOf(name, value ?? "")),
            }
          : [],
      );
    },
  };
}
