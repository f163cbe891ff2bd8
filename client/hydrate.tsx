import { useEffect, type ReactNode } from "react";
import { hydrateRoot, type Root } from "react-dom/client";
import { GraphQL } from "./apollo/graphql.ts";
import { httpExecute } from "./apollo/http.ts";
import { ROOT_ID, STATE_ID, type PageState } from "./page-state.ts";
import { App } from "./react/app.tsx";
import { loadModules } from "./react/loadable.tsx";
import { recoverFromMissingChunk } from "./react/missing-chunk.ts";
import { snapshot } from "./store/reactive.ts";
import { createStore, runActions, type PackageExport, type Store } from "./store/store.ts";
import type { FrontityState } from "./types/package.ts";

function Hydrated({ store }: { store: Store }): ReactNode {
  useEffect(() => {
    (store.state.frontity as FrontityState).rendering = "csr";
    runActions(store, "afterCSR").catch(console.error);
  }, [store]);
  return <App store={store} />;
}

/** What outlives a hot update of a package's entry. */
interface Running {
  root?: Root;
  store?: Store;
}

/** Takes over the page that the server rendered. A site's client bundle calls this with its packages. */
export async function hydrate(packages: Record<string, PackageExport>, running: Running = {}): Promise<void> {
  const page: PageState = JSON.parse(document.getElementById(STATE_ID)!.textContent);
  if (running.store)
    Object.assign(page, {
      state: snapshot(running.store.state),
      cache: (running.store.libraries.graphql as GraphQL).records,
    });
  const graphql = new GraphQL({
    execute: httpExecute(page.endpoint),
    possibleTypes: page.possibleTypes,
    restore: page.cache,
  });
  const { frontity } = page.state as { frontity: FrontityState };
  const store = createStore(
    { libraries: { graphql, frontity: { serializers: [], report: console.error } } },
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
  if (running.root) running.root.render(<Hydrated store={store} />);
  else running.root = hydrateRoot(document.getElementById(ROOT_ID)!, <Hydrated store={store} />);
}
