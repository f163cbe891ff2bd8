/** `frontis/wordpress-theme`, on a WordPress with no plugin of ours. */
import { setTimeout as sleep } from "node:timers/promises";
import { startBrowser } from "./support/browser.ts";
import { startLiveSite } from "./support/live-site.ts";
import { describeWith } from "./support/needs.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter, THEME_BUILD, visibleText } from "./support/site.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const LINKS = [
  "/",
  "/hello-world/",
  "/sample-page/",
  "/category/uncategorized/",
  "/author/admin/",
  "/?s=a",
  "/none/",
];

async function expectSamePages(wordpress, site, links) {
  const plain = (text) =>
    text.replace(/http:(\\?\/){2}127\.0\.0\.1:\d+|http%3A%2F%2F127\.0\.0\.1%3A\d+/g, "");
  for (const link of links) {
    const [theirs, ours] = await Promise.all([fetch(wordpress.url + link), site.get(link)]);
    expect([link, ours.status, plain(ours.text)]).toEqual([link, theirs.status, plain(await theirs.text())]);
    const away = [...ours.text.matchAll(/<(?:a|form)\b[^>]*(?:href|action)="([^"]*)/g)].map(([, url]) => url);
    expect(away.filter((url) => url.startsWith(wordpress.url) && !/wp-(admin|login)/.test(url))).toEqual([]);
  }
}

describeWith(["native PHP", "Chromium"], "a site in its WordPress theme", () => {
  let wordpress, browser;
  const serve = (env, from = wordpress) =>
    keepForTest(startSite({ FRONTITY_SOURCE_URL: from.url, ...env }, { buildFolder: THEME_BUILD }));

  beforeAll(async () => {
    [wordpress, browser] = await Promise.all([keep(startLiveSite()), keep(startBrowser())]);
  });

  test("has a classic theme's pages and plugins' views and files, with links that stay on our site", async () => {
    const site = await serve();
    await expectSamePages(wordpress, site, [
      ...LINKS,
      "/topic/kettles/",
      "/fair/tasting/",
      "/built/",
      "/feed/",
    ]);
    const calendar = await site.get("/fair/tasting/?ical=1");
    expect(calendar.headers.get("content-type")).toContain("text/calendar");
    expect(calendar.text).toBe(`BEGIN:VCALENDAR\nURL:${site.url}/fair/tasting/`);
    expect((await site.get("/?p=1")).headers.get("location")).toBe(`${site.url}/hello-world/`);
  });

  test("has a block theme's pages from a subdirectory, whose modules and fonts load, and ships no React", async () => {
    const block = await keepForTest(newWordPress({ path: "/blog" }));
    await fetch(`${block.url}/`);
    const site = await serve({}, block);
    const tab = await browser.open(undefined, { viewport: { width: 390, height: 800 } });
    const asked = [];
    tab.page.on("request", (request) => asked.push(request.url()));
    await tab.page.goto(`${site.url}/hello-world/`);
    await tab.page.getByRole("button", { name: "Open menu" }).click();
    await tab.page.locator(".is-menu-open").getByRole("link", { name: "Sample Page" }).click();
    await tab.page.waitForURL(`${site.url}/sample-page/`);
    expect(asked.filter((url) => url.endsWith(".woff2"))[0]).toContain(site.url);
    expect(asked.filter((url) => url.includes("/static/"))).toEqual([]);
    expect(tab.errors).toEqual([]);
  });

  test("serves the styles of a site whose wp-content has another name", async () => {
    const plugin = "add_filter('theme_root_uri', fn() => home_url('/app/themes'));";
    await wordpress.php("symlink(WP_CONTENT_DIR, ABSPATH . 'app');");
    await keepForTest({ stop: wordpress.addMustUsePlugin("moved", plugin) });
    const site = await serve();
    expect((await site.get("/")).text).toContain(`${site.url}/app/themes/full/style.css`);
    expect((await site.get("/app/themes/full/style.css")).text).toContain("Theme Name: Full");
  });

  test("reads a page once, again only after a change that shows in it, and outlasts an outage", async () => {
    const proxy = await keepForTest(startProxy(wordpress.url));
    const ID = await insertPost(wordpress, { post_title: "Changing", post_content: "Old words" });
    await sleep(3000);
    const site = await serve({}, proxy);
    const links = ["/changing/", "/", "/sample-page/", "/zebra-a/"];
    const visit = () => Promise.all(links.map(async (link) => (await site.get(link)).text));
    const read = () =>
      proxy
        .take()
        .flatMap(
          ({ url, method }) =>
            (method === "GET" && links.find((link) => url.split("?_frontis=")[0] === link)) || [],
        );
    await eventually(async () => expect((await site.get("/")).status).toBe(200), 60_000);
    await visit();
    await wordpress.php("wp_update_post($input);", { ID, post_content: "New words" });
    await site.skip(10_100);
    proxy.take();
    const [post, home] = await visit();
    expect([post, home]).toEqual([
      expect.stringContaining("New words"),
      expect.stringContaining("New words"),
    ]);
    expect(read().filter((link) => link === "/sample-page/" || link === "/zebra-a/")).toEqual([]);

    proxy.intercept = () => ({ status: 500 });
    await site.skip(10_100);
    expect(visibleText((await visit())[0])).toBe(visibleText(post));
    expect((await site.get("/zebra-m/")).status).toBe(503);
  });

  test("takes a comment through WordPress's own form, and shows it at once", async () => {
    const site = await serve();
    const { page } = await browser.open(`${site.url}/zebra-z/`, { javaScriptEnabled: false });
    for (const [name, value] of Object.entries({
      comment: "Stripes",
      author: "A reader",
      email: "a@example.com",
    }))
      await page.fill(`#commentform [name=${name}]`, value);
    await page.click("#submit");
    await page.waitForURL(new RegExp(`^${site.url}/zebra-z/#comment-`));
    expect(await page.content()).toContain("Stripes");
    expect((await site.get("/zebra-z/")).text).toContain("Stripes");
  });

  test("is read again after a plugin's script has sent a comment from it, and not after any other request", async () => {
    const site = await serve({ FRONTITY_CACHE_TTL: "3600" });
    const isKeptAfter = async (fields) => {
      await site.get("/zebra-a/");
      await site.get("/wp-json/kinds/v1/say", {
        method: "POST",
        body: new URLSearchParams(fields),
        headers: { referer: `${site.url}/zebra-a/` },
      });
      return (await site.get("/zebra-a/")).headers.get("server-timing").includes("hit");
    };
    expect([await isKeptAfter({ view: "1" }), await isKeptAfter({ own_comment: "Hi" })]).toEqual([
      true,
      false,
    ]);
  });

  test("is read again before its nonces run out, however long the cache time", async () => {
    const { headers } = await (await serve({ FRONTITY_CACHE_TTL: "604800" })).get("/scripted/");
    expect(headers.get("cache-control")).toContain("s-maxage=3600");
  });

  test("counts failed attempts at WordPress's own form, however they are encoded", async () => {
    const site = await serve({
      FRONTITY_SESSION_SECRET: "a long secret for these tests",
      FRONTITY_MAX_SIGN_INS: "2",
    });
    const multipart = new FormData();
    for (const name of ["log", "pwd"]) multipart.set(name, "admin");
    const statuses = [];
    for (const body of [multipart, "%6Cog=admin&%70wd=x", new URLSearchParams({ log: "admin", pwd: "x" })])
      statuses.push((await site.get("/wp-login.php", { method: "POST", body })).status);
    expect(statuses).toEqual([200, 200, 429]);
  });

  test("starts a session through WordPress's own form, and ends it through WordPress's link", async () => {
    await wordpress.php(
      "wp_insert_user(['user_login' => 'editor', 'user_pass' => 'a pass', 'role' => 'editor']);",
    );
    await insertPost(wordpress, { post_title: "Inner", post_status: "private", post_content: "Inner words" });
    const site = await serve({ FRONTITY_SESSION_SECRET: "a long secret for these tests" });
    const back = encodeURIComponent(`${site.url}/inner/`);
    const { page } = await browser.open(`${site.url}/wp-login.php?redirect_to=${back}`, {
      javaScriptEnabled: false,
    });
    await page.fill("#user_login", "editor");
    await page.fill("#user_pass", "a pass");
    await page.click("#wp-submit");
    await page.waitForURL(`${site.url}/inner/`);
    expect(await page.content()).toContain("Inner words");
    expect((await site.get("/inner/")).status).toBe(404);
    const names = async () => (await page.context().cookies()).map(({ name }) => name);
    expect(await names()).toContain("frontis-session");
    expect((await names()).join()).not.toContain("wordpress_logged_in");

    await page.goto(await page.getAttribute("#wp-admin-bar-logout a", "href"));
    expect(await names()).not.toContain("frontis-session");
    expect((await page.goto(`${site.url}/inner/`)).status()).toBe(404);

    const body = new URLSearchParams({ log: "editor", pwd: "a pass" });
    const unguided = await site.get("/wp-login.php", { method: "POST", body });
    expect(unguided.headers.get("location")).toBe(`${site.url}/`);
  });
});
