import { dataKey, exactLink, parseLink } from "frontis";
import type { LinkInput, RouterOptions, Store } from "frontis/types";
import { reactPageOf } from "./listed.ts";
import type { Packages } from "./types.ts";

/** The page that is shown stays until the browser replaces it. */
const FOREVER = new Promise<void>(() => undefined);

/** The key of a link without the theme's own parameters, a change of which stays on the page. */
function pageKey({ state }: Store<Packages>, link: LinkInput): string {
  const { route, page, query } = parseLink(link);
  for (const name of state.router.ownParameters ?? []) delete query[name];
  return dataKey({ route, page, query });
}

/** Has the router go in place only from one page that is wholly React to another. It loads any other page. */
export function guardNavigation(store: Store<Packages>): void {
  const { state, actions } = store;
  const { set } = actions.router;
  let latest: LinkInput;

  async function go(link: LinkInput, options?: RouterOptions): Promise<void> {
    const key = pageKey(store, link);
    if (!state.frontity.parts) await actions.source.fetch(key);
    if (latest !== link) return FOREVER;
    if (!state.frontity.parts && reactPageOf(store, state.source.get(key))) return set(link, options);
    location[options?.method === "replace" ? "replace" : "assign"](exactLink(link));
    return FOREVER;
  }
  actions.router.set = ((link: LinkInput, options?: RouterOptions) => {
    latest = link;
    return pageKey(store, link) === dataKey(state.router.link) ? set(link, options) : go(link, options);
  }) as typeof set;
}
