import type { RequestHandler } from "express";

export type Middleware = RequestHandler;

/** An entity as resolvers pass it on. `rest` has the other fields of its REST reply. */
interface EntityRecord {
  id: number;
  rest: Record<string, unknown>;
}

export interface PostRecord extends EntityRecord {
  type: string;
  title: string;
  date: string;
  /** Whether it has a password that the visitor has not given. */
  isProtected: boolean;
}

export interface TermRecord extends EntityRecord {
  taxonomy: string;
  name: string;
  slug: string;
}

export interface AuthorRecord extends EntityRecord {
  name: string;
  slug: string;
}

/** What a package's resolvers may use of their context. */
export interface ResolverContext {
  /** Reads a route of WordPress's REST API as a visitor, through the cache. */
  rest(
    route: string,
    params?: Record<string, string>,
  ): Promise<{ status: number; body: unknown; total?: number; totalPages?: number }>;
  /**
   * Reads or writes a route as the visitor: as the member if one is signed in, and otherwise as nobody. It passes every
   * cache and makes the answer private. Only a mutation may write.
   */
  restAsVisitor(
    route: string,
    request?: {
      method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
      params?: Record<string, string>;
      body?: unknown;
      headers?: Record<string, string>;
    },
  ): Promise<{
    status: number;
    body: unknown;
    total?: number;
    totalPages?: number;
    headers: Record<string, string | undefined>;
    /** Those that plugins set with the reply. They reach the visitor only through `setCookie`. */
    cookies: Record<string, string>;
  }>;
  /** Gives the answer, and the page that it is part of, names by which a mutation can drop it from the caches. */
  tag(...names: string[]): void;
  /**
   * In a mutation or an endpoint: drops what has these names, once it has succeeded. A mutation with no call drops all that
   * the package's own resolvers had a part in. A call with no names drops nothing.
   */
  purge(...names: string[]): void;
  /** Sets a cookie that scripts cannot read, for `maxAge` seconds or until the browser closes. An empty value removes it. */
  setCookie(name: string, value: string, options?: { maxAge?: number }): void;
  /** A cookie of the request. Reading one makes the answer private to this visitor. */
  getCookie(name: string): string | undefined;
  /** A header of the request. Reading one makes the answer private to this visitor. */
  header(name: string): string | undefined;
  /** The address of one of the `wordpressPages` on this site. Undefined where the site passes nothing on to WordPress. */
  ownAddressOf(url: string): Promise<string | undefined>;
  /** A public post, to return from a field whose type is an entity. Calls are batched and cached. Without `type`, every type is tried. */
  post(id: number, type?: string): Promise<PostRecord | null>;
  /** The same for a term; of `category` by default. */
  term(id: number, taxonomy?: string): Promise<TermRecord | null>;
  /** The same for an author. */
  author(id: number): Promise<AuthorRecord | null>;
}

/** Gives the Data at a link that WordPress does not have, with its `__typename`; or nothing, to pass. */
export type RouteResolver = (
  asked: {
    link: string;
    route: string;
    /** The route below the site's base. */ path: string;
    page: number;
    query: Record<string, string>;
  },
  context: ResolverContext,
) => OwnData | undefined | Promise<OwnData | undefined>;

type OwnData = { __typename: string; [field: string]: unknown };

/** `purge` in its context drops what has those names once the endpoint has answered. */
export type Endpoint = (
  request: Request,
  context: ResolverContext & { params: Record<string, string> },
) => Response | Promise<Response>;

/** What a package's server entry adds, under `server.<namespace>`. */
export interface ServerExtension {
  middleware?: RequestHandler | RequestHandler[];
  /** By a method and a path pattern, as in `"POST /api/hook"`. They run on every host. */
  endpoints?: Record<string, Endpoint>;
  typeDefs?: string;
  resolvers?: Record<string, object>;
  route?: RouteResolver;
  /**
   * The addresses of pages that are shown as WordPress makes them for each visitor, under any theme, with all below them.
   * They are asked for again every ten minutes.
   */
  wordpressPages?(context: ResolverContext): Promise<string[]>;
  /** Hears of the cache tags that this server drops, to pass them on to a CDN. */
  onPurge?(tags: string[]): void | Promise<void>;
  /** Hears of each error of a request that is not the visitor's own mistake, to pass it on to a tracker. */
  onError?(error: unknown, place: { requestId: string; path: string }): unknown;
}
