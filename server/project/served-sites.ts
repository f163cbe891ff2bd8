import { parseExact } from "../../client/links/parse.ts";
import { isPlain, merge, type Tree } from "../../client/store/plain.ts";
import type { PackageExport } from "../../client/store/store.ts";
import type { ResolvedSettings } from "../../client/types/settings.ts";
import { registerTypes } from "../../schema/kinds.ts";
import type { Services } from "../cache/services.ts";
import type { Middleware, ServerExtension } from "../context/extension.ts";
import type { SiteApi } from "../context/site-api.ts";
import { addListeners, createSiteApi } from "../graphql/schema.ts";
import { isPictureSetting, PICTURE_SETTINGS } from "../runtime/config.ts";
import { stackMapper } from "../runtime/source-places.ts";
import type { PictureSetting } from "../wordpress/markup/pictures.ts";
import { REGIONS } from "../wordpress/page/regions.ts";
import type { PublicAddress } from "../wordpress/site/links.ts";
import { connectWordPress, type WordPress } from "../wordpress/wordpress.ts";
import type { Project, SiteAssets } from "./built-project.ts";
import { sourceOptionsOf } from "./source-options.ts";

/** The names of what a project's components replace in WordPress's own pages. */
export type Replacements = Record<"regions" | "pages" | "blocks", string[]>;

/** One site of a project, ready to serve. */
export interface ServedSite {
  site: SiteApi;
  settings: ResolvedSettings;
  /** The packages, then the settings' state: all that a request's store is made of. */
  layers: PackageExport[];
  assets: SiteAssets;
  middleware: Middleware[];
  /** Present if the site keeps its WordPress theme. */
  replacements?: Replacements;
  hasSiteScripts: boolean;
  /** `state.router.ownParameters` */
  ownParameters: string[];
  /** The blocks that editors can insert, by name. */
  editorBlocks: Record<string, { title: string; attributes: object }>;
  /** The site's own address, if it is configured. */
  url?: URL;
  subdirectory?: string;
  /** Whether a package may fetch from elsewhere while a page is made. */
  runsOwnCode: boolean;
}

const asObject = (exported: PackageExport) =>
  typeof exported === "function" ? exported({ libraries: {} }) : exported;

const extensionsOf = (packages: PackageExport[]): ServerExtension[] =>
  packages.flatMap((one) => Object.values(asObject(one).server ?? {}));

type Libraries =
  | {
      html2react?: { blocks?: object };
      source?: { handlers?: unknown[] };
      wordpressTheme?: { regions?: object; pages?: object };
    }
  | undefined;

const blockNamesOf = (packages: PackageExport[]): string[] =>
  packages
    .flatMap((one) => Object.keys((asObject(one).libraries as Libraries)?.html2react?.blocks ?? {}))
    .sort();

function editorBlocksOf(packages: PackageExport[]): ServedSite["editorBlocks"] {
  const entries = packages.flatMap((one) =>
    Object.entries((asObject(one).libraries as Libraries)?.html2react?.blocks ?? {}),
  );
  return Object.fromEntries(
    entries.flatMap(([name, { title, attributes = {} }]) => {
      if (typeof title !== "string") return [];
      if (!/^(?!core\/)[a-z][a-z\d-]*\/[a-z][a-z\d-]*$/.test(name))
        throw new Error(
          `The block "${name}" has a title, so editors can insert it. WordPress needs a name of your own for that, in lower case, such as "acme/offer".`,
        );
      return [[name, { title, attributes }]];
    }),
  );
}

function replacementsOf(packages: PackageExport[], blocks: string[]): Replacements | undefined {
  if (!packages.some((one) => asObject(one).name === "frontis/wordpress-theme")) return undefined;
  const namesOf = (kind: "regions" | "pages"): string[] =>
    packages.flatMap((one) =>
      Object.keys((asObject(one).libraries as Libraries)?.wordpressTheme?.[kind] ?? {}),
    );
  const unknown = namesOf("regions").find((name) => !(REGIONS as readonly string[]).includes(name));
  if (unknown)
    throw new Error(
      `libraries.wordpressTheme.regions has "${unknown}". The regions are: ${REGIONS.join(", ")}.`,
    );
  return { regions: namesOf("regions"), pages: namesOf("pages"), blocks };
}

function runsOwnCode(exported: PackageExport): boolean {
  const { name = "", actions = {}, libraries } = asObject(exported);
  const hasAction = Object.values(actions).some(
    (own) => isPlain(own) && Boolean(own.init ?? own.beforeSSR ?? own.afterSSR),
  );
  return (
    !name.startsWith("frontis/") && (hasAction || Boolean((libraries as Libraries)?.source?.handlers?.length))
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
    const layers = [
      ...packages,
      { state: settings.state },
      ...settings.packages.map(({ state }) => ({ state })),
    ];
    const state = layers.reduce<Tree>((all, layer) => merge(all, asObject(layer).state), {});
    const frontity = isPlain(state.frontity) ? state.frontity : {};
    const source = isPlain(state.source) ? state.source : {};
    const url = URL.parse(config.siteUrl ?? String(frontity.url ?? "")) ?? undefined;

    const named = sourceOptionsOf(state, url, config);
    const blocks = blockNamesOf(packages);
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
      replacements: replacementsOf(packages, blocks),
      ownParameters: Object(state.router).ownParameters ?? [],
      editorBlocks: editorBlocksOf(packages),
      hasSiteScripts: source.siteScripts === true,
      runsOwnCode: packages.some(runsOwnCode),
      assets: project.assets.sites[settings.name]!,
      middleware,
    };
  }
}
