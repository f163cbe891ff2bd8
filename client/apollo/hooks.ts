/** What generated hooks are made of: Apollo's own, each bound to its document. */
import type { ApolloCache, OperationVariables, TypedDocumentNode } from "@apollo/client";
import type { SkipToken, useLazyQuery, useMutation, useQuery, useSuspenseQuery } from "@apollo/client/react";
import type { DocumentNode } from "graphql";
import * as apollo from "./apollo-hooks.ts";

type OptionsArgument<Variables, Options> =
  Record<string, never> extends Variables ? [options?: Options] : [options: Options];

/** Variables that the hook was given need not be given again. */
type Remaining<Variables, Given> = Omit<Variables, keyof Given> & Partial<Variables>;

export interface SuspenseQueryHook<Result, Variables extends OperationVariables> {
  (
    ...options: OptionsArgument<Variables, useSuspenseQuery.Options<Variables>>
  ): useSuspenseQuery.Result<Result, Variables, "complete" | "streaming">;
  (
    options: SkipToken | useSuspenseQuery.Options<Variables>,
  ): useSuspenseQuery.Result<Result, Variables, "empty" | "complete" | "streaming">;
}

// The casts below bridge Apollo's overloads, which cannot be passed through a generic function.

export function queryHook<Result, Variables extends OperationVariables>(
  document: TypedDocumentNode<Result, Variables>,
) {
  type Outcome = useQuery.Result<Result, Variables, "empty" | "complete" | "streaming">;
  return (
    ...[options]: OptionsArgument<Variables, useQuery.Options<Result, Variables> | SkipToken>
  ): Outcome => apollo.useQuery(document as DocumentNode, options as never) as Outcome;
}

export function suspenseQueryHook<Result, Variables extends OperationVariables>(
  document: TypedDocumentNode<Result, Variables>,
): SuspenseQueryHook<Result, Variables> {
  return ((options: never) => apollo.useSuspenseQuery(document as DocumentNode, options)) as never;
}

export function lazyQueryHook<Result, Variables extends OperationVariables>(
  document: TypedDocumentNode<Result, Variables>,
) {
  type Outcome = useLazyQuery.ResultTuple<Result, Variables, "empty" | "complete" | "streaming">;
  return (options?: useLazyQuery.Options<Result, Variables>): Outcome =>
    apollo.useLazyQuery(document as DocumentNode, options as never) as unknown as Outcome;
}

export function mutationHook<Result, Variables extends OperationVariables>(
  document: TypedDocumentNode<Result, Variables>,
) {
  return <Given extends Partial<Variables> = Record<never, never>>(
    options?: useMutation.Options<Result, Variables, ApolloCache, Given>,
  ): useMutation.ResultTuple<Result, Remaining<Variables, Given>> =>
    apollo.useMutation(document as DocumentNode, options as never) as never;
}
