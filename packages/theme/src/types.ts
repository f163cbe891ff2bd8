import type { Comments } from "frontis/comments";
import type { Html2React } from "frontis/html2react";
import type { Looks } from "frontis/looks";
import type { Router } from "frontis/router";
import type { Data, Source } from "frontis/source";
import type { Action, MergePackages, Package, ServerAction } from "frontis/types";
import type { ComponentType } from "react";
import type { ViewFragment } from "./graphql.generated.ts";

/** A text with a count may have a form for each of the language's plural categories, as in `{count} comments#few`. */
export type Words = Record<string, string>;

export default interface Theme extends Package {
  name: "frontis/theme";
  state: {
    theme: {
      /** Pairs of label and link. While it is empty, WordPress's own menu is shown. */
      menu: Array<[label: string, link: string]>;
      autoPrefetch: "no" | "hover" | "in-view" | "all";
      /** `site` takes on a block theme's fonts, colours and widths. `own` keeps this theme's. */
      look: "site" | "own";
      /** By language code or tag, words to add or change, each under its English text. */
      words: Record<string, Words>;
      /** Those of the page's language, which the server chooses. */
      ownWords: Words;
      dateForms?: DateForms;
      /** After an attempt to sign in that failed. */
      signIn?: { login: string; error: string };
    };
    source: { restEntities: boolean };
  };
  /** Other packages' own views, each for the Data that it tests for. */
  libraries: { theme: { views: Array<{ test(data: Data): boolean; Component: ComponentType }> } };
  actions: { theme: { beforeSSR: ServerAction<Packages>; afterSSR?: Action<Packages> } };
}

export type Packages = MergePackages<Theme, Router, Source, Html2React, Comments, Looks>;

export type PostRoute = Extract<ViewFragment, { entity: unknown }>;

export interface DateForms {
  /** For each month, a date with `{day}` and `{year}` in it. */
  months: string[];
  /** From 0 to 9. */
  digits: string;
}
