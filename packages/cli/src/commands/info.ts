import { release } from "node:os";
import { readConfig } from "../../../../server/runtime/config.ts";
import { closedError } from "../../../../server/wordpress/page/closure.ts";
import { apiUrl } from "../../../../server/wordpress/rest/api.ts";
import type { Reader } from "../../../../server/wordpress/rest/reader.ts";
import { ownManifest } from "../../../settings/src/own-package.ts";
import { findModule } from "../../../settings/src/packages.ts";
import { loadProject, settingsFile } from "../../../settings/src/project.ts";
import { command } from "../command.ts";
import type { CommonOptions } from "../options.ts";
import { knownPlugins, shopProblems } from "../steps/known-plugins.ts";
import { schemaWarnings, sourcesOf } from "../steps/site-types.ts";
import { addressesOf, openWordPress } from "../steps/wordpress.ts";
import { inspectSource } from "../steps/inspect.ts";

export interface SiteReport {
  name: string;
  packages: string[];
  /** What was found out about WordPress, by topic. */
  wordpress: Record<string, string>;
  /** What will not work, and why. */
  problems: string[];
  /** Whether WordPress could not be read at all. */
  hasFailed: boolean;
}

export interface Info {
  versions: Record<string, string>;
  sites: SiteReport[];
  warnings: string[];
}

function findings({ profile }: Reader): SiteReport["wordpress"] {
  const { names } = knownPlugins(profile);
  const sample = Object.entries(profile.known).find(([, { of }]) => of === "post")?.[0];
  return {
    Site: `${profile.title} (${profile.home}), ${profile.language}`,
    API: `wp/v2 at ${apiUrl(profile.api, "/wp/v2")}${profile.api.needsCredentials ? ", with credentials" : ""}`,
    Types: profile.types.map(({ slug, archive }) => (archive ? `${slug} (${archive})` : slug)).join(", "),
    Taxonomies: profile.taxonomies.map(({ slug }) => slug).join(", "),
    Permalinks: `${profile.permalinks.isPretty ? "pretty" : "plain"}${sample ? `, such as ${sample}` : ""}`,
    "Front page": profile.frontPage ? `page ${profile.frontPage}` : "the latest posts",
    "Posts a page": `${profile.perPage}${profile.isPerPageSure ? "" : " (a best guess)"}`,
    Menu: {
      plugin: "from the plugin",
      classic: "a classic menu",
      navigation: "the navigation block",
      pages: profile.pages.hasClassicMenu ? "a classic menu, read from the home page" : "the top-level pages",
    }[profile.menus[0] ?? "pages"],
    Plugin: profile.hasPlugin ? "the Frontis plugin is active" : "the Frontis plugin is not installed",
    ...(names.length > 0 && { "Other plugins": names.join(", ") }),
    ...(profile.languages.length > 1 && { Languages: profile.languages.map(({ tag }) => tag).join(", ") }),
  };
}

async function problemsOf(reader: Reader): Promise<string[]> {
  const { profile, source } = reader;
  const { previewAuthKey, cacheTtl } = readConfig();
  const { editorCredentials: credentials, api } = source;
  const me =
    credentials &&
    (await api
      .get(apiUrl(profile.api, "/wp/v2/users/me"), { authorization: credentials })
      .catch(() => undefined));
  const failing = [...profile.types, ...profile.taxonomies].flatMap(({ slug, isFailing, isViewable }) =>
    isFailing && isViewable ? slug : [],
  );
  const checks: Array<[unknown, string]> = [
    [profile.closedBecause, closedError(profile.closedBecause ?? "").detail],
    [
      failing.length,
      `WordPress answers the list of ${failing.join(", ")} with a server error, so only those are not served. Its PHP error log has the cause.`,
    ],
    [
      profile.api.isAccount,
      "The REST API answers only with an account, so each post is checked against its public page, which costs a request. With the Frontis plugin it does not.",
    ],
    [
      !profile.frontEnd && !profile.closedBecause,
      "The front end does not answer, so redirects and former slugs are not followed, and 10 posts a page are assumed. Set state.source.params.per_page if that is wrong.",
    ],
    [
      profile.frontEnd && !profile.isPerPageSure,
      "The site has too few posts to be sure of their number on a page. Set state.source.params.per_page if the guess is wrong.",
    ],
    [!profile.authorShape, "WordPress does not list its authors, so posts may show none."],
    [
      !profile.hasPlugin && !profile.isPluginOutdated,
      `Without the plugin, the Preview button and share links do not lead here, and an edit takes about ${cacheTtl ?? 10} s to show.`,
    ],
    [
      profile.isPluginOutdated,
      "The Frontis plugin is too old for this server, and is not used. Update it in WordPress.",
    ],
    [
      profile.hasPlugin && !previewAuthKey,
      "FRONTITY_PREVIEW_AUTH_KEY is not set, so the plugin's purges are refused. Set it to the plugin's key.",
    ],
    [
      !profile.hasPlugin && !credentials,
      "WordPress sees all commenters as one address, so a second comment within 15 s has to wait.",
    ],
    [
      me && me.code,
      "WordPress does not take FRONTITY_EDITOR_AUTH or FRONTITY_SOURCE_AUTH as a user's login. Use an application password, over HTTPS.",
    ],
    [
      !profile.namespaces.includes("contact-form-7/v1"),
      "Contact Form 7 is not active, so there are no forms to send.",
    ],
  ];
  return [
    ...checks.flatMap(([applies, problem]) => (applies ? [problem] : [])),
    ...knownPlugins(profile).limits,
    ...(await shopProblems(reader)),
  ];
}

export const info = command(async (_: CommonOptions, { cwd, signal, step, say, warn }): Promise<Info> => {
  const isProject = settingsFile(cwd) ?? findModule([`${cwd}/frontity.config`]);
  const project = isProject ? await loadProject(cwd) : undefined;
  const versions = {
    Frontis: ownManifest.version!,
    Node: process.versions.node,
    React: ownManifest.dependencies!.react!,
    System: `${process.platform} ${release()}`,
  };
  const list = (entries: Record<string, string>): string =>
    Object.entries(entries)
      .map(([name, value]) => `  ${name.padEnd(13)} ${value}`)
      .join("\n");
  say(list(versions));

  const sites: SiteReport[] = [];
  for (const site of project?.sites ?? (addressesOf().source ? [undefined] : [])) {
    const packages =
      site?.packages.map(({ name, manifest }) => (manifest.version ? `${name}@${manifest.version}` : name)) ??
      [];
    const report: SiteReport = {
      name: site?.name ?? "default",
      packages,
      wordpress: {},
      problems: [],
      hasFailed: false,
    };
    const { source } = addressesOf(site?.settings);
    try {
      const reader = source && (await step("Checking WordPress", () => openWordPress(source, signal)));
      Object.assign(
        report,
        reader
          ? { wordpress: findings(reader), problems: await problemsOf(reader) }
          : {
              problems: [
                "No WordPress site is set. Set state.source.url or FRONTITY_SOURCE_URL; until then `frontis dev` starts a local one.",
              ],
            },
      );
    } catch (error) {
      signal?.throwIfAborted();
      Object.assign(report, { hasFailed: true, problems: [(error as Error).message] });
    }
    const about = site
      ? {
          Mode: site.settings.mode,
          ...(site.settings.match && { Match: site.settings.match.join(", ") }),
          Packages: packages.join(", "),
        }
      : {};
    say(
      [
        `\nSite "${report.name}"`,
        list({ ...about, ...report.wordpress }),
        ...report.problems.map((problem) => `  - ${problem}`),
      ].join("\n"),
    );
    sites.push(report);
  }
  const warnings = project
    ? [
        ...project.warnings,
        ...(await inspectSource(project, signal)),
        ...(await schemaWarnings(project, sourcesOf(project), signal)),
      ]
    : [];
  warnings.forEach((warning) => warn(warning));
  return { versions, sites, warnings };
});
