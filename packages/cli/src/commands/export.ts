import { join, resolve } from "node:path";
import type { Exporter, ExporterOptions } from "../../../../server/adapters/exporter.ts";
import type { PublicError } from "../../../../server/runtime/errors.ts";
import { Crawl } from "../../../export/src/crawl.ts";
import { ExportFolder } from "../../../export/src/folder.ts";
import { command, type Task } from "../command.ts";
import { readOptions, type CommonOptions } from "../options.ts";
import { buildApart, importBuild } from "../steps/import-build.ts";
import { listen } from "../steps/listen.ts";

export interface ExportOptions extends CommonOptions, ExporterOptions {
  out?: string;
  /** A build to use. Without it, the project is built first. */
  buildFolder?: string;
}

export interface ExportResult {
  folder: string;
  pages: number;
  files: number;
  written: number;
  removed: number;
}

const PROGRESS_TIME = 3000;
const MOST_NAMED = 10;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function address(given: string, flag: string): string | undefined {
  const url = URL.parse(given);
  if (given && !/^https?:$/.test(url?.protocol ?? ""))
    throw new Error(`${flag} must be an address such as https://example.com, and is "${given}".`);
  return url ? (url.origin + url.pathname).replace(/\/(graphql\/?)?$/, "") : undefined;
}

function report({ say, warn }: Task, crawl: Crawl, exporter: Exporter, server?: string): void {
  const some = (links: string[]): string =>
    links.toSorted().slice(0, MOST_NAMED).join(", ") +
    (links.length > MOST_NAMED ? `, and ${links.length - MOST_NAMED} more` : "");
  if (crawl.missing.length) warn(`The site links to these, which it does not have: ${some(crawl.missing)}`);
  if (crawl.unfit.length)
    warn(`No file can have the name of these, so they are left out: ${some(crawl.unfit)}`);
  if (!exporter.hasUrl)
    warn("Canonical links, feeds and sitemaps name localhost. Give the site's address with --url.");
  const needs = "Search, new comments, later pages of comments, forms and passwords";
  say(
    server
      ? `${needs} go to ${server}. Start that server with FRONTITY_ALLOWED_ORIGINS=${new URL(exporter.url).origin}`
      : `${needs} need a server. Point them at a running one with --server <address>.`,
  );
}

async function crawlInto(folder: ExportFolder, exporter: Exporter, { say, signal }: Task): Promise<Crawl> {
  const { url, close } = await listen(exporter.handler, { port: 0, host: "127.0.0.1" });
  let saidAt = Date.now();
  const crawl = new Crawl(exporter, url, folder, signal, () => {
    if (Date.now() - saidAt < PROGRESS_TIME) return;
    saidAt = Date.now();
    say(`  ${crawl.pages} pages, ${crawl.waiting} more links found`);
  });
  try {
    await crawl.run();
    return crawl;
  } catch (error) {
    // The build has its own copy of the class.
    throw new Error((error as PublicError).detail ?? (error as Error).message, { cause: error });
  } finally {
    await close();
  }
}

export const exportSite = command(async (given: ExportOptions, task): Promise<ExportResult> => {
  const options = readOptions("export", { out: "", url: "", server: "", site: "" }, given);
  if (!options.out) throw new Error("Name the folder to write, as in `frontis export --out site`.");
  const [url, server] = [address(options.url, "--url"), address(options.server, "--server")];
  const out = resolve(task.cwd, options.out);
  const folder = new ExportFolder(out);
  let exporter: Exporter | undefined;
  try {
    const { buildFolder } = readOptions("export", { buildFolder: "" }, given);
    const build = buildFolder ? resolve(task.cwd, buildFolder) : await buildApart(task, "export-build");
    const { createExporter } = await importBuild(build);
    exporter = await createExporter({ site: options.site, url, server });
    const assets = new URL(exporter.publicPath, "http://localhost").pathname.slice(1);
    folder.addAll(join(build, "static"), assets, (name) => !/\.(gz|br)$/.test(name));
    folder.addAll(join(build, "public"), "");
    // GitHub Pages would otherwise leave out every name that starts with an underscore.
    folder.add(".nojekyll", "");
    const crawl = await task.step("Exporting the pages", () => crawlInto(folder, exporter!, task));
    folder.add(
      "_redirects",
      crawl.redirects
        .toSorted()
        .map((line) => `${line}\n`)
        .join(""),
    );
    const counts = await task.step("Writing the changes", () => folder.commit());
    task.say(
      `${counted(crawl.pages, "page")} and ${counted(crawl.redirects.length, "redirect")} are in ${out}: ${counts.files} files, ${counts.written} written, ${counts.removed} removed.`,
    );
    report(task, crawl, exporter, server);
    return { folder: out, pages: crawl.pages, ...counts };
  } finally {
    exporter?.handler.close();
    folder.discard();
  }
});
