/** How the Store API says which currency its amounts are in. */
export interface Currency {
  currency_code: string;
  currency_minor_unit: number;
  currency_prefix: string;
  currency_suffix: string;
  currency_decimal_separator: string;
  currency_thousand_separator: string;
}

export interface Money {
  amount: string;
  currency: string;
  formatted: string;
}

/** `minor` is a whole number of the smallest unit, such as cents. It stays text, so that no digit is rounded away. */
export function moneyOf(minor: string | number, currency: Currency): Money {
  const { currency_minor_unit: places } = currency;
  const sign = String(minor).startsWith("-") ? "-" : "";
  const digits = String(minor)
    .replace(/\D/g, "")
    .padStart(places + 1, "0");
  const [whole, fraction] = [digits.slice(0, digits.length - places), digits.slice(digits.length - places)];
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, () => currency.currency_thousand_separator);
  return {
    amount: sign + whole + (fraction && `.${fraction}`),
    currency: currency.currency_code,
    formatted:
      sign +
      currency.currency_prefix +
      grouped +
      (fraction && currency.currency_decimal_separator + fraction) +
      currency.currency_suffix,
  };
}
