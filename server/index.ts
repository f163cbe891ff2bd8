/** `frontis/server` */
export type { Config } from "./runtime/config.ts";
export type { Handler } from "./adapters/express.ts";
export type { FetchHandler } from "./adapters/fetch.ts";
export type { Host } from "./pipeline/host.ts";
export { VisitorError } from "./runtime/errors.ts";
export { createGraphQL, type GraphQLOptions } from "./adapters/graphql-router.ts";
export type {
  AuthorRecord,
  Endpoint,
  PostRecord,
  TermRecord,
  ResolverContext,
  ServerExtension,
} from "./context/extension.ts";
