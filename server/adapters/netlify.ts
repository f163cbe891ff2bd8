import { purgeCache } from "@netlify/functions";
import { PERSONAL_COOKIES } from "../context/session.ts";
import type { Project } from "../project/built-project.ts";
import { fetchHandlerOf, type FetchHandler } from "./fetch.ts";
import { forCdn, shortLivedSites } from "./short-lived.ts";

interface NetlifyContext {
  ip?: string;
  waitUntil?(work: Promise<unknown>): void;
}

export function netlifyFunction(
  project: Project,
): (request: Request, context: NetlifyContext) => Promise<Response> {
  let handle: FetchHandler | undefined;
  return async (request, context) => {
    handle ??= fetchHandlerOf(
      shortLivedSites(project, { cdn: { purge: (tags) => purgeCache({ tags }), mostTags: 100 } }),
    );
    const response = forCdn(
      request,
      await handle(request, { address: context.ip, waitUntil: (work) => context.waitUntil?.(work) }),
      (headers) => {
        headers.set("netlify-cache-tag", headers.get("cache-tag")!);
        const control = headers.get("cdn-cache-control");
        if (control) headers.set("netlify-cdn-cache-control", `public, durable, ${control}`);
      },
    );
    // Netlify goes by the first such header that it sees for an address, so every response has the same.
    response.headers.set("netlify-vary", `query,cookie=${PERSONAL_COOKIES.join("|")},header=authorization`);
    return response;
  };
}
