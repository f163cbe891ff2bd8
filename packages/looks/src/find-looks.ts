import { useConnect } from "frontis";
import type { Store } from "frontis/types";
import type { LooksFragment } from "./graphql.generated.ts";
import type { Packages } from "./types.ts";

/** A post's link with its looks, as Apollo's cache has it. */
export type Styled = Extract<LooksFragment, { looks: unknown }> & { entity?: { __ref: string } };

type GraphQL = Store<Packages>["libraries"]["graphql"];

interface Index {
  byLink: Map<string, Styled>;
  /** By each text that a theme may hand to html2react for it. */
  byHtml: Map<string, Styled[]>;
}

const indexes = new WeakMap<GraphQL, { current?: Index }>();

function indexOf(graphql: GraphQL): Index {
  let held = indexes.get(graphql);
  if (!held) {
    indexes.set(graphql, (held = {}));
    graphql.onChange(() => (held!.current = undefined));
  }
  if (held.current) return held.current;
  const { records } = graphql;
  const index: Index = { byLink: new Map(), byHtml: new Map() };
  for (const route of Object.values(records).filter((record) => record?.looks) as unknown as Styled[]) {
    index.byLink.set(route.link, route);
    for (const html of new Set([route.pageContent, records[route.entity?.__ref ?? ""]?.content]))
      if (html && typeof html === "string")
        index.byHtml.set(html, [...(index.byHtml.get(html) ?? []), route]);
  }
  return (held.current = index);
}

/** The looks of the link that is shown, or of the post whose content `html` is. */
export function findStyled(
  { state, libraries }: Omit<Store<Packages>, "actions">,
  html?: string,
): { route?: Styled; isCurrent: boolean } {
  const { byLink, byHtml } = indexOf(libraries.graphql);
  const candidates = html === undefined ? undefined : byHtml.get(html);
  if (html !== undefined && !candidates) return { isCurrent: false };
  const current = byLink.get(state.source.get(state.router?.link ?? state.frontity.initialLink).link);
  const route = !candidates || candidates.includes(current!) ? current : candidates[0];
  return { route, isCurrent: route === current };
}

export const hasScripts = (route: Styled | undefined): boolean =>
  Boolean(route?.looks.headHtml || route?.looks.endHtml);

const DESIGN = /\bwp-design\b/;

/** The same, less a block theme's design where that is not wanted. */
export function chosenLooks({ looks }: Styled, usesSiteDesign: boolean): Styled["looks"] {
  const [html, body] = looks.wrappers;
  if (usesSiteDesign || !html || !body || !DESIGN.test(html.className)) return looks;
  return {
    ...looks,
    isLaidOut: false,
    wrappers: [{ ...html, className: html.className.replace(DESIGN, "") }, body],
  };
}

/** What a theme needs to know of the current post's looks, to lay out the page around it. */
export function useLooks(): { isLaidOut: boolean; hasTitle: boolean } {
  const store = useConnect<Packages>();
  const { route } = findStyled(store);
  const { isLaidOut = false, hasTitle = true } = route
    ? chosenLooks(route, store.state.looks.usesSiteDesign)
    : {};
  return { isLaidOut, hasTitle: hasTitle || !isLaidOut };
}
