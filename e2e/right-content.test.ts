/** Cases in which something other than WordPress's current content was shown, with no sign of it. */
import { setTimeout as sleep } from "node:timers/promises";
import { describeWith } from "./support/needs.ts";
import { routeAt } from "./support/operations.ts";
import { KEY, purge } from "./support/plugin.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { insertPost, newWordPress, readPhp, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const group = (inner) =>
  `<!-- wp:group {"layout":{"type":"constrained"}} --><div class="wp-block-group">${inner}</div><!-- /wp:group -->`;

describeWith(["native PHP"], "the content is WordPress's", () => {
  let wordpress, proxy;
  const serve = (env) =>
    keepForTest(
      startSite({
        FRONTITY_SOURCE_URL: proxy.url,
        FRONTITY_CACHE_TTL: "600",
        FRONTITY_PREVIEW_AUTH_KEY: KEY,
        ...env,
      }),
    );
  const use = (name, code) => keepForTest({ stop: wordpress.addMustUsePlugin(name, code) });
  const shown = async (site, link) =>
    (await site.get(link)).text.replace(/<script.*/s, (rest) =>
      rest.replace(/<script type="application\/json".*/s, ""),
    );

  beforeAll(async () => {
    wordpress = await keep(newWordPress({ sampleContent: true }));
    proxy = await keep(startProxy(wordpress.url));
  });
  afterEach(() => (proxy.intercept = undefined));

  test("behind a host's page cache, for a running server and for a new one", async () => {
    const copies = new Map();
    proxy.intercept = async ({ url, method }, _, pass) =>
      /\?|wp-json/.test(url) || method !== "GET"
        ? pass()
        : (copies.get(url) ?? copies.set(url, await pass()).get(url));
    const content = (price, middle, target) =>
      `${group(`<p>It costs ${price}</p>`)}${middle}<p><a href="https://example.com/${target}">Buy</a></p>`;
    const ID = await insertPost(wordpress, {
      post_name: "offer",
      post_content: content("$1.50", "<p>Middle</p>", "old"),
    });
    const site = await serve();
    expect(await shown(site, "/offer/")).toContain("Middle");
    for (const [edit, old] of [
      [["$1.50", "", "old"], "Middle"],
      [["$150", "<p>Middle</p>", "old"], "$1.50"],
      [["$1.50", "<p>Middle</p>", "new"], "com/old"],
    ]) {
      await wordpress.php("wp_set_current_user(1); wp_update_post($input);", {
        ID,
        post_content: content(...edit),
      });
      await purge(site);
      for (const one of [site, await serve()]) {
        const page = await shown(one, "/offer/");
        expect([
          page.includes(old),
          page.includes("_frontis="),
          page.includes("is-layout-constrained"),
        ]).toEqual([false, false, true]);
      }
    }
  });

  test("in a Query Loop's later page, when WordPress's own page is slow", async () => {
    const loop = `<!-- wp:query {"queryId":1,"query":{"perPage":2,"postType":"post","inherit":false}} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template -->
      <!-- wp:query-pagination --><!-- wp:query-pagination-previous /--><!-- wp:query-pagination-numbers /--><!-- /wp:query-pagination --></div><!-- /wp:query -->`;
    await insertPost(wordpress, { post_type: "page", post_name: "loop", post_content: loop });
    const site = await serve({ FRONTITY_SOURCE_PATIENCE: undefined });
    await site.get("/");
    proxy.intercept = async ({ url }, _, pass) => (url.startsWith("/loop/") && (await sleep(4000)), pass());
    const page = await shown(site, "/loop/?query-1-page=3");
    const titles = await wordpress.php(
      "return array_map('get_the_title', get_posts(['numberposts' => 2, 'offset' => 4]));",
    );
    for (const title of titles) expect(page).toContain(title.split("&")[0]);
    expect(page.match(/href="[^"]*(_fields|include=|wp-json)[^"]*/g)).toBeNull();
    expect(page).toContain('href="/loop/?query-1-page=2"');
  });

  test.each([
    ["pages", "/about/"],
    ["note", "/note/first/"],
  ])("a 508 for the route of %s during discovery never makes a 404", async (route, link) => {
    await use(
      "notes",
      "add_action('init', fn() => register_post_type('note', ['public' => true, 'show_in_rest' => true]));",
    );
    await insertPost(wordpress, { post_type: "note", post_title: "First" });
    await setOptions(wordpress, { rewrite_rules: "" });
    let isFull = true;
    proxy.intercept = ({ url }, _, pass) =>
      isFull && url.includes(`/v2/${route}`) ? { status: 508, body: "Resource Limit Is Reached" } : pass();
    const site = await serve();
    expect((await site.get(link)).status).toBe(503);
    isFull = false;
    await eventually(async () => expect((await site.get(link)).status).toBe(200), 60_000);
  });

  test("a type, a taxonomy or the authors that answer 500 take only themselves out", async () => {
    await use("types", readPhp("custom-types.php"));
    await setOptions(wordpress, {});
    const link = await wordpress.php(
      "return wp_make_link_relative(get_permalink($input));",
      await insertPost(wordpress, { post_type: "acme_book", post_title: "Dune" }),
    );
    const route = await wordpress.php("return rest_get_route_for_post_type_items('acme_book');");
    proxy.intercept = ({ url }, _, pass) =>
      url.includes(route) || /v2\/(tags|users)/.test(url) ? { status: 500, body: '{"code":"x"}' } : pass();
    const site = await serve({ FRONTITY_CACHE_TTL: undefined });
    const statuses = await Promise.all(
      ["/", "/about/", "/the-first-frost/", "/?s=a", "/nothing/", link].map(
        async (one) => (await site.get(one)).status,
      ),
    );
    expect(statuses).toEqual([200, 200, 200, 200, 404, 503]);
  });

  test("in a search for a tag, the posts page's title and a long Page List", async () => {
    const ids = [];
    for (let number = 0; number < 13; number++)
      ids.push(await insertPost(wordpress, { post_type: "page", post_title: `Zone ${number}` }));
    await insertPost(wordpress, { post_type: "page", post_title: "Nested", post_parent: ids[0] });
    await insertPost(wordpress, {
      post_type: "wp_navigation",
      post_content: "<!-- wp:page-list /-->",
      post_date: "2026-01-01",
    });
    await wordpress.php(
      "foreach (get_posts(['post_type' => 'wp_navigation']) as $one) wp_update_post(['ID' => $one->ID, 'post_content' => '<!-- wp:page-list /-->']);",
    );
    await setOptions(wordpress, { show_on_front: "page", page_on_front: ids[1], page_for_posts: ids[2] });
    await keepForTest({ stop: () => setOptions(wordpress, { show_on_front: "posts" }) });
    const site = await serve();
    expect([
      (await routeAt(site, "/?s=%3Cblink%3E")).total,
      (await site.data('{ posts(search: "<blink>") { total } }')).posts.total,
    ]).toEqual([0, 0]);
    expect(await shown(site, "/zone-2/")).toMatch(/<title[^>]*>Zone 2 .*<h1[^>]*>Zone 2</s);
    expect((await site.data("{ site { menu { title } } }")).site.menu.map(({ title }) => title)).toEqual(
      expect.arrayContaining(["Zone 9", "Nested"]),
    );
  });

  test("with a featured image that REST refuses, and a shortcode that only the front end knows", async () => {
    await use(
      "shortcode",
      "add_action('wp', fn() => add_shortcode('hours', fn() => '<b>Open at nine</b>'));",
    );
    const id = await insertPost(wordpress, { post_name: "borrowed", post_content: "<p>When? [hours]</p>" });
    const file = await wordpress.php(
      `$image = get_posts(['post_type' => 'attachment'])[0]->ID;
      wp_update_post(['ID' => $image, 'post_parent' => wp_insert_post(['post_title' => 'Draft'])]);
      set_post_thumbnail($input, $image);
      return pathinfo(get_attached_file($image), PATHINFO_FILENAME);`,
      id,
    );
    const site = await serve();
    expect((await routeAt(site, "/borrowed/")).entity.featuredMedia.sourceUrl).toContain(file);
    expect(visibleText((await site.get("/borrowed/")).text)).toContain("When? Open at nine");
  });

  test("with pictures behind the web server's password", async () => {
    const authorization = `Basic ${btoa("stage:secret")}`;
    proxy.intercept = (request, _, pass) =>
      request.headers.authorization === authorization
        ? (delete request.headers.authorization, pass())
        : { status: 401 };
    const site = await serve({ FRONTITY_SOURCE_AUTH: authorization });
    const url = new URL(
      /<img[^>]* src="([^"]+)/.exec(await shown(site, "/the-first-frost/"))[1].replaceAll("&amp;", "&"),
      site.url,
    );
    const picture = await fetch(url);
    expect([url.origin, picture.status, picture.headers.get("content-type")]).toEqual([
      site.url,
      200,
      expect.stringMatching(/^image/),
    ]);
  });

  test("after an edit in the hour after the clocks went back", async () => {
    const ID = await insertPost(wordpress, {
      post_name: "autumn",
      post_content: "Before",
      post_date: "2001-01-01",
    });
    await wordpress.php(
      `global $wpdb;
      $wpdb->query($wpdb->prepare("UPDATE $wpdb->posts SET post_modified = %s, post_modified_gmt = %s WHERE ID != %d", gmdate('Y-m-d H:i:s', time() + 1800), gmdate('Y-m-d H:i:s', time() - 1800), $input));`,
      ID,
    );
    await sleep(2100);
    const site = await serve({ FRONTITY_CACHE_TTL: undefined });
    expect(await shown(site, "/autumn/")).toContain("Before");
    await wordpress.php("wp_update_post($input);", { ID, post_content: "After" });
    await site.skip(10_100);
    expect(await shown(site, "/autumn/")).toContain("After");
  });

  test("a scheduled post is published although every visit is served from the cache", async () => {
    const site = await serve();
    await site.get("/");
    const id = await wordpress.php(
      "return wp_insert_post(['post_title' => 'Soon', 'post_status' => 'future', 'post_date' => '2099-01-01']);",
    );
    await wordpress.php(
      `global $wpdb; $now = gmdate('Y-m-d H:i:s', time() - 5);
      $wpdb->update($wpdb->posts, ['post_date' => $now, 'post_date_gmt' => $now], ['ID' => $input]);
      _set_cron_array([]); wp_schedule_single_event(time() - 5, 'publish_future_post', [$input]);`,
      id,
    );
    await eventually(async () => {
      await site.skip(5000).then(() => site.get("/"));
      expect(await wordpress.php("return get_post_status($input);", id)).toBe("publish");
    }, 60_000);
  });
});
