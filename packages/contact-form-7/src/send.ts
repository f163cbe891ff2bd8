import { batch, forVisitors, type OperationError } from "frontis";
import type { Store } from "frontis/types";
import type ContactForm7 from "./types.ts";
import type { SentFields } from "./types.ts";
import { formOf, toPairs, valuesOf } from "./values.ts";

export async function sendForm(store: Store<ContactForm7>, id: number, fields?: SentFields): Promise<void> {
  const form = formOf(store.state, id);
  if (form.status === "sending") return;
  const pairs = toPairs(fields ?? (form.values as SentFields)).filter(([name]) => name !== "frontis-form");
  const unitTag = new Map(pairs).get("_wpcf7_unit_tag");
  Object.assign(
    form,
    { status: "sending", outcome: undefined, message: "", validationErrors: {}, unitTag },
    fields && { values: valuesOf(pairs) },
  );
  try {
    // A page that shows a form has this code already.
    await (await import("./components.ts")).transmit(store, id, pairs);
  } catch (error) {
    const { code, message = "The form could not be sent." } = (error ?? {}) as Partial<OperationError>;
    const doubt = code === "NETWORK_ERROR" ? " Your message may have arrived all the same." : "";
    batch(() =>
      Object.assign(form, { status: "failed", outcome: "error", message: forVisitors(message) + doubt }),
    );
  }
}
