/** `frontis/theme/views`: the default theme's views, for `libraries.wordpressTheme.pages`. */
import { connect, useConnect } from "frontis";
import type { ReactNode } from "react";
import SiteDesign from "./components/design.tsx";
import { useFrame } from "./components/use-site.ts";
import Chosen from "./components/view.tsx";
import type { Packages } from "./types.ts";

/** In a site that keeps its WordPress theme, the build confines this theme's sheets to the class `frontis-view`. */
function InBox(): ReactNode {
  const { theme } = useConnect<Packages>().state;
  if (!theme?.ownWords)
    throw new Error(
      'The views of frontis/theme need that package. Add "frontis/theme" to the packages in the settings.',
    );
  const { site } = useFrame();
  return (
    <div className="frontis-view">
      {theme.look === "site" && site?.design && <SiteDesign design={site.design} />}
      <Chosen />
    </div>
  );
}

/** Shows a post, a page, an archive, a search or a missing page, whichever the link has. */
export const View = connect(InBox, { injectProps: false });
