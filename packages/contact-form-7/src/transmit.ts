import { batch } from "frontis";
import { SendFormDocument, type FormFieldInput } from "frontis/schema";
import type { Store } from "frontis/types";
import { recaptchaToken } from "./captcha.ts";
import type ContactForm7 from "./types.ts";
import { formOf, type Pair } from "./values.ts";

// The second is the name before version 5.2.
const RECAPTCHA_FIELDS = ["_wpcf7_recaptcha_response", "g-recaptcha-response"];

function toInput([name, value]: Pair): FormFieldInput {
  if (typeof value === "string") return { name, value };
  // A file field that was left empty must still be sent, or Contact Form 7 does not check that it is required.
  return value.size || (value as File).name ? { name, file: value } : { name };
}

/** Sends the fields, and puts the outcome in the form's state. */
export async function transmit(
  { state, libraries }: Store<ContactForm7>,
  id: number,
  pairs: Pair[],
): Promise<void> {
  const form = formOf(state, id);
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
}
