import type { State } from "frontis/types";
import type ContactForm7 from "./types.ts";
import type { Form, SentFields, SentValue } from "./types.ts";

export type Pair = [name: string, value: SentValue];

/** The plugin's own fields, which the visitor does not fill. A free text beside a choice is named like them. */
export const isInternal = (name: string): boolean => /^(_wpcf7(?!.*_free_text_)|frontis-form$)/.test(name);

export const fieldName = (name: string): string => name.replace(/\[\]$/, "");

export function formOf({ cf7 }: State<ContactForm7>, id: number): Form {
  cf7.forms[id] ??= { values: {}, message: "", validationErrors: {}, quizzes: {} };
  return cf7.forms[id];
}

export function toPairs(fields: SentFields): Pair[] {
  if (Symbol.iterator in fields) return [...fields];
  // Without the brackets, PHP keeps only the last value.
  return Object.entries(fields).flatMap(([name, value]): Pair[] =>
    Array.isArray(value)
      ? value.map((one) => [`${fieldName(name)}[]`, one])
      : [[name, typeof value === "object" ? value : String(value ?? "")]],
  );
}

export function valuesOf(pairs: Pair[]): Form["values"] {
  const values = new Map<string, string | string[]>();
  for (const [name, value] of pairs)
    if (typeof value === "string" && !isInternal(name))
      values.set(
        fieldName(name),
        name.endsWith("[]") ? [values.get(fieldName(name)) ?? [], value].flat() : value,
      );
  return Object.fromEntries(values);
}
