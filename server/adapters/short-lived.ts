/** What the hosts that keep no process have in common: their CDN holds the pages. */
import { publicTags } from "../cache/cdn.ts";
import { createServices } from "../cache/services.ts";
import type { Project } from "../project/built-project.ts";
import { Sites } from "../project/served-sites.ts";
import type { Config } from "../runtime/config.ts";

interface ShortLived {
  env?: NodeJS.ProcessEnv;
  options?: Partial<Config>;
  /** Drops tags from the host's CDN. */
  purge?(tags: string[]): Promise<unknown>;
}

export function shortLivedSites(project: Project, { env, options, purge }: ShortLived): Sites {
  const services = createServices(
    { ...options, isShortLived: true, cacheFolder: "off", pictureFolder: "off" },
    env,
  );
  const { cache, background, log } = services;
  if (purge)
    cache.purgeListeners.add((tags) =>
      background.run(
        purge(publicTags(tags)).catch((error: Error) =>
          log.warn({ cause: error.message }, "The host's CDN was not purged."),
        ),
      ),
    );
  return new Sites(project, services);
}

/** A response that may be shared, with its headers as `adapt` leaves them. Any other stays as it is. */
export function forCdn(response: Response, adapt: (headers: Headers) => void): Response {
  if (!response.headers.has("cache-tag")) return response;
  const copy = new Response(response.body, response);
  adapt(copy.headers);
  for (const name of ["cache-tag", "surrogate-key", "cdn-cache-control"]) copy.headers.delete(name);
  return copy;
}
