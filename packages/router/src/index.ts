import { exactLink, snapshot, splitOptions } from "frontis";
import { isError } from "frontis/schema";
import type { Store } from "frontis/types";
import { redirectFor, type Redirect } from "./follow.ts";
import { splitOwn } from "./own-parameters.ts";
import {
  holdScroll,
  rememberScroll,
  restoreScroll,
  savedScroll,
  scrollToHash,
  watchScroll,
} from "./scroll.ts";
import type Router from "./types.ts";
import type { Packages } from "./types.ts";

export { OwnRoute } from "./own-route.tsx";
export type { Router };

/** Says whether only the theme's own parameters have changed, for which nothing is fetched. */
function show({ state }: Store<Packages>, address: string, historyState: Record<string, unknown>): boolean {
  const { link, query } = splitOwn(address, state.router.ownParameters);
  const isOwnChange =
    link === state.router.link && JSON.stringify(query) !== JSON.stringify(state.router.query ?? {});
  if (state.router.ownParameters) state.router.query = query;
  if (link !== state.router.link) state.router.previous = state.router.link;
  state.router.link = link;
  state.router.state = historyState;
  return isOwnChange;
}

/** A link with the theme's own parameters of the moment. */
const withOwn = ({ state }: Store<Packages>, path: string): string =>
  Object.keys(state.router.query ?? {}).length
    ? exactLink({ path, query: { ...(state.router.query as Record<string, string>) } })
    : path;

/** Fetches the current link and follows its redirects, unless the visitor moves on meanwhile. */
async function arrive(store: Store<Packages>, hops = 0): Promise<void> {
  const { state, actions } = store;
  const { link } = state.router;
  if (!state.router.autoFetch || !actions.source || !state.source) return;
  await actions.source.fetch(link);
  const redirectNow = (): Redirect | undefined =>
    state.router.link === link ? redirectFor(link, state.source!.get(link), hops) : undefined;
  const redirect = redirectNow();
  // The copy is shown at once. The link may have moved since it was loaded.
  if (!redirect) return void actions.source.refresh?.(link).then(() => redirectNow() && arrive(store, hops));
  if (redirect.isExternal) return location.replace(redirect.location);
  history.replaceState(history.state, "", withOwn(store, redirect.location));
  state.router.link = redirect.location;
  await arrive(store, hops + 1);
}

/** Paging a Query Loop changes only a part of the page, at which the visitor stays. */
const withoutLoopPages = (link: string): string =>
  exactLink(link.replace(/(?<=[?&])(query-(\d+-)?page|cst)(=\d*)?(&|$)/g, "").replace(/[?&]$/, ""));

const router: Router = {
  name: "frontis/router",
  state: { router: { link: "/", state: {}, autoFetch: true } },
  actions: {
    router: {
      set:
        (store) =>
        (input, { method = "push", state = {} } = {}) => {
          const link = exactLink(input);
          const historyState = snapshot(state);
          const isRepeat =
            link === withOwn(store, store.state.router.link) &&
            JSON.stringify(historyState) === JSON.stringify(store.state.router.state);
          if (store.state.frontity.platform === "server") return void show(store, link, historyState);
          rememberScroll();
          const isPaging =
            link !== store.state.router.link &&
            withoutLoopPages(link) === withoutLoopPages(store.state.router.link) &&
            !link.includes("#");
          const top = holdScroll(isPaging ? scrollY : undefined);
          history[method === "replace" || isRepeat ? "replaceState" : "pushState"](historyState, "", link);
          if (!show(store, link, historyState))
            void arrive(store).then(() => (top === undefined ? scrollToHash() : restoreScroll(top)));
        },

      updateState:
        ({ state }) =>
        (historyState) => {
          state.router.state = snapshot(historyState);
          if (state.frontity.platform === "client") history.replaceState(snapshot(historyState), "");
        },

      init(store) {
        const { state } = store;
        if (state.frontity.platform === "server") {
          const { link, query } = splitOwn(exactLink(state.frontity.initialLink), state.router.ownParameters);
          Object.assign(state.router, { link }, state.router.ownParameters && { query });
          return;
        }
        // A reload keeps the entry's state, but the server rendered without it.
        history.replaceState(snapshot(state.router.state), "");
        watchScroll();
        addEventListener("popstate", () => {
          const top = holdScroll(history.state === null ? undefined : savedScroll());
          const link = exactLink(splitOptions(location.pathname + location.search + location.hash).link);
          // Following a `#fragment` makes an entry with no state, and stays on the page that is shown.
          if (history.state === null) return history.replaceState(snapshot(state.router.state), "");
          show(store, link, history.state);
          void arrive(store).then(() => top !== undefined && restoreScroll(top));
        });
      },

      // A static host ignores the query, and has sent the page without it.
      afterCSR({ state, actions }) {
        if (state.frontity.export?.server && /[?&](s|comments?|replytocom)=/.test(location.search))
          actions.router.set(location.pathname + location.search + location.hash, { method: "replace" });
      },

      beforeSSR:
        (store) =>
        async ({ ctx }) => {
          const { state, actions } = store;
          if (!state.router.autoFetch || !actions.source || !state.source) return;
          const { link } = state.router;
          await actions.source.fetch(link);
          const data = state.source.get(link);
          const redirect = redirectFor(link, data);
          if (redirect)
            ctx.redirect(
              redirect.isExternal ? redirect.location : withOwn(store, redirect.location),
              redirect.status,
            );
          else if (isError(data)) ctx.status = data.errorStatus;
        },
    },
  },
};

export default router;
