/** The Store API's cart, as far as it is read. Amounts are in minor units. */
import type { Currency } from "./money.ts";

export interface Problem {
  code: string;
  message: string;
}

export interface StoreCart {
  items: Array<{
    key: string;
    id: number;
    name: string;
    quantity: number;
    permalink: string;
    variation: Array<{ attribute: string; value: string }>;
    prices: Currency & { price: string };
    totals: Currency & { line_subtotal: string; line_subtotal_tax: string };
  }>;
  coupons: Array<{ code: string; totals: Currency & { total_discount: string } }>;
  totals: Currency & { total_price: string; total_shipping: string | null };
  errors: Problem[];
}
