import type { ServedSite } from "../project/served-sites.ts";
import type { Passed } from "./host.ts";
import type { Incoming } from "./visit.ts";

/** Runs the middleware of the site's packages. It may change the request's headers, so it comes before the visitor is settled. */
export function runMiddleware(
  { host, request, id, loadShare }: Incoming,
  { middleware }: ServedSite,
): Passed | Promise<Passed | Response> {
  if (!middleware.length) return { request };
  // Middleware may be what turns visitors away, so it is never skipped.
  if (!host.runMiddleware)
    throw new Error(
      "A package has Express or Koa middleware, which this host cannot run. Deploy to a Node host.",
    );
  loadShare.admit();
  return host.runMiddleware(middleware, id);
}
