import { forVisitors } from "frontis";
import type { Store } from "frontis/types";
import {
  AddToCartDocument,
  ApplyCouponDocument,
  CartDocument,
  EmptyCartDocument,
  RemoveCouponDocument,
  StartCheckoutDocument,
  UpdateCartItemDocument,
  type CartOutcomeFragment,
} from "./graphql.generated.ts";
import type { FormFields, Packages } from "./types.ts";

type GraphQL = Store<Packages>["libraries"]["graphql"];

function request(graphql: GraphQL, posted: Map<string, unknown>): Promise<{ result: CartOutcomeFragment }> {
  const text = (name: string): string => String(posted.get(name) ?? "");
  const quantity = Math.max(0, Math.min(Math.trunc(Number(text("quantity"))) || 0, 999_999));
  const attributes = [...posted.keys()].flatMap((name) =>
    name.startsWith("option:") ? { name: name.slice(7), value: text(name) } : [],
  );
  const [id, shownPrice] = text("product").split(" ");
  switch (text("do")) {
    case "add":
      return graphql.request(AddToCartDocument, {
        id: Number(id) | 0,
        quantity: quantity || 1,
        attributes,
        shownPrice,
      });
    case "update":
    case "remove":
      return graphql.request(UpdateCartItemDocument, {
        key: text("key"),
        quantity: text("do") === "remove" ? 0 : quantity,
      });
    case "apply":
    case "unapply":
      return graphql.request(text("do") === "apply" ? ApplyCouponDocument : RemoveCouponDocument, {
        code: text("code"),
      });
    default:
      return graphql.request(text("do") === "empty" ? EmptyCartDocument : StartCheckoutDocument);
  }
}

/** Gives the link to go to next, unless the change was refused. */
export async function sendCartForm(
  { state, libraries: { graphql } }: Store<Packages>,
  fields: FormFields,
): Promise<string | undefined> {
  const posted = new Map(fields);
  const { link } = state.router;
  delete state.shop.error;
  try {
    const { cart, error } = (await request(graphql, posted)).result;
    graphql.write(CartDocument, {}, { cart });
    if (!error)
      return (posted.get("do") === "checkout" && cart.checkoutUrl) || `${state.frontity.base}/cart/`;
    state.shop.error = { link, message: error.message };
  } catch (error) {
    state.shop.error = { link, message: forVisitors((error as Error).message) };
  }
  return undefined;
}
