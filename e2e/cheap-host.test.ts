/** A shared host with few workers, a scanner, a restart, and WordPress at an inner address. All at default settings. */
import * as fs from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { describeWith } from "./support/needs.ts";
import { KEY, purge } from "./support/plugin.ts";
import { scratchFolder } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter } from "./support/site.ts";
import { insertPost, newWordPress, readPhp } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

describeWith(["native PHP"], "on a cheap host", () => {
  let wordpress, proxy;
  const serve = (env, options) => keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url, ...env }, options));
  const use = (name, code) => keepForTest({ stop: wordpress.addMustUsePlugin(name, code) });
  const statusOf = async (site, link) => (await site.get(link)).status;

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    await wordpress.php(readPhp("plain-posts.php"), [0, 60]);
  });
  beforeEach(async () => (proxy = await keepForTest(startProxy(wordpress.url))));

  test.each([
    ["2 requests a second", 429, (open, lately) => lately > 2, 0],
    ["3 requests at once", 508, (open) => open > 3, 600],
  ])(
    "that takes %s, every visit gets its page, and few requests are refused",
    async (_, status, isOver, delay) => {
      const counts = { open: 0, refused: 0, times: [] };
      proxy.intercept = async (_, __, pass) => {
        counts.times = counts.times.filter((time) => Date.now() - time < 1000);
        if (isOver(counts.open + 1, counts.times.length + 1)) return (counts.refused++, { status });
        counts.times.push(Date.now());
        counts.open++;
        return sleep(delay)
          .then(pass)
          .finally(() => counts.open--);
      };
      const site = await serve();
      await eventually(async () => expect(await statusOf(site, "/")).toBe(200), 120_000);
      const visits = [];
      for (let number = 0; number < 25; number++, await sleep(1000))
        visits.push(statusOf(site, `/post-${(number * 7) % 60}/`));
      expect(new Set(await Promise.all(visits))).toEqual(new Set([200]));
      expect(counts.refused).toBeLessThan(12);
      expect(site.log().match(/slowed down/g)).toHaveLength(1);
    },
    300_000,
  );

  test("a scanner that hangs up leaves no work behind, and costs no cached page", async () => {
    const site = await serve({ FRONTITY_MAX_PENDING_REQUESTS: "100", FRONTITY_READ_AHEAD: "false" });
    await site.get("/");
    let open;
    const opened = new Promise((resolve) => (open = resolve));
    proxy.intercept = ({ url }, _, pass) => (url.includes("scan-") ? opened.then(pass) : pass());
    const scanner = new AbortController();
    let refused = 0;
    for (let number = 0; number < 150; number++)
      site.get(`/scan-${number}/`, { signal: scanner.signal }).then(
        () => refused++,
        () => undefined,
      );
    await eventually(() => expect(refused).toBe(50), 60_000);
    expect(await statusOf(site, "/")).toBe(200);
    scanner.abort();
    await site.get("/healthz").then(() => sleep(1000));
    proxy.take();
    open();
    await eventually(async () => expect(await statusOf(site, "/category/uncategorized/")).toBe(200));
    await sleep(1000);
    expect(proxy.take().filter(({ url }) => url.includes("scan-")).length).toBeLessThan(10);
  });

  test("a seen page is served while WordPress hangs", async () => {
    const site = await serve({
      FRONTITY_SOURCE_PATIENCE: undefined,
      FRONTITY_SOURCE_TIMEOUT: "600",
      FRONTITY_CACHE_TTL: "600",
      FRONTITY_PREVIEW_AUTH_KEY: KEY,
    });
    await site.get("/post-1/");
    proxy.intercept = () => new Promise(() => undefined);
    await purge(site);
    expect((await site.get("/post-1/")).text).toContain("A line of post 1.");
  });

  test.each([
    ["a head in the REST API", readPhp("plugins/rest-head.php"), "Post 7 | SEO"],
    [
      "only a namespace",
      "add_action('rest_api_init', fn() => register_rest_route('any/v1', '/x', ['callback' => '__return_null', 'permission_callback' => '__return_true']));",
      "Post 7 –",
    ],
  ])("with a plugin that has %s, a plain post costs no request for its page", async (_, plugin, title) => {
    await use("plugin", plugin);
    const site = await serve();
    await site.get("/post-59/");
    proxy.take();
    for (let number = 0; number < 20; number++) await site.get(`/post-${number}/`);
    expect((await site.get("/post-7/")).text).toContain(`>${title}`);
    expect(proxy.take().filter(({ url }) => url.startsWith("/post-"))).toEqual([]);
  });

  test("a poll costs the same however many types there are, and still sees an edit of any", async () => {
    await use(
      "types",
      "add_action('init', function () { for ($n = 0; $n < 8; $n++) register_post_type(\"kind$n\", ['public' => true, 'show_in_rest' => true]); });",
    );
    const ID = await insertPost(wordpress, {
      post_type: "kind5",
      post_name: "thing",
      post_content: "Before",
    });
    await wordpress.php("flush_rewrite_rules();").then(() => sleep(3100));
    const site = await serve({ FRONTITY_READ_AHEAD: "false" });
    await site.get("/kind5/thing/");
    await site.skip(10_100);
    proxy.take();
    await site.get("/kind5/thing/");
    expect(proxy.take().filter(({ url }) => url.includes("orderby=modified")).length).toBeLessThan(3);
    await wordpress.php("wp_update_post($input);", { ID, post_content: "After" });
    await site.skip(10_100);
    expect((await site.get("/kind5/thing/")).text).toContain("After");
  });

  test("a restart is warm, sees what changed meanwhile, outlasts an outage, and ignores a damaged file", async () => {
    const [{ folder }, port] = [await keepForTest(scratchFolder()), await freePort()];
    const start = (ahead) => serve({ FRONTITY_CACHE_FOLDER: folder }, { port, ahead });
    const first = await start();
    for (const link of ["/post-1/", "/post-2/"]) await first.get(link);
    await sleep(1000);
    await first.stop();
    await wordpress.php(
      "wp_update_post(['ID' => url_to_postid('/post-2/'), 'post_content' => 'Rewritten']);",
    );

    const second = await start(10_100);
    expect((await second.get("/post-2/")).text).toContain("Rewritten");
    expect((await second.get("/post-1/")).headers.get("server-timing")).toContain("desc=hit");
    await second.stop();

    proxy.intercept = () => ({ status: 500 });
    const third = await start(10_100);
    expect((await third.get("/post-1/")).text).toContain("A line of post 1.");
    await third.stop();

    proxy.intercept = undefined;
    for (const file of fs.readdirSync(folder, { recursive: true, withFileTypes: true }))
      if (file.isFile()) fs.truncateSync(join(file.parentPath, file.name), 30);
    expect((await (await start()).get("/post-1/")).text).toContain("A line of post 1.");
  });
});

describeWith(["native PHP"], "with WordPress's home at another address than the source URL", () => {
  test.each(["our own", "a public one"])("%s, the front end is read", async (which) => {
    const port = await freePort();
    const wordpress = await keepForTest(
      newWordPress({
        constants: {
          WP_HOME: which === "our own" ? `http://127.0.0.1:${port}` : "https://www.example.com:8443",
        },
      }),
    );
    await wordpress.php("wp_update_post(['ID' => 1, 'post_name' => 'renamed']);");
    const site = await keepForTest(startSite({ FRONTITY_SOURCE_URL: wordpress.url }, { port }));
    expect((await site.get("/hello-world/")).headers.get("location")).toBe("/renamed/");
    expect((await site.get("/wp-sitemap.xml")).text).toContain(`<loc>${site.url}/wp-sitemap-posts`);
    expect((await site.get("/robots.txt")).text).toContain(`Sitemap: ${site.url}/`);
    expect((await site.data("{ site { design { font } } }")).site.design.font).toBeTruthy();
  });
});
