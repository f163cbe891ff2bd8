import { merge, type Tree } from "../../../../client/store/plain.ts";
import type { ResolvedSettings } from "../../../../client/types/settings.ts";
import { createServices } from "../../../../server/cache/services.ts";
import { sourceOptionsOf } from "../../../../server/project/source-options.ts";
import { readConfig, type Config } from "../../../../server/runtime/config.ts";
import { PublicError } from "../../../../server/runtime/errors.ts";
import { ownReader, type Reader } from "../../../../server/wordpress/rest/reader.ts";
import { connectWordPress, type SourceOptions } from "../../../../server/wordpress/wordpress.ts";

/** The site's own address and its WordPress, as far as its settings and the environment name them. */
export function addressesOf(settings?: ResolvedSettings): { siteUrl?: URL; source?: SourceOptions } {
  const config = readConfig();
  const layers = [settings?.state, ...(settings?.packages ?? []).map(({ state }) => state)];
  const state = layers.reduce<Tree>((all, layer) => merge(all, layer), { source: {} });
  const siteUrl = URL.parse(config.siteUrl ?? String((state.frontity as Tree | undefined)?.url)) ?? undefined;
  return { siteUrl, source: sourceOptionsOf(state, siteUrl, config) };
}

/** Discovers a site. If that fails, the error says why and what to do. */
export async function openWordPress(
  source: SourceOptions,
  signal?: AbortSignal,
  options?: Partial<Config>,
): Promise<Reader> {
  const services = createServices(
    { logLevel: "silent", cacheTtl: 0, ...options },
    { ...process.env, FRONTITY_REDIS_URL: "" },
  );
  const wordpress = connectWordPress(source, services);
  const aborted = new Promise<never>((_, reject) =>
    signal?.addEventListener("abort", () => reject(signal.reason)),
  );
  const profile = await Promise.race([wordpress.discovery.profile(), aborted]).catch((cause) =>
    Promise.reject(cause instanceof PublicError ? new Error(cause.detail, { cause }) : cause),
  );
  return ownReader(wordpress.source, profile);
}
