/** `frontis/codegen-runtime`: what generated files import. */
export {
  lazyQueryHook,
  mutationHook,
  queryHook,
  suspenseQueryHook,
  type SuspenseQueryHook,
} from "./apollo/hooks.ts";
export { dataGuard, entityGuard, fieldGuard, registerTypes } from "../schema/kinds.ts";
export type { TypedDocumentNode } from "@apollo/client";
export type { Data, Entity } from "../schema/kinds.ts";
export type * from "../schema/generated/kinds.ts";
export type * from "../schema/scalars.ts";
export type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from "graphql";
