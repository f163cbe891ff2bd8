/** A copy of what is known to be withdrawn, moved or closed is never served. */
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { describeWith } from "./support/needs.ts";
import { withPlugin } from "./support/plugin.ts";
import { scratchFolder } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter, THEME_BUILD } from "./support/site.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const THEMES = [
  ["a React theme", {}],
  ["WordPress's theme", { buildFolder: THEME_BUILD }],
];
const DOWN = () => ({ status: 500 });
const LIST = "/category/uncategorized/";
const NOTICE = `add_filter('template_include', fn() => exit('<p>Back in ' . microtime() . '</p>'));`;

describeWith(["native PHP"], "a withdrawn post", () => {
  let wordpress, proxy, ID, link;
  const serve = (env, options) => keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url, ...env }, options));
  const change = (fields) => wordpress.php("wp_update_post($input);", { ID, ...fields });
  const shows = async (site, path = link) => (await site.get(path)).text.includes(`Secret ${ID}`);

  beforeAll(async () => (wordpress = await keep(newWordPress())));
  beforeEach(async () => {
    proxy = await keepForTest(startProxy(wordpress.url));
    ID = await insertPost(wordpress, { post_title: "Draft" });
    link = `/post-${ID}/`;
    await change({ post_name: `post-${ID}`, post_content: `<p>Secret ${ID} is told here.</p>` });
  });

  describe.each(THEMES)("under %s", (_, options) => {
    test("that the server has learned of is served neither while WordPress is slow nor while it is down", async () => {
      const site = await serve({ FRONTITY_SOURCE_PATIENCE: undefined }, options);
      for (const path of [link, LIST, "/feed/"])
        await eventually(async () => expect(await shows(site, path)).toBe(true));
      await change({ post_status: "private" });
      await site.skip(10_100);
      await eventually(async () => expect(await shows(site, LIST)).toBe(false));
      proxy.intercept = () => sleep(4000).then(DOWN);
      const slow = Promise.all([shows(site), shows(site, "/feed/")]);
      await sleep(3000);
      proxy.intercept = DOWN;
      expect(await slow).toEqual([false, false]);
      expect([await shows(site), (await site.get(LIST)).status]).toEqual([false, 200]);
    });

    test("that has been answered with a redirect does not come back in an outage, nor after a restart", async () => {
      const [{ folder }, port] = [await keepForTest(scratchFolder()), await freePort()];
      const redirecting = (to) =>
        wordpress.addMustUsePlugin(
          "rule",
          `add_action('rest_api_init', fn() => register_rest_route('redirection/v1', '/x', ['callback' => '__return_null', 'permission_callback' => '__return_true']));
          add_action('template_redirect', fn() => is_single(${to}) && !nocache_headers() && wp_redirect(home_url('/'), 302, 'redirection') && exit);`,
        );
      redirecting(-1);
      const start = () => serve({ FRONTITY_CACHE_FOLDER: folder }, { ...options, port });
      const site = await start();
      expect(await shows(site)).toBe(true);
      await keepForTest({ stop: redirecting(ID) });
      await site.skip(11 * 60_000);
      await eventually(async () => expect((await site.get(link)).status).toBe(302));
      proxy.intercept = DOWN;
      await site.skip(11 * 60_000);
      expect(await shows(site)).toBe(false);
      await site.stop();
      expect(await shows(await start())).toBe(false);
    });
  });

  test("that got a password is no fallback", async () => {
    const site = await serve();
    expect(await shows(site)).toBe(true);
    await change({ post_password: "sesame" });
    await site.skip(10_100);
    await site.get("/sample-page/");
    proxy.intercept = DOWN;
    expect(await shows(site)).toBe(false);
  });

  test.each([
    ["made private", () => change({ post_status: "private" })],
    ["closed with the whole site", () => keepForTest({ stop: wordpress.addMustUsePlugin("gate", NOTICE) })],
  ])(
    "%s while the server was off is not served from disk, although WordPress is slow",
    async (_, withdraw) => {
      const [{ folder }, port] = [await keepForTest(scratchFolder()), await freePort()];
      const first = await serve({ FRONTITY_CACHE_FOLDER: folder }, { port });
      expect(await shows(first)).toBe(true);
      await first.stop();
      await withdraw();
      proxy.intercept = (_, __, pass) => sleep(500).then(pass);
      expect(await shows(await serve({ FRONTITY_CACHE_FOLDER: folder }, { port, ahead: 61_000 }))).toBe(
        false,
      );
    },
  );

  test("is dropped by both servers on one cache folder", async () => {
    const env = { FRONTITY_CACHE_FOLDER: (await keepForTest(scratchFolder())).folder };
    const sites = [await serve(env), await serve(env)];
    for (const site of sites) expect(await shows(site)).toBe(true);
    await change({ post_status: "private" });
    for (const site of sites) await site.skip(10_100);
    for (const site of sites) expect(await shows(site)).toBe(false);
  });

  test("on a site that closes is gone within a minute, whatever the cache time, and stays so in an outage", async () => {
    const site = await serve({ FRONTITY_CACHE_TTL: "3600" });
    expect([await shows(site), await shows(site, "/")]).toEqual([true, true]);
    await keepForTest({ stop: wordpress.addMustUsePlugin("gate", NOTICE) });
    await site.skip(60_000);
    expect(await site.get(link)).toMatchObject({ status: 503 });
    proxy.intercept = DOWN;
    expect(await shows(site, "/")).toBe(false);
  });
});

describeWith(["native PHP"], "with our plugin", () => {
  test("a purge says what was withdrawn, goes by WordPress's HTTP API, and cannot fail a save", async () => {
    let proxy;
    const { wordpress, site } = await withPlugin(keepForTest, {}, async ({ url }) => ({
      FRONTITY_SOURCE_URL: (proxy ??= await keepForTest(startProxy(url))).url,
    }));
    const [hidden, edited] = [
      await insertPost(wordpress, { post_name: "hidden", post_content: "Old words" }),
      await insertPost(wordpress, { post_name: "edited", post_content: "Old words" }),
    ];
    const shown = () =>
      Promise.all(
        ["/hidden/", "/edited/"].map(async (path) => (await site.get(path)).text.includes("Old words")),
      );
    expect(await shown()).toEqual([true, true]);
    proxy.intercept = DOWN;
    const purges = () => site.log().split("/_frontis/purge").length;
    const before = purges();
    await wordpress.php(
      "wp_update_post(['ID' => $input[0], 'post_status' => 'private']); wp_update_post(['ID' => $input[1], 'post_content' => 'New']);",
      [hidden, edited],
    );
    await eventually(() => expect(purges()).toBeGreaterThan(before));
    expect(await shown()).toEqual([false, true]);

    await wordpress.php(
      `add_filter('pre_http_request', fn($_, $args, $url) => update_option('asked', $url) && missing_function(), 10, 3);
      wp_update_post(['ID' => $input, 'post_content' => 'Saved']);`,
      edited,
    );
    expect(
      await wordpress.php("return [get_option('asked'), get_post($input)->post_content];", edited),
    ).toEqual([`${site.url}/_frontis/purge`, "Saved"]);
  });
});
