/** Sites with plugins that change links, lists and heads. Each is a small imitation of a real one. */
import { join } from "node:path";
import { differences } from "./support/differential.ts";
import { compareWithWordPress } from "./support/heads.ts";
import { describeWith, root } from "./support/needs.ts";
import { KEY } from "./support/plugin.ts";
import { frontis, startSite, stoppedAfter } from "./support/site.ts";
import { addManyPosts, newWordPress, readPhp, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

describeWith(["native PHP"], "with no plugin of ours", () => {
  let wordpress;
  const serve = (env) =>
    keepForTest(startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_CACHE_TTL: "600", ...env }));
  const use = (name) => (
    wordpress.addMustUsePlugin("plugin", name ? readPhp(`plugins/${name}.php`) : ""),
    setOptions(wordpress, {})
  );
  const answers = (site, paths) =>
    Promise.all(
      paths.map((path) =>
        site.get(path).then(({ status, headers }) => `${status} ${headers.get("location") ?? ""}`.trim()),
      ),
    );

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    wordpress.addMustUsePlugin("judge", readPhp("judge.php"));
    await addManyPosts(wordpress, { posts: 22, pages: 3, terms: 3 });
  });

  test("links that name several terms, or leave one out, have WordPress's items", async () => {
    await use();
    const links = [
      "/tag/image+label-1/",
      "/tag/label-1,label-2/",
      "/?cat=-2",
      "/?cat=2,4",
      "/?tag=text&cat=2",
      "/tag/image/?cat=3",
      "/?orderby=title&order=asc",
    ];
    expect(await differences(await serve(), wordpress.url, links)).toEqual([]);
  });

  test("an SEO plugin's head is ours, tag for tag, and `seo` has it typed", async () => {
    await use("seo");
    const site = await serve();
    const { links, tags } = await compareWithWordPress(wordpress, site);
    expect([links.different, tags.different]).toEqual([[], []]);
    expect(tags.all).toBeGreaterThan(300);
    const { routes } = await site.data(
      `{ routes(links: ["/note-1/", "/note-2/", "/?s=note"]) { seo { title canonical robots image } } }`,
    );
    expect(routes.map(({ seo }) => seo)).toMatchObject([
      {
        title: "A written title & more",
        canonical: `${site.url}/note-1/`,
        image: `${wordpress.url}/wp-content/card.png`,
      },
      { canonical: null, robots: "noindex, follow" },
      { robots: expect.stringContaining("noindex") },
    ]);
  });

  test("a shop's lists have its items in its order, though nothing names the plugin", async () => {
    await use("shop");
    await wordpress.php(`$shelves = [$top = wp_insert_term('Boots', 'shelf')['term_id'], wp_insert_term('Hiking', 'shelf', ['parent' => $top])['term_id']];
      for ($n = 0; $n < 40; $n++) wp_set_object_terms(wp_insert_post(['post_type' => 'ware', 'post_status' => 'publish', 'post_title' => chr(65 + $n * 7 % 26) . " $n",
        'post_date' => gmdate('Y-m-d', 1500000000 + 86400 * $n), 'meta_input' => $n % 13 ? [] : ['hidden' => 1]]), $shelves[$n % 2], 'shelf');`);
    const site = await serve();
    const links = [
      "/shop/",
      "/shop/page/2/",
      "/shop/page/3/",
      "/shop/page/4/",
      "/shelf/boots/",
      "/shelf/hiking/",
      "/shelf/hiking/page/2/",
      "/",
      "/page/2/",
    ];
    expect(await differences(site, wordpress.url, links)).toEqual([]);
    expect(
      (await site.data(`{ route(link: "/shop/") { ... on ArchiveData { total totalPages } } }`)).route,
    ).toEqual({ total: 36, totalPages: 3 });

    // The shop has no say on social sites, so we add those tags, and canonical links where there are none.
    const { tags } = await compareWithWordPress(wordpress, site);
    expect(
      tags.different.filter((one) => !/ adds (og:|twitter:|article:|description|canonical)/.test(one)),
    ).toEqual([]);
    expect((await site.data(`{ route(link: "/ware/h-1/") { seo { jsonLd } } }`)).route.seo.jsonLd).toEqual([
      { "@type": "Product" },
    ]);
  });

  test("a search has its own results where the theme follows them with other posts", async () => {
    await use("shop");
    const loop = (query, more = "") =>
      `<!-- wp:query {"query":${query}} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template -->${more}</div><!-- /wp:query -->`;
    const paging =
      "<!-- wp:query-pagination --><!-- wp:query-pagination-numbers /--><!-- /wp:query-pagination -->";
    await wordpress.php(
      `wp_set_current_user(1);
      wp_set_object_terms(wp_insert_post(wp_slash(['post_type' => 'wp_template', 'post_name' => 'search', 'post_status' => 'publish', 'post_content' => $input])), get_stylesheet(), 'wp_theme');`,
      loop('{"inherit":true}', paging) + loop('{"inherit":false,"postType":"post","perPage":8}'),
    );
    const links = ["/?s=no+such+words", "/?s=number+19", "/?s=note", "/page/2/?s=note"];
    expect(await differences(await serve(), wordpress.url, links)).toEqual([]);
  });

  test("a sibling site's link leads to that site", async () => {
    wordpress.addMustUsePlugin(
      "plugin",
      `if (str_starts_with($_SERVER['REQUEST_URI'], '/sibling/')) {
        header('Link: <' . WP_HOME . '/sibling/wp-json/>; rel="https://api.w.org/"');
        header('Link: <' . WP_HOME . '/sibling/wp-json/wp/v2/posts/1>; rel="alternate"; type="application/json"', false);
        exit('Another site');
      }`,
    );
    expect(await answers(await serve(), ["/sibling/", "/sibling/hello-world/"])).toEqual([
      `302 ${wordpress.url}/sibling/`,
      `302 ${wordpress.url}/sibling/hello-world/`,
    ]);
  });

  test("`frontis info` names the plugins that it knows, and what will not work", async () => {
    await use("redirects");
    const { output } = await frontis(["info"], { env: { FRONTITY_SOURCE_URL: wordpress.url } });
    expect(output).toMatch(/Other plugins +Redirection\n[^]*- Redirection: .*\.php/);
  });

  test("a redirect plugin's rules hold, with their status and query, and no visitor makes WordPress act", async () => {
    await use("redirects");
    const rules = {
      "/old/": "301 /note-1/",
      "/old/?utm=1": "404",
      "/for-now/": "307 https://example.org/x",
      "/note-8/": "302 /note-10/#end",
      "/note-8/?act=1": "200",
      "/tag/text/": "308 /tag/image/",
      "/old.html": "301 /note-1/",
      "/?page_id=4321": "301 /note-2/",
      "/note-11/": "410",
      "/legal/": "451",
      "/pass/?act=1": "301 /note-1/?act=1",
      "/ignore/?act=1": "301 /note-1/",
    };
    const needOurPlugin = { "/old.php": "301 /note-1/", "/with/?x=1": "301 /note-2/" };
    const site = await serve();
    expect(await answers(site, Object.keys(rules))).toEqual(Object.values(rules));
    expect(await answers(site, Object.keys(needOurPlugin))).toEqual(["404", "404"]);

    await wordpress.addPlugin(join(root, "packages/wordpress-plugin"), "frontis.php");
    await setOptions(wordpress, { frontis_settings: { key: KEY } });
    const all = { ...rules, ...needOurPlugin };
    expect(await answers(await serve({ FRONTITY_PREVIEW_AUTH_KEY: KEY }), Object.keys(all))).toEqual(
      Object.values(all),
    );
    expect(await wordpress.php("return get_option('has_acted');")).toBe(false);
  });
});
