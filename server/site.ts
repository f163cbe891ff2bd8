import type { RequestHandler } from "express";
import type { GraphQLSchema } from "graphql";
import type { PossibleTypes } from "../schema/kinds.ts";
import { possibleTypesOf } from "../schema/possible-types.ts";
import { buildSchema } from "./graphql/schema.ts";
import type { Services } from "./services.ts";
import type { WordPress } from "./wordpress/wordpress.ts";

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

/** The GraphQL layer of one site: its WordPress, and its schema with the packages' additions. */
export class Site {
  readonly schema: GraphQLSchema;
  readonly possibleTypes: PossibleTypes;
  readonly routes: RouteResolver[];

  constructor(
    /** Sets this site's results apart in the cache. */
    readonly key: string,
    readonly services: Services,
    readonly wordpress: WordPress | undefined,
    extensions: ServerExtension[],
    /** The query that picks this site among several, for addresses that its `match` does not cover. */
    readonly selector = "",
  ) {
    this.schema = buildSchema(extensions);
    this.possibleTypes = possibleTypesOf(this.schema);
    this.routes = extensions.flatMap(({ route }) => route ?? []);
  }
}
