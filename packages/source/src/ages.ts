import type { Store } from "frontis/types";
import type Source from "./types.ts";

/** How old what an open tab has loaded is. */
export interface Ages {
  /** When the page was loaded, and with it all that has no time of its own. */
  start: number;
  /** When the visitor last wrote something. Whatever is older may lack it. */
  writtenAt: number;
  byLink: Map<string, number>;
}

const all = new WeakMap<object, Ages>();

export function agesOf({ libraries: { graphql } }: Pick<Store<Source>, "libraries">): Ages {
  if (!all.has(graphql)) all.set(graphql, { start: Date.now(), writtenAt: 0, byLink: new Map() });
  return all.get(graphql)!;
}

export function isOld(store: Omit<Store<Source>, "actions">, loadedAt = agesOf(store).start): boolean {
  // What a hover has just fetched is new enough for the click, also with no cache time.
  return (
    loadedAt <= agesOf(store).writtenAt ||
    Date.now() - loadedAt > Math.max(store.state.frontity.cacheTime, 2) * 1000
  );
}
