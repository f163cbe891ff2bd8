import { Boundary, connect, useConnect } from "frontis";
import { isRedirection } from "frontis/schema";
import { Fragment, useEffect, type ReactNode } from "react";
import { componentOf, reactPageOf } from "./listed.ts";
import type { Packages } from "./types.ts";

/** Leaves a link that was reached in place to the server, which can show WordPress's page there. */
function LeftToServer(): ReactNode {
  const hasMoved = useConnect<Packages>().state.router.previous !== undefined;
  useEffect(() => void (hasMoved && location.reload()), [hasMoved]);
  return hasMoved ? null : <p role="alert">This page could not be shown.</p>;
}

/** A page that is wholly React: the layout around a kind of page or a route. */
function ReactPage(): ReactNode {
  const store = useConnect<Packages>();
  const { layout } = store.libraries.wordpressTheme;
  const Layout = layout ? componentOf(layout) : Fragment;
  const data = store.state.source.get(store.state.router.link);
  const page = reactPageOf(store, data);
  return (
    <div data-frontis-part="" data-frontis-layout="" style={{ display: "contents" }}>
      <Layout>
        <Boundary fallback={<LeftToServer />} resetKey={data.link}>
          {page ? (
            <page.Component key={data.link} {...page.props} />
          ) : (
            data.isReady && !isRedirection(data) && <LeftToServer />
          )}
        </Boundary>
      </Layout>
    </div>
  );
}

export default connect(ReactPage, { injectProps: false });
