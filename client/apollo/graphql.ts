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
import { keyField } from "../../schema/cache-keys.ts";
import { registerTypes, type PossibleTypes } from "../../schema/kinds.ts";
import { exactLink, withoutHash } from "../links/parse.ts";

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

class ObservedCache extends InMemoryCache {
  readonly listeners = new Set<() => void>();

  protected override broadcastWatches(...args: Parameters<InMemoryCache["broadcastWatches"]>): void {
    for (const listener of this.listeners) listener();
    super.broadcastWatches(...args);
  }
}

function idOf(object: Record<string, unknown>): string | undefined {
  const typename = String(object.__typename);
  const key = object[keyField(typename) ?? "id"];
  return key === undefined ? undefined : `${typename.endsWith("Data") ? "Data" : typename}:${key}`;
}

// An embedded entity is the short form of its reply, and must not replace the whole one.
const keepsRest = {
  fields: { rest: { merge: (known: object, incoming: object) => ({ ...known, ...incoming }) } },
};

/** A store's way to the GraphQL layer, as `libraries.graphql`. */
export class GraphQL {
  readonly #cache: ObservedCache;
  readonly #execute: Execute;
  #client?: ApolloClient;

  constructor(options: { execute: Execute; possibleTypes: PossibleTypes; restore?: NormalizedCacheObject }) {
    const { execute, possibleTypes, restore } = options;
    this.#execute = execute;
    if (restore) registerTypes(possibleTypes);
    this.#cache = new ObservedCache({
      possibleTypes,
      dataIdFromObject: idOf,
      // The server reads each result once, so remembering it would only cost time.
      resultCaching: Boolean(restore),
      typePolicies: {
        Site: { merge: true },
        AttachmentEntity: keepsRest,
        TermEntity: keepsRest,
        Query: {
          fields: {
            route: (known, { args, toReference }) =>
              known ??
              toReference(
                `Data:${withoutHash(exactLink({ path: args!.link, page: args!.page ?? undefined }))}`,
              ),
            comments: (known, { args, toReference }) => known ?? toReference(`CommentList:${args!.postId}`),
          },
        },
      },
    });
    if (restore) this.#cache.restore(restore);
  }

  get cache(): InMemoryCache {
    return this.#cache;
  }

  /** The Apollo client behind the hooks. */
  get client(): ApolloClient {
    return (this.#client ??= new ApolloClient({
      cache: this.#cache,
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
    this.#cache.write({ query: document as DocumentNode, variables, result, dataId: "ROOT_QUERY" });
    return result;
  }

  /** Calls `listener` after each change to the cache. */
  onChange(listener: () => void): void {
    this.#cache.listeners.add(listener);
  }
}
