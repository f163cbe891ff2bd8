import type { Html2React } from "frontis/html2react";
import type { Router } from "frontis/router";
import type { Source } from "frontis/source";
import type { Action, MergePackages, Package } from "frontis/types";

export default interface Looks extends Package {
  name: "frontis/looks";
  state: {
    looks: {
      /** Whether content takes a block theme's fonts, colours and widths. If not, it has only its blocks' own styles. */
      usesSiteDesign: boolean;
    };
  };
  actions: { looks: { afterCSR: Action<Packages> } };
}

export type Packages = MergePackages<Looks, Source, Router, Html2React>;
