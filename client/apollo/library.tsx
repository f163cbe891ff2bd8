/** All that Frontis uses of Apollo. In the browser, a site that keeps its WordPress theme gets `library.lazy.ts` in its place. */
import { ApolloClient, ApolloLink, DocumentTransform, InMemoryCache } from "@apollo/client";
import { ApolloProvider } from "@apollo/client/react";
import { addTypenameToDocument } from "@apollo/client/utilities";
import type { DocumentNode, FormattedExecutionResult } from "graphql";
import type { ReactNode } from "react";
import { from } from "rxjs";
import type { CacheShape } from "../../schema/cache-keys.ts";
import { cacheOptions } from "./policies.ts";

export { useLazyQuery, useMutation, useQuery, useSuspenseQuery } from "@apollo/client/react";
export { print } from "@apollo/client/utilities";

const isServer = typeof window === "undefined";

// The server makes a cache for each page. If all of them give the same documents, Apollo prints each only once.
const withTypenames = new DocumentTransform(addTypenameToDocument);

export class ObservedCache extends InMemoryCache {
  onChange?: () => void;

  override transformDocument(document: DocumentNode): DocumentNode {
    return withTypenames.transformDocument(document);
  }

  protected override broadcastWatches(...args: Parameters<InMemoryCache["broadcastWatches"]>): void {
    this.onChange?.();
    super.broadcastWatches(...args);
  }
}

// A render on the server reads each result once.
export const createCache = (shape?: CacheShape): ObservedCache =>
  new ObservedCache({ ...cacheOptions(shape), resultCaching: !isServer });

export const createClient = (
  cache: InMemoryCache,
  send: (operation: ApolloLink.Operation) => Promise<FormattedExecutionResult>,
): ApolloClient =>
  new ApolloClient({ cache, link: new ApolloLink((operation) => from(send(operation))), ssrMode: isServer });

export function Provider({
  graphql,
  children,
}: {
  graphql: { client: ApolloClient };
  children: ReactNode;
}): ReactNode {
  return <ApolloProvider client={graphql.client}>{children}</ApolloProvider>;
}

/** Settles once the rest of this module can be called. */
export const loadApollo = (): Promise<unknown> | void => {};
