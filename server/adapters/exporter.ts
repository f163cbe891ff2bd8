/** What `frontis export` and `frontis deploy` take from a build. */
import { createServices } from "../cache/services.ts";
import type { Project } from "../project/built-project.ts";
import { publicAddressOf, Sites } from "../project/served-sites.ts";
import { allLinks, type LinkBatch } from "../routing/all-links.ts";
import { linksOfOwnRoutes } from "../routing/own-routes.ts";
import type { PublicError } from "../runtime/errors.ts";
import type { Carried } from "../wordpress/wordpress.ts";
import { handlerOf, type Handler } from "./express.ts";

export interface ExporterOptions {
  /** Which site, if there are several. */
  site?: string;
  /** Where the files will be. */
  url?: string;
  /** A running server for what files cannot do. */
  server?: string;
}

export interface Exporter {
  handler: Handler;
  name: string;
  /** The site's address, without a trailing slash. */
  url: string;
  hasUrl: boolean;
  publicPath: string;
  links(): AsyncIterable<LinkBatch>;
}

const DAY = 24 * 60 * 60;
const CACHE_BYTES = 32 * 1024 * 1024;

export async function createExporter(
  built: Project,
  { site, url, server }: ExporterOptions,
): Promise<Exporter> {
  const project = { ...built, export: { server } };
  // Its pages differ from those of a running server, so they share no cache.
  const services = createServices(
    { siteUrl: url, cacheTtl: DAY, readAhead: false, cacheFolder: "off", cacheBytes: CACHE_BYTES },
    { ...process.env, FRONTITY_REDIS_URL: "", FRONTITY_PURGE_URL: "" },
  );
  const sites = new Sites(project, services);
  const all = await sites.all();
  const names = all.map(({ settings }) => settings.name);
  const served = site ? all[names.indexOf(site)] : all.length === 1 ? all[0] : undefined;
  if (!served) throw new Error(`Choose a site with --site. This project has: ${names.join(", ")}.`);
  const { origin, base } = await publicAddressOf(served, "http://localhost", false);
  const { wordpress } = served.site;
  return {
    handler: handlerOf(sites),
    name: served.settings.name,
    url: origin + base,
    hasUrl: Boolean(served.url),
    publicPath: project.assets.publicPath,
    async *links() {
      yield* wordpress ? allLinks(wordpress) : [{ links: ["/"], guesses: [] }];
      yield { links: await linksOfOwnRoutes(served.site), guesses: [] };
    },
  };
}

export type Discoverer = () => Promise<{
  carried: Carried;
  origin?: string;
  bases: string[];
  needsNode: boolean;
  problems: string[];
}>;

/** What `frontis deploy` takes from a build: what each site's WordPress is like just now. */
export async function discover(project: Project): ReturnType<Discoverer> {
  const services = createServices(
    { cacheTtl: 0, cacheFolder: "off", logLevel: "silent" },
    { ...process.env, FRONTITY_REDIS_URL: "", FRONTITY_PURGE_URL: "" },
  );
  const sites = new Sites(project, services);
  const all = await sites.all();
  const [carried, problems]: [Carried, string[]] = [{}, []];
  for (const { source, discovery } of new Set(all.flatMap(({ site }) => site.wordpress ?? [])))
    await discovery.profile().then(
      // A site that is closed, or that refused a part, is better discovered anew. An account's name and address stay out of the build.
      (profile) => profile.closedBecause || profile.api.accountWords || (carried[source.id] = profile),
      (error: PublicError) => problems.push(error.detail ?? error.message),
    );
  services.close();
  const origins = new Set(Object.values(carried).map(({ siteUrl }) => new URL(siteUrl).origin));
  const bases = new Set(
    await Promise.all(
      all.map(async (served) => (await publicAddressOf(served, "http://localhost", false)).base),
    ),
  );
  return {
    carried,
    problems,
    origin: origins.size === 1 ? [...origins][0] : undefined,
    bases: [...bases],
    needsNode: sites.needsNode,
  };
}
