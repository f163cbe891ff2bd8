import iframe from "frontis/html2react/processors/iframe";
import link from "frontis/html2react/processors/link";
import script from "frontis/html2react/processors/script";
import image from "frontis/html2react/processors/image";
import Frame from "./components/frame.tsx";
import { FrameDocument, ViewFragmentDoc } from "./graphql.generated.ts";
import type Theme from "./types.ts";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/content.css";
import "./styles/comments.css";

const theme: Theme = {
  name: "frontis/theme",
  roots: { theme: Frame },
  state: {
    theme: { menu: [], autoPrefetch: "hover" },
    // This theme reads its content through hooks, so whole REST entities would only make the page heavier.
    source: { restEntities: false },
  },
  actions: {
    theme: {
      // The hook would load this too, but only after a first render had found that it is missing.
      async beforeSSR({ libraries }) {
        await libraries.graphql.load(FrameDocument).catch(libraries.frontity.report);
      },
    },
  },
  libraries: {
    source: { fragments: [ViewFragmentDoc] },
    html2react: { processors: [image, iframe, link, script] },
  },
};

export default theme;
