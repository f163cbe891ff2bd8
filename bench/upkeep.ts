/** What visits, edits and exports cost, on stock sites of plain posts. */
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { ownFolder } from "../packages/settings/src/own-package.ts";
import { download } from "./load.ts";
import { addPosts, KEY, requestsToVisitAll, withPlainSite } from "./plain-site.ts";
import { buildFolder, ownBin, startFrontis } from "./processes.ts";
import { round, secondsFor, type Bench } from "./shared.ts";

export const upkeep = (bench: Bench): Promise<void> =>
  withPlainSite(bench, async (wordpress) => {
    const { gateway, report } = bench;
    const visitAll = (url: string): Promise<number> => requestsToVisitAll(gateway, url);
    const note = (measure: string, count: number, most: number): void =>
      report(measure, `${count} requests`, count < most);
    await addPosts(wordpress, 0, 300);
    gateway.count = 0;
    const plain = await startFrontis(gateway.url);
    note("a first visit to 300 posts, start-up included", await visitAll(plain.url), 100);
    await sleep(30_000);
    note("the same half a minute later", await visitAll(plain.url), 30);
    await plain.stop();

    await wordpress.addPlugin(join(ownFolder, "packages/wordpress-plugin"), "frontis.php");
    const told = await startFrontis(gateway.url, { FRONTITY_PREVIEW_AUTH_KEY: KEY });
    await wordpress.php("update_option('frontis_settings', ['server' => $input]);", told.url);
    await visitAll(told.url);
    await wordpress.php("wp_update_post(['ID' => url_to_postid('/post-150/'), 'post_content' => 'Edited']);");
    note("the same after one edit, with the plugin", await visitAll(told.url), 15);
    if (!(await download(`${told.url}/post-150/`)).body.includes("Edited"))
      throw new Error("The edit did not show.");
    await told.stop();
  });

const PEAK =
  'data:text/javascript,process.on("exit", () => console.log("peak", process.resourceUsage().maxRSS))';

export const exporting = (bench: Bench): Promise<void> =>
  withPlainSite(bench, async (wordpress) => {
    const exportAll = async (): Promise<{ seconds: number; megabytes: number }> => {
      const out = fs.mkdtempSync(join(tmpdir(), "frontis-bench-export-"));
      const args = ["--import", PEAK, ownBin, "export", "--out", out, "--build-folder", buildFolder];
      const running = promisify(execFile)(process.execPath, args, {
        env: { FRONTITY_SOURCE_URL: bench.gateway.url },
      });
      const seconds = await secondsFor(() => running).finally(() => fs.rmSync(out, { recursive: true }));
      return { seconds, megabytes: Number(/peak (\d+)/.exec((await running).stdout)![1]) / 1024 };
    };
    await addPosts(wordpress, 0, 1000);
    const small = await exportAll();
    await addPosts(wordpress, 1000, 10_000);
    const large = await exportAll();
    bench.report(
      "an export of 10,000 posts",
      `${round(large.megabytes)} MB, ${round(large.seconds)} s: ${round(large.seconds / small.seconds)} × the time for 1,000 (${round(small.seconds)} s)`,
      large.megabytes < 512,
    );
  });
