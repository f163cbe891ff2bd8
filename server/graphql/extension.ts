import type { RequestHandler } from "express";

/** What a package's resolvers may use of their context. */
export interface ResolverContext {
  /** Reads a route of WordPress's REST API as a visitor, through the cache. */
  rest(
    route: string,
    params?: Record<string, string>,
  ): Promise<{ status: number; body: unknown; total?: number; totalPages?: number }>;
  /** A header of the request. Reading one makes the answer private to this visitor. */
  header(name: string): string | undefined;
}

/** Gives the Data at a link that WordPress does not have, with its `__typename`; or nothing, to pass. */
export type RouteResolver = (
  asked: { link: string; route: string; page: number; query: Record<string, string> },
  context: ResolverContext,
) => OwnData | undefined | Promise<OwnData | undefined>;

type OwnData = { __typename: string; [field: string]: unknown };

/** What a package's server entry adds, under `server.<namespace>`. */
export interface ServerExtension {
  middleware?: RequestHandler | RequestHandler[];
  typeDefs?: string;
  resolvers?: Record<string, object>;
  route?: RouteResolver;
}
