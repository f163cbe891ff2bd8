/** What a plugin's form or script sends goes on to WordPress, and nothing else does. */
import { startBrowser } from "./support/browser.ts";
import { startLiveSite } from "./support/live-site.ts";
import { describeWith } from "./support/needs.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter, THEME_BUILD } from "./support/site.ts";
import { adminAuthorization } from "./support/wordpress.ts";

const keep = stoppedAfter();
const form = (fields, headers) => ({ method: "POST", body: new URLSearchParams(fields), headers });

describeWith(["native PHP", "Chromium"], "a plugin's requests", () => {
  let wordpress, browser;
  beforeAll(async () => {
    [wordpress, browser] = await Promise.all([keep(startLiveSite()), keep(startBrowser())]);
  });

  describe.each([
    ["the default theme", undefined],
    ["WordPress's theme", THEME_BUILD],
  ])("under %s", (_, buildFolder) => {
    let site;
    // Cookies go by the host's name, so under another one WordPress itself cannot have set them.
    const open = async (link) => {
      const tab = await browser.open();
      await tab.page.goto(site.url.replace("127.0.0.1", "localhost") + link);
      return tab;
    };
    beforeAll(
      async () => (site = await keep(startSite({ FRONTITY_SOURCE_URL: wordpress.url }, { buildFolder }))),
    );

    test("a form posts to its own page or to admin-post.php, once, and shows the outcome on our site", async () => {
      const tab = await open("/own-page/");
      await tab.page.fill("[name=said]", "tea");
      await tab.page.getByRole("button", { name: "Send" }).click();
      await tab.shows(".kinds-done", "Got tea by page");
      expect((await site.get("/own-page/")).text).not.toContain("Got tea");

      const { page } = await open("/admin-post/");
      await page.fill("[name=said]", "cake");
      await page.getByRole("button", { name: "Send" }).click();
      await page.waitForURL(/localhost:\d+\/hello-world\//);
      expect(await wordpress.takeSent()).toEqual([
        ["page", "tea", 0],
        ["admin-post", "cake", 0],
      ]);
    });

    test("a script's settings lead to us from inside an encoded address or a joined file", async () => {
      const { page, errors } = await open("/deferred/");
      for (const id of ["#inAddress", "#inFile"]) {
        await page.click(id);
        await page.waitForSelector(`${id}[value="Got tea by ajax"]`);
      }
      expect([(await wordpress.takeSent()).length, errors]).toEqual([2, []]);
    });

    test("a script and a video's player can read an upload, and a visitor who opens one gets it from WordPress", async () => {
      const tab = await open("/viewer/");
      await tab.shows(".kinds-viewer", "Tea and cake");
      await tab.page.goto(new URL("/film/", tab.page.url()).href);
      await tab.page.waitForFunction(() => document.querySelector("track").track.cues?.[0]?.text === "Hello");
      expect(tab.errors).toEqual([]);
      const ask = (name, use) => site.raw(`/wp-content/uploads/${name}`, { "sec-fetch-dest": use });
      expect((await ask("menu.pdf", "document")).headers.location).toBe(
        `${wordpress.url}/wp-content/uploads/menu.pdf`,
      );
      expect([(await ask("none.pdf", "empty")).status, (await ask("a.php/b.pdf", "empty")).status]).toEqual([
        404, 302,
      ]);
    });

    test("a plugin's page shows what its query asks for", async () => {
      expect((await site.get("/praise/")).text).toContain("Praise us");
      expect((await site.get("/praise/?sent&utm_source=a")).text).toContain("Thank you");
    });

    test("a frame shows what a plugin serves at a query, and any other link stays our page", async () => {
      const { page } = await open("/donate/");
      const [donation, framed] = [0, 1].map((index) => page.locator("iframe").nth(index).contentFrame());
      expect(await donation.locator("h1").textContent()).toBe("Give 7 pounds");
      // Like a font, a module is refused if it comes from another origin.
      await donation.getByText("Ready").waitFor();
      await framed.getByText("Welcome to WordPress").first().waitFor();
      expect(await framed.locator("#root").count()).toBe(buildFolder ? 0 : 1);
    });

    test("a link with a nonce acts, once", async () => {
      const { page } = await open("/acting/");
      await page.getByRole("link", { name: "Act", exact: true }).click();
      await page.waitForURL(/localhost:\d+\/hello-world\//);
      expect(await wordpress.takeSent()).toEqual([["link", "tea", 0]]);
    });

    test("a joined script with no id reaches admin-ajax.php, REST and wc-ajax, and the cart is that visitor's", async () => {
      const tab = await open("/scripted/");
      const sheets = await tab.page.evaluate(() => [...document.styleSheets].map(({ href }) => href ?? ""));
      expect(sheets.filter((href) => href.startsWith(wordpress.url))).toEqual([]);
      expect(
        await tab.page.locator(".kinds-buttons").evaluate((one) => getComputedStyle(one).wordSpacing),
      ).toBe("9px");
      for (const way of ["ajax", "rest", "cart"]) {
        await tab.page.getByRole("button", { name: way }).click();
        await tab.shows("output", `Got tea by ${way}`);
      }
      expect(await wordpress.takeSent()).toHaveLength(3);
      expect(tab.errors).toEqual([]);
      expect((await site.get("/basket/")).text).toContain("0 in the basket");
      const response = await tab.page.goto(new URL("/basket/", tab.page.url()).href);
      await tab.shows(".kinds-basket", "1 in the basket");
      expect(response.headers()["cache-control"]).toContain("private");
      expect((await site.get("/basket/")).text).toContain("0 in the basket");
    });
  });

  test("a query goes on only from a page with a plugin's markup", async () => {
    const proxy = await keep(startProxy(wordpress.url));
    const site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url }));
    for (const link of ["/hello-world/?odd=1", "/palette/?odd=2", "/praise/?odd=3&replytocom=4&_frontis=5"])
      expect((await site.get(link)).status).toBe(200);
    for (const [from, use] of [
      ["cross-site", "iframe"],
      ["same-origin", "document"],
    ])
      expect((await site.raw("/?odd=6", { "sec-fetch-site": from, "sec-fetch-dest": use })).status).toBe(200);
    expect(proxy.take().flatMap(({ url }) => (url.includes("odd=") ? url : []))).toEqual(["/praise/?odd=3"]);
  });

  test("a plugin's service worker at the root can be registered, and names our site", async () => {
    const site = await keep(startSite({ FRONTITY_SOURCE_URL: wordpress.url }, { buildFolder: THEME_BUILD }));
    const { page } = await browser.open();
    await page.goto(site.url);
    expect(
      await page.evaluate(async () => (await navigator.serviceWorker.register("/kinds-worker.js")).scope),
    ).toBe(`${site.url}/`);
    expect((await site.get("/kinds-worker.js")).text).toBe(`const offline = "${site.url}/hello-world/";`);
  });

  test("while WordPress is down, a visitor with a cart gets the copy that everyone gets", async () => {
    const proxy = await keep(startProxy(wordpress.url));
    const site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url }, { buildFolder: THEME_BUILD }));
    const { text } = await site.get("/hello-world/");
    proxy.intercept = () => ({ status: 502 });
    const init = { headers: { cookie: "frontis-known=1; kinds_cart=1" } };
    const own = await site.get("/hello-world/", init);
    expect([own.status, own.text, own.headers.get("cache-control")]).toEqual([
      200,
      text,
      "private, no-store",
    ]);
    expect((await site.get("/zebra-a/", init)).status).toBe(502);
  });

  test("a download that is larger than any reply may be arrives whole, and only so many are open at once", async () => {
    const env = {
      FRONTITY_SOURCE_URL: wordpress.url,
      FRONTITY_SOURCE_REPLY_BYTES: String(2 << 20),
      FRONTITY_SOURCE_CONCURRENCY: "1",
      FRONTITY_SOURCE_DOWNLOADS: "1",
    };
    const site = await keep(startSite(env, { buildFolder: THEME_BUILD }));
    const unread = await fetch(`${site.url}/download/500/?key=slow`);
    expect((await site.get("/hello-world/")).status).toBe(200);
    expect((await site.get("/download/9/?key=next")).status).toBe(503);
    await unread.body.cancel();
    await eventually(async () => expect((await site.raw("/download/9/?key=next")).status).toBe(200), 60_000);
    for (const link of ["/download/9/", "/download/9/?key=paid"]) {
      const { status, headers, bytes } = await site.raw(link);
      expect([status, bytes.length, headers["content-disposition"]]).toEqual([
        200,
        9 << 20,
        'attachment; filename="all.zip"',
      ]);
      expect(headers["cache-control"]).toContain("private");
    }
  });

  describe("within limits", () => {
    let proxy, site;
    const serve = (env) =>
      keep(startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "3600", ...env }));
    const writes = () => proxy.take().filter(({ method }) => method === "POST");
    beforeAll(async () => {
      proxy = await keep(startProxy(wordpress.url));
      site = await serve({ FRONTITY_SOURCE_AUTH: await adminAuthorization(wordpress) });
      await site.get("/");
    });
    beforeEach(() => void proxy.take());

    test("they go with the visitor's cookies, never with an account, and the reply is private", async () => {
      const headers = {
        cookie: "theirs=1; frontis-cart=2",
        "x-forwarded-host": "other.example",
      };
      const reply = await site.get("/wp-json/kinds/v1/say", form({ said: "tea" }, headers));
      expect([reply.text, reply.headers.get("cache-control")]).toEqual([
        '"Got tea by rest"',
        "private, no-store",
      ]);
      const [sent] = writes();
      expect([sent.headers.cookie, sent.headers.authorization, sent.headers["x-forwarded-host"]]).toEqual([
        "theirs=1",
        undefined,
        undefined,
      ]);
      expect(await wordpress.takeSent()).toEqual([["rest", "tea", 0]]);
    });

    test.each([
      "/wp-admin/options.php",
      "/wp-admin/admin-ajax.php/../options.php",
      "/wp-admin/admin-ajax.php%2f..%2foptions.php",
      "/xmlrpc.php",
      "/wp-login.php",
      "/wp-content/plugins/x/y.php",
      "/wp-json/batch/v1",
      "/?rest_route=/frontis/v1/session",
    ])("%s is not passed on", async (path) => {
      expect((await site.raw(path, {}, "POST")).status).toBeGreaterThanOrEqual(400);
      expect(writes()).toEqual([]);
    });

    test("a large body and too many posts are refused before WordPress", async () => {
      const strict = await serve({ FRONTITY_MAX_FORWARDED_WRITES: "3", FRONTITY_MAX_BODY_BYTES: "100" });
      const send = async (...args) => (await strict.get("/wp-admin/admin-ajax.php", form(...args))).status;
      expect(await send({ said: "x".repeat(200) })).toBe(413);
      expect(writes()).toEqual([]);
      expect([await send({}), await send({}), await send({})]).toEqual([400, 400, 429]);
      expect(writes()).toHaveLength(2);
    });

    test("one that may have arrived is not sent again", async () => {
      proxy.intercept = ({ method }, response, pass) =>
        method === "POST" ? void response.destroy() : pass();
      const { status, text } = await site
        .get("/wp-admin/admin-ajax.php", form({}))
        .finally(() => (proxy.intercept = undefined));
      expect([status, text, writes().length]).toEqual([503, expect.stringContaining("may or may not"), 1]);
    });

    test("a project can turn it off", async () => {
      const closed = await serve({ FRONTITY_FORWARD: "false" });
      for (const path of ["/own-page/", "/wp-admin/admin-ajax.php", "/wp-json/kinds/v1/say", "/?wc-ajax=add"])
        expect((await closed.get(path, form({ said: "tea" }))).status).toBe(400);
      expect(writes()).toEqual([]);
    });
  });
});
