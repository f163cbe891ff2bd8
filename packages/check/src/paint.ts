/** How soon a slow phone with an empty cache shows a page. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser } from "playwright-core";

export interface Paint {
  /** The largest contentful paint, in milliseconds. */
  largestPaint: number;
  /** The sum of all layout shifts. */
  shift: number;
}

/** Lighthouse's slow 4G. */
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};
/** What scripts do once a page has loaded counts too. */
const AFTER_LOAD = 500;

const WATCH = `window.frontisPaint = { largestPaint: 0, shift: 0 };
{
  const watch = (type, note) => new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type, buffered: true });
  watch("largest-contentful-paint", ({ startTime }) => (frontisPaint.largestPaint = startTime));
  watch("layout-shift", ({ value }) => (frontisPaint.shift += value));
}`;

/** The page can send nothing but reads. A load that is not slow only fills the caches on its way. */
export async function paintOf(browser: Browser, url: string, { isSlow = true } = {}): Promise<Paint> {
  const context = await browser.newContext({
    viewport: { width: 412, height: 823 },
    deviceScaleFactor: 1.75,
    isMobile: true,
    hasTouch: true,
    serviceWorkers: "block",
  });
  try {
    const page = await context.newPage();
    await page.addInitScript(WATCH);
    const session = await context.newCDPSession(page);
    // Playwright's own routes would switch off the browser's cache, on which a preload depends.
    session.on("Fetch.requestPaused", ({ requestId, request }) => {
      const isRead = /^(GET|HEAD)$/.test(request.method);
      const going = isRead
        ? session.send("Fetch.continueRequest", { requestId })
        : session.send("Fetch.failRequest", { requestId, errorReason: "BlockedByClient" });
      going.catch(() => undefined);
    });
    await session.send("Fetch.enable", {
      patterns: (["XHR", "Fetch", "Ping", "Document"] as const).map((resourceType) => ({ resourceType })),
    });
    await session.send("Network.enable");
    if (isSlow) await session.send("Network.emulateNetworkConditions", NETWORK);
    await page.goto(url, { timeout: 120_000 });
    if (isSlow) await page.waitForTimeout(AFTER_LOAD);
    // A busy machine reports late, and an empty page never.
    await page
      .waitForFunction("frontisPaint.largestPaint", undefined, { timeout: 20_000 })
      .catch(() => undefined);
    return await page.evaluate<Paint>("frontisPaint");
  } finally {
    await context.close();
  }
}

/** Waits until a page's optimized copy has been made. Gives `optimized`, why it is left as it is, or nothing where pages are not optimized. */
export async function whenOptimized(url: string): Promise<string | undefined> {
  for (let tries = 300; ; tries--, await sleep(100)) {
    const { headers } = await fetch(url, { method: "HEAD", redirect: "manual" });
    const outcome = /\bpaint;desc="(.*?)"/.exec(headers.get("server-timing") ?? "")?.[1];
    if (headers.get("cache-control")?.includes("private")) return "it is made for each visitor";
    if (outcome !== "pending" || !tries) return outcome;
  }
}
