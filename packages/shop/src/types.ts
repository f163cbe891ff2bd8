import type { Html2React } from "frontis/html2react";
import type { Router } from "frontis/router";
import type { Source } from "frontis/source";
import type { Action, AsyncAction, MergePackages, Package } from "frontis/types";

export type FormFields = Iterable<[name: string, value: string | File]>;

export default interface Shop extends Package {
  name: "frontis/shop";
  state: {
    shop: {
      /** Words to change or translate, each under its English text. */
      words: Record<string, string>;
      isSending?: boolean;
      /** Why the last change to the cart was refused, and on which page. */
      error?: { link: string; message: string };
    };
  };
  actions: {
    shop: {
      /** Sends one of the shop's own forms. */ send: AsyncAction<Packages, FormFields>;
      afterCSR: Action<Packages>;
    };
  };
}

export type Packages = MergePackages<Shop, Router, Source, Html2React>;
