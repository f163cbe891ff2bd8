/** A small shared host, which the gateway imitates, at default settings. */
import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { HostLimits } from "./gateway.ts";
import { addPosts, withPlainSite } from "./plain-site.ts";
import { startFrontis, type Running } from "./processes.ts";
import { round, secondsFor, type Bench } from "./shared.ts";

const HOSTS: Record<string, HostLimits> = {
  "429 above 2 requests a second": { perSecond: 2, status: 429 },
  "600 ms, and 508 above 3 at once": { delay: 600, atOnce: 3, status: 508 },
  "600 ms, and 429 above 3 at once": { delay: 600, atOnce: 3, status: 429 },
};

const statusOf = (url: string, signal?: AbortSignal): Promise<number> =>
  fetch(url, { signal }).then(
    async (response) => (await response.arrayBuffer(), response.status),
    () => 0,
  );

/** One visit a second for two minutes from a cold start, each to another post. */
async function visitsUnder(name: string, { gateway, report }: Bench): Promise<void> {
  Object.assign(gateway, { limits: HOSTS[name], count: 0, refused: 0 });
  const site = await startFrontis(gateway.url, {}, undefined, { isDiscovered: false });
  const began = Date.now();
  const visits: Array<Promise<[status: number, end: number]>> = [];
  for (let number = 0; number < 120; number++, await sleep(1000))
    visits.push(
      statusOf(`${site.url}/post-${(number * 7) % 300}/`).then((status) => [status, Date.now() - began]),
    );
  const all = await Promise.all(visits);
  await site.stop();
  const served = all.filter(([status]) => status === 200);
  report(
    `a host with ${name}`,
    `${served.length} of 120 visits got their page, the first after ${round(Math.min(...served.map(([, end]) => end)) / 1000)} s; ${gateway.refused} of ${gateway.count} requests were refused`,
    all.slice(60).every(([status]) => status === 200) && gateway.refused < gateway.count / 10,
  );
}

async function scan(site: Running, { gateway, report }: Bench): Promise<void> {
  await statusOf(`${site.url}/`).then(() => sleep(10_000));
  gateway.limits = { delay: 600 };
  const scanner = new AbortController();
  setMaxListeners(Infinity, scanner.signal);
  for (let number = 0; number < 2000; number++) void statusOf(`${site.url}/scan-${number}/`, scanner.signal);
  const cached: number[] = [];
  for (let second = 0; second < 10; second++, await sleep(1000)) cached.push(await statusOf(`${site.url}/`));
  scanner.abort();
  gateway.count = 0;
  let status = 0;
  const seconds = await secondsFor(async () => {
    for (let tries = 0; tries < 60 && status !== 200; tries++)
      status = await sleep(200).then(() => statusOf(`${site.url}/category/uncategorized/`));
  });
  await sleep(10_000);
  const served = cached.filter((one) => one === 200).length;
  report(
    "a scanner asks for 2,000 missing links and hangs up",
    `${served} of 10 cached pages were served meanwhile, a new archive ${round(seconds)} s after it, and ${gateway.count} requests followed in all`,
    served === 10 && status === 200 && gateway.count < 20,
  );
}

export const cheapHost = (bench: Bench): Promise<void> =>
  withPlainSite(bench, async (wordpress) => {
    const { gateway } = bench;
    await addPosts(wordpress, 0, 300);
    for (const name of Object.keys(HOSTS)) await visitsUnder(name, bench);
    gateway.limits = {};
    const site = await startFrontis(gateway.url);
    await scan(site, bench).finally(site.stop);
    gateway.limits = {};
  });
