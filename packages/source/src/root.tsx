import { connect, Head, useConnect } from "frontis";
import { isError, isPostType, isRedirection, type HeadTag } from "frontis/schema";
import type { Package } from "frontis/types";
import { useEffect, type CSSProperties, type ReactNode } from "react";
import type Source from "./types.ts";

type Packages = Source & Package & { state: { router?: { link: string } } };

const bar: CSSProperties = {
  position: "fixed",
  inset: "auto 0 0",
  zIndex: 99999,
  padding: "0.75em 1em",
  background: "#1d2327",
  color: "#fff",
  font: "15px system-ui, sans-serif",
  textAlign: "center",
};

/** What every theme gets: WordPress's head tags wherever the theme sets none, and the bar that marks a preview. */
function SourceRoot(): ReactNode {
  const { state } = useConnect<Packages>();
  const data = state.source.get(state.router?.link ?? state.frontity.initialLink);
  const {
    head = [{ tag: "title", text: state.frontity.title }],
    language,
    isRtl,
  } = data as { head?: HeadTag[]; language?: string; isRtl?: boolean };
  // The title, the menus and the theme's words are all another language's, so its page is loaded whole.
  const isForeign =
    Boolean(state.source.language && language && language !== state.source.language) &&
    !isError(data) &&
    !isRedirection(data);
  useEffect(() => void (isForeign && location.reload()), [isForeign]);
  return (
    <>
      <Head
        fallback
        tags={head}
        htmlAttributes={{ lang: state.frontity.language, dir: isRtl ? "rtl" : undefined }}
      >
        {state.source.icon && <link rel="icon" href={state.source.icon} />}
      </Head>
      {isPostType(data) && data.isPreview && (
        <aside aria-label="Preview" style={bar}>
          <strong>Preview.</strong> Visitors do not see this version.
        </aside>
      )}
    </>
  );
}

export default connect(SourceRoot, { injectProps: false });
