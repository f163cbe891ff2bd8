import { ApolloProvider } from "@apollo/client/react";
import { startTransition, useEffect, type ReactNode } from "react";
import { createRoot, hydrateRoot, type HydrationOptions, type Root } from "react-dom/client";
import { GraphQL } from "./apollo/graphql.ts";
import { httpExecute } from "./apollo/http.ts";
import { readPageState, ROOT_ID } from "./page-state.ts";
import { Roots } from "./react/app.tsx";
import { loadModules } from "./react/loadable.tsx";
import { recoverFromMissingChunk } from "./react/missing-chunk.ts";
import { snapshot } from "./store/reactive.ts";
import { createStore, runActions, type PackageExport, type Store } from "./store/store.ts";
import type { FrontityState } from "./types/package.ts";

function Hydrated({ store, part }: { store: Store; part?: number }): ReactNode {
  const { client } = store.libraries.graphql as GraphQL;
  useEffect(() => {
    if (part) return;
    client.prioritizeCacheValues = false;
    Object.assign(store.state.frontity as FrontityState, { rendering: "csr" });
    runActions(store, "afterCSR").catch(console.error);
  }, [store, client, part]);
  return (
    <ApolloProvider client={client}>
      <Roots store={store} part={part} />
    </ApolloProvider>
  );
}

/** What outlives a hot update of a package's entry. */
interface Running {
  roots?: Root[];
  store?: Store;
}

/** Takes over the page that the server rendered. A site's client bundle calls this with its packages. */
export async function hydrate(
  packages: Record<string, PackageExport>,
  options: HydrationOptions,
  running: Running = {},
): Promise<void> {
  const page = readPageState(document)!;
  if (running.store)
    Object.assign(page, {
      state: snapshot(running.store.state),
      cache: (running.store.libraries.graphql as GraphQL).records,
    });
  const graphql = new GraphQL({
    execute: httpExecute(page.endpoint),
    shape: page.shape,
    restore: page.cache,
  });
  // The server has just asked for whatever the hooks want from the network.
  graphql.client.prioritizeCacheValues = true;
  const { frontity } = page.state as { frontity: FrontityState };
  const store = createStore(
    { libraries: { graphql, frontity: { serializers: [], report: console.error, head: [], scripts: [] } } },
    ...frontity.packages.flatMap((name) => packages[name] ?? []),
    { state: page.state },
    { state: { frontity: { platform: "client" } } },
  );
  Object.assign(window, { frontity: store });
  try {
    await loadModules(page.modules);
  } catch (error) {
    // Unless a reload helps, the page stays as the server sent it, with links and forms that work.
    if (!recoverFromMissingChunk()) console.error(error);
    return;
  }
  await runActions(store, "init", {}).catch(console.error);
  await runActions(store, "beforeCSR").catch(console.error);
  running.store = store;
  const roots = (running.roots ??= []);
  document
    .querySelectorAll(frontity.parts ? "[data-frontis-part]" : `#${ROOT_ID}`)
    .forEach((container, index) => {
      const app = <Hydrated store={store} part={frontity.parts && index} />;
      const own = { ...options, identifierPrefix: frontity.parts && `p${index}` };
      if (page.hasFailedHook) roots[index] ??= createRoot(container, own);
      if (roots[index]) roots[index].render(app);
      // As a transition it is done in slices, between which the browser answers the visitor.
      else startTransition(() => void (roots[index] = hydrateRoot(container, app, own)));
    });
}
