import { isWatching, readsAhead } from "../../cache/lifetimes.ts";
import type { WordPress } from "../wordpress.ts";
import { ReadAhead } from "./read-ahead.ts";
import { Watcher } from "./watcher.ts";

/** The work that keeps one site's cache right and warm. */
export interface Upkeep {
  watcher?: Watcher;
  readAhead?: ReadAhead;
}

export function upkeepOf(wordpress: WordPress | undefined): Upkeep {
  if (!wordpress) return {};
  const { config } = wordpress.services;
  return {
    watcher: isWatching(config) ? new Watcher(wordpress) : undefined,
    readAhead: readsAhead(config) ? new ReadAhead(wordpress) : undefined,
  };
}
