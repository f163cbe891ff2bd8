import { routeAt } from "./support/operations.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { insertPost, newWordPress, readPhp, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const menuOf = async (site) => (await site.data("{ site { menu { title link depth } } }")).site.menu;

describe("a site at /blog, whose own files are in /core", () => {
  let wordpress, proxy, site;
  const fresh = (env) =>
    keepForTest(startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_CACHE_TTL: "0", ...env }));

  beforeAll(async () => {
    wordpress = await keep(newWordPress({ sampleContent: true, path: "/core", homePath: "/blog" }));
    wordpress.addMustUsePlugin(
      "redirects",
      `add_action('template_redirect', function () {
        $targets = ['/blog/old/' => home_url('/about/?from=old'), '/blog/away/' => 'https://example.org/there'];
        if ($target = $targets[strtok($_SERVER['REQUEST_URI'], '?')] ?? null) exit(wp_redirect($target, 307) ? '' : 1);
      }, 0);`,
    );
    proxy = await keep(startProxy(wordpress.url));
    site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "0" }));
    await routeAt(site, "/");
  });

  test.each([
    ["/about/", 200, null],
    ["/about", 301, "/about/"],
    ["/about?utm_source=x&a=1", 301, "/about/?a=1&utm_source=x"],
    ["//about//", 301, "/about/"],
    ["/old/?keep=me", 307, "/about/?from=old&keep=me"],
    ["/away/", 307, "https://example.org/there"],
    ["/page/3/", 404, null],
    ["/nothing/", 404, null],
    ["/%E0%A4%A", 400, null],
  ])("the page %s has the status %i", async (path, status, location) => {
    const response = await site.get(path);
    expect([response.status, response.headers.get("location")]).toEqual([status, location]);
  });

  test.each([
    "/in-praise-of-the-flask/",
    "/category/kit/",
    "/tag/dawn/",
    "/author/editors/",
    "/page/2/",
    "/?s=mist",
    "/nothing/",
  ])("the page %s costs at most 2 round trips in a row", async (path) => {
    proxy.take();
    await site.get(path);
    expect(Math.max(...proxy.take().map(({ wave }) => wave))).toBeLessThanOrEqual(2);
  });

  test("so does a post that discovery never saw", async () => {
    await insertPost(wordpress, { post_title: "Late", post_date: "2001-01-01" });
    proxy.take();
    expect((await site.get("/late/")).status).toBe(200);
    expect(Math.max(...proxy.take().map(({ wave }) => wave))).toBeLessThanOrEqual(2);
  });

  test("a page has its title as plain text, a canonical link and Open Graph tags", async () => {
    const { text, headers } = await site.get("/boots-blisters-a-truce/?ref=x");
    expect(text).toContain(">Boots &amp; blisters: a truce – Field Notes</title>");
    expect(text).toContain(`<link rel="canonical" href="${site.url}/boots-blisters-a-truce/"`);
    expect(text).toMatch(
      /<meta property="og:image" content="http[^"]+\/core\/wp-content\/uploads\/[^"]+\.jpg"/,
    );
    expect(text).toContain('<html lang="en-US"');
    expect(headers.get("server-timing")).toMatch(/wordpress;dur=[\d.]+, render;dur=[\d.]+/);
  });

  test("Yoast's head replaces ours, with our address in it", async () => {
    const head = `<title>By Yoast &amp; co</title><link rel="canonical" href="%s" /><script type="application/ld+json">{"url":%s}</script><script>alert(1)</script>`;
    const remove = wordpress.addMustUsePlugin(
      "yoast",
      `add_action('rest_api_init', fn() => register_rest_field('page', 'yoast_head', ['get_callback' => fn($page) => sprintf('${head}', $page['link'], json_encode($page['link']))]));`,
    );
    const { text } = await site.get("/about/");
    remove();
    expect(text.match(/<title.*?<\/title>|<link rel="canonical" href="[^"]*"/g)).toEqual([
      expect.stringContaining(">By Yoast &amp; co<"),
      `<link rel="canonical" href="${site.url}/about/"`,
    ]);
    expect(text).toContain(`>{"url":"${site.url}/about/"}</script>`);
    expect(text).not.toContain("alert(1)");
  });

  test("feeds, sitemaps and robots.txt have our address, and uploads keep WordPress's", async () => {
    const [feed, index, posts, robots] = await Promise.all(
      ["/feed/", "/wp-sitemap.xml", "/wp-sitemap-posts-post-1.xml", "/robots.txt"].map(site.get),
    );
    expect(feed.headers.get("content-type")).toContain("application/rss+xml");
    expect(feed.text).toContain(`<link>${site.url}/five-ridges-before-breakfast/</link>`);
    expect(feed.text).toContain(`src="${new URL(wordpress.url).origin}/core/wp-content/uploads/`);
    expect(feed.text).toContain(`<guid isPermaLink="false">${wordpress.url}/`);
    expect(index.text).toContain(`<loc>${site.url}/wp-sitemap-posts-post-1.xml</loc>`);
    expect(posts.text).toContain(`<loc>${site.url}/the-first-frost/</loc>`);
    expect(robots.text).toContain(`Sitemap: ${site.url}/wp-sitemap.xml`);
    expect((await site.get("/wp-sitemap-posts-nothing-1.xml")).status).toBe(404);
  });

  test("the favicon and the dashboard lead to WordPress", async () => {
    expect((await site.get("/favicon.ico")).status).toBe(204);
    const icon = await wordpress.php(
      `update_option('site_icon', get_posts(['post_type' => 'attachment'])[0]->ID); return get_site_icon_url();`,
    );
    expect((await site.get("/favicon.ico")).headers.get("location")).toBe(icon);
    expect((await site.get("/wp-admin/")).headers.get("location")).toBe(wordpress.adminUrl);
  });

  test("block styles come from the site itself, with its presets and without its theme's look", async () => {
    const { text } = await site.get((await site.data("{ site { stylesheets } }")).site.stylesheets[0]);
    expect(text).toContain(".wp-block-columns");
    expect(text).toMatch(/--wp--preset--color--(accent|primary)(-1)?:/);
    expect(text).not.toMatch(/}body\{[^}]*background-color/);
  });

  test("our site can live under a path of its own", async () => {
    const nested = await fresh({ FRONTITY_SITE_URL: "https://www.example.com/news" });
    const { text } = await nested.get("/news/five-ridges-before-breakfast/");
    expect(text).toContain('href="https://www.example.com/news/five-ridges-before-breakfast/"');
    expect(text).toContain('href="/news/packing-list/"');
    expect((await nested.get(/src="(\/news\/static\/[^"]+)"/.exec(text)[1])).status).toBe(200);
    expect((await nested.get("/about/")).status).toBe(404);
  });

  test("a post split by a page break has its parts at their own links", async () => {
    await insertPost(wordpress, {
      post_title: "Split",
      post_date: "2001-01-02",
      post_excerpt: "-",
      post_content: "First half\n<!--nextpage-->\nSecond half",
    });
    const [first, second] = await Promise.all(
      ["/split/", "/split/2/"].map(async (path) => visibleText((await site.get(path)).text)),
    );
    expect([
      /First half/.test(first),
      /Second half/.test(first),
      /First half/.test(second),
      /Second half/.test(second),
    ]).toEqual([true, false, false, true]);
  });

  test("the menu is all top-level pages, until a block theme's menu is published", async () => {
    await wordpress.php(`
      foreach (get_posts(['post_type' => 'wp_navigation']) as $menu) wp_delete_post($menu->ID, true);
      add_filter('wp_navigation_should_create_fallback', '__return_false');
      for ($number = 100; $number < 203; $number++) wp_insert_post(['post_type' => 'page', 'post_status' => 'publish', 'post_title' => "Z$number"]);`);
    const pages = await menuOf(site);
    expect([pages.length, pages[0]]).toEqual([106, { title: "About", link: "/about/", depth: 0 }]);

    const blocks = `<!-- wp:navigation-submenu {"label":"Us & co","url":"${wordpress.url}/about/"} --><!-- wp:navigation-link {"label":"Out","url":"https://example.org/"} /--><!-- /wp:navigation-submenu -->`;
    await insertPost(wordpress, { post_type: "wp_navigation", post_content: blocks });
    expect(await menuOf(await fresh())).toEqual([
      { title: "Us &amp; co", link: "/about/", depth: 0 },
      { title: "Out", link: "https://example.org/", depth: 1 },
    ]);
  });

  test("a new type and new permalinks are found while the server runs", async () => {
    wordpress.addMustUsePlugin("custom-types", readPhp("custom-types.php"));
    await setOptions(wordpress, { permalink_structure: "/%year%/%postname%.html" });
    const id = await insertPost(wordpress, { post_type: "acme_book", post_title: "Dune" });
    await eventually(async () =>
      expect(await routeAt(site, "/read/dune")).toMatchObject({ type: "acme_book", id }),
    );
    expect(await routeAt(site, "/2001/late.html")).toMatchObject({ type: "post" });
    expect(await routeAt(site, "/library")).toMatchObject({
      __typename: "CustomArchiveData",
      items: [{ id }],
    });
  });

  test("a front end that sends everything to our site does not make a loop", async () => {
    const looping = await fresh();
    wordpress.addMustUsePlugin(
      "headless",
      `add_action('template_redirect', fn() => exit(wp_redirect('${looping.url}' . substr($_SERVER['REQUEST_URI'], 5), 301) ? '' : 1), -9);`,
    );
    for (const one of [looping, await fresh()])
      expect(
        await Promise.all(
          ["/about", "/2001/late.html", "/nothing"].map(async (path) => (await one.get(path)).status),
        ),
      ).toEqual([200, 200, 404]);
  });
});

describe("a site with plain permalinks", () => {
  let wordpress;
  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    await setOptions(wordpress, { permalink_structure: "" });
  });

  test.each([
    (url) => ` ${url.replace("http://", "")}/ `,
    (url) => `${url.toUpperCase()}/wp-admin/`,
    (url) => `${url}/wp-json`,
    (url) => `${url}/?rest_route=/`,
  ])("is found by its address as people type it (%#)", async (typed) => {
    const site = await keepForTest(startSite({ FRONTITY_SOURCE_URL: typed(wordpress.url) }));
    expect(visibleText((await site.get("/?p=1")).text)).toContain("Welcome to WordPress");
    expect((await site.get("/robots.txt")).text).toContain(`${site.url}/?sitemap=index`);
  });
});
