/** `frontis/schema`: the guards, their types, and the built-in operations with their hooks. */
export * from "../schema/generated/kinds.ts";
export { kindsOf, restTypename, type Data, type Entity } from "../schema/kinds.ts";
export type * from "../schema/scalars.ts";
export * from "./generated/operations.ts";
export * from "./generated/start-operations.ts";
export type { Incremental } from "./generated/operations.ts";
