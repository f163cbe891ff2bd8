import fc from "fast-check";

import { moneyOf } from "./money.ts";

const euros = (places) => ({
  currency_code: "EUR",
  currency_minor_unit: places,
  currency_prefix: "",
  currency_suffix: " €",
  currency_decimal_separator: ",",
  currency_thousand_separator: ".",
});

test("an amount is written as the shop writes it", () => {
  expect(moneyOf("123456750", euros(2))).toEqual({
    amount: "1234567.50",
    currency: "EUR",
    formatted: "1.234.567,50 €",
  });
  expect([moneyOf("5", euros(2)).amount, moneyOf("1200", euros(0)).amount]).toEqual(["0.05", "1200"]);
});

test("no amount loses or gains a digit, however large it is", () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.integer({ min: 0, max: 4 }), (minor, places) => {
      const { amount, formatted } = moneyOf(String(minor), euros(places));
      expect([BigInt(amount.replace(".", "")), BigInt(formatted.replace(/[^\d-]/g, ""))]).toEqual([
        minor,
        minor,
      ]);
      expect(amount.split(".")[1] ?? "").toHaveLength(places);
    }),
  );
});
