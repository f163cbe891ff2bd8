import type {
  ApolloClient,
  ApolloLink,
  InMemoryCache,
  NormalizedCacheObject,
  OperationVariables,
  TypedDocumentNode,
} from "@apollo/client";
import type { DocumentNode, FormattedExecutionResult } from "graphql";
import type { CacheShape } from "../../schema/cache-keys.ts";
import { registerTypes } from "../../schema/kinds.ts";
import { createCache, createClient, loadApollo, type ObservedCache } from "./library.tsx";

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

interface Options {
  execute: Execute;
  shape?: CacheShape;
  /** In the browser: the records that came with the page. */
  restore?: NormalizedCacheObject;
}

/** A store's way to the GraphQL layer, as `libraries.graphql`. */
export class GraphQL {
  /** How many operations the client has sent. */
  operations = 0;
  hasFailedHook = false;
  /** In the browser, until the first root has hydrated. */
  isHydrating: boolean;
  /** When each query last came from the server, by `keyOfQuery`. One that is not here came with the page. */
  readonly loadedAt = new Map<string, number>();
  /** Hears of the result of each mutation that a hook sends. */
  onMutation?: (data: Record<string, unknown>) => void;
  readonly #options: Options;
  readonly #listeners = new Set<() => void>();
  #cache?: ObservedCache;
  #client?: ApolloClient;

  constructor(options: Options) {
    if (options.shape && typeof window !== "undefined") registerTypes(options.shape.possibleTypes);
    this.#options = options;
    this.isHydrating = Boolean(options.restore);
  }

  /** Settles once `cache` and `client` can be used. After any request they can. */
  async ready(): Promise<void> {
    await loadApollo();
  }

  get cache(): InMemoryCache {
    if (!this.#cache) {
      this.#cache = createCache(this.#options.shape).restore(this.#options.restore ?? {});
      this.#cache.onChange = () => this.#listeners.forEach((listener) => listener());
    }
    return this.#cache;
  }

  /** The cache's records, by id. */
  get records(): NormalizedCacheObject {
    return this.#cache?.extract() ?? this.#options.restore ?? {};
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
      const result = await this.#options.execute(query, variables);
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
    return (this.#client ??= Object.assign(
      createClient(this.cache, (operation) => this.#send(operation)),
      // The server has just asked for whatever the hooks want from the network.
      this.isHydrating && { prioritizeCacheValues: true },
    ));
  }

  /** From now on, hooks follow their own fetch policies. */
  endHydration(): void {
    this.isHydrating = false;
    if (this.#client) this.#client.prioritizeCacheValues = false;
  }

  /** Runs a query or mutation and leaves the cache alone. */
  async request<Result, Variables extends OperationVariables>(
    document: TypedDocumentNode<Result, Variables>,
    variables?: Variables,
  ): Promise<Result> {
    const { data, errors } = await this.#options.execute(document, variables ?? {});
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
