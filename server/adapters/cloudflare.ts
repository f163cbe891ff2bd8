import type { Convert } from "../pictures/formats.ts";
import { acceptedTypes } from "../pipeline/compression.ts";
import type { Pipeline } from "../pipeline/entrance.ts";
import { createPipeline } from "../pipeline/pipeline.ts";
import type { Project } from "../project/built-project.ts";
import { isPersonal, shortLivedSites } from "./short-lived.ts";

interface Images {
  input(bytes: ReadableStream): {
    transform(options: object): { output(options: object): Promise<{ response(): Response }> };
  };
}

type Environment = NodeJS.ProcessEnv & { IMAGES?: Images };

interface ExecutionContext {
  waitUntil(work: Promise<unknown>): void;
}

const converterOf =
  (images: Images): Convert =>
  async (bytes, { width, format, isAnimated }) => {
    const result = await images
      .input(new Blob([bytes as Buffer<ArrayBuffer>]).stream())
      .transform({ width, fit: "scale-down" })
      .output({ format: `image/${format}`, quality: 75, anim: isAnimated });
    return Buffer.from(await result.response().arrayBuffer());
  };

/** Undefined for a request that the cache is not for. Cloudflare's cache ignores `Vary`, so the key has what matters of it. */
function cacheKeyOf(request: Request, buildId: string): string | undefined {
  const { url, method, headers } = request;
  const accepted = acceptedTypes(request).filter((type) => /avif|webp|graphql-response/.test(type));
  const variant = encodeURIComponent(
    [buildId, headers.get("origin"), ...(/\/graphql|\/_frontis\//.test(url) ? accepted : [])].join(),
  );
  return method === "GET" && !isPersonal(request)
    ? `${url}${url.includes("?") ? "&" : "?"}frontis-variant=${variant}`
    : undefined;
}

/** The whole Worker has 128 MB. */
const CACHE_BYTES = 24 * 1024 * 1024;
/** Cloudflare gives a hit the zone's time for browsers, which is four hours by default. This header keeps ours. */
const OWN_CONTROL = "x-frontis-cache-control";

function withOwnControl(hit: Response): Response {
  const response = new Response(hit.body, hit);
  response.headers.set("cache-control", hit.headers.get(OWN_CONTROL)!);
  for (const name of [OWN_CONTROL, "expires"]) response.headers.delete(name);
  return response;
}

/** Cloudflare's Cache API does not say whether a copy is stale, so none may be kept past its time. */
function withoutStaleUse(response: Response): Response {
  const copy = new Response(response.body, response);
  copy.headers.delete("cdn-cache-control");
  copy.headers.set(OWN_CONTROL, copy.headers.get("cache-control")!);
  copy.headers.set("cache-control", copy.headers.get("cache-control")!.replace(/, stale-[\w=-]+/g, ""));
  return copy;
}

function pipelineFor(project: Project, env: Environment): Pipeline {
  const variables = Object.fromEntries(
    Object.entries(env)
      .filter(([, value]) => typeof value !== "object")
      .map(([name, value]) => [name, String(value)]),
  );
  if (variables.FRONTITY_REDIS_URL)
    throw new Error("A Cloudflare Worker cannot keep a connection to Redis. Remove FRONTITY_REDIS_URL.");
  // A Worker refuses a request that sets a limit on headers.
  return createPipeline(
    shortLivedSites(project, {
      env: { FRONTITY_CACHE_BYTES: String(CACHE_BYTES), ...variables },
      options: { sourceHeaderBytes: 0 },
    }),
  );
}

/** Work that a request shares with another is no input of its own, and a Worker that seems to wait for nothing is cancelled. */
function keptAwake<Result>(work: Promise<Result>): Promise<Result> {
  const timer = setInterval(() => undefined, 1000);
  return work.finally(() => clearInterval(timer));
}

export function cloudflareWorker(project: Project): {
  fetch(request: Request, env: Environment, context: ExecutionContext): Promise<Response>;
} {
  let pipeline: Pipeline | undefined;
  return {
    async fetch(request, env, context) {
      const cache = (caches as unknown as { default: Cache }).default;
      const key = cacheKeyOf(request, project.assets.buildId);
      const copy = key && (await cache.match(key));
      if (copy) return withOwnControl(copy);
      // Cloudflare compresses a response itself.
      const headers = new Headers(request.headers);
      headers.delete("accept-encoding");
      const address = headers.get("cf-connecting-ip") ?? undefined;
      const host = {
        address,
        waitUntil: (work: Promise<unknown>) => context.waitUntil(keptAwake(work)),
        convertPicture: () => env.IMAGES && converterOf(env.IMAGES),
      };
      const answering = keptAwake(
        (pipeline ??= pipelineFor(project, env))(new Request(request, { headers }), host),
      );
      // Other visitors may come to wait for work that this request begins, and it would be cancelled if this one hung up.
      context.waitUntil(answering.catch(() => undefined));
      const response = await answering;
      if (key && response.status !== 304 && response.headers.get("cache-control")?.startsWith("public"))
        context.waitUntil(cache.put(key, withoutStaleUse(response.clone())));
      return response;
    },
  };
}
