/** A phone takes long to set `Intl` up, so the server writes down how the page's language spells a date. */
import type { DateForms } from "../types.ts";
import { localeOf } from "./words.ts";

/** WordPress's dates are the site's own wall-clock time. Read and written as UTC, they are the same everywhere. */
export const dateFormat = (language: string, parts: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(localeOf(language), { ...parts, timeZone: "UTC", calendar: "gregory" });

const known = new Map<string, DateForms>();

export function dateFormsFor(language: string): DateForms {
  if (known.has(language)) return known.get(language)!;
  const format = dateFormat(language, { dateStyle: "long" });
  const months = Array.from({ length: 12 }, (_, month) =>
    format
      .formatToParts(Date.UTC(2000, month, 5))
      .map(({ type, value }) => (type === "day" || type === "year" ? `{${type}}` : value))
      .join(""),
  );
  const { numberingSystem } = format.resolvedOptions();
  const number = new Intl.NumberFormat("en", { numberingSystem });
  const digits = Array.from({ length: 10 }, (_, digit) => number.format(digit)).join("");
  return known.set(language, { months, digits }).get(language)!;
}

export function spellDate(date: string, { months, digits }: DateForms): string {
  const [year, month = 0, day] = date.slice(0, 10).split("-").map(Number);
  return (months[month - 1] ?? "").replace(/\{(day|year)\}/g, (_, name) =>
    String(name === "day" ? day : year).replace(/\d/g, (digit) => [...digits][Number(digit)]!),
  );
}
