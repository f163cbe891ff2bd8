/** The tutorial, step by step, on a classic theme with plugins. */
import { startBrowser } from "./support/browser.ts";
import { startLiveSite } from "./support/live-site.ts";
import { describeWith } from "./support/needs.ts";
import { built, newProject, settingsFile, typeCheck, writeFiles } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { filesInManual } from "./support/tutorial.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const STEPS = Object.values(filesInManual("tutorial.md"));
const styleOf = ({ page }, selector, name) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, property) => getComputedStyle(element)[property], name);

describeWith(["native PHP", "Chromium"], "the tutorial's road", () => {
  let wordpress, proxy, browser, project;
  async function afterStep(number) {
    writeFiles(project.folder, Object.fromEntries(STEPS.slice(0, number).flat()));
    await built(project, "--no-type-check");
    return keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url }, { cwd: project.folder }));
  }

  beforeAll(async () => {
    [wordpress, browser] = await Promise.all([keep(startLiveSite()), keep(startBrowser())]);
    await wordpress.php(
      "wp_update_custom_css_post('html { font-size: 50% } body { color: rgb(1, 2, 3) } a { letter-spacing: 5px } h2 { font-size: 4rem }');",
    );
    proxy = await keep(startProxy(wordpress.url));
    const packages = [
      "frontis/wordpress-theme",
      "my-theme",
      "frontis/source",
      "frontis/router",
      "frontis/html2react",
    ];
    project = await keep(
      newProject({
        ...settingsFile({ packages }, "ts"),
        "packages/my-theme/package.json": { name: "my-theme", type: "module" },
      }),
    );
  });

  test("has six steps, of which the first needs no file", () =>
    expect(STEPS.map((files) => files.length > 0)).toEqual([false, true, true, true, true, true]));

  test("2: every card has its part, and React is loaded once the footer is near", async () => {
    const site = await afterStep(2);
    const tab = await browser.open(undefined, { viewport: { width: 800, height: 300 } });
    const scripts = [];
    tab.page.on("request", (request) => /\/static\/.*\.js/.test(request.url()) && scripts.push(request));
    await tab.page.goto(site.url, { waitUntil: "networkidle" });
    await tab.shows(".entry-content .updated-on", /(Updated on 2020-01-1\d\s*){3}/);
    const sizes = await Promise.all(scripts.map(async (request) => (await request.sizes()).responseBodySize));
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(3000);
    await tab.page.getByRole("button", { name: "One more" }).scrollIntoViewIfNeeded();
    await tab.hydrated();
    await tab.page.getByRole("button", { name: "One more" }).click();
    await tab.shows("footer a", "Hello world!\nZebra m");
    await tab.page.locator("footer a").last().click();
    await tab.page.waitForURL(`${site.url}/zebra-m/`);
    expect([await tab.page.locator("#colophon").count(), tab.loads, tab.errors]).toEqual([0, 2, []]);
  });

  test("3: a route has WordPress's frame and its own head and status, is cached and in the sitemap, and calls its endpoint", async () => {
    const site = await afterStep(3);
    const tab = await browser.open(`${site.url}/quote/1/`);
    await tab.page.getByRole("button", { name: "Accept" }).click();
    await tab.shows("main [role=status]", "Quote 1 is accepted.");
    const { status, text, headers } = await site.get("/quote/1/");
    expect([
      status,
      text.match(/<title.*?<\/title>/g).map(visibleText),
      headers.get("server-timing"),
    ]).toEqual([200, ["Quote 1"], expect.stringContaining("hit")]);
    expect(text).toMatch(/id="masthead".*<h1>Quote 1/s);
    expect(text).not.toMatch(/noindex|error404|Lost/);
    expect([(await site.get("/quote/9/")).status, tab.errors]).toEqual([404, []]);
    expect((await site.get("/wp-sitemap.xml")).text).toContain(`<loc>${site.url}/routes-sitemap.xml</loc>`);
    expect((await site.get("/routes-sitemap.xml")).text).toContain(`<loc>${site.url}/quote/2/</loc>`);
  });

  test("4: a kind of page is React's inside WordPress's frame", async () => {
    const tab = await browser.open(`${(await afterStep(4)).url}/zebra-a/`);
    await tab.shows("#page main", /^Zebra aIn UncategorizedAll about Zebra a\s*$/);
    await tab.page.getByRole("button", { name: "Sections" }).click();
    await tab.page.getByRole("link", { name: "Sample Page" }).waitFor();
    expect(tab.errors).toEqual([]);
  });

  test("5: the layout keeps its state between React pages, and looks the same around WordPress's, which work", async () => {
    const site = await afterStep(5);
    const tab = await browser.open(`${site.url}/quote/1/`);
    const { page } = tab;
    const layoutStyles = () =>
      Promise.all(["letterSpacing", "fontSize", "fontFamily"].map((name) => styleOf(tab, "nav a", name)));
    const onReactPage = await layoutStyles();
    await page.getByRole("button", { name: "One more" }).click();
    await page.getByRole("link", { name: "Zebra m" }).hover();
    await eventually(() => expect(tab.queries.map((request) => request.url()).join()).toContain("zebra-m"));
    await page.getByRole("link", { name: "Zebra m" }).click();
    await tab.shows("article h1", "Zebra m");
    await eventually(async () => expect(await page.title()).toContain("Zebra m"));
    expect([await page.locator("footer a").count(), tab.loads]).toEqual([2, 1]);

    await page.locator("nav a").first().click();
    await page.locator("body.blog .updated-on").first().waitFor();
    await tab.hydrated();
    expect([tab.loads, await page.locator("#masthead, #colophon").count(), await layoutStyles()]).toEqual([
      2,
      0,
      onReactPage,
    ]);
    expect(
      await Promise.all([
        styleOf(tab, "article a", "letterSpacing"),
        styleOf(tab, "article h2", "fontSize"),
        styleOf(tab, ".entry-content", "color"),
      ]),
    ).toEqual(["5px", "32px", "rgb(1, 2, 3)"]);
    await page.goBack();
    await tab.shows("article h1", "Zebra m");

    await tab.visit(`${site.url}/own-page/`);
    expect(await page.title()).toContain("own-page");
    await tab.visit(`${site.url}/stars/`);
    await page.click(".five-stars");
    await tab.shows(".five-stars", "Rated");
  });

  test("6: with every kind replaced, no page is read for a frame, and links stay in place", async () => {
    const site = await afterStep(6);
    await typeCheck(project.folder);
    await site.get("/");
    proxy.take();
    expect(visibleText((await site.get("/zebra-z/")).text)).toContain("In Uncategorized");
    expect(proxy.take().filter(({ url, method }) => method === "GET" && url.startsWith("/zebra-z/"))).toEqual(
      [],
    );

    const tab = await browser.open(site.url);
    await tab.page.locator(".card").getByRole("link", { name: "Zebra a" }).click();
    await tab.shows("article h1", "Zebra a");
    await tab.page.evaluate(() => void frontity.actions.router.set("/sample-page/"));
    await tab.shows(".frontis-view h1", "Sample Page");
    expect([tab.loads, tab.errors, (await site.get("/none/")).status]).toEqual([1, [], 404]);
    expect((await site.get("/topic/kettles/")).text).toMatch(/Your quote.*All about Kettles/s);
  });
});
