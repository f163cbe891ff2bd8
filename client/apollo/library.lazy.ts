/** Stands in for `library.tsx`, and loads Apollo at its first use. A page whose parts have no query never does. */
import { use, useContext, type ReactNode } from "react";
import { StoreContext } from "../react/contexts.ts";
import type * as Library from "./library.tsx";

let apollo: typeof Library;
let loading: Promise<unknown> | undefined;

export const loadApollo = (): Promise<unknown> =>
  (loading ??= import("./library.tsx").then(
    (loaded) => (apollo = loaded),
    (error) => {
      // React has to see this promise fail before it may be replaced.
      setTimeout(() => (loading = undefined), 1000);
      throw error;
    },
  ));

export const createCache: typeof Library.createCache = (shape) => apollo.createCache(shape);
export const createClient: typeof Library.createClient = (cache, send) => apollo.createClient(cache, send);
export const print = (document: Parameters<typeof Library.print>[0]): string => apollo.print(document);

/** Apollo's context is in the code that is not loaded yet, so each hook is given the store's client instead. */
export const Provider = ({ children }: { children: ReactNode }): ReactNode => children;

const lazyHook = (name: Extract<keyof typeof Library, `use${string}`>) =>
  function useApolloHook(document: unknown, options?: object): unknown {
    const graphql = useContext(StoreContext)!.libraries.graphql as { client: unknown };
    if (!apollo) use(loadApollo());
    const hook = apollo[name] as (document: unknown, options: object) => unknown;
    return hook(document, { client: graphql.client, ...options });
  };

export const useQuery = /* @__PURE__ */ lazyHook("useQuery");
export const useSuspenseQuery = /* @__PURE__ */ lazyHook("useSuspenseQuery");
export const useLazyQuery = /* @__PURE__ */ lazyHook("useLazyQuery");
export const useMutation = /* @__PURE__ */ lazyHook("useMutation");
