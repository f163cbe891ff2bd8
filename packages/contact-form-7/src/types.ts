import type { Action, AsyncAction, Package, ServerAction } from "frontis/types";

export type Value = string | string[];
export type SentValue = string | Blob;
/** By name, or as pairs in which a name may repeat. A `FormData` is such a list of pairs. */
export type SentFields = Record<string, SentValue | SentValue[]> | Iterable<[string, SentValue]>;

export interface Form {
  /** What the visitor entered, by field name without `[]`. */
  values: Record<string, Value | undefined>;
  status?: "sending" | "sent" | "failed";
  /** Contact Form 7's own word for the outcome, such as `validation_failed`. */
  outcome?: string;
  message: string;
  validationErrors: Record<string, string | undefined>;
  quizzes: Record<string, { question: string; hash: string } | undefined>;
  /** Which copy of the form on the page was sent, if it was sent from one. */
  unitTag?: string;
}

export default interface ContactForm7 extends Package {
  name: "frontis/contact-form-7";
  state: {
    cf7: {
      forms: Record<number, Form | undefined>;
      /** The site key of reCAPTCHA v3, which WordPress does not reveal. */
      recaptchaSiteKey?: string;
    };
  };
  actions: {
    cf7: {
      changeInputValue: Action<ContactForm7, number, string, Value>;
      /** Without `fields`, sends the form's `values`. */
      sendForm: AsyncAction<ContactForm7, { id: number; fields?: SentFields }>;
      beforeSSR: ServerAction<ContactForm7>;
    };
  };
}
