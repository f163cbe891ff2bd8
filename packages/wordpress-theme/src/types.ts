import type { Html2React } from "frontis/html2react";
import type { Router } from "frontis/router";
import type { Data, Source } from "frontis/source";
import type { Action, Hydration, MergePackages, OwnRoute, Package } from "frontis/types";
import type { ComponentType, HTMLAttributes, JSXElementConstructor, ReactNode } from "react";

/** By the name of each type of post and term, the fields that a part's `entity` has. `frontis codegen` fills it in. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Entities {}

/** Name the types of entity that a part is for, as in `PartProps<"PostEntity">`, to have their own fields typed. */
export interface PartProps<Name extends keyof Entities = never> {
  /** The post or term that the element is about. In a list, it is that item's. */
  entity: [Name] extends [never] ? Entities[keyof Entities] | undefined : Entities[Name];
  /** WordPress's markup inside the element. */
  children?: ReactNode;
  /** The element that is replaced. */
  element: { tag: string; props: HTMLAttributes<HTMLElement> };
}

export interface PageProps<Name extends keyof Entities = never> extends Omit<PartProps<Name>, "element"> {
  data: Data;
}

export interface LayoutProps {
  children: ReactNode;
}

export type Part =
  JSXElementConstructor<never> | { Component: JSXElementConstructor<never>; hydrate?: Hydration };

/** What a package puts in `libraries.wordpressTheme`, to take the place of parts of WordPress's pages. */
export interface Replacements {
  /** By a CSS selector, or one of `header`, `footer`, `sidebar`, `main` and `comments`. */
  regions?: Record<string, Part>;
  /** By a class of the page's `<body>`, such as `single-post` or `error404`: the inside of its main region. */
  pages?: Record<string, Part>;
  /** Around every page, in place of WordPress's header and footer. */
  layout?: Part;
}

export default interface WordPressTheme extends Package {
  name: "frontis/wordpress-theme";
  state: {
    source: { restEntities: boolean };
    /** `optimize: false` serves WordPress's pages with their styles and scripts loaded as WordPress has them. */
    wordpressTheme?: { optimize?: boolean };
    theme?: { autoPrefetch?: "no" | "hover" | "in-view" | "all" };
  };
  actions: { wordpressTheme: { init: Action<Packages> } };
  libraries: {
    frontity: { Part: ComponentType<{ index: number }> };
    wordpressTheme: Replacements;
    router?: { routes: Record<string, OwnRoute> };
  };
}

export type Packages = MergePackages<WordPressTheme, Router, Source, Html2React>;
