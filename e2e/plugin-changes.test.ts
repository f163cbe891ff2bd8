/** Our plugin reports what other plugins change, and not what they only count. */
import { tmpdir } from "node:os";
import { startWordPress } from "../packages/local-wordpress/src/index.ts";
import { startPhp } from "../packages/local-wordpress/src/process.ts";
import { describeWith } from "./support/needs.ts";
import { loginCookie, withPlugin } from "./support/plugin.ts";
import { eventually, stoppedAfter } from "./support/site.ts";

const keep = stoppedAfter();

const OTHER_PLUGIN = `add_action('rest_api_init', fn() => register_rest_route('other/v1', '/run', ['methods' => 'POST', 'permission_callback' => '__return_true', 'callback' => fn($request) => [
    'price' => fn() => update_post_meta(1, '_price', mt_rand()),
    'setting' => fn() => update_option('other_titles', [mt_rand()]),
    'rule' => fn() => $GLOBALS['wpdb']->query("UPDATE wp_other_rules SET status = 'disabled'"),
    'counter' => fn() => update_post_meta(1, 'likes', (int) get_post_meta(1, 'likes', true) + 1),
    'transient' => fn() => set_transient('other', mt_rand()),
    'log' => fn() => $GLOBALS['wpdb']->query("INSERT INTO wp_other_logs VALUES (1)"),
  ][$request['what']]()]));
  add_action('wp', fn() => update_post_meta(1, 'seen_by', uniqid()) && update_option('other_state', uniqid()));
  add_action('wp', fn() => isset($_GET['add-to-cart']) && add_action('shutdown', '__return_null') && setcookie('cart', '1'));
  add_action('wp', fn() => isset($_GET['account']) && nocache_headers());`;

describeWith(["native PHP"], "with our plugin and another", () => {
  let wordpress, site, asAdmin;
  beforeAll(async () => {
    ({ wordpress, site } = await withPlugin(keep, { constants: { FRONTITY_EMBEDDED: true } }));
    wordpress.addMustUsePlugin("other", OTHER_PLUGIN);
    const cookie = await loginCookie(wordpress);
    const nonce = await (
      await fetch(`${wordpress.adminUrl}admin-ajax.php?action=rest-nonce`, { headers: { cookie } })
    ).text();
    asAdmin = { cookie, "x-wp-nonce": nonce };
    await wordpress.php(
      "global $wpdb; $wpdb->query('CREATE TABLE wp_other_rules (status text)'); $wpdb->query('CREATE TABLE wp_other_logs (id int)');",
    );
  });
  const run = (what, headers) =>
    fetch(`${wordpress.url}/wp-json/other/v1/run?what=${what}`, { method: "POST", headers }).then((reply) =>
      reply.text(),
    );
  const isCached = async () =>
    /desc=hit/.test((await site.get("/hello-world/")).headers.get("server-timing"));
  const warm = () => eventually(async () => expect(await isCached()).toBe(true));

  test.each(["price", "setting", "rule"])("a changed %s purges", async (what) => {
    await warm();
    await run(what, asAdmin);
    await eventually(async () => expect(await isCached()).toBe(false));
  });

  test("a counter, a transient, a log and what a page view writes do not", async () => {
    await warm();
    const purges = () => site.log().split("/_frontis/purge").length;
    const before = purges();
    await Promise.all([
      run("counter"),
      run("setting"),
      run("transient", asAdmin),
      run("log", asAdmin),
      fetch(`${wordpress.url}/hello-world/`).then((reply) => reply.text()),
    ]);
    expect([await isCached(), purges()]).toEqual([true, before]);
  });

  test("in embedded mode, a reply that sets a cookie or that WordPress calls private is not public", async () => {
    const rules = await Promise.all(
      ["", "?add-to-cart=1", "?account"].map(async (query) => {
        const { headers } = await fetch(`${wordpress.url}/hello-world/${query}`);
        return [
          headers.get("cache-control").split(",")[0],
          headers.has("cdn-cache-control"),
          headers.has("x-request-id"),
        ];
      }),
    );
    expect(rules).toEqual([
      ["public", true, true],
      ["private", false, true],
      ["private", false, true],
    ]);
  });
});

describeWith(["native PHP"], "two local sites that want one port", () => {
  test("the slower one does not take the other's answer for its own start", async () => {
    const first = await keep(startWordPress({ engine: "native" }));
    const port = Number(new URL(first.url).port);
    const options = { engine: "native", folder: tmpdir(), documentRoot: tmpdir(), index: "/index.php", port };
    const stop = await startPhp(options);
    await stop?.();
    expect(stop).toBeUndefined();
  });

  test("each get their own", async () => {
    const sites = await Promise.all(
      [1, 2].map(() => keep(startWordPress({ engine: "native", port: 28881 }))),
    );
    expect(await Promise.all(sites.map(({ php }) => php("return home_url();")))).toEqual(
      sites.map(({ url }) => url),
    );
    expect(sites[0].url).not.toBe(sites[1].url);
  });
});
