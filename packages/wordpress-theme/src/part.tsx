import { Boundary, connect, Head, raw, useConnect } from "frontis";
import { isOwnRoute, type HeadTag } from "frontis/schema";
import type { ReactNode } from "react";
import { componentOf } from "./listed.ts";
import { Children, Restored } from "./markup.tsx";
import type { Packages, PartProps } from "./types.ts";

/** Themes lay out an element's direct children by these classes, so the holder of `children` has them too. */
const layoutClassesOf = ({ element }: Partial<PartProps>): string | undefined =>
  element?.props.className
    ?.match(/(?<!\S)(is-layout-\S+|wp-container-\S+|entry-content|has-global-padding)(?!\S)/g)
    ?.join(" ");

function Replacement({ index }: { index: number }): ReactNode {
  const { state, libraries } = useConnect<Packages>();
  const { kind, name, props } = raw(state.frontity.parts![index]!);
  const { regions, pages, layout } = libraries.wordpressTheme;
  const tables = {
    region: regions,
    page: pages,
    block: libraries.html2react?.blocks,
    route: libraries.router?.routes,
  };
  const Component = componentOf(kind === "layout" ? layout! : tables[kind]![name]!);
  const data =
    kind === "page" || kind === "route"
      ? state.source.get(state.router?.link ?? state.frontity.initialLink)
      : undefined;
  if (isOwnRoute(data))
    return (
      <>
        <Head fallback tags={(data as { head?: HeadTag[] }).head} />
        <Component params={data.params} />
      </>
    );
  return (
    <Component {...props} {...(data && { data })}>
      <Children index={index} className={layoutClassesOf(props)} />
    </Component>
  );
}

const Connected = connect(Replacement, { injectProps: false });

/** One of `state.frontity.parts`. */
export default function Part({ index }: { index: number }): ReactNode {
  return (
    <Boundary fallback={<Restored index={index} />}>
      <Connected index={index} />
    </Boundary>
  );
}
