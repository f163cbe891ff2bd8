/** What generated hooks are made of: Apollo's hooks in the browser, and a read of the cache on the server. */
import type { ErrorPolicy, OperationVariables, TypedDocumentNode } from "@apollo/client";
import { useLazyQuery, useMutation, useQuery, useSuspenseQuery } from "@apollo/client/react";
import type { DocumentNode } from "graphql";
import { useContext } from "react";
import { ServerPassContext, StoreContext } from "../react/contexts.ts";
import type { GraphQL } from "./graphql.ts";

type OptionsArgument<Variables, Options> =
  Record<string, never> extends Variables ? [options?: Options] : [options: Options];

interface ServerOptions {
  variables?: OperationVariables;
  skip?: boolean;
  ssr?: boolean;
  errorPolicy?: ErrorPolicy;
}

const isServer = typeof window === "undefined";

function useServerQuery(query: DocumentNode, options: ServerOptions | undefined, suspends: boolean): object {
  const { variables, skip, ssr } = options ?? {};
  const pass = useContext(ServerPassContext)!;
  const graphql = useContext(StoreContext)!.libraries.graphql as GraphQL;
  const data = skip ? undefined : graphql.read(query, variables);
  const loading = !skip && !data;
  if (loading && (ssr !== false || suspends)) {
    const pending = pass.need(query, JSON.stringify(variables), () => graphql.load(query, variables));
    if (suspends) throw pending;
  }
  return { data, loading, variables, dataState: data ? "complete" : "empty", networkStatus: loading ? 1 : 7 };
}

// The casts below bridge Apollo's overloads, which cannot be passed through a generic function.

export function queryHook<Result, Variables extends OperationVariables>(
  document: TypedDocumentNode<Result, Variables>,
) {
  type Outcome = useQuery.Result<Result, Variables, "empty" | "complete" | "streaming">;
  return (...[options]: OptionsArgument<Variables, useQuery.Options<Result, Variables>>): Outcome =>
    (isServer
      ? useServerQuery(document, options as ServerOptions, false)
      : useQuery(document as DocumentNode, options as never)) as Outcome;
}

export function suspenseQueryHook<Result, Variables extends OperationVariables>(
  document: TypedDocumentNode<Result, Variables>,
) {
  type Outcome = useSuspenseQuery.Result<Result, Variables, "complete" | "streaming">;
  return (...[options]: OptionsArgument<Variables, useSuspenseQuery.Options<Variables>>): Outcome =>
    (isServer
      ? useServerQuery(document, options as ServerOptions, true)
      : useSuspenseQuery(document as DocumentNode, options as never)) as Outcome;
}

export function lazyQueryHook<Result, Variables extends OperationVariables>(
  document: TypedDocumentNode<Result, Variables>,
) {
  type Outcome = useLazyQuery.ResultTuple<Result, Variables, "empty" | "complete" | "streaming">;
  return (options?: useLazyQuery.Options<Result, Variables>): Outcome =>
    useLazyQuery(document as DocumentNode, options as never) as unknown as Outcome;
}

export function mutationHook<Result, Variables extends OperationVariables>(
  document: TypedDocumentNode<Result, Variables>,
) {
  type Outcome = useMutation.ResultTuple<Result, Variables>;
  return (options?: useMutation.Options<Result, Variables>): Outcome =>
    useMutation(document as DocumentNode, options as never) as unknown as Outcome;
}
