import { batch, forVisitors, type OperationError } from "frontis";
import { SendFormDocument, type FormFieldInput } from "frontis/schema";
import type { State, Store } from "frontis/types";
import { recaptchaToken } from "./captcha.ts";
import type ContactForm7 from "./types.ts";
import type { Form, SentFields, SentValue } from "./types.ts";

type Pair = [name: string, value: SentValue];

// The second is the name before version 5.2.
const RECAPTCHA_FIELDS = ["_wpcf7_recaptcha_response", "g-recaptcha-response"];

/** The plugin's own fields, which the visitor does not fill. A free text beside a choice is named like them. */
export const isInternal = (name: string): boolean => /^(_wpcf7(?!.*_free_text_)|frontis-form$)/.test(name);

export const fieldName = (name: string): string => name.replace(/\[\]$/, "");

export function formOf({ cf7 }: State<ContactForm7>, id: number): Form {
  cf7.forms[id] ??= { values: {}, message: "", validationErrors: {}, quizzes: {} };
  return cf7.forms[id];
}

function toPairs(fields: SentFields): Pair[] {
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

function toInput([name, value]: Pair): FormFieldInput {
  if (typeof value === "string") return { name, value };
  // A file field that was left empty must still be sent, or Contact Form 7 does not check that it is required.
  return value.size || (value as File).name ? { name, file: value } : { name };
}

export async function sendForm(
  { state, libraries }: Store<ContactForm7>,
  id: number,
  fields?: SentFields,
): Promise<void> {
  const form = formOf(state, id);
  if (form.status === "sending") return;
  let pairs = toPairs(fields ?? (form.values as SentFields)).filter(([name]) => name !== "frontis-form");
  const unitTag = new Map(pairs).get("_wpcf7_unit_tag");
  Object.assign(
    form,
    { status: "sending", outcome: undefined, message: "", validationErrors: {}, unitTag },
    fields && { values: valuesOf(pairs) },
  );
  try {
    const siteKey = state.frontity.platform === "client" && state.cf7.recaptchaSiteKey;
    if (siteKey) {
      const token = await recaptchaToken(siteKey);
      pairs = [
        ...pairs.filter(([name]) => !RECAPTCHA_FIELDS.includes(name)),
        ...RECAPTCHA_FIELDS.map((name): Pair => [name, token]),
      ];
    }
    const { sendForm: result } = await libraries.graphql.request(SendFormDocument, {
      id,
      fields: pairs.map(toInput),
    });
    batch(() => {
      const isSent = result.status === "MAIL_SENT";
      Object.assign(
        form,
        { status: isSent ? "sent" : "failed", outcome: result.status.toLowerCase(), message: result.message },
        isSent && { values: {} },
      );
      for (const { field, message } of result.invalidFields) form.validationErrors[field] = message;
      for (const { field, question, hash } of result.quizzes) form.quizzes[field] = { question, hash };
    });
  } catch (error) {
    const { code, message = "The form could not be sent." } = (error ?? {}) as Partial<OperationError>;
    const doubt = code === "NETWORK_ERROR" ? " Your message may have arrived all the same." : "";
    batch(() =>
      Object.assign(form, { status: "failed", outcome: "error", message: forVisitors(message) + doubt }),
    );
  }
}
