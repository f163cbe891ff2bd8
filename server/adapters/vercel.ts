import { dangerouslyDeleteByTag, ipAddress, waitUntil } from "@vercel/functions";
import type { Project } from "../project/built-project.ts";
import { fetchHandlerOf, type FetchHandler } from "./fetch.ts";
import { forCdn, shortLivedSites } from "./short-lived.ts";
import { PERSONAL_MARK } from "../context/session.ts";

export function vercelFunction(project: Project): { fetch(request: Request): Promise<Response> } {
  let handle: FetchHandler | undefined;
  return {
    async fetch(marked) {
      // An invalidated copy would be served once more, and it may be of a post that was withdrawn.
      handle ??= fetchHandlerOf(
        shortLivedSites(project, { cdn: { purge: (tags) => dangerouslyDeleteByTag(tags), mostTags: 16 } }),
      );
      const url = marked.url.replace(
        new RegExp(`([?&])${PERSONAL_MARK}=1(&|$)`),
        (_, before, after) => after && before,
      );
      const request = url === marked.url ? marked : new Request(url, marked);
      return forCdn(request, await handle(request, { address: ipAddress(request), waitUntil }), (headers) => {
        headers.set("vercel-cache-tag", headers.get("cache-tag")!);
        headers.set(
          "vercel-cdn-cache-control",
          headers.get("cdn-cache-control") ?? headers.get("cache-control")!,
        );
        headers.append("vary", PERSONAL_MARK);
      });
    },
  };
}
