/** What an operator asks of the server. */
import { hash, timingSafeEqual } from "node:crypto";
import { publicAddressOf, type Sites } from "../project/served-sites.ts";
import { textAnswer, type Answer } from "../runtime/answer.ts";
import { logError } from "../runtime/log.ts";
import { page } from "./page.ts";
import { originOf } from "./proxies.ts";
import { enterSite } from "./site.ts";
import type { Incoming, Step } from "./visit.ts";

/** Makes the home page as for any visitor, so a copy counts. Middleware is left out: it may turn a health check away. */
async function readiness(incoming: Incoming, sites: Sites): Promise<Answer> {
  try {
    const origin = originOf(incoming);
    const served = (await sites.find({ url: `${origin}/` })) ?? (await sites.all())[0]!;
    const url = new URL(`${origin}${(await publicAddressOf(served, origin, false)).base}/`);
    const { status } = await page(
      await enterSite({ ...incoming, log: incoming.log, url, request: new Request(url) }, sites, served),
    );
    if (status < 500) return textAnswer(200, "ready");
  } catch (error) {
    logError(incoming.log, error);
  }
  return textAnswer(503, "The home page cannot be served. The log has the cause.", { "retry-after": "5" });
}

async function metricsAnswer(
  { request, services: { config, cache, metrics } }: Incoming,
  sites: Sites,
): Promise<Answer> {
  const [given, wanted] = [
    /^Bearer\s+(.*)$/i.exec(request.headers.get("authorization") ?? "")?.[1] ?? "",
    config.metricsToken!,
  ];
  if (!timingSafeEqual(hash("sha256", given, "buffer"), hash("sha256", wanted, "buffer")))
    return textAnswer(401, "Send FRONTITY_METRICS_TOKEN as Authorization: Bearer.", {
      "www-authenticate": "Bearer",
    });
  const sources = [...new Set((await sites.all()).flatMap(({ site }) => site.wordpress ?? []))];
  const sum = (name: "waiting" | "running"): number =>
    sources.reduce((all, { source }) => all + source.api.transport[name], 0);
  const polledAt = Math.min(...sources.flatMap(({ poller }) => poller?.polledAt || []));
  const { bytes, entries } = cache.usage;
  const levels = {
    cacheBytes: bytes,
    cacheEntries: entries,
    waiting: sum("waiting"),
    running: sum("running"),
    pollAge: polledAt < Infinity ? (Date.now() - polledAt) / 1000 : undefined,
  };
  return {
    status: 200,
    headers: { "content-type": "text/plain; version=0.0.4; charset=utf-8" },
    body: await metrics!.text(levels),
  };
}

export const healthOf =
  (sites: Sites): Step<Incoming> =>
  (incoming) => {
    const { pathname } = incoming.url;
    if (pathname === "/healthz") return textAnswer(200, "ok");
    if (pathname === "/readyz") return readiness(incoming, sites);
    // Without a token, the site may have a page of that name.
    return pathname === "/metrics" && sites.services.metrics ? metricsAnswer(incoming, sites) : undefined;
  };
