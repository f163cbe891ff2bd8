import { Boundary, connect, Head, Slot, useConnect } from "frontis";
import { useEffect, useRef, type ReactNode } from "react";
import type { Packages } from "../types.ts";
import { useWords } from "../words/words.ts";
import SiteDesign from "./design.tsx";
import Header from "./header.tsx";
import Problem from "./problem.tsx";
import { useSite } from "./use-site.ts";
import View from "./view.tsx";

function Frame(): ReactNode {
  const { state } = useConnect<Packages>();
  const say = useWords();
  const site = useSite();
  const design = state.theme.look === "site" && site?.design;
  const page = state.router.link.split("#")[0];
  const main = useRef<HTMLElement>(null);

  // A page load would take keyboard and screen reader users to the new content. A navigation in place has to do it itself.
  const firstPage = useRef<string | undefined>(page);
  useEffect(() => {
    if (firstPage.current === page) return;
    firstPage.current = undefined;
    main.current!.focus({ preventScroll: true });
  }, [page]);

  return (
    <>
      <Head
        htmlAttributes={{
          lang: state.frontity.language || "en",
        }}
      >
        <meta name="color-scheme" content={design ? "light" : "light dark"} />
      </Head>
      {design && <SiteDesign design={design} />}
      <a className="skip-link" href="#main">
        {say("Skip to content")}
      </a>
      <Header site={site} />
      <main id="main" ref={main} tabIndex={-1}>
        <Boundary resetKey={page} fallback={<Problem status={500} />}>
          <View key={page} />
        </Boundary>
      </main>
      <footer className="site-footer">
        <Slot name="Footer">
          <span>{state.frontity.title}</span>
          <span>{say("Made with WordPress and Frontis")}</span>
        </Slot>
      </footer>
    </>
  );
}

export default connect(Frame, { injectProps: false });
