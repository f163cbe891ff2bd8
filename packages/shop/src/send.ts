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

type Change = () => Promise<{ result: CartOutcomeFragment }>;

/** What a form asks for, in order: the quantities and the coupon that were typed, and then what its button says. */
function changesOf(graphql: GraphQL, posted: Map<string, unknown>): Change[] {
  const text = (name: string): string => String(posted.get(name) ?? "");
  const count = (name: string): number => Math.max(0, Math.min(Math.trunc(Number(text(name))) || 0, 999_999));
  const namesAfter = (start: string): string[] =>
    [...posted.keys()].flatMap((name) => (name.startsWith(start) ? name.slice(start.length) : []));
  const [, action, subject = ""] = /^(\w*):?(.*)$/s.exec(text("do"))!;
  if (action === "empty") return [() => graphql.request(EmptyCartDocument)];
  if (action === "add") {
    const [id, shownPrice] = text("product").split(" ");
    const attributes = namesAfter("option:").map((name) => ({ name, value: text(`option:${name}`) }));
    return [
      () =>
        graphql.request(AddToCartDocument, {
          id: Number(id) | 0,
          quantity: count("quantity") || 1,
          attributes,
          shownPrice,
        }),
    ];
  }
  const changes = namesAfter("quantity:").flatMap((key): Change[] => {
    const isRemoved = action === "remove" && key === subject;
    const quantity = isRemoved ? 0 : count(`quantity:${key}`);
    const isTyped = text(`quantity:${key}`) !== "" && quantity !== count(`shown:${key}`);
    return isRemoved || isTyped ? [() => graphql.request(UpdateCartItemDocument, { key, quantity })] : [];
  });
  const code = text("code").trim();
  if (code) changes.push(() => graphql.request(ApplyCouponDocument, { code }));
  if (action === "unapply") changes.push(() => graphql.request(RemoveCouponDocument, { code: subject }));
  if (action === "checkout") changes.push(() => graphql.request(StartCheckoutDocument));
  return changes;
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
    let checkoutUrl: string | null | undefined;
    const refusals: string[] = [];
    for (const change of changesOf(graphql, posted)) {
      const { cart, error } = (await change()).result;
      graphql.write(CartDocument, {}, { cart });
      if (error) refusals.push(error.message);
      ({ checkoutUrl } = cart);
    }
    if (!refusals.length)
      return (posted.get("do") === "checkout" && checkoutUrl) || `${state.frontity.base}/cart/`;
    state.shop.error = { link, message: [...new Set(refusals)].join(" ") };
  } catch (error) {
    state.shop.error = { link, message: forVisitors((error as Error).message) };
  }
  return undefined;
}
