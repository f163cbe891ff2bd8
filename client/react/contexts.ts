import { createContext } from "react";
import type { Store } from "../store/store.ts";
import type { HeadEntry } from "./head-tags.ts";

export const StoreContext = createContext<Store | undefined>(undefined);

/** Stands for Apollo among a page's split modules. */
export const APOLLO_MODULE = "apollo";

/** Stands for the router and the source among them, on a site whose parts do without those. */
export const ROUTING_MODULE = "routing";

/** One go at rendering a page on the server. */
export interface ServerPass {
  /** Asks for something that the page lacks. It is loaded once, and the page is then rendered again. */
  need(owner: object, load: () => Promise<unknown>): void;
  head: HeadEntry[];
  /** The split modules that were rendered, which the browser needs before it hydrates. */
  modules: Set<string>;
}

export const ServerPassContext = createContext<ServerPass | undefined>(undefined);
