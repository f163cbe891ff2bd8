import { parseExact } from "../../client/links/parse.ts";
import { isPlain, merge, type Tree } from "../../client/store/plain.ts";
import type { PackageExport } from "../../client/store/store.ts";
import type { ResolvedSettings } from "../../client/types/settings.ts";
import { registerTypes } from "../../schema/kinds.ts";
import type { Services } from "../cache/services.ts";
import type { Middleware } from "../context/extension.ts";
import type { SiteApi } from "../context/site-api.ts";
import { addListeners, createSiteApi } from "../graphql/schema.ts";
import { isPictureSetting, PICTURE_SETTINGS } from "../runtime/config.ts";
import { stackMapper } from "../runtime/source-places.ts";
import type { PictureSetting } from "../wordpress/markup/pictures.ts";
import type { PublicAddress } from "../wordpress/site/links.ts";
import { connectWordPress, type WordPress } from "../wordpress/wordpress.ts";
import type { Project, SiteAssets } from "./built-project.ts";
import { type Listings, asObject, extensionsOf, listingsOf } from "./listings.ts";
import type { Libraries } from "./replacements.ts";
import { sourceOptionsOf } from "./source-options.ts";

/** One site of a project, ready to serve. */
export interface ServedSite extends Pick<Listings, "replacements" | "endpoints" | "editorBlocks"> {
  site: SiteApi;
  settings: ResolvedSettings;
  /** The packages, then the settings' state: all that a request's store is made of. */
  layers: PackageExport[];
  assets: SiteAssets;
  middleware: Middleware[];
  /** Whether WordPress's pages are made to show sooner. */
  optimizes: boolean;
  hasSiteScripts: boolean;
  /** `state.router.ownParameters` */
  ownParameters: string[];
  /** The site's own address, if it is configured. */
  url?: URL;
  subdirectory?: string;
  /** Whether a package may fetch from elsewhere while a page is made. */
  runsOwnCode: boolean;
}

function runsOwnCode(exported: PackageExport): boolean {
  const { name = "", actions = {}, libraries } = asObject(exported);
  const hasAction = Object.values(actions).some(
    (own) => isPlain(own) && Boolean(own.init ?? own.beforeSSR ?? own.afterSSR),
  );
  return (
    !name.startsWith("frontis/") &&
    (hasAction || Boolean((libraries as Libraries | undefined)?.source?.handlers?.length))
  );
}

function pictureSettingOf(given: string, project: Project): PictureSetting | undefined {
  if (!isPictureSetting(given)) throw new Error(`state.source.pictures must be ${PICTURE_SETTINGS}.`);
  if (/^(off|false)$/.test(given)) return undefined;
  return /^(on|true)$/.test(given)
    ? (project.pictureService ?? { isExported: Boolean(project.export) })
    : { template: given };
}

/** The settings say where the site is. Failing that, in embedded mode it is WordPress's home, and otherwise `origin`. */
export async function publicAddressOf(
  { url, subdirectory, site }: ServedSite,
  origin: string,
  isEmbedded: boolean,
): Promise<PublicAddress> {
  const home =
    url ??
    (isEmbedded && site.wordpress ? new URL((await site.wordpress.discovery.profile()).home) : undefined);
  const path = (subdirectory ?? home?.pathname ?? "").replace(/^\/+/, "");
  return { origin: home?.origin ?? origin, base: path && parseExact(`/${path}`).route.replace(/\/$/, "") };
}

export class Sites {
  readonly #byIdentity = new WeakMap<ResolvedSettings, ServedSite>();
  readonly #byContent = new Map<string, ServedSite>();
  readonly #sources = new Map<string, WordPress | undefined>();
  /** Whether a package's code expects Node's own request and response. */
  readonly needsNode: boolean;

  constructor(
    readonly project: Project,
    readonly services: Services,
  ) {
    const packages = Object.values(project.packages).flatMap(Object.values);
    const extensions = extensionsOf(packages);
    this.needsNode = extensions.some(({ middleware }) => middleware) || Boolean(project.frontity);
    addListeners(services, extensions);
    services.faults.mapStack = project.sourceMap ? stackMapper(project.sourceMap) : undefined;
  }

  async find(request: { name?: string; url: string }): Promise<ServedSite | undefined> {
    const settings = await this.project.settings.getSettings(request);
    if (!settings) return undefined;
    if (!this.#byIdentity.has(settings)) {
      // A settings package may make a new object for every request.
      const content = JSON.stringify(settings);
      if (!this.#byContent.has(content)) this.#byContent.set(content, this.#prepare(settings));
      if (this.#byContent.size > 200) this.#byContent.delete(this.#byContent.keys().next().value!);
      this.#byIdentity.set(settings, this.#byContent.get(content)!);
    }
    return this.#byIdentity.get(settings);
  }

  async all(): Promise<ServedSite[]> {
    const found = await Promise.all(
      Object.keys(this.project.packages).map((name) => this.find({ name, url: "http://localhost/" })),
    );
    return found.filter((site) => site !== undefined);
  }

  #prepare(given: ResolvedSettings): ServedSite {
    const { project, services } = this;
    const { config } = services;
    const listed = (given.packages as Array<string | ResolvedSettings["packages"][0]>).map((one) =>
      typeof one === "string" ? { name: one, active: true, state: {} } : one,
    );
    const settings = {
      ...given,
      name: given.name ?? "default",
      mode: given.mode ?? "html",
      packages: listed.filter(({ active }) => active !== false),
    };
    const packages = settings.packages.map(({ name }) => {
      const found = project.packages[settings.name]?.[name];
      if (!found)
        throw new Error(
          `The site "${settings.name}" lists ${name}, which is not in this build. List it in getPackages, then build again.`,
        );
      return found;
    });
    const names = settings.packages.map(({ name }) => name);
    const { blocks, ownRoutes, warnings, ...listings } = listingsOf(
      packages.map((one, index) => [names[index]!, one]),
    );
    if (project.isServedFromSource) for (const warning of warnings) services.log.warn(warning);
    const assets = project.assets.sites[settings.name]!;
    const read = new Set(assets.names);
    const hasPlaceForRoutes =
      listings.replacements || names.includes("frontis/theme") || read.has("views") || read.has("OwnRoute");
    const layers = [
      ...packages,
      { state: ownRoutes.length && !hasPlaceForRoutes ? { router: { showsRoutesAlone: true } } : {} },
      { state: settings.state },
      ...settings.packages.map(({ state }) => ({ state })),
    ];
    const state = layers.reduce<Tree>((all, layer) => merge(all, asObject(layer).state), {});
    const frontity = isPlain(state.frontity) ? state.frontity : {};
    const source = isPlain(state.source) ? state.source : {};
    const url = URL.parse(config.siteUrl ?? String(frontity.url ?? "")) ?? undefined;

    const named = sourceOptionsOf(state, url, config);
    const options = named && blocks.length ? { ...named, blocks } : named;
    const sourceKey = JSON.stringify(options);
    if (!this.#sources.has(sourceKey))
      this.#sources.set(sourceKey, options && connectWordPress(options, services, project.carried));
    const wordpress = this.#sources.get(sourceKey);

    const extensions = extensionsOf(packages);
    const selector =
      Object.keys(project.packages).length > 1 ? `?frontity_name=${encodeURIComponent(settings.name)}` : "";
    const site = createSiteApi(
      {
        key: `${project.assets.buildId} ${settings.name} ${wordpress?.source.id}`,
        services,
        wordpress,
        onBug: project.onBug,
        pictures: pictureSettingOf(config.pictures ?? String(source.pictures ?? "on"), project),
        forwards: !project.export && (config.forward ?? source.forward !== false),
        selector,
        ownRoutes,
        reactPages:
          listings.replacements?.layout && isPlain(state.router)
            ? listings.replacements.pages.map(({ name }) => name)
            : [],
        names: read,
      },
      extensions,
      project.schema,
    );
    registerTypes(site.cacheShape.possibleTypes);
    const middleware = [
      ...extensions.map(({ middleware }) => middleware),
      project.frontity?.middleware(layers),
    ].flatMap((one) => one ?? []);
    const subdirectory = typeof source.subdirectory === "string" ? source.subdirectory : undefined;
    return {
      site,
      settings,
      layers,
      url,
      subdirectory,
      ...listings,
      ownParameters: Object(state.router).ownParameters ?? [],
      optimizes:
        Boolean(listings.replacements) &&
        Object(state.wordpressTheme).optimize !== false &&
        !project.export &&
        !project.isServedFromSource,
      hasSiteScripts: source.siteScripts === true,
      runsOwnCode: packages.some(runsOwnCode),
      assets,
      middleware,
    };
  }
}
