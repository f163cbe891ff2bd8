import type { Data } from "frontis/schema";
import type { Store } from "frontis/types";
import { ReactPageFragmentDoc } from "./graphql.generated.ts";
import { reactPageOf } from "./listed.ts";
import { rememberMarkup } from "./markup.tsx";
import { guardNavigation } from "./navigation.ts";
import Part from "./part.tsx";
import ReactPage from "./react-page.tsx";
import type WordPressTheme from "./types.ts";
import type { Packages } from "./types.ts";

export type { Entities, LayoutProps, PageProps, Part, PartProps, Replacements } from "./types.ts";
export type { WordPressTheme };

/** The fragments by which the default theme's views and `frontis/looks` ask for a page's whole content. */
const FOR_PAGES = /^(View|Looks|ShopView)$/;

function prepareParts({ state, libraries: { source } }: Store<Packages>): void {
  // Every link from here loads a page.
  if (state.theme) state.theme.autoPrefetch = "no";
  if (source && !state.frontity.parts!.some((part) => part?.kind === "page"))
    source.fragments = source.fragments.filter(
      ({ definitions: [first] }) => !FOR_PAGES.test(Object(first).name.value),
    );
  if (state.frontity.platform === "client") rememberMarkup();
}

function prepareReactPage(store: Store<Packages>): void {
  const { state, libraries } = store;
  state.theme = { autoPrefetch: "hover", ...state.theme };
  // The layout takes the place of a React theme's own frame.
  delete (store as { roots?: { theme?: unknown } }).roots!.theme;
  libraries.source.fragments.push(ReactPageFragmentDoc);
  libraries.source.preparers.push(
    async (route) => void (await reactPageOf(store, route as unknown as Data)?.Component.load?.()),
  );
}

const wordpressTheme: WordPressTheme = {
  name: "frontis/wordpress-theme",
  roots: { wordpressTheme: ReactPage },
  // Components read their content through hooks, so whole REST entities would only make the page heavier.
  state: { source: { restEntities: false } },
  actions: {
    wordpressTheme: {
      init(store) {
        const { state, actions } = store;
        (state.frontity.parts ? prepareParts : prepareReactPage)(store);
        if (state.frontity.platform === "client" && actions.router) guardNavigation(store);
      },
    },
  },
  libraries: { frontity: { Part }, wordpressTheme: { regions: {}, pages: {} } },
};

export default wordpressTheme;
