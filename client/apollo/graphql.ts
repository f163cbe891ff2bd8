import {
  ApolloClient,
  ApolloLink,
  DocumentTransform,
  InMemoryCache,
  type NormalizedCacheObject,
  type OperationVariables,
  type TypedDocumentNode,
} from "@apollo/client";
import { addTypenameToDocument } from "@apollo/client/utilities";
import type { DocumentNode, FormattedExecutionResult } from "graphql";
import { from } from "rxjs";
import type { CacheShape } from "../../schema/cache-keys.ts";
import { registerTypes } from "../../schema/kinds.ts";
import { cacheOptions } from "./policies.ts";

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

// The server makes a cache for each page. If all of them give the same documents, Apollo prints each only once.
const withTypenames = new DocumentTransform(addTypenameToDocument);

class ObservedCache extends InMemoryCache {
  onChange?: () => void;

  override transformDocument(document: DocumentNode): DocumentNode {
    return withTypenames.transformDocument(document);
  }

  protected override broadcastWatches(...args: Parameters<InMemoryCache["broadcastWatches"]>): void {
    this.onChange?.();
    super.broadcastWatches(...args);
  }
}

interface Options {
  execute: Execute;
  shape?: CacheShape;
  /** In the browser: the records that came with the page. */
  restore?: NormalizedCacheObject;
}

const isServer = typeof window === "undefined";

/** A store's way to the GraphQL layer, as `libraries.graphql`. */
export class GraphQL {
  readonly cache: InMemoryCache;
  /** How many operations the client has sent. */
  operations = 0;
  hasFailedHook = false;
  /** When each query last came from the server, by `keyOfQuery`. One that is not here came with the page. */
  readonly loadedAt = new Map<string, number>();
  /** Hears of the result of each mutation that a hook sends. */
  onMutation?: (data: Record<string, unknown>) => void;
  readonly #execute: Execute;
  readonly #listeners = new Set<() => void>();
  #client?: ApolloClient;

  constructor({ execute, shape, restore }: Options) {
    if (shape && !isServer) registerTypes(shape.possibleTypes);
    // A render on the server reads each result once.
    const cache = new ObservedCache({ ...cacheOptions(shape), resultCaching: !isServer });
    if (restore) cache.restore(restore);
    cache.onChange = () => this.#listeners.forEach((listener) => listener());
    this.cache = cache;
    this.#execute = execute;
  }

  /** The cache's records, by id. */
  get records(): NormalizedCacheObject {
    return this.cache.extract();
  }

  /** A query's result, if the cache has all of it. */
  read<Result, Variables extends OperationVariables>(
    query: TypedDocumentNode<Result, Variables>,
    variables?: Variables,
  ): Result | undefined {
    return (this.cache.read({ query: query as DocumentNode, variables, optimistic: false }) ?? undefined) as
      Result | undefined;
  }

  write<Result, Variables extends OperationVariables>(
    query: TypedDocumentNode<Result, Variables>,
    variables: Variables | undefined,
    result: Result,
  ): void {
    this.cache.write({ query: query as DocumentNode, variables, result, dataId: "ROOT_QUERY" });
  }

  /** Adds the records of another page. */
  adopt(incoming: NormalizedCacheObject): void {
    const { records } = this;
    for (const [id, record] of Object.entries(incoming))
      records[id] = records[id]?.__typename === record?.__typename ? { ...records[id], ...record } : record;
    // `restore` tells nobody, and a batch does, even an empty one.
    this.cache.restore(records).batch({ update() {} });
  }

  async #send({
    query,
    variables,
    operationType,
    operationName,
  }: ApolloLink.Operation): Promise<FormattedExecutionResult> {
    this.operations++;
    let hasFailed = true;
    try {
      const result = await this.#execute(query, variables);
      hasFailed = Boolean(result.errors?.length);
      if (operationType === "query") this.loadedAt.set(this.keyOfQuery(operationName, variables), Date.now());
      else if (result.data) this.onMutation?.(result.data);
      return result;
    } finally {
      this.hasFailedHook ||= hasFailed;
    }
  }

  keyOfQuery(name = "", variables: OperationVariables): string {
    return name + JSON.stringify(variables);
  }

  /** The Apollo client behind the hooks. */
  get client(): ApolloClient {
    return (this.#client ??= new ApolloClient({
      cache: this.cache,
      link: new ApolloLink((operation) => from(this.#send(operation))),
      ssrMode: isServer,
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
