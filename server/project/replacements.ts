/** What a project's components replace in WordPress's own pages, checked once. */
import type { Hydration } from "../../client/types/routes.ts";
import type { HtmlElement } from "../wordpress/markup/html.ts";
import type { Page } from "../wordpress/page/page.ts";
import { finderOf, REGIONS } from "../wordpress/page/regions.ts";

export interface ListedPart {
  name: string;
  hydrate: Hydration;
  /** Whether its code reads `children`, which it may then come to show in the browser alone. */
  readsChildren: boolean;
}

export interface Replacements {
  regions: Array<ListedPart & { find(page: Page): HtmlElement[] }>;
  pages: ListedPart[];
  blocks: ListedPart[];
  routes: ListedPart[];
  layout?: ListedPart;
}

/** All packages' libraries, merged. */
export interface Libraries {
  html2react?: { blocks?: object; processors?: unknown[] };
  source?: { handlers?: unknown[] };
  router?: { routes?: object };
  wordpressTheme?: { regions?: object; pages?: object; layout?: unknown };
}

interface Wrapper {
  wrapped?: unknown;
  type?: unknown;
  render?: unknown;
}

/** The function inside `connect`, `memo` and `forwardRef`. */
function innermost(component: unknown): unknown {
  const { wrapped, type, render } = Object(component) as Wrapper;
  const inner = wrapped ?? type ?? render;
  return inner ? innermost(inner) : component;
}

export function listedPart(place: string, name: string, entry: unknown): ListedPart {
  const { Component = entry, hydrate = "load" } = Object(entry) as {
    Component?: unknown;
    hydrate?: Hydration;
  };
  if (typeof Component !== "function" && !Object(Component).$$typeof)
    throw new Error(`${place} is no component. List a React component, or { Component }.`);
  if (!["load", "visible", "never"].includes(hydrate))
    throw new Error(`${place} has hydrate: ${JSON.stringify(hydrate)}. Use "load", "visible" or "never".`);
  // Compiled JSX writes `children:` for an element's own.
  return { name, hydrate, readsChildren: /\bchildren\b(?!:)/.test(String(innermost(Component))) };
}

const partsOf = (table: string, entries: object = {}): ListedPart[] =>
  Object.entries(entries).map(([name, entry]) =>
    listedPart(`libraries.${table}[${JSON.stringify(name)}]`, name, entry),
  );

function regionFrom(part: ListedPart): Replacements["regions"][number] {
  try {
    return { ...part, find: finderOf(part.name) };
  } catch (cause) {
    throw new Error(
      `libraries.wordpressTheme.regions has ${JSON.stringify(part.name)}, which is no CSS selector (${(cause as Error).message.replace(/\.$/, "")}). Correct it, or use one of: ${REGIONS.join(", ")}.`,
      { cause },
    );
  }
}

export function replacementsOf({ wordpressTheme = {}, html2react, router }: Libraries): Replacements {
  const { regions, pages, layout } = wordpressTheme;
  const notAClass = Object.keys(pages ?? {}).find((name) => !/^[^\s.#]+$/.test(name));
  if (notAClass !== undefined)
    throw new Error(
      `libraries.wordpressTheme.pages has ${JSON.stringify(notAClass)}. Give one class of <body>, without a dot, such as "single-post".`,
    );
  return {
    regions: partsOf("wordpressTheme.regions", regions).map(regionFrom),
    pages: partsOf("wordpressTheme.pages", pages),
    blocks: partsOf("html2react.blocks", html2react?.blocks),
    routes: partsOf("router.routes", router?.routes),
    layout: layout === undefined ? undefined : listedPart("libraries.wordpressTheme.layout", "", layout),
  };
}
