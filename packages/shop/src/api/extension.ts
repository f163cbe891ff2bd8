import type { PostRecord, ResolverContext, ServerExtension } from "frontis/server";
import { typeDefs } from "../type-defs.generated.ts";
import { VisitorCart } from "./cart.ts";
import { loadProduct, offerOf } from "./products.ts";
import { checkoutPages } from "./checkout.ts";

interface Addition {
  id: number;
  quantity?: number | null;
  attributes?: Array<{ name: string; value: string }> | null;
  shownPrice?: string | null;
}

/** Whether the variation's id alone says all that was chosen. */
async function isSettled(context: ResolverContext, id: number): Promise<boolean> {
  const parent = (await loadProduct(context, id, "variation"))?.parent;
  const own = parent && (await loadProduct(context, parent))?.variations.find((one) => one.id === id);
  return Boolean(own && own.attributes.every(({ value }) => value));
}

const LOCKED = { code: "PASSWORD_REQUIRED", message: "Enter this product's password first." };

async function parentOf(context: ResolverContext, id: number): Promise<PostRecord | null> {
  const variation = await loadProduct(context, id, "variation");
  return variation ? context.post(variation.parent, "product") : null;
}

async function addToCart(
  _: unknown,
  { id, quantity, attributes, shownPrice }: Addition,
  context: ResolverContext,
): Promise<object> {
  const variation = attributes?.map(({ name, value }) => ({ attribute: name, value }));
  const product = (await context.post(id, "product")) ?? (await parentOf(context, id));
  // The Store API does not ask for a product's password.
  if (product?.isProtected) return VisitorCart.of(context).refuse(LOCKED);
  const isOpen = Boolean(variation?.length) && !(await isSettled(context, id));
  return VisitorCart.of(context).change(
    "add-item",
    { body: { id, quantity: quantity ?? 1, variation } },
    (cookie) => {
      if (id in cookie.prices && /^\d{1,12}(\.\d{1,6})?$/.test(shownPrice ?? "")) {
        cookie.prices[id] = shownPrice!;
        delete cookie.netPrices?.[id];
      }
      cookie.hasOpenChoice ||= isOpen || undefined;
    },
  );
}

const sending =
  (route: string) =>
  (_: unknown, body: object, context: ResolverContext): Promise<object> =>
    VisitorCart.of(context).change(route, { body });

/** The shop's part of the GraphQL layer. It also fits the `extensions` of `createGraphQL`. */
export const shopExtension: ServerExtension = {
  typeDefs,
  wordpressPages: checkoutPages,
  route: ({ path }) => (/^\/cart\/?$/.test(path) ? { __typename: "CartData" } : undefined),
  resolvers: {
    PostTypeEntity: {
      offer: (post: PostRecord, _: unknown, context: ResolverContext) => offerOf(post, context),
    },
    Query: { cart: (_: unknown, __: unknown, context: ResolverContext) => VisitorCart.of(context).read() },
    Mutation: {
      addToCart,
      updateCartItem: (_: unknown, body: { quantity: number }, context: ResolverContext) =>
        sending(body.quantity ? "update-item" : "remove-item")(_, body, context),
      applyCoupon: sending("apply-coupon"),
      removeCoupon: sending("remove-coupon"),
      emptyCart: (_: unknown, __: unknown, context: ResolverContext) =>
        VisitorCart.of(context).change("items", { method: "DELETE" }),
      startCheckout: (_: unknown, __: unknown, context: ResolverContext) =>
        VisitorCart.of(context).change("", undefined, (cookie) => (cookie.isHandedOver = true)),
    },
  },
};
