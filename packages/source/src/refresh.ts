/** Brings what an open tab shows up to date. Nothing is marked as loading meanwhile, so no theme flashes a spinner. */
import { batch, dataKey } from "frontis";
import { isPostType, SiteInLanguageDocument } from "frontis/schema";
import type { Store } from "frontis/types";
import { agesOf, isOld } from "./ages.ts";
import { loadRoute } from "./routes.ts";
import { replaceFields, type Fields } from "./tables.ts";
import type Source from "./types.ts";

const SITE = "@site";

async function refreshLink(store: Store<Source>, link: string): Promise<void> {
  const data = store.state.source.get(link);
  // Data from a handler or the settings has no `head`. A preview's grant came with the page alone.
  if (!("head" in data) || (isPostType(data) && data.isPreview)) return;
  const view = await loadRoute(store, data.link);
  batch(() => replaceFields(data as unknown as Fields, view));
}

async function refreshSite({ state, libraries }: Store<Source>): Promise<void> {
  const { site } = await libraries.graphql.request(SiteInLanguageDocument, {
    language: state.source.language,
  });
  for (const name of ["title", "description"] as const)
    if (!state.source.ownWords?.includes(name)) state.frontity[name] = site[name];
}

function refreshHooks(store: Store<Source>): Array<Promise<unknown>> {
  const { graphql, source } = store.libraries;
  const nameOf = (definition: object): unknown => (definition as { name?: { value: string } }).name?.value;
  const withEveryLink = source.fragments.map(({ definitions }) => nameOf(definitions[0]!));
  return [...graphql.client.getObservableQueries("active")].flatMap(
    ({ query, variables, queryName, options }) => {
      const comesWithLink = query.definitions.slice(1).some((one) => withEveryLink.includes(nameOf(one)));
      const isCached = options.fetchPolicy !== "no-cache" && options.fetchPolicy !== "cache-only";
      if (
        comesWithLink ||
        !isCached ||
        !isOld(store, graphql.loadedAt.get(graphql.keyOfQuery(queryName, variables)))
      )
        return [];
      return graphql.client.query({ query, variables, fetchPolicy: "network-only" });
    },
  );
}

/** A part that fails keeps its copy. */
export async function refresh(store: Store<Source>, link: string): Promise<void> {
  const { byLink } = agesOf(store);
  const isDue = (key: string): boolean =>
    isOld(store, byLink.get(key)) && Boolean(byLink.set(key, Date.now()));
  const own = [isDue(dataKey(link)) && refreshLink(store, link), isDue(SITE) && refreshSite(store)];
  // The new page's hooks have to be there.
  await new Promise((resolve) => setTimeout(resolve, 50));
  await store.libraries.graphql.ready();
  await Promise.allSettled([...own, ...refreshHooks(store)]);
}

/** After signing in or out, nothing that was loaded for the visitor before may be shown again. */
export function forgetOthers({ state, libraries }: Store<Source>, link: string): void {
  const { cache } = libraries.graphql;
  for (const [key, data] of Object.entries(state.source.data))
    if ("head" in data && key !== dataKey(link)) {
      cache.evict({ id: `Data:${data.link}` });
      delete state.source.data[key];
    }
}
