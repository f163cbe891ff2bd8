/** A page as a slow phone gets it: from the load through a first tap, with the CPU slowed four times. */
import { chromium, type Browser } from "playwright-core";
import { download } from "./load.ts";
import { median } from "./shared.ts";

export interface PhoneFigures {
  /** In milliseconds, what each task takes beyond 50. */
  blocking: number;
  largestPaint: number;
  shift: number;
  /** Before the tap, compressed as the server sends it to this browser. */
  scriptKilobytes: number;
  /** The same files, gzipped. */
  gzippedKilobytes: number;
}

const ROUNDS = Number(process.env.BENCH_LOADS ?? 9);
const WATCH = `window.figures = { blocking: 0, largestPaint: 0, shift: 0 };
  const watch = (type, note) => new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type, buffered: true });
  watch("longtask", ({ duration }) => (figures.blocking += duration - 50));
  watch("largest-contentful-paint", ({ startTime }) => (figures.largestPaint = startTime));
  watch("layout-shift", ({ value, hadRecentInput }) => (figures.shift += hadRecentInput ? 0 : value));`;
const SCRIPTS = `performance.getEntriesByType("resource").filter(({ name }) => /\\.js($|\\?)/.test(name)).map((one) => [one.name, one.encodedBodySize])`;

const kilobytes = (sizes: number[]): number => sizes.reduce((sum, size) => sum + size, 0) / 1000;

async function load(browser: Browser, url: string): Promise<PhoneFigures> {
  const context = await browser.newContext({
    viewport: { width: 390, height: 800 },
    isMobile: true,
    hasTouch: true,
  });
  const page = await context.newPage();
  await page.addInitScript(WATCH);
  await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.goto(url);
  await page.waitForTimeout(1200);
  const scripts = await page.evaluate<Array<[url: string, bytes: number]>>(SCRIPTS);
  // The margin, where no link is.
  await page.touchscreen.tap(3, 400);
  await page.waitForTimeout(600);
  const figures = await page.evaluate<PhoneFigures>("figures");
  await context.close();
  const gzipped = await Promise.all(scripts.map(([script]) => download(script, "gzip")));
  return {
    ...figures,
    scriptKilobytes: kilobytes(scripts.map(([, bytes]) => bytes)),
    gzippedKilobytes: kilobytes(gzipped.map(({ body }) => body.length)),
  };
}

/** The medians for each address. They take turns, so that a slow moment of the machine falls on all. */
export async function onPhone(urls: string[]): Promise<PhoneFigures[]> {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium-headless-shell",
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const loads = urls.map((): PhoneFigures[] => []);
  // The first round fills the servers' caches.
  for (let turn = 0; turn <= ROUNDS; turn++)
    for (const [index, url] of urls.entries()) loads[index]!.push(await load(browser, url));
  await browser.close();
  return loads.map(([first, ...all]) => {
    const names = Object.keys(first!) as Array<keyof PhoneFigures>;
    return Object.fromEntries(
      names.map((name) => [name, median(all.map((one) => one[name]))]),
    ) as object as PhoneFigures;
  });
}
