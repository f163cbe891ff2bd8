import type { ComponentType, ElementType, ReactElement } from "react";
import type { GraphQL } from "../apollo/graphql.ts";
import type { Pictures } from "../links/pictures.ts";
import type { SiteMatch } from "../links/sites.ts";

export interface Fill {
  /** The name of the slot to fill. */
  slot: string;
  /** Where the component is in `libraries.fills`, such as `theme.Banner`. */
  library: string;
  priority?: number;
  props?: Record<string, unknown>;
}

export interface Package {
  name?: string;
  roots?: Record<string, ElementType>;
  state?: object;
  actions?: object;
  libraries?: object;
  /** In a server entry only: a `ServerExtension` from `frontis/server` for each namespace. */
  server?: object;
}

export interface FrontityState {
  /** The address of this site. */
  url: string;
  /** The path under which this site lives, without a trailing slash; usually empty. */
  base: string;
  title: string;
  description: string;
  language: string;
  timezone: string;
  name: string;
  mode: string;
  packages: string[];
  platform: "server" | "client";
  rendering: "ssr" | "csr";
  initialLink: string;
  options: Record<string, string | undefined>;
  /** The seconds for which content counts as fresh. */
  cacheTime: number;
  /** Where `Image` asks for WordPress's pictures. Absent if they come from WordPress itself. */
  pictures?: Pictures;
  /** Present when the project has several sites. */
  sites?: SiteMatch[];
  /** Present on one of WordPress's own pages: its parts that React renders. The browser gets only those that hydrate. */
  parts?: Array<PagePart | null>;
  /** Present in the pages of `frontis export`. `server` is the running one for search, comments and forms, if any. */
  export?: { server?: string };
}

/** What a component replaces in one of WordPress's own pages. */
export interface PagePart {
  kind: "region" | "page" | "block" | "route" | "layout";
  /** What the component is listed under. */
  name: string;
  /** What the component is given, apart from `children` and `data`. */
  props: Record<string, unknown>;
  /** The split modules that it needs before it hydrates. */
  modules?: string[];
}

export interface TemplateInput {
  /** What `render` gave, under two names. */
  result: unknown;
  html: string;
  head: string[];
  scripts: string[];
  htmlAttributes: string;
  bodyAttributes: string;
}

/** What every store has, whichever packages are listed. */
export interface Frontity extends Package {
  state: {
    frontity: FrontityState;
    fills?: Record<string, Record<string, Fill>>;
  };
  libraries: {
    graphql: GraphQL;
    frontity: {
      /** Each may change the copy of the state that is about to go into the page. */
      serializers: Array<(state: never) => void>;
      /** Logs a fault that was worked around. On the server, it also keeps the page out of caches. */
      report(error: unknown): void;
      /** On the server: HTML to add to the head, and to the end of the body. */
      head: string[];
      scripts: string[];
      /** On the server: the component with every package's root. A package may wrap it. */
      App: ComponentType;
      /** On the server: makes the HTML. It may be called several times for a page. */
      render(input: { App: ComponentType; collectChunks(tree: ReactElement): ReactElement }): unknown;
      /** Renders one of `state.frontity.parts`. */
      Part?: ComponentType<{ index: number }>;
      /** On the server: makes the document. */
      template(input: TemplateInput): string;
    };
    fills?: Record<string, Record<string, ElementType>>;
  };
}

/** A form that a browser without JavaScript posted to the page. */
export interface PostedForm {
  /** The value of its `frontis-form` field. */
  name: string;
  fields: Array<[name: string, value: string | File]>;
}

export interface Outcome {
  /** The name of the form. */
  name: string;
  /** Anything that JSON can hold. */
  value: unknown;
}

/** The request, as `init`, `beforeSSR` and `afterSSR` get it on the server. */
export interface Context {
  /** The path and query. */
  readonly url: string;
  readonly path: string;
  readonly query: Record<string, string>;
  /** Reading these makes the page private to this visitor. */
  readonly headers: Record<string, string | string[] | undefined>;
  readonly form?: PostedForm;
  status: number;
  /** If set, it is sent in place of the page. */
  body?: string;
  /** Reads a request header, which makes the page private to this visitor. */
  get(name: string): string;
  /** Sets a response header. A cookie makes the page private. */
  set(name: string, value: string): void;
  redirect(location: string, status?: number): void;
  /** After a form was sent: redirects, so that a reload cannot send it again, to a page whose `ctx.outcome` is `outcome`. */
  redirectWith(location: string, outcome: Outcome): void;
  /** What a form's action gave to `redirectWith` in the last ten minutes, on the page that it led to. */
  readonly outcome?: Outcome;
}
