/** A moved site beside its WordPress behind a page cache, on a slow phone. */
import { readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { serveCachedCopy } from "../packages/check/src/cached-copy.ts";
import { paintOf, whenOptimized, type Paint } from "../packages/check/src/paint.ts";
import { startWordPress, type LocalWordPress } from "../packages/local-wordpress/src/index.ts";
import startMariaDb from "../scripts/mariadb.js";
import { startFrontis, themeBuild } from "./processes.ts";
import { median, round, type Bench } from "./shared.ts";

const LOADS = Number(process.env.BENCH_LOADS ?? 3);
const PLUGINS = { WOOCOMMERCE: "woocommerce.php", ELEMENTOR: "elementor.php" };

const INSTALL = `require_once ABSPATH . 'wp-admin/includes/file.php';
  WP_Filesystem();
  copy_dir($input, get_theme_root() . '/' . basename($input));
  wp_clean_themes_cache();
  switch_theme(basename($input));`;

/** For each link, the medians of WordPress and of Frontis. They take turns, and the first turn fills the caches. */
async function paintsOf(wordpress: LocalWordPress, links: string[]): Promise<Paint[][]> {
  const copy = await serveCachedCopy(wordpress.url, async (url) => {
    const reply = await fetch(url, { redirect: "manual" });
    const body = Buffer.from(await reply.arrayBuffer());
    return { status: reply.status, headers: Object.fromEntries(reply.headers), body };
  });
  const site = await startFrontis(wordpress.url, {}, await themeBuild());
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium-headless-shell",
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const paints: Paint[][] = [];
  for (const link of links) {
    await whenOptimized(site.url + link);
    const loads: Paint[][] = [[], []];
    for (let turn = 0; turn <= LOADS; turn++)
      for (const [index, url] of [copy.origin, site.url].entries())
        loads[index]!.push(await paintOf(browser, url + link, { isSlow: turn > 0 }));
    paints.push(
      loads.map(([, ...all]) => ({
        largestPaint: median(all.map((one) => one.largestPaint)),
        shift: median(all.map((one) => one.shift)),
      })),
    );
  }
  await Promise.all([browser.close(), copy.close(), site.stop()]);
  return paints;
}

/** `THEMES` names the folders of themes, as `PATH` does. `WOOCOMMERCE` and `ELEMENTOR` name those plugins' folders. */
export async function paint({ report }: Bench): Promise<void> {
  const themes = process.env.THEMES?.split(delimiter);
  if (!themes) return report("paint", "not measured: set THEMES to the folders of WordPress themes");
  await startMariaDb();
  const wordpress = await startWordPress({
    engine: "native",
    core: process.env.WORDPRESS_CORE,
    databaseSocket: process.env.MARIADB_SOCKET,
    sampleContent: true,
    constants: { WP_HTTP_BLOCK_EXTERNAL: true },
  });
  try {
    for (const [name, file] of Object.entries(PLUGINS))
      if (process.env[name]) await wordpress.addPlugin(process.env[name], file);
    // A plugin finishes its installation in the next request.
    await fetch(wordpress.url);
    const links = await wordpress.php<string[]>(
      readFileSync(join(import.meta.dirname, "paint-site.php"), "utf8"),
    );
    for (const theme of themes) {
      await wordpress.php(INSTALL, theme);
      await fetch(wordpress.url);
      const paints = await paintsOf(wordpress, links);
      const ratios = paints.map(([theirs, ours]) => ours!.largestPaint / theirs!.largestPaint);
      const [theirs, ours] = [0, 1].map((side) =>
        round(median(paints.map((one) => one[side]!.largestPaint))),
      );
      const added = Math.max(0, ...paints.map(([before, after]) => after!.shift - before!.shift));
      report(
        `the largest paint, ${basename(theme)}`,
        `${round(median(ratios))} × WordPress's (${ours} and ${theirs} ms); each page ${ratios.map(round).join(", ")}; at most ${added.toFixed(3)} more shift`,
      );
    }
  } finally {
    await wordpress.stop();
  }
}
