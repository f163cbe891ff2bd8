import { exactLink, snapshot, splitOptions } from "frontis";
import { isError } from "frontis/schema";
import type { Store } from "frontis/types";
import { redirectFor } from "./follow.ts";
import { rememberScroll, restoreScroll, savedScroll, scrollToHash, watchScroll } from "./scroll.ts";
import type Router from "./types.ts";
import type { Packages } from "./types.ts";

export type { Router };

function show({ state }: Store<Packages>, link: string, historyState: Record<string, unknown>): void {
  if (link !== state.router.link) state.router.previous = state.router.link;
  state.router.link = link;
  state.router.state = historyState;
}

/** Fetches the current link and follows its redirects, unless the visitor moves on meanwhile. */
async function arrive(store: Store<Packages>, hops = 0): Promise<void> {
  const { state, actions } = store;
  const { link } = state.router;
  if (!state.router.autoFetch || !actions.source || !state.source) return;
  await actions.source.fetch(link);
  const redirect = state.router.link === link && redirectFor(link, state.source.get(link), hops);
  if (!redirect) return;
  if (redirect.isExternal) return location.replace(redirect.location);
  history.replaceState(history.state, "", redirect.location);
  state.router.link = redirect.location;
  await arrive(store, hops + 1);
}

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
            link === store.state.router.link &&
            JSON.stringify(historyState) === JSON.stringify(store.state.router.state);
          if (store.state.frontity.platform === "server") return show(store, link, historyState);
          rememberScroll();
          history[method === "replace" || isRepeat ? "replaceState" : "pushState"](historyState, "", link);
          show(store, link, historyState);
          void arrive(store).then(scrollToHash);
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
          state.router.link = exactLink(state.frontity.initialLink);
          return;
        }
        // A reload keeps the entry's state, but the server rendered without it.
        history.replaceState(snapshot(state.router.state), "");
        watchScroll();
        addEventListener("popstate", () => {
          const top = savedScroll();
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
        ({ state, actions }) =>
        async ({ ctx }) => {
          if (!state.router.autoFetch || !actions.source || !state.source) return;
          const { link } = state.router;
          await actions.source.fetch(link);
          const data = state.source.get(link);
          const redirect = redirectFor(link, data);
          if (redirect) ctx.redirect(redirect.location, redirect.status);
          else if (isError(data)) ctx.status = data.errorStatus;
        },
    },
  },
};

export default router;
