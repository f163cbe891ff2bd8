import { dangerouslyDeleteByTag, ipAddress, waitUntil } from "@vercel/functions";
import { PERSONAL_HEADER } from "../context/session.ts";
import type { Project } from "../project/built-project.ts";
import { fetchHandlerOf, type FetchHandler } from "./fetch.ts";
import { forCdn, shortLivedSites } from "./short-lived.ts";

export function vercelFunction(project: Project): { fetch(request: Request): Promise<Response> } {
  let handle: FetchHandler | undefined;
  return {
    async fetch(request) {
      // An invalidated copy would be served once more, and it may be of a post that was withdrawn.
      handle ??= fetchHandlerOf(shortLivedSites(project, { purge: (tags) => dangerouslyDeleteByTag(tags) }));
      return forCdn(await handle(request, { address: ipAddress(request), waitUntil }), (headers) => {
        headers.set("vercel-cache-tag", headers.get("cache-tag")!);
        headers.set("vercel-cdn-cache-control", headers.get("cdn-cache-control") ?? "no-store");
        headers.append("vary", PERSONAL_HEADER);
      });
    },
  };
}
