import type { Html2React } from "frontis/html2react";
import type { Router } from "frontis/router";
import type { Action, MergePackages, Package } from "frontis/types";
import type { ComponentType } from "react";

/** What a package puts in `libraries.wordpressTheme`, to take the place of parts of WordPress's pages. */
export interface Replacements {
  regions: Partial<Record<"header" | "footer" | "sidebar" | "main" | "comments", ComponentType>>;
  /** By a class of the page's `<body>`, such as `single-post` or `error404`: the inside of its main region. */
  pages: Record<string, ComponentType>;
}

export default interface WordPressTheme extends Package {
  name: "frontis/wordpress-theme";
  state: { source: { restEntities: boolean } };
  actions: { wordpressTheme: { afterCSR: Action<Packages> } };
  libraries: { frontity: { Part: ComponentType<{ index: number }> }; wordpressTheme: Replacements };
}

export type Packages = MergePackages<WordPressTheme, Router, Html2React>;
