import { form, screenReaderResponse } from "./processor.ts";
import { fieldName, formOf, sendForm } from "./send.ts";
import type ContactForm7 from "./types.ts";

export type { ContactForm7 };

const contactForm7: ContactForm7 = {
  name: "frontis/contact-form-7",
  state: { cf7: { forms: {} } },
  libraries: { html2react: { processors: [form, screenReaderResponse] } },
  actions: {
    cf7: {
      changeInputValue:
        ({ state }) =>
        (id, name, value) => {
          formOf(state, id).values[fieldName(name)] = value;
        },

      sendForm:
        (store) =>
        ({ id, fields }) =>
          sendForm(store, id, fields),

      beforeSSR:
        (store) =>
        async ({ ctx }) => {
          const id = ctx.form?.name === "cf7" && Number(new Map(ctx.form.fields).get("_wpcf7"));
          if (id) await sendForm(store, id, ctx.form!.fields);
        },
    },
  },
};

export default contactForm7;
