import type { NormalizedCacheObject } from "@apollo/client";
import type { PossibleTypes } from "../schema/kinds.ts";

export const STATE_ID = "frontis-state";
export const ROOT_ID = "root";

/** What the server leaves in the page for the browser. */
export interface PageState {
  state: object;
  cache: NormalizedCacheObject;
  possibleTypes: PossibleTypes;
  /** The address of the GraphQL endpoint. */
  endpoint: string;
  modules: string[];
}

/** JSON that no value can break out of inside a `<script>`, because no `<` is left in it. */
export const serialize = (value: unknown): string => JSON.stringify(value).replaceAll("<", "\\u003c");
