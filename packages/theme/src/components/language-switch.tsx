import { connect, useConnect } from "frontis";
import type { ReactNode } from "react";
import type { FrameQuery, ViewFragment } from "../graphql.generated.ts";
import type { Packages } from "../types.ts";
import { useWords } from "../words/words.ts";

/** Each language leads to this page's translation, or else to its own home. The page is then loaded whole. */
function LanguageSwitch({ languages }: { languages: FrameQuery["site"]["languages"] }): ReactNode {
  const { state } = useConnect<Packages>();
  const say = useWords();
  const { link, translations = [] } = state.source.get(state.router.link) as {
    link: string;
    translations?: ViewFragment["translations"];
  };
  return (
    <nav className="languages" aria-label={say("Language")}>
      {languages.map(({ tag, name, link: home }) => {
        const isCurrent = tag === state.source.language;
        const href = isCurrent ? link : (translations.find(({ language }) => language === tag)?.link ?? home);
        return (
          <a key={tag} href={href} lang={tag} hrefLang={tag} aria-current={isCurrent || undefined}>
            {name}
          </a>
        );
      })}
    </nav>
  );
}

export default connect(LanguageSwitch, { injectProps: false });
