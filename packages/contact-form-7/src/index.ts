import { form, screenReaderResponse } from "./processor.ts";
import { sendForm } from "./send.ts";
import { fieldName, formOf } from "./values.ts";
import type ContactForm7 from "./types.ts";
import type { Form } from "./types.ts";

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
          const { values, validationErrors } = formOf(state, id);
          values[fieldName(name)] = value;
          delete validationErrors[fieldName(name)];
        },

      sendForm:
        (store) =>
        ({ id, fields }) =>
          sendForm(store, id, fields),

      beforeSSR:
        (store) =>
        async ({ ctx }) => {
          const id = ctx.form?.name === "cf7" && Number(new Map(ctx.form.fields).get("_wpcf7"));
          const sent = ctx.outcome?.name === "cf7" && (ctx.outcome.value as Form & { id: number });
          if (sent && !id) store.state.cf7.forms[sent.id] = sent;
          if (!id) return;
          await sendForm(store, id, ctx.form!.fields);
          const form = formOf(store.state, id);
          const place = /^[\w-]+$/.test(form.unitTag ?? "") ? `#${form.unitTag}` : "";
          if (form.status === "sent")
            ctx.redirectWith(store.state.frontity.initialLink + place, {
              name: "cf7",
              value: { ...form, id },
            });
        },
    },
  },
};

export default contactForm7;
