/** Firefox restores a page's position by rules of its own. Playwright cannot drive a stock Firefox, and Puppeteer can. */
import { setTimeout as sleep } from "node:timers/promises";
import { launch } from "puppeteer-core";
import { describeWith, found } from "./support/needs.ts";
import { eventually, startSite, stoppedAfter } from "./support/site.ts";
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
  test("Back restores the position, also after a reload", async () => {
    const wordpress = await keep(newWordPress());
    await insertPost(wordpress, {
      post_title: "Long",
      post_content: "<p>Words and more words.</p>".repeat(80),
    });
    const site = await keep(startSite({ FRONTITY_SOURCE_URL: wordpress.url }));
    await site.get("/long/");
    const browser = await launch({
      browser: "firefox",
      executablePath: found.Firefox,
      extraPrefsFirefox: OFFLINE,
      timeout: 120_000,
    });
    await keep({ stop: () => browser.close() });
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
});
