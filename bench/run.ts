/** `npm run bench [measure…]`: Frontis, Frontity and Next.js side by side, on one WordPress. docs/performance.md has the method. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { build } from "../packages/cli/src/commands/index.ts";
import { hasNativePhp, startWordPress } from "../packages/local-wordpress/src/index.ts";
import { ownFolder } from "../packages/settings/src/own-package.ts";
import { api } from "./api.ts";
import { cheapHost } from "./cheap-host.ts";
import { edits } from "./edits.ts";
import { buildFrontity } from "./frontity.ts";
import { startGateway } from "./gateway.ts";
import { largeSite } from "./large-site.ts";
import { firstVisits, memory, render, scale, sizes, throughput } from "./measures.ts";
import { paint } from "./paint.ts";
import { buildFolder } from "./processes.ts";
import { next } from "./rivals.ts";
import { exporting, upkeep } from "./upkeep.ts";
import { largeMenu, withPlugins } from "./with-plugins.ts";

const measures = {
  sizes,
  throughput,
  render,
  firstVisits,
  next,
  memory,
  upkeep,
  withPlugins,
  edits,
  paint,
  cheapHost,
  largeMenu,
  exporting,
  largeSite,
  api,
  scale,
};
const chosen = process.argv.slice(2);
const content =
  process.env.THEME_TEST_DATA ?? join(ownFolder, "../shared/wordpress-data/themeunittestdata.wordpress.xml");

const [problem] = [
  chosen.some((name) => !(name in measures)) && `The measures are: ${Object.keys(measures).join(", ")}.`,
  !hasNativePhp() &&
    "The benchmark needs PHP with SQLite, GD and XML. On Debian: apt-get install php-cli php-sqlite3 php-gd php-xml.",
  spawnSync("wrk").error && "The benchmark needs wrk. On Debian: apt-get install wrk.",
  !existsSync(content) &&
    "The benchmark needs WordPress's theme test content. Set THEME_TEST_DATA to themeunittestdata.wordpress.xml.",
].filter(Boolean);
if (problem) {
  console.error(problem);
  process.exit(1);
}

const gateway = await startGateway();
console.log("Building Frontity (a few minutes the first time) and Frontis…");
if (!chosen.length || chosen.some((name) => /sizes|throughput|render|firstVisits/.test(name)))
  buildFrontity(gateway.url);
await build({ cwd: join(ownFolder, "demo"), buildFolder, mode: "production" });
console.log("Starting WordPress…");
const wordpress = await startWordPress({ engine: "native", constants: { WP_HOME: gateway.url } });
try {
  gateway.target = wordpress.url;
  await wordpress.php(
    readFileSync(join(ownFolder, "e2e/php/import.php"), "utf8"),
    readFileSync(content, "utf8"),
  );
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  const report = (measure: string, figures: string, holds?: boolean): void => {
    console.log(`${holds === undefined ? "      " : holds ? "holds " : "MISSED"}  ${measure}: ${figures}`);
    if (holds === false) process.exitCode = 1;
  };
  for (const [name, measure] of Object.entries(measures))
    if (!chosen.length || chosen.includes(name)) await measure({ wordpress, gateway, report });
} catch (error) {
  console.error(error);
  process.exitCode = 1;
} finally {
  gateway.stop();
  await wordpress.stop();
  process.exit();
}
