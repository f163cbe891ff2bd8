import { merge } from "frontis";
import iframe from "frontis/html2react/processors/iframe";
import image from "frontis/html2react/processors/image";
import link from "frontis/html2react/processors/link";
import script from "frontis/html2react/processors/script";
import looks from "frontis/looks";
import Frame from "./components/frame.tsx";
import { hastenFirstFrame } from "./first-frame.ts";
import { FrameDocument, ViewFragmentDoc } from "./graphql.generated.ts";
import type Theme from "./types.ts";
import { dateFormsFor } from "./words/dates.ts";
import { wordsFor } from "./words/words.ts";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/content.css";
import "./styles/comments.css";

const theme: Theme & { libraries: Record<string, object> } = {
  name: "frontis/theme",
  roots: { theme: Frame },
  state: {
    theme: { menu: [], autoPrefetch: "hover", look: "site", words: {}, ownWords: {} },
    // This theme reads its content through hooks, so whole REST entities would only make the page heavier.
    source: { restEntities: false },
  },
  actions: {
    theme: {
      beforeSSR:
        ({ state, actions, libraries }) =>
        async ({ ctx }) => {
          if (/^sign-(in|out)$/.test(ctx.form?.name ?? ""))
            await (await import("./sign-in.ts")).handleAccountForm({ state, libraries }, ctx);
          state.looks.usesSiteDesign = state.theme.look === "site";
          // The hook would load this too, but only after a first render had found that it is missing.
          const frame = await libraries.graphql.load(FrameDocument, {}).catch(libraries.frontity.report);
          const link = state.frontity.initialLink;
          const isMultilingual = (frame?.site.languages.length ?? 0) > 1;
          if (isMultilingual) await actions.source.fetch(link);
          const shown = isMultilingual
            ? (state.source.get(link) as { language?: string }).language
            : undefined;
          const language = state.frontity.language || (shown ?? frame?.site.languages[0]?.tag ?? "en");
          state.theme.dateForms = dateFormsFor(language);
          state.theme.ownWords = await wordsFor(language, state.theme.words);
        },
      afterSSR: ({ state, libraries }) => void (state.frontity.parts || hastenFirstFrame(libraries.frontity)),
    },
  },
  libraries: {
    theme: { views: [] },
    source: { fragments: [ViewFragmentDoc] },
    html2react: { processors: [image, iframe, link, script] },
  },
};

// The theme brings the styles of WordPress's content with it, so that no site has to list them.
export default merge(merge({}, looks), theme, "concatenate") as unknown as Theme;
