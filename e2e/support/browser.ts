import { found } from "./needs.ts";
import { eventually } from "./site.ts";

// Outside Jest's sandbox it is loaded once for each worker, and not for each file.
const { chromium } = process.getBuiltinModule("node:module").createRequire(__filename)("playwright-core");

const PIXEL = Buffer.from("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==", "base64");

export async function startBrowser() {
  const browser = await chromium.launch({
    executablePath: found.Chromium,
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"],
  });
  return {
    playwright: browser,
    stop: () => browser.close(),
    /** A tab of a new visitor. Nothing leaves this machine: other hosts get an empty answer. */
    async open(url, options = {}) {
      const context = await browser.newContext(options);
      context.setDefaultTimeout(60_000);
      await context.route(
        ({ hostname }) => hostname !== "127.0.0.1" && hostname !== "localhost",
        (route) =>
          route.fulfill(
            route.request().resourceType() === "image"
              ? { contentType: "image/gif", body: PIXEL }
              : { body: "" },
          ),
      );
      const page = await context.newPage();
      const tab = {
        page,
        errors: [],
        queries: [],
        loads: 0,
        async visit(address) {
          const response = await page.goto(address, { waitUntil: "domcontentloaded" });
          if (options.javaScriptEnabled !== false) await tab.hydrated();
          return response;
        },
        hydrated: () =>
          page
            .waitForFunction(() => window.frontity?.state.frontity.rendering === "csr")
            .catch((cause) => {
              throw new Error(`${page.url()} did not hydrate:\n${tab.errors.join("\n")}`, { cause });
            }),
        shows: (selector, text) =>
          eventually(async () =>
            expect((await page.locator(selector).allTextContents()).join("\n")).toMatch(text),
          ),
        stop: () => context.close(),
      };
      page.on(
        "console",
        (message) =>
          message.type() === "error" && tab.errors.push(`${message.text()} ${message.location().url}`),
      );
      page.on("pageerror", (error) => tab.errors.push(String(error)));
      page.on("request", (request) => {
        if (/\/graphql(\?|$)/.test(request.url())) tab.queries.push(request);
        if (request.isNavigationRequest() && request.frame() === page.mainFrame()) tab.loads++;
      });
      if (url) await tab.visit(url);
      return tab;
    },
  };
}
