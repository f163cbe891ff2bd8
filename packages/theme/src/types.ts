import type { Comments } from "frontis/comments";
import type { Html2React } from "frontis/html2react";
import type { Router } from "frontis/router";
import type { Source } from "frontis/source";
import type { AsyncAction, MergePackages, Package } from "frontis/types";
import type { ViewFragment } from "./graphql.generated.ts";

export default interface Theme extends Package {
  name: "frontis/theme";
  state: {
    theme: {
      /** Pairs of label and link. While it is empty, WordPress's own menu is shown. */
      menu: Array<[label: string, link: string]>;
      autoPrefetch: "no" | "hover" | "in-view" | "all";
    };
    source: { restEntities: boolean };
  };
  actions: { theme: { beforeSSR: AsyncAction<Theme> } };
}

export type Packages = MergePackages<Theme, Router, Source, Html2React, Comments>;

export type PostRoute = Extract<ViewFragment, { entity: unknown }>;
