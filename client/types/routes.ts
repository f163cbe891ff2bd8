import type { ComponentType } from "react";

export interface RouteProps {
  /** The values of the pattern's parameters. */
  params: Record<string, string>;
}

export interface RouteHead {
  title?: string;
  description?: string;
  /** By default, the route's own link. */
  canonical?: string;
  robots?: string;
  /** The address of the image for social sites. */
  image?: string;
  /** The HTTP status; 200 by default. */
  status?: number;
}

/** An entry of `libraries.router.routes`. `head` and `links` run only on the server. */
export interface OwnRoute {
  Component: ComponentType<RouteProps>;
  head?(props: RouteProps): RouteHead | Promise<RouteHead>;
  /** Its links, for the sitemap and the export. */
  links?(): string[] | Promise<string[]>;
  /** Under `frontis/wordpress-theme`. */
  hydrate?: Hydration;
}

/** When a part's code is loaded: with the page, when the part is near the screen, or never. */
export type Hydration = "load" | "visible" | "never";
