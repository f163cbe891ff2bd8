import {
  ApolloClient,
  ApolloLink,
  InMemoryCache,
  type NormalizedCacheObject,
  type OperationVariables,
  type TypedDocumentNode,
} from "@apollo/client";
import type { DocumentNode, FormattedExecutionResult } from "graphql";
import { from } from "rxjs";
import { registerTypes, type PossibleTypes } from "../../schema/kinds.ts";
import { idOf, typePolicies } from "./policies.ts";

/** Runs an operation: in process on the server, over HTTP in the browser. */
export type Execute = (
  document: DocumentNode,
  variables: OperationVariables,
) => Promise<FormattedExecutionResult>;

export class OperationError extends Error {
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

/** Holds the same records as Apollo's cache, for as long as nothing needs more than writing and reading them. */
export interface QuickCache {
  readonly records: NormalizedCacheObject;
  handles(document: DocumentNode): boolean;
  write(document: DocumentNode, variables: OperationVariables | undefined, result: object): void;
  read(document: DocumentNode, variables: OperationVariables | undefined): unknown;
}

class ObservedCache extends InMemoryCache {
  onChange?: () => void;

  protected override broadcastWatches(...args: Parameters<InMemoryCache["broadcastWatches"]>): void {
    this.onChange?.();
    super.broadcastWatches(...args);
  }
}

interface Options {
  execute: Execute;
  possibleTypes: PossibleTypes;
  /** In the browser: the records that came with the page. */
  restore?: NormalizedCacheObject;
  /** On the server. */
  quick?: QuickCache;
}

/** A store's way to the GraphQL layer, as `libraries.graphql`. */
export class GraphQL {
  readonly #options: Options;
  readonly #execute: Execute;
  readonly #listeners = new Set<() => void>();
  #quick?: QuickCache;
  #cache?: ObservedCache;
  #client?: ApolloClient;

  constructor(options: Options) {
    this.#options = options;
    this.#execute = options.execute;
    this.#quick = options.quick;
    if (options.restore) registerTypes(options.possibleTypes);
  }

  get cache(): InMemoryCache {
    if (!this.#cache) {
      const { possibleTypes, restore } = this.#options;
      this.#cache = new ObservedCache({ possibleTypes, typePolicies, dataIdFromObject: idOf });
      this.#cache.restore(this.#quick?.records ?? restore ?? {});
      this.#cache.onChange = () => this.#announce();
      this.#quick = undefined;
    }
    return this.#cache;
  }

  #announce(): void {
    for (const listener of this.#listeners) listener();
  }

  /** The cache's records, by id. */
  get records(): NormalizedCacheObject {
    return this.#quick?.records ?? this.cache.extract();
  }

  /** A query's result, if the cache has all of it. */
  read<Result, Variables extends OperationVariables>(
    query: TypedDocumentNode<Result, Variables>,
    variables?: Variables,
  ): Result | undefined {
    if (this.#quick?.handles(query)) return this.#quick.read(query, variables) as Result | undefined;
    return (this.cache.read({ query: query as DocumentNode, variables, optimistic: false }) ?? undefined) as
      Result | undefined;
  }

  write<Result, Variables extends OperationVariables>(
    query: TypedDocumentNode<Result, Variables>,
    variables: Variables | undefined,
    result: Result,
  ): void {
    if (!this.#quick?.handles(query))
      return void this.cache.write({ query: query as DocumentNode, variables, result, dataId: "ROOT_QUERY" });
    this.#quick.write(query, variables, result as object);
    this.#announce();
  }

  /** The Apollo client behind the hooks. */
  get client(): ApolloClient {
    return (this.#client ??= new ApolloClient({
      cache: this.cache,
      link: new ApolloLink(({ query, variables }) => from(this.#execute(query, variables))),
      ssrMode: typeof window === "undefined",
    }));
  }

  /** Runs a query or mutation and leaves the cache alone. */
  async request<Result, Variables extends OperationVariables>(
    document: TypedDocumentNode<Result, Variables>,
    variables?: Variables,
  ): Promise<Result> {
    const { data, errors } = await this.#execute(document, variables ?? {});
    if (errors?.[0])
      throw new OperationError(errors[0].message, errors[0].extensions?.code as string | undefined);
    return data as Result;
  }

  /** Runs a query and puts its result in the cache, where hooks find it. */
  async load<Result, Variables extends OperationVariables>(
    document: TypedDocumentNode<Result, Variables>,
    variables?: Variables,
  ): Promise<Result> {
    const result = await this.request(document, variables);
    this.write(document, variables, result);
    return result;
  }

  /** Calls `listener` after each change to the cache. */
  onChange(listener: () => void): void {
    this.#listeners.add(listener);
  }
}
