import { dataKey, observe } from "frontis";
import type { Package } from "frontis/types";
import { findStyled, hasScripts } from "./find-looks.ts";
import Frame from "./frame.tsx";
import { LooksFragmentDoc } from "./graphql.generated.ts";
import { loadSheets } from "./sheets.ts";
import type Looks from "./types.ts";

export { useLooks } from "./find-looks.ts";
export type { Looks };

const looks: Looks & Package = {
  name: "frontis/looks",
  state: { looks: { usesSiteDesign: true } },
  actions: {
    looks: {
      afterCSR(store) {
        const { state } = store;
        const { route } = findStyled(store);
        if (!hasScripts(route) || !state.router) return;
        // A reload keeps the scroll position, where a visit would have gone to the fragment.
        if (location.hash && !scrollY) location.replace(location.hash);
        // WordPress's scripts cannot be unloaded, so the next page is loaded whole.
        const first = dataKey(state.router.link);
        observe(() => void (dataKey(state.router.link) !== first && location.reload()));
      },
    },
  },
  libraries: { source: { fragments: [LooksFragmentDoc], preparers: [loadSheets] }, html2react: { Frame } },
};

export default looks;
