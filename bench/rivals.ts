/** Frontis beside a Next.js site with the same pages. */
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { ownFolder } from "../packages/settings/src/own-package.ts";
import { download, ratesInTurn } from "./load.ts";
import { onPhone } from "./phone.ts";
import { startFrontis, startProcess, type Running } from "./processes.ts";
import { linksOf, PAGES, round, secondsFor, type Bench } from "./shared.ts";

const folder = join(tmpdir(), "frontis-bench-next");
const cli = "node_modules/next/dist/bin/next";

/** Builds it anew, so that its caches are empty. It has the default theme's sheets, and so the same layout to do. */
async function buildNext(sourceUrl: string): Promise<() => Promise<Running>> {
  const env = { ...process.env, WORDPRESS_URL: sourceUrl, NEXT_TELEMETRY_DISABLED: "1" };
  fs.cpSync(join(ownFolder, "bench/next"), folder, { recursive: true });
  fs.cpSync(join(ownFolder, "packages/theme/src/styles"), join(folder, "app/styles"), { recursive: true });
  fs.rmSync(join(folder, ".next"), { recursive: true, force: true });
  await promisify(execFile)("npm", ["install", "--no-audit", "--no-fund"], { cwd: folder });
  await promisify(execFile)(process.execPath, [cli, "build"], { cwd: folder, env });
  return () => startProcess([cli, "start", "--hostname", "127.0.0.1"], { cwd: folder, env });
}

export async function next({ wordpress, gateway, report }: Bench): Promise<void> {
  const links = await linksOf(wordpress);
  const servers: Running[] = [];
  const seconds: number[] = [];
  for (const start of [() => startFrontis(gateway.url), await buildNext(gateway.url)])
    seconds.push(
      await secondsFor(async () => {
        const { url } = servers[servers.push(await start()) - 1]!;
        for (const link of links)
          if ((await download(url + link, "gzip")).status >= 400)
            throw new Error(`${url + link} was not served.`);
      }),
    );
  const [own = 0, theirs = 0] = seconds;
  report(`first visits to ${links.length} links`, `${round(own)} s, Next.js ${round(theirs)} s`);
  const [ownRate = 0, theirRate = 0] = await ratesInTurn(
    servers.map(({ url }) => url + PAGES.post),
    "gzip",
  );
  report(
    "cached requests a second",
    `${round(ownRate)}: ${round(ownRate / theirRate)} × Next.js (${round(theirRate)})`,
  );

  // Each server checks WordPress for changes in the background, and PHP would take its time from the browser's cores.
  gateway.replays = true;
  for (const name of ["home", "post"] as const) {
    const [ours, rival] = await onPhone(servers.map(({ url }) => url + PAGES[name]));
    const compare = (title: string, key: keyof NonNullable<typeof ours>, unit: string): void =>
      report(`${title}, ${name}`, `${round(ours![key])} ${unit}; Next.js ${round(rival![key])}`);
    compare("blocking time", "blocking", "ms");
    compare("largest paint", "largestPaint", "ms");
    compare("JavaScript as it is sent", "scriptKilobytes", "kB");
    compare("JavaScript, gzipped", "gzippedKilobytes", "kB");
    report(`layout shift, ${name}`, ours!.shift.toFixed(3), ours!.shift < 0.02);
  }
  gateway.replays = false;
  await Promise.all(servers.map(({ stop }) => stop()));
}
