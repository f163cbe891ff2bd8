/** Firefox restores a page's position, and waits for sheets, by rules of its own. Playwright cannot drive a stock Firefox, and Puppeteer can. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launch } from "puppeteer-core";
import { describeWith, found, root } from "./support/needs.ts";
import { eventually, startSite, stoppedAfter, THEME_BUILD } from "./support/site.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();

// Whatever Firefox would ask of other hosts goes to a closed port of this machine.
const OFFLINE = {
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": 9,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": 9,
  "network.proxy.failover_direct": false,
};

describeWith(["Firefox"], "in Firefox", () => {
  let wordpress, browser;

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    browser = await launch({
      browser: "firefox",
      executablePath: found.Firefox,
      extraPrefsFirefox: OFFLINE,
      timeout: 120_000,
    });
    await keep({ stop: () => browser.close() });
  });

  test("Back restores the position, also after a reload", async () => {
    await insertPost(wordpress, {
      post_title: "Long",
      post_content: "<p>Words and more words.</p>".repeat(80),
    });
    const site = await keep(startSite({ FRONTITY_SOURCE_URL: wordpress.url }));
    await site.get("/long/");
    const page = await browser.newPage();
    const until = (read, wanted) =>
      eventually(async () => expect(await page.evaluate(read)).toEqual(wanted), 60_000);
    const shows = (title) =>
      until(
        () =>
          window.frontity?.state.frontity.rendering === "csr" &&
          !window.isOld &&
          document.querySelector("h1")?.textContent,
        title,
      );

    await page.goto(`${site.url}/long/`);
    for (const [top, reloads] of [
      [900, false],
      [1300, true],
    ]) {
      await shows("Long");
      await page.mouse.wheel({ deltaY: 1 }).then(() => sleep(500));
      await page.evaluate((to) => scrollTo({ top: to, behavior: "instant" }), top).then(() => sleep(300));
      await page.evaluate(() => frontity.actions.router.set("/sample-page/"));
      await shows("Sample Page");
      if (reloads)
        await page.evaluate(() => void ((window.isOld = true), setTimeout(() => location.reload())));
      await shows("Sample Page");
      await page.evaluate(() => void setTimeout(() => history.back()));
      await until(() => [location.pathname, Math.round(scrollY)], ["/long/", top]);
    }
  }, 400_000);

  test("an optimized page's scripts wait for its sheets", async () => {
    wordpress.addMustUsePlugin("early", readFileSync(join(root, "e2e/php/plugins/early-paint.php"), "utf8"));
    const site = await keep(startSite({ FRONTITY_SOURCE_URL: wordpress.url }, { buildFolder: THEME_BUILD }));
    await eventually(async () =>
      expect((await site.get("/sample-page/")).text).toContain("data-frontis-href"),
    );
    const page = await browser.newPage();
    await page.setRequestInterception(true);
    page.on("request", (request) =>
      sleep(request.url().endsWith(".css") ? 1000 : 0).then(() => request.continue()),
    );
    await page.goto(`${site.url}/sample-page/`, { timeout: 120_000 });
    expect(
      await page.evaluate("[log.join(), Boolean(document.querySelector('[data-frontis-href]'))]"),
    ).toEqual(["head,after head,in content,foot rgb(0, 128, 0) loading,ready,load", true]);
  });
});
