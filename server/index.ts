/** `frontis/server` */
export type { Config } from "./runtime/config.ts";
export type { Handler } from "./http/app.ts";
export { createGraphQL, type GraphQLOptions } from "./http/standalone.ts";
export type {
  AuthorRecord,
  PostRecord,
  TermRecord,
  ResolverContext,
  RouteResolver,
  ServerExtension,
} from "./graphql/extension.ts";
