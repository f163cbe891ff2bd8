/** `frontis/region` */
import { Head, useConnect } from "frontis";
import type { Frontity } from "frontis/types";
import { useMemo, type ReactNode } from "react";
import { useWordPressRegionQuery } from "./graphql.generated.ts";

export interface RegionProps {
  name: "header" | "footer" | "sidebar" | "main";
  /** The page to take it from. By default the home, so that it stays as it is while the visitor moves on. */
  link?: string;
  /** Shown if that page has no such region. */
  fallback?: ReactNode;
}

/** A region of WordPress's own page, with its styles. Its scripts run on the page that the server renders. */
export default function Region({ name, link, fallback }: RegionProps): ReactNode {
  const { state, libraries } = useConnect<Frontity>();
  const { data, loading } = useWordPressRegionQuery({
    variables: { name: name.toUpperCase() as "HEADER", link },
  });
  const region = data?.region;
  // While it hydrates, React keeps what WordPress's scripts have made of such an element.
  const inside = useMemo(() => ({ __html: region?.html ?? "" }), [region?.html]);
  if (!region) return loading ? null : fallback;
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
