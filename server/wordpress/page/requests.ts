/** How a page is asked for: from the front end, or through our plugin, which can also show what the front end will not. */
import { randomUUID } from "node:crypto";
import { apiUrl } from "../rest/api.ts";
import type { Profile } from "../site/profile.ts";
import type { WordPressRequest } from "../transport/exchange.ts";
import { signToken } from "../transport/tokens.ts";

export interface PageSource extends Pick<Profile, "api" | "frontEnd" | "isFrontEndBlank" | "hasPlugin"> {
  headers: WordPressRequest["headers"];
  key?: string;
}

export const canAskPlugin = ({ hasPlugin, key }: Pick<PageSource, "hasPlugin" | "key">): boolean =>
  hasPlugin && Boolean(key);

/** The plugin takes the request for one of `link`, as a visitor's. Of its query, it lets no plugin act on the unknown. */
export function throughPlugin({ api, headers }: PageSource, token: string): WordPressRequest {
  return {
    url: apiUrl(api, "/frontis/v1/page", { _frontis: randomUUID() }),
    headers: { ...headers, "x-frontis-page": token },
    lane: "page",
  };
}

/** Undefined if the site shows no pages. */
export function pageRequest(source: PageSource, link: string): WordPressRequest | undefined {
  if (source.frontEnd && !(source.isFrontEndBlank && canAskPlugin(source)))
    return { url: source.frontEnd + link, headers: source.headers, lane: "page" };
  return canAskPlugin(source)
    ? throughPlugin(source, signToken(source.key!, "page", { link, force: true }))
    : undefined;
}
