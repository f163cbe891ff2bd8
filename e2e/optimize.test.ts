/** WordPress's pages, made to show sooner. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startBrowser } from "./support/browser.ts";
import { describeWith, root } from "./support/needs.ts";
import { built, newProject, settingsFile } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter, THEME_BUILD } from "./support/site.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

const outcomeOf = ({ headers }) => /paint;desc="(.*?)"/.exec(headers.get("server-timing"))?.[1];
const looksOf = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll(".hero, .note")].map((one) => {
      const { color, padding, backgroundImage } = getComputedStyle(one);
      return [color, padding, backgroundImage.replace(/:\d+/, ""), one.offsetTop];
    }),
  );

describeWith(["native PHP", "Chromium"], "an optimized page", () => {
  let wordpress, proxy, site, browser;
  const whenIs = (path, outcome, patience) =>
    eventually(async () => expect(outcomeOf(await site.get(path))).toBe(outcome), patience);

  /** The tab stays without sheets and scripts until `release` is called. The sheets then come last. */
  async function openPainted(path) {
    const tab = await keepForTest(browser.open());
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await tab.page.route(/\.js$/, (route) => released.then(() => route.continue()));
    await tab.page.route(/\.css$/, (route) => released.then(() => sleep(500)).then(() => route.continue()));
    await tab.page.goto(site.url + path, { waitUntil: "commit" });
    await tab.page.waitForFunction(() => performance.getEntriesByName("first-contentful-paint").length);
    return { ...tab, release };
  }

  beforeAll(async () => {
    [wordpress, browser] = await Promise.all([keep(newWordPress()), keep(startBrowser())]);
    for (const post_title of ["Still", "Moving", "Other", "Unseen"])
      await insertPost(wordpress, { post_type: "page", post_title });
    wordpress.addMustUsePlugin("early", readFileSync(join(root, "e2e/php/plugins/early-paint.php"), "utf8"));
    proxy = await keep(startProxy(wordpress.url));
    site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url }, { buildFolder: THEME_BUILD }));
  });

  test("is painted before its sheets and scripts arrive, and then looks and runs as on WordPress", async () => {
    const theirs = await keepForTest(browser.open());
    await theirs.page.goto(`${wordpress.url}/still/`);
    expect(outcomeOf(await site.get("/still/"))).toBe("pending");
    await whenIs("/still/", "optimized");
    expect((await site.get("/still/")).text).not.toContain(".unused");

    const { page, errors, release } = await openPainted("/still/");
    expect(await looksOf(page)).toEqual(await looksOf(theirs.page));
    release();
    await page.waitForLoadState("load");
    expect(await looksOf(page)).toEqual(await looksOf(theirs.page));
    const log = ["head", "after head", "in content", "foot rgb(0, 128, 0) loading", "ready", "load"];
    expect([await theirs.page.evaluate("log"), await page.evaluate("log"), errors]).toEqual([log, log, []]);

    const plain = await keepForTest(browser.open(`${site.url}/still/`, { javaScriptEnabled: false }));
    await plain.page.waitForLoadState("load");
    expect(await plain.page.screenshot()).toEqual(await theirs.page.screenshot());
  });

  test("loads as on WordPress again once a browser has seen it shift", async () => {
    await whenIs("/moving/", "optimized");
    // A browser that is too busy to draw the shift in time leaves the report to the next visitor.
    await eventually(async () => {
      const { page, release } = await openPainted("/moving/");
      release();
      await page.waitForLoadState("load");
      await whenIs("/moving/", "it shifted in a visitor's browser", 5000);
    }, 200_000);
    expect((await site.get("/moving/")).text).not.toContain("data-frontis-href");
  });

  test("has a link fetched ahead if it has given a shared page, and never one with a query", async () => {
    await whenIs("/still/", "optimized");
    await site.get("/other/");
    const { page } = await keepForTest(browser.open());
    const session = await page.context().newCDPSession(page);
    const candidates = new Set();
    session.on("Preload.preloadingAttemptSourcesUpdated", ({ preloadingAttemptSources: all }) =>
      all.forEach(({ key }) => candidates.add(key.url)),
    );
    await session.send("Preload.enable");
    await page.goto(`${site.url}/still/`);
    await eventually(() => expect([...candidates]).toEqual([`${site.url}/other/`]));

    proxy.take();
    const ahead = async (path) => (await site.get(path, { headers: { "sec-purpose": "prefetch" } })).status;
    expect([await ahead("/other/"), await ahead("/unseen/")]).toEqual([200, 412]);
    expect(proxy.take().filter(({ url }) => url.startsWith("/unseen/"))).toEqual([]);
  });

  test("is WordPress's own with `optimize: false`", async () => {
    const packages = [
      { name: "frontis/wordpress-theme", state: { wordpressTheme: { optimize: false } } },
      "frontis/source",
    ];
    const project = await built(await keepForTest(newProject(settingsFile({ packages }))), "--no-type-check");
    const plain = await keepForTest(
      startSite({ FRONTITY_SOURCE_URL: wordpress.url }, { cwd: project.folder }),
    );
    const reply = await plain.get("/still/");
    const theirs = await (await fetch(`${wordpress.url}/still/`)).text();
    expect([outcomeOf(reply), reply.text]).toEqual([undefined, theirs.replaceAll(wordpress.url, plain.url)]);
  });
});
