import type { ServerAction } from "frontis/types";
import { shopExtension } from "./api/extension.ts";
import shop from "./client.ts";
import { sendCartForm } from "./send.ts";
import type { Packages } from "./types.ts";

/** Takes the shop's forms from a browser without JavaScript. */
const beforeSSR: ServerAction<Packages> =
  (store) =>
  async ({ ctx }) => {
    const next = ctx.form?.name === "cart" && (await sendCartForm(store, ctx.form.fields));
    if (next) ctx.redirect(next, 303);
  };

export default {
  ...shop,
  actions: { shop: { ...shop.actions.shop, beforeSSR } },
  server: { shop: shopExtension },
};
