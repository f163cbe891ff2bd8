/** The Store API's cart, as far as it is read. Amounts are in minor units. */
import type { Currency } from "./money.ts";

export interface Problem {
  code: string;
  message: string;
}

type Amounts<Name extends string> = Currency & Record<Name, string>;

export interface StoreItem {
  key: string;
  id: number;
  name: string;
  quantity: number;
  permalink: string;
  variation: Array<{ attribute: string; value: string }>;
  /** With tax or without, as the shop displays its cart. All other amounts are without. */
  prices: Amounts<"price">;
  totals: Amounts<"line_subtotal" | "line_subtotal_tax">;
}

export interface StoreCart {
  items: StoreItem[];
  coupons: Array<{ code: string; totals: Amounts<"total_discount" | "total_discount_tax"> }>;
  fees: Array<{ name: string; totals: Amounts<"total" | "total_tax"> }>;
  totals: Amounts<"total_price" | "total_tax"> & {
    total_shipping: string | null;
    total_shipping_tax: string | null;
    /** Empty where the shop shows all taxes as one. */
    tax_lines: Array<{ name: string; price: string }>;
  };
  billing_address: { email: string };
  errors: Problem[];
}
