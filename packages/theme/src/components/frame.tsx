import { Boundary, connect, Head, Slot, useConnect } from "frontis";
import { useEffect, useRef, type ReactNode } from "react";
import { useFrameQuery } from "../graphql.generated.ts";
import type { Packages } from "../types.ts";
import Header from "./header.tsx";
import Problem from "./problem.tsx";
import View from "./view.tsx";

function Frame(): ReactNode {
  const { state } = useConnect<Packages>();
  const site = useFrameQuery().data?.site;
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
          dir: /^(ar|ckb|fa|he|ps|ug|ur)\b/.test(state.frontity.language) ? "rtl" : undefined,
        }}
      >
        <meta name="color-scheme" content="light dark" />
        {site?.stylesheets.map((href) => (
          <link key={href} rel="stylesheet" href={href} />
        ))}
      </Head>
      <a className="skip-link" href="#main">
        Skip to content
      </a>
      <Header menu={site?.menu ?? []} />
      <main id="main" ref={main} tabIndex={-1}>
        <Boundary resetKey={page} fallback={<Problem status={500} />}>
          <View key={page} />
        </Boundary>
      </main>
      <footer className="site-footer">
        <Slot name="Footer">
          <span>{state.frontity.title}</span>
          <span>Made with WordPress and Frontis</span>
        </Slot>
      </footer>
    </>
  );
}

export default connect(Frame, { injectProps: false });
