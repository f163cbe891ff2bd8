import type { NormalizedCacheObject } from "@apollo/client";
import type { CacheShape } from "../schema/cache-keys.ts";

export const STATE_ID = "frontis-state";
export const ROOT_ID = "root";

/** What the server leaves in the page for the browser. */
export interface PageState {
  state: object;
  cache: NormalizedCacheObject;
  /** Absent for the built-in schema. */
  shape?: CacheShape;
  /** Whether a hook showed an error. In the browser it starts afresh, so the markup would not match. */
  hasFailedHook?: boolean;
  /** The address of the GraphQL endpoint. */
  endpoint: string;
  modules: string[];
}

/** A post's content is in several fields. A text this long is written once, and referred to after that. */
const LONG_TEXT = 500;
const SAME = "$sameAs";

/** JSON that no value can break out of inside a `<script>`, because no `<` is left in it. */
export function serialize(value: unknown): string {
  const seen = new Map<string, number>();
  const json = JSON.stringify(value, (_, item) => {
    if (typeof item !== "string" || item.length < LONG_TEXT) return item;
    return seen.has(item) ? { [SAME]: seen.get(item) } : (seen.set(item, seen.size), item);
  });
  return json.replaceAll("<", "\\u003c");
}

export function deserialize<Value>(json: string): Value {
  if (!json.includes(`{"${SAME}":`)) return JSON.parse(json);
  const seen: string[] = [];
  return JSON.parse(json, (_, item) =>
    typeof item === "string" && item.length >= LONG_TEXT
      ? (seen.push(item), item)
      : (seen[item?.[SAME]] ?? item),
  );
}

/** The state that a page carries, if it is one of ours. */
export function readPageState(page: Document): PageState | undefined {
  const json = page.getElementById(STATE_ID)?.textContent;
  return json ? deserialize(json) : undefined;
}
