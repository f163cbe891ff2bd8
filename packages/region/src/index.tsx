/** `frontis/region` */
import { dataKey, Head, useConnect } from "frontis";
import type { Frontity } from "frontis/types";
import { useEffect, useMemo, type ReactNode } from "react";
import { useWordPressRegionQuery } from "./graphql.generated.ts";

export interface RegionProps {
  name: "header" | "footer" | "sidebar" | "main";
  /** The page to take it from. By default the home, so that it stays as it is while the visitor moves on. */
  link?: string;
  /** Shown if that page has no such region. */
  fallback?: ReactNode;
}

/** A region of WordPress's own page, with its styles. Its scripts run as the page loads. */
export default function Region({ name, link, fallback }: RegionProps): ReactNode {
  const { state, libraries } = useConnect<
    Frontity & { state: { router?: { link: string; previous?: string } } }
  >();
  const { data, loading } = useWordPressRegionQuery({
    variables: { name: name.toUpperCase() as "HEADER", link },
  });
  const region = data?.region;
  // While it hydrates, React keeps what WordPress's scripts have made of such an element.
  const inside = useMemo(() => ({ __html: region?.html ?? "" }), [region?.html]);
  // The scripts of a main region that is reached in place have not run, and expect a page that has just loaded.
  const hasMoved =
    state.router?.previous !== undefined &&
    dataKey(state.router.link) !== dataKey(state.frontity.initialLink);
  const needsLoad = name === "main" && hasMoved && Boolean(region?.headHtml || region?.endHtml);
  useEffect(() => void (needsLoad && location.reload()), [needsLoad]);
  if (!region) return loading ? null : fallback;
  if (needsLoad) return null;
  if (state.frontity.platform === "server") {
    libraries.frontity.head.push(region.headHtml);
    libraries.frontity.scripts.push(region.endHtml);
  }
  return (
    <>
      <Head>
        {region.stylesheets.map((href) => (
          <link key={href} rel="stylesheet" href={href} />
        ))}
      </Head>
      <div dangerouslySetInnerHTML={inside} suppressHydrationWarning />
    </>
  );
}
