/** What the hosts that keep no process have in common: their CDN holds the pages. */
import type { CdnApi } from "../cache/cdn.ts";
import { createServices } from "../cache/services.ts";
import { PERSONAL_COOKIE } from "../context/session.ts";
import type { Project } from "../project/built-project.ts";
import { Sites } from "../project/served-sites.ts";
import type { Config } from "../runtime/config.ts";

interface ShortLived {
  env?: NodeJS.ProcessEnv;
  options?: Partial<Config>;
  cdn?: CdnApi;
}

export function shortLivedSites(project: Project, { env, options, cdn }: ShortLived): Sites {
  const services = createServices(
    { ...options, isShortLived: true, cacheFolder: "off", pictureFolder: "off" },
    env,
    cdn,
  );
  return new Sites(project, services);
}

/** Whether a request may be answered with what is for its visitor alone, and so must pass the CDN both ways. */
export const isPersonal = ({ headers }: Request): boolean =>
  headers.has("authorization") || PERSONAL_COOKIE.test(headers.get("cookie") ?? "");

/** A response that may be shared, with its headers as `adapt` leaves them. Any other stays as it is. */
export function forCdn(request: Request, response: Response, adapt: (headers: Headers) => void): Response {
  if (!response.headers.has("cache-tag")) return response;
  const copy = new Response(response.body, response);
  if (isPersonal(request)) copy.headers.set("cache-control", "private, no-cache");
  else adapt(copy.headers);
  for (const name of ["cache-tag", "surrogate-key", "cdn-cache-control"]) copy.headers.delete(name);
  return copy;
}
