import * as fs from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { startFrontity } from "./frontity.ts";
import type { Gateway } from "./gateway.ts";
import { download, rate, ratesInTurn, visitMany } from "./load.ts";
import { buildFolder, startBare, startFrontis, type Running } from "./processes.ts";
import { linksOf, median, PAGES, round, secondsFor, type Bench } from "./shared.ts";

async function withBoth(
  gateway: Gateway,
  env: NodeJS.ProcessEnv,
  use: (ours: Running, theirs: Running) => Promise<void>,
): Promise<void> {
  const [ours, theirs] = [await startFrontis(gateway.url, env), await startFrontity()];
  await use(ours, theirs);
  await Promise.all([ours.stop(), theirs.stop()]);
}

export const throughput = ({ gateway, report }: Bench): Promise<void> =>
  withBoth(gateway, {}, async (ours, theirs) => {
    for (const [name, path] of Object.entries(PAGES)) {
      const file = join(buildFolder, "page.gz");
      fs.writeFileSync(file, (await download(ours.url + path, "gzip")).body);
      const bareServer = await startBare(file);
      const [own = 0, bare = 0] = await ratesInTurn([ours.url + path, bareServer.url], "gzip");
      const frontity = await rate(theirs.url + path, "gzip");
      await bareServer.stop();
      const figures = `${round(own)}/s: ${round(own / frontity)} × Frontity (${round(frontity)}), ${round(own / bare)} × bare (${round(bare)})`;
      report(`requests a second, ${name}`, figures);
    }
  });

export async function render({ gateway, report }: Bench): Promise<void> {
  gateway.replays = true;
  await withBoth(gateway, { FRONTITY_CACHE_TTL: "0" }, async (ours, theirs) => {
    for (const [name, path] of Object.entries(PAGES)) {
      const [own, frontity] = [
        await rate(ours.url + path, "identity"),
        await rate(theirs.url + path, "identity"),
      ];
      report(
        `render cost, ${name}`,
        `${round(own)}/s: ${round(own / frontity)} × Frontity (${round(frontity)})`,
      );
    }
  });
  gateway.replays = false;
}

const TURNS = 5;

export async function firstVisits({ wordpress, gateway, report }: Bench): Promise<void> {
  const links = await linksOf(wordpress);
  const timeOf = (start: () => Promise<Running>): Promise<number> =>
    secondsFor(async () => {
      const { url, stop } = await start();
      for (const link of links) await download(url + link, "gzip");
      await stop();
    });
  // They take turns, so that a slow minute of the machine falls on both.
  const [own, frontity]: [number[], number[]] = [[], []];
  for (let turn = 0; turn < TURNS; turn++) {
    own.push(await timeOf(() => startFrontis(gateway.url)));
    frontity.push(await timeOf(startFrontity));
  }
  const ratios = own.map((seconds, turn) => frontity[turn]! / seconds);
  report(
    `from the start until ${links.length} links have been served`,
    `${round(median(own))} s: ${round(median(ratios))} × as fast as Frontity (${round(median(frontity))} s); each turn ${ratios.map(round).join(", ")}`,
  );
}

export const sizes = ({ gateway, report }: Bench): Promise<void> =>
  withBoth(gateway, {}, async (ours, theirs) => {
    const [ownHtml, theirHtml] = [
      String((await download(`${ours.url}/`)).body),
      String((await download(`${theirs.url}/`)).body),
    ];
    const gzipped = async (url: string, paths: string[]): Promise<number> =>
      (
        await Promise.all(
          [...new Set(paths)].map(async (path) => gzipSync((await download(url + path)).body).length),
        )
      ).reduce((sum, bytes) => sum + bytes, 0) / 1000;
    const own = await gzipped(ours.url, ownHtml.match(/\/static\/[^"]+\.js/g)!);
    const all = await gzipped(
      ours.url,
      fs
        .readdirSync(join(buildFolder, "static"))
        .flatMap((name) => (name.endsWith(".js") ? `/static/${name}` : [])),
    );
    const frontity = await gzipped(theirs.url, theirHtml.match(/\/static\/[^"]+\.module\.[^"]+\.js/g)!);
    report(
      "JavaScript for the home page, gzipped",
      `${own.toFixed(1)} kB (Frontity ${frontity.toFixed(1)} kB); with every chunk of other pages ${all.toFixed(1)} kB`,
      own < 145,
    );
    const [ownSize, theirSize] = [Buffer.byteLength(ownHtml) / 1000, Buffer.byteLength(theirHtml) / 1000];
    report(
      "the home page's HTML",
      `${round(ownSize)} kB: ${round(ownSize / theirSize)} × Frontity (${round(theirSize)} kB)`,
      ownSize < theirSize / 3,
    );
  });

export async function memory({ gateway, report }: Bench): Promise<void> {
  const ours = await startFrontis(gateway.url);
  gateway.replays = true;
  gateway.inventsMisses = true;
  const readings: number[] = [];
  const paths = Object.values(PAGES);
  for (let part = 0; part < 10; part++) {
    await visitMany(
      10_000,
      (index) =>
        ours.url + (index % 4 ? `/missing-${part}-${index}/` : `${paths[index % 3]}?from=${part}-${index}`),
    );
    readings.push(ours.memory());
  }
  await ours.stop();
  gateway.replays = gateway.inventsMisses = false;
  const isLevel = Math.max(...readings.slice(5)) < Math.max(...readings.slice(0, 5)) * 1.15;
  report(
    "memory, at every 10,000 of 100,000 distinct links",
    `${readings.map(Math.round).join(", ")} MB`,
    Math.max(...readings) < 400 && isLevel,
  );
}

/** Adds posts to the site, so it runs last. */
export async function scale({ wordpress, gateway, report }: Bench): Promise<void> {
  async function countRequests(): Promise<number[]> {
    gateway.count = 0;
    const ours = await startFrontis(gateway.url, { FRONTITY_CACHE_TTL: "0" });
    const counts = [gateway.count];
    for (const path of Object.values(PAGES)) {
      gateway.count = 0;
      await download(ours.url + path);
      counts.push(gateway.count);
    }
    await ours.stop();
    return counts;
  }
  const before = await countRequests();
  await wordpress.php(`
    wp_defer_term_counting(true);
    foreach (get_posts(['numberposts' => -1]) as $post)
      for ($copy = 1; $copy < 10; $copy++)
        wp_insert_post(['ID' => 0, 'guid' => '', 'post_name' => "$post->post_name-copy-$copy", 'post_date' => date('Y-m-d H:i:s', strtotime($post->post_date) + $copy * 3600)] + wp_slash($post->to_array()));
    wp_defer_term_counting(false);`);
  const after = await countRequests();
  report(
    "requests for start-up, home, category and post",
    `${before.join(", ")}; with ten times the posts ${after.join(", ")}`,
    after.every((count, index) => count <= before[index]!),
  );
}
