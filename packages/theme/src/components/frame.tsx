import { Boundary, connect, Head, loadable, Slot, useConnect } from "frontis";
import { useEffect, useRef, type ReactNode } from "react";
import type { Packages } from "../types.ts";
import { useWords } from "../words/words.ts";
import SiteDesign from "./design.tsx";
import Header from "./header.tsx";
import Problem from "./problem.tsx";
import { useFrame } from "./use-site.ts";
import View from "./view.tsx";

const Account = loadable(() => import("./account.tsx"));

function Frame(): ReactNode {
  const { state } = useConnect<Packages>();
  const say = useWords();
  const { site, viewer, signInLinks } = useFrame();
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
      <Header
        site={site}
        account={signInLinks && !state.frontity.export ? (viewer?.name ?? say("Sign in")) : undefined}
      />
      <main id="main" ref={main} tabIndex={-1}>
        <Boundary resetKey={page} fallback={<Problem status={500} />}>
          {state.frontity.options.account && signInLinks && !state.router.previous ? (
            <Account member={viewer?.name} />
          ) : (
            <View key={page} />
          )}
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
