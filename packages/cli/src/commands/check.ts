import * as fs from "node:fs";
import { join, resolve } from "node:path";
import type { Handler } from "../../../../server/adapters/express.ts";
import { closedError } from "../../../../server/wordpress/page/closure.ts";
import { Checker } from "../../../check/src/checker.ts";
import { startChromium } from "../../../check/src/chromium.ts";
import { describePaint, type CheckedLink } from "../../../check/src/difference.ts";
import { reportPage } from "../../../check/src/report.ts";
import { chooseSamples } from "../../../check/src/samples.ts";
import { loadProject } from "../../../settings/src/project.ts";
import { command, type Task } from "../command.ts";
import { readOptions, type CommonOptions } from "../options.ts";
import { buildApart, importBuild } from "../steps/import-build.ts";
import { listen, type Listening } from "../steps/listen.ts";
import { loadTool } from "../steps/tools.ts";
import { addressesOf, openWordPress } from "../steps/wordpress.ts";
import { type Note, Notes } from "../../../check/src/notes.ts";
import { readConfig } from "../../../../server/runtime/config.ts";
import { readAddress } from "../../../../server/wordpress/transport/address.ts";
import type { SourceOptions } from "../../../../server/wordpress/wordpress.ts";
import { type Fault, checkLive } from "../../../check/src/live.ts";
import { keepsWordPressTheme } from "../../../settings/src/packages.ts";

export interface CheckOptions extends CommonOptions {
  /** Check the site that has gone live, at its public address, in place of the project. */
  live?: boolean;
  /** More links to compare, with commas between. */
  links?: string;
  /** Which site, if there are several. */
  site?: string;
  /** The report's folder. */
  out?: string;
  /** A build to use. Without it, the project is built first. */
  buildFolder?: string;
  /** `false` compares only the HTML. */
  browser?: boolean;
  /** `false` leaves out the paint times, which take some seconds for each page. */
  paint?: boolean;
  /** The browser's program, if it is not found by itself. */
  chromium?: string;
}

export interface CheckResult {
  /** The version of this shape. */
  version: 1;
  isReady: boolean;
  usedBrowser: boolean;
  /** The report's file. */
  report: string;
  links: CheckedLink[];
  /** What costs speed, or hides visitors' addresses from WordPress. It is no difference. */
  notes: Note[];
  /** With `live`: what is wrong. The other lists are then empty, and there is no report. */
  faults?: Fault[];
}

const DEFAULTS = {
  live: false,
  links: "",
  site: "",
  out: ".frontis/check",
  buildFolder: "",
  browser: true,
  paint: true,
  chromium: "",
};

/** On a port of its own, and with nothing that a running server shares. */
async function serveApart(build: string, base: string): Promise<Listening> {
  const { createHandler } = await importBuild(build);
  const listening = await listen((request, response) => handler(request, response), {
    port: 0,
    host: "127.0.0.1",
  });
  const { env } = process;
  process.env = { ...env, FRONTITY_REDIS_URL: "", FRONTITY_PURGE_URL: "" };
  const handler: Handler = createHandler({
    siteUrl: listening.url + base,
    cacheFolder: "off",
    cacheTtl: 3600,
    readAhead: false,
    sourceConcurrency: 2,
    logLevel: "silent",
  });
  process.env = env;
  return { ...listening, url: listening.url + base, close: () => listening.close().finally(handler.close) };
}

/** Only an earlier report's own files are removed. */
function prepareFolder(folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder))
    if (/^\d+-\d+-(wordpress|project)\.png$/.test(name)) fs.rmSync(join(folder, name));
}

function summaryOf(links: CheckedLink[], { say }: Task): string {
  const times = links.flatMap(({ link, paint }) => (paint ? `  ${link}  ${describePaint(paint)}` : []));
  if (times.length)
    say(["\nThe largest paint on a slow phone, beside WordPress behind a page cache:", ...times].join("\n"));
  const different = links.filter(({ differences }) => differences.length);
  for (const { link, kind, differences } of different)
    say(
      [`\n${link} (${kind})`, ...differences.map(({ what, wayOut }) => `  - ${what}\n    ${wayOut}`)].join(
        "\n",
      ),
    );
  return different.length
    ? `${different.length} of ${links.length} links differ from WordPress's.`
    : `All ${links.length} links match WordPress's.`;
}

async function checkLiveSite(
  source: SourceOptions,
  siteUrl: URL | undefined,
  { step, signal, say }: Task,
): Promise<CheckResult> {
  const site =
    siteUrl?.href.replace(/\/$/, "") ?? (readConfig().sourceAddress && readAddress(source.url).bases[0]);
  if (!site)
    throw new Error("The site's public address is not known. Set FRONTITY_SITE_URL or state.frontity.url.");
  const faults: Fault[] = [];
  const reader = await step("Checking WordPress", () =>
    openWordPress(source, signal, { sourceConcurrency: 2 }).catch(({ message }: Error) => {
      signal?.throwIfAborted();
      faults.push({ kind: "wordpress", what: "WordPress cannot be read from this machine", wayOut: message });
    }),
  );
  faults.push(...(await step(`Checking ${site}`, () => checkLive(site, reader?.profile))));
  const seen = reader ? new Notes(reader).list(false, new URL(site)) : [];
  const notes = seen.filter(({ kind }) => kind === "address" && !faults.some((one) => one.kind === kind));
  for (const { what, wayOut } of [...faults, ...notes]) say(`\n${what}\n  ${wayOut}`);
  say(
    faults.length
      ? `\n${site} has ${faults.length === 1 ? "a fault" : `${faults.length} faults`}.`
      : `\n${site} has no faults.`,
  );
  return { version: 1, isReady: !faults.length, usedBrowser: false, report: "", links: [], notes, faults };
}

export const check = command(async (given: CheckOptions, task): Promise<CheckResult> => {
  const { cwd, step, signal, say, warn } = task;
  const options = readOptions("check", DEFAULTS, given);
  const { sites } = await step("Reading the settings", () => loadProject(cwd));
  const site = options.site
    ? sites.find(({ name }) => name === options.site)
    : sites.length === 1 && sites[0];
  if (!site)
    throw new Error(
      `Choose a site with --site. This project has: ${sites.map(({ name }) => name).join(", ")}.`,
    );
  const { source, siteUrl } = addressesOf(site.settings);
  if (!source) throw new Error("No WordPress site is set. Set state.source.url or FRONTITY_SOURCE_URL.");
  if (options.live) return checkLiveSite(source, siteUrl, task);
  const reader = await step("Checking WordPress", () =>
    openWordPress(source, signal, { sourceConcurrency: 2 }),
  );
  const { frontEnd, isFrontEndBlank, closedBecause, title } = reader.profile;
  if (closedBecause) throw new Error(closedError(closedBecause).detail);
  if (!frontEnd || isFrontEndBlank)
    throw new Error(
      "WordPress's front end is switched off, so there is nothing to compare with. `frontis info` checks its API.",
    );
  const samples = await step("Choosing links", () =>
    chooseSamples(reader, options.links.split(/\s*,\s*/).filter(Boolean)),
  );
  const build = options.buildFolder
    ? resolve(cwd, options.buildFolder)
    : await buildApart(task, "check-build");
  const folder = resolve(cwd, options.out);
  prepareFolder(folder);

  const browser = options.browser
    ? await startChromium(options.chromium, () => loadTool("playwright-core", task))
    : undefined;
  if (options.browser && !browser)
    warn(
      "No Chromium or Chrome was found, so requests, browser errors and the look are not compared. Name one with --chromium.",
    );
  let server: Listening | undefined;
  let checker: Checker | undefined;
  try {
    server = await serveApart(build, siteUrl?.pathname.replace(/\/$/, "") ?? "");
    const selector = sites.length > 1 ? `frontity_name=${encodeURIComponent(site.name)}` : "";
    const keepsTheme = keepsWordPressTheme(site);
    const { regions } = (await importBuild(build)).inspect().find((one) => one.site === site.name)!;
    const seen = new Notes(reader, regions);
    checker = new Checker({
      reader,
      url: server.url,
      selector,
      browser,
      folder,
      keepsTheme,
      measuresPaint: options.paint,
      notes: seen,
    });
    const links: CheckedLink[] = [];
    for (const sample of samples) {
      const failed = (error: Error): CheckedLink => ({
        link: sample[0],
        kind: sample[1],
        screenshots: [],
        differences: [
          {
            kind: "status",
            what: `It could not be compared: ${error.message.split("\n")[0]}`,
            wayOut: "Run the check again. `frontis info` shows whether WordPress answers.",
          },
        ],
      });
      links.push(
        await step(`${links.length + 1} of ${samples.length}: ${sample[0]}`, () =>
          checker!.check(sample).catch(failed),
        ),
      );
    }
    const [summary, report] = [summaryOf(links, task), join(folder, "index.html")];
    const notes = seen.list(keepsTheme, siteUrl);
    for (const { what, wayOut } of notes) say(`\n${what}\n  ${wayOut}`);
    fs.writeFileSync(report, reportPage(`${title}: WordPress and the project`, summary, links, notes));
    say(`\n${summary}\nThe report is ${report}`);
    return {
      version: 1,
      isReady: links.every(({ differences }) => !differences.length),
      usedBrowser: Boolean(browser),
      report,
      links,
      notes,
    };
  } finally {
    await browser?.close();
    await checker?.close();
    await server?.close();
  }
});
