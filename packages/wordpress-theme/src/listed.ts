import { isOwnRoute, type Data } from "frontis/schema";
import type { Store } from "frontis/types";
import type { ComponentType } from "react";
import type { Packages, Part } from "./types.ts";

/** `load` is there if the build has split the component off. */
type Listed = ComponentType<Record<string, unknown>> & { load?(): Promise<unknown> };

export const componentOf = (part: Part): Listed =>
  ((part as { Component?: unknown }).Component ?? part) as Listed;

/** What a page that is wholly React shows at a link. Undefined where the page is WordPress's. */
export function reactPageOf(
  { libraries }: Pick<Store<Packages>, "libraries">,
  data: Data,
): { Component: Listed; props: Record<string, unknown> } | undefined {
  if (isOwnRoute(data))
    return {
      Component: componentOf(libraries.router!.routes[data.pattern]!),
      props: { params: data.params },
    };
  const { reactPage } = data as { reactPage?: { kind: string; entity?: unknown } };
  if (!reactPage) return undefined;
  return {
    Component: componentOf(libraries.wordpressTheme.pages![reactPage.kind]!),
    props: { data, entity: reactPage.entity },
  };
}
