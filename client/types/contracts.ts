import type { Data } from "../../schema/kinds.ts";
import type { LinkInput } from "../links/parse.ts";
import type { Package } from "./package.ts";

export interface RouterOptions {
  method?: "push" | "replace";
  state?: Record<string, unknown>;
}

/** The parts of the `source` and `router` contracts on which the built-in components and hooks rely. */
export interface Contracts extends Package {
  state: {
    router: { link: string; previous?: string; state: Record<string, unknown> };
    source: { url?: string; get: () => (link: LinkInput) => Data };
    theme?: { autoPrefetch?: "no" | "hover" | "in-view" | "all" };
  };
  actions: {
    router: {
      /** It gives a promise where the next page is shown only once it has been fetched. */
      set: () => (link: LinkInput, options?: RouterOptions) => void | Promise<void>;
      updateState: () => (state: Record<string, unknown>) => void;
    };
    source: { fetch: () => (link: LinkInput, options?: { force?: boolean }) => Promise<void> };
  };
}
