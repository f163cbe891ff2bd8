import { startTransition, useEffect, type ReactNode } from "react";
import { createRoot, hydrateRoot, type HydrationOptions, type Root } from "react-dom/client";
import { GraphQL } from "./apollo/graphql.ts";
import { httpExecute } from "./apollo/http.ts";
import { Provider } from "./apollo/library.tsx";
import { readPageState, ROOT_ID } from "./page-state.ts";
import { Roots } from "./react/app.tsx";
import { loadModules } from "./react/loadable.tsx";
import { recoverFromMissingChunk } from "./react/missing-chunk.ts";
import { snapshot } from "./store/reactive.ts";
import { createStore, runActions, type PackageExport, type Store } from "./store/store.ts";
import type { FrontityState } from "./types/package.ts";

function Hydrated({ store, part }: { store: Store; part?: number }): ReactNode {
  const graphql = store.libraries.graphql as GraphQL;
  useEffect(() => {
    if (!graphql.isHydrating) return;
    graphql.endHydration();
    Object.assign(store.state.frontity as FrontityState, { rendering: "csr" });
    runActions(store, "afterCSR").catch(console.error);
  }, [store, graphql]);
  return (
    <Provider graphql={graphql}>
      <Roots store={store} part={part} />
    </Provider>
  );
}

/** What outlives a hot update of a package's entry. */
export interface Running {
  roots?: Root[];
  store?: Store;
}

/** Has React take over an element: the whole page's, or that of one part. */
export type Mount = (container: Element, part?: number) => void;

/** Makes the page's store. Undefined if its code cannot be had: the page then stays as the server sent it, with links and forms that work. */
export async function startPage(
  packages: Record<string, PackageExport>,
  options: HydrationOptions,
  running: Running,
  load: (modules: string[]) => Promise<unknown> = loadModules,
): Promise<Mount | undefined> {
  const page = readPageState(document)!;
  if (running.store)
    Object.assign(page, {
      state: snapshot(running.store.state),
      cache: (running.store.libraries.graphql as GraphQL).records,
    });
  try {
    await load(page.modules);
  } catch (error) {
    return void (recoverFromMissingChunk() || console.error(error));
  }
  const graphql = new GraphQL({
    execute: httpExecute(page.endpoint),
    shape: page.shape,
    restore: page.cache,
  });
  const { frontity } = page.state as { frontity: FrontityState };
  const store = createStore(
    { libraries: { graphql, frontity: { serializers: [], report: console.error, head: [], scripts: [] } } },
    ...frontity.packages.flatMap((name) => packages[name] ?? []),
    { state: page.state },
    { state: { frontity: { platform: "client" } } },
  );
  Object.assign(window, { frontity: store });
  await runActions(store, "init", {}).catch(console.error);
  await runActions(store, "beforeCSR").catch(console.error);
  running.store = store;
  const roots = (running.roots ??= []);
  return (container, part) => {
    const app = <Hydrated store={store} part={part} />;
    const own = { ...options, identifierPrefix: part === undefined ? part : `p${part}` };
    const index = part ?? 0;
    if (page.hasFailedHook) roots[index] ??= createRoot(container, own);
    if (roots[index]) roots[index].render(app);
    // As a transition it is done in slices, between which the browser answers the visitor.
    else startTransition(() => void (roots[index] = hydrateRoot(container, app, own)));
  };
}

/** Takes over the page that the server rendered. A site's client bundle calls this with its packages. */
export async function hydrate(
  packages: Record<string, PackageExport>,
  options: HydrationOptions,
  running: Running = {},
): Promise<void> {
  (await startPage(packages, options, running))?.(document.getElementById(ROOT_ID)!);
}
