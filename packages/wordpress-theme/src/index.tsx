import { connect, dataKey, observe, useConnect } from "frontis";
import type { ReactNode } from "react";
import type WordPressTheme from "./types.ts";
import type { Packages } from "./types.ts";

export type { WordPressTheme };

function Part({ index }: { index: number }): ReactNode {
  const { state, libraries } = useConnect<Packages>();
  const { region, page, html } = state.frontity.parts![index]!;
  if (html) return <libraries.html2react.Component html={html} />;
  const { regions, pages } = libraries.wordpressTheme;
  const Component = (page ? pages[page] : regions[region as keyof typeof regions])!;
  return <Component />;
}

const wordpressTheme: WordPressTheme = {
  name: "frontis/wordpress-theme",
  // Components read their content through hooks, so whole REST entities would only make the page heavier.
  state: { source: { restEntities: false } },
  actions: {
    wordpressTheme: {
      // Every page is WordPress's, so a component's link loads the next one whole.
      afterCSR({ state }) {
        const first = dataKey(state.router?.link ?? "");
        observe(() => void (dataKey(state.router?.link ?? "") !== first && location.reload()));
      },
    },
  },
  libraries: {
    frontity: { Part: connect(Part, { injectProps: false }) },
    wordpressTheme: { regions: {}, pages: {} },
  },
};

export default wordpressTheme;
