/** Opens a page in a browser that sends nothing but reads. */
import type { Browser, Request, Route } from "playwright-core";
import type { WordPressResponse } from "../../../server/wordpress/transport/exchange.ts";

export const WIDTHS = [1280, 390];
const MOST_HEIGHT = 8000;

export interface View {
  /** The addresses that could not be loaded, each with the reason. */
  failed: Map<string, string>;
  errors: string[];
  /** The names of the cookies that the page and its scripts have set. */
  cookies: string[];
  /** One for each of `WIDTHS`. */
  screenshots: Buffer[];
}

/** Reads an address on WordPress's host, at that host's pace. Undefined for any other. */
export type ReadOfWordPress = (url: string, isPage: boolean) => Promise<WordPressResponse> | undefined;

/** Of WordPress's services only the REST API answers another origin. Playwright would let any reply through. */
const isRefusedByBrowsers = (request: Request, pageUrl: string): boolean =>
  /^(xhr|fetch)$/.test(request.resourceType()) &&
  /\/admin-ajax\.php|[?&]wc-ajax=/.test(request.url()) &&
  new URL(request.url()).origin !== new URL(pageUrl).origin;

async function answer(route: Route, read: ReadOfWordPress): Promise<void> {
  const request = route.request();
  if (!["GET", "HEAD"].includes(request.method())) return route.abort("blockedbyclient");
  const reading = read(request.url(), request.isNavigationRequest());
  if (!reading) return route.continue();
  const { status, headers, body } = await reading;
  const kept = Object.entries(headers).filter(([name]) =>
    /^(content-type|location|access-control-allow-origin)$/.test(name),
  );
  await route.fulfill({ status, body, headers: Object.fromEntries(kept) as Record<string, string> });
}

/** Runs in the page. Lazy pictures load only near the screen. */
async function loadAllOfPage(): Promise<void> {
  for (let top = 0; top < Math.min(document.documentElement.scrollHeight, 8000); top += innerHeight) {
    scrollTo({ top, behavior: "instant" });
    await new Promise((resolve) => setTimeout(resolve, 60));
  }
  scrollTo({ top: 0, behavior: "instant" });
  const loaded = Promise.allSettled([
    document.fonts.ready,
    ...Array.from(document.images, (image) => image.decode()),
  ]);
  await Promise.race([loaded, new Promise((resolve) => setTimeout(resolve, 3000))]);
}

export async function view(browser: Browser, url: string, read: ReadOfWordPress): Promise<View> {
  const context = await browser.newContext({
    viewport: { width: WIDTHS[0]!, height: 800 },
    reducedMotion: "reduce",
    serviceWorkers: "block",
  });
  const seen: View = { failed: new Map(), errors: [], cookies: [], screenshots: [] };
  try {
    await context.route("**", (route) =>
      answer(route, read).catch(() => route.abort().catch(() => undefined)),
    );
    const page = await context.newPage();
    page.on(
      "request",
      (request) =>
        isRefusedByBrowsers(request, url) &&
        seen.failed.set(request.url(), "a script sends it to WordPress's host, which refuses other origins"),
    );
    page.on("pageerror", ({ message }) => seen.errors.push(message.split("\n")[0]!));
    page.on(
      "response",
      (response) =>
        response.status() >= 400 &&
        !response.request().isNavigationRequest() &&
        seen.failed.set(response.url(), `status ${response.status()}`),
    );
    page.on(
      "requestfailed",
      (request) =>
        /BLOCKED_BY_CLIENT|ABORTED/.test(request.failure()!.errorText) ||
        seen.failed.set(request.url(), request.failure()!.errorText),
    );
    await page.goto(url, { timeout: 120_000 });
    await page.waitForLoadState("networkidle", { timeout: 5000 }).catch(() => undefined);
    for (const width of WIDTHS) {
      await page.setViewportSize({ width, height: 800 });
      await page.evaluate(loadAllOfPage);
      const clip = { x: 0, y: 0, width, height: MOST_HEIGHT };
      seen.screenshots.push(
        await page.screenshot({ fullPage: true, clip, animations: "disabled", timeout: 120_000 }),
      );
    }
    seen.cookies = (await context.cookies(url)).map(({ name }) => name);
    return seen;
  } finally {
    await context.close();
  }
}

/** Runs in the page. A pixel differs if a channel does by more than an eye would notice. */
async function countDifferent(sources: string[]): Promise<number> {
  const images = await Promise.all(
    sources.map(async (source) => createImageBitmap(await (await fetch(source)).blob())),
  );
  const [width, height] = [images[0]!.width, Math.max(...images.map((image) => image.height))];
  const [a, b] = images.map((image) => {
    const canvas = new OffscreenCanvas(width, height).getContext("2d")!;
    canvas.drawImage(image, 0, 0);
    return canvas.getImageData(0, 0, width, height).data;
  });
  let count = 0;
  for (let at = 0; at < a!.length; at += 4)
    for (let channel = at; channel < at + 4; channel++)
      if (Math.abs(a![channel]! - b![channel]!) > 24) {
        count++;
        break;
      }
  return count / (width * height);
}

/** The share of pixels in which two screenshots differ. */
export async function shareDifferent(browser: Browser, a: Buffer, b: Buffer): Promise<number> {
  if (a.equals(b)) return 0;
  const page = await browser.newPage();
  const sources = [a, b].map((bytes) => `data:image/png;base64,${bytes.toString("base64")}`);
  return page.evaluate(countDifferent, sources).finally(() => page.close());
}
