import { decodeHTML as decode } from "entities";
import { addPage, block, grid, paragraph, styleOf } from "./support/blocks.ts";
import { startBrowser } from "./support/browser.ts";
import { looksDifferences } from "./support/looks.ts";
import { describeWith } from "./support/needs.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

describeWith(["Chromium"], "on a block theme, with no plugin", () => {
  let wordpress, proxy, site, browser;
  const open = (path, options) => keepForTest(browser.open(site.url + path, options));
  const fresh = (env) =>
    keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "0", ...env }));

  beforeAll(async () => {
    [wordpress, browser] = await Promise.all([
      keep(newWordPress({ sampleContent: true })),
      keep(startBrowser()),
    ]);
    await addPage(wordpress, "Two", grid(2, "#ff0000") + paragraph('<a href="/three/">To three</a>'));
    await addPage(wordpress, "Three", grid(3, "#0000ff"));
    proxy = await keep(startProxy(wordpress.url));
    site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "600" }));
  });
  afterEach(() => (proxy.intercept = undefined));

  test.each(["/welcome/", "/five-ridges-before-breakfast/", "/packing-list/"])(
    "%s looks as in WordPress",
    async (path) => {
      const { page } = await keepForTest(browser.open());
      expect(await looksDifferences(page, wordpress.url + path, site.url + path)).toEqual([]);
    },
  );

  test("a plain post costs no page of WordPress's, loads none of its scripts, and gets only its own blocks' rules", async () => {
    const cold = await fresh();
    await cold.get("/");
    proxy.take();
    const { text } = await cold.get("/the-first-frost/");
    expect(proxy.take().map(({ url }) => url.startsWith("/wp-json/"))).toEqual([true, true, true]);
    expect(text).not.toMatch(/<script[^>]+(wp-includes|_frontis\/files)/);
    const sheet = await cold.raw(decode(/href="(\/_frontis\/content\/[^"]+)/.exec(text)[1]));
    expect(sheet.text).toContain(".wp-block-quote");
    expect(sheet.text).not.toMatch(/wp-block-(columns|navigation|gallery)/);
  });

  test("an API user gets sheets that fit the content, compressed and from our origin, with their fonts", async () => {
    const { route } = await site.data(
      `{ route(link: "/two/") { ... on PostTypeData { stylesheets pageContent } } }`,
    );
    const zipped = await site.raw(route.stylesheets[0], { "accept-encoding": "gzip" });
    expect(zipped.headers).toMatchObject({
      "content-encoding": "gzip",
      "cache-control": expect.stringMatching(/public, max-age=\d{4}/),
    });
    const { text } = await site.get(route.stylesheets[0]);
    expect(text).toContain(`.${/wp-container-[\w-]+/.exec(route.pageContent)[0]}`);
    expect((await site.raw(/url\("([^"]+woff2)"/.exec(text)[1])).headers["content-type"]).toBe("font/woff2");
  });

  test("styles stay inside the content, come before it after a click, and do not reach the next page", async () => {
    const { page } = await open("/");
    const frame = () =>
      Promise.all(
        [".site-title", ".site-footer"].flatMap((one) =>
          ["color", "font-size", "margin-top"].map((name) => styleOf(page, one, name)),
        ),
      );
    const before = await frame();
    await page.route(/_frontis\/content\//, (route) => setTimeout(() => route.continue(), 400));
    for (const [link, columns, colour] of [
      ["/two/", 2, "rgb(255, 0, 0)"],
      ["/three/", 3, "rgb(0, 0, 255)"],
      ["/two/", 2, "rgb(255, 0, 0)"],
    ]) {
      const atFirstSight = await page.evaluate(
        (to) =>
          new Promise((resolve) => {
            const old = document.querySelector(".grid");
            new MutationObserver(() => {
              const shown = document.querySelector(".grid");
              if (shown && shown !== old)
                resolve([
                  getComputedStyle(shown).gridTemplateColumns.split(" ").length,
                  getComputedStyle(shown.querySelector("a")).color,
                ]);
            }).observe(document.body, { childList: true, subtree: true });
            window.frontity.actions.router.set(to);
          }),
        link,
      );
      expect(atFirstSight).toEqual([columns, colour]);
      expect(await frame()).toEqual(before);
    }
  });

  test("the frame has the block theme's font and colours, and the site's logo", async () => {
    await wordpress.php(`update_option('site_logo', get_posts(['post_type' => 'attachment'])[0]->ID);`);
    const { page } = await keepForTest(browser.open());
    const looksAt = async (url) => (
      await page.goto(url),
      Promise.all(["font-family", "color", "background-color"].map((name) => styleOf(page, "body", name)))
    );
    expect(await looksAt(wordpress.url)).toEqual(await looksAt((await fresh()).url));
    expect(await page.locator(".site-title img").getAttribute("src")).toContain("landscape");
  });

  test("a lightbox opens, its page alone loads WordPress's scripts, and processors still work beside it", async () => {
    const [id, url] = await wordpress.php(
      `$id = get_posts(['post_type' => 'attachment'])[0]->ID; return [$id, wp_get_attachment_url($id)];`,
    );
    const image = block(
      "image",
      { id, lightbox: { enabled: true } },
      `<figure class="wp-block-image"><img src="${url}" alt="" class="wp-image-${id}"/></figure>`,
    );
    await addPage(
      wordpress,
      "Light",
      image +
        paragraph(`<a href="${wordpress.url}/about/">Leave</a> <img class="beside" src="${url}" alt="">`),
    );
    const tab = await open("/about/");
    await tab.page.evaluate(() => window.frontity.actions.router.set("/light/"));
    await eventually(async () => {
      // A click before WordPress's script has started does nothing, and one on an open lightbox cannot land.
      const overlay = tab.page.locator(".wp-lightbox-overlay.active");
      if (!(await overlay.count()))
        await tab.page.locator(".wp-lightbox-container img").click({ timeout: 1000 });
      await overlay.waitFor({ state: "attached", timeout: 1000 });
    });
    expect(await styleOf(tab.page, ".wp-lightbox-overlay", "position")).toBe("fixed");
    expect(await tab.page.locator(".beside").getAttribute("decoding")).toBe("async");
    await tab.page.locator(".wp-lightbox-overlay").press("Escape");
    await tab.page.getByText("Leave", { exact: true }).click();
    await eventually(async () =>
      expect([await tab.page.title(), await tab.page.locator("script[src*=_frontis]").count()]).toEqual([
        expect.stringMatching(/^About/),
        0,
      ]),
    );
    expect(tab.errors).toEqual([]);
  });

  test("a page builder's widget has its sheet and its script, which may rebuild the content", async () => {
    await wordpress.php(`wp_mkdir_p($folder = WP_PLUGIN_DIR . '/fancy-builder');
      file_put_contents("$folder/widget.css", 'body.fancy-kit .fancy-widget { color: rgb(1, 2, 3) } a, p { letter-spacing: 3px }');
      file_put_contents("$folder/widget.js", 'jQuery(function ($) { $(".fancy-widget").wrap("<section>").on("click", function () { this.textContent = fancy.word; }); });');`);
    const remove = wordpress.addMustUsePlugin(
      "builder",
      `add_filter('body_class', fn($classes) => [...$classes, 'fancy-kit']);
      add_shortcode('fancy', function () {
        wp_enqueue_style('fancy', plugins_url('fancy-builder/widget.css'));
        wp_enqueue_script('fancy', plugins_url('fancy-builder/widget.js'), ['jquery'], '1', true);
        wp_localize_script('fancy', 'fancy', ['word' => 'Opened']);
        return '<div class="fancy-widget">Shut</div>';
      });`,
    );
    await addPage(wordpress, "Built", "[fancy]");
    const tab = await open("/built/");
    await tab.page.locator("section > .fancy-widget").click();
    remove();
    await tab.shows(".fancy-widget", /^Opened$/);
    expect([
      await styleOf(tab.page, ".fancy-widget", "color"),
      await styleOf(tab.page, ".site-title", "letter-spacing"),
    ]).toEqual(["rgb(1, 2, 3)", "normal"]);
    expect(tab.errors).toEqual([]);
  });

  test("a Query Loop pages, and search, drop-downs and login stay on our site and name no REST address", async () => {
    const loop = block(
      "query",
      { queryId: 3, query: { perPage: 2, postType: "post", inherit: false } },
      `<div class="wp-block-query">${block("post-template", null, block("post-title"))}${block("query-pagination", null, block("query-pagination-next"))}</div>`,
    );
    const others = [
      block("search"),
      block("archives", { displayAsDropdown: true }),
      block("categories", { displayAsDropdown: true }),
      block("loginout", { displayLoginAsForm: true }),
    ];
    await addPage(wordpress, "Blocks", loop + others.join(""));
    const { page } = await open("/blocks/");
    expect(await page.locator("main").innerHTML()).not.toMatch(/wp-json|rest_route/);
    expect(await page.locator("[name=redirect_to]").inputValue()).toBe(`${site.url}/blocks/`);
    await page.locator(".wp-block-query-pagination-next").click();
    await page.getByText("The long way round the reservoir").waitFor();
    for (const [act, path] of [
      [
        () =>
          page
            .locator(".wp-block-search__input")
            .fill("mist")
            .then(() => page.keyboard.press("Enter")),
        /\/\?s=mist$/,
      ],
      [() => page.locator(".wp-block-archives select").selectOption({ index: 1 }), /\/\d{4}\/\d\d\/$/],
      [
        () => page.locator(".wp-block-categories select").selectOption({ label: "Kit" }),
        /\/category\/kit\/$/,
      ],
    ])
      await eventually(async () => {
        await page.goto(`${site.url}/blocks/`);
        await page.waitForFunction(() => window.frontity?.state.frontity.rendering === "csr");
        await act();
        await page.waitForURL((url) => url.origin === site.url && path.test(url.href), { timeout: 3000 });
      });
    const { post } = await site.data(`{ post(slug: "blocks") { content } }`);
    expect(post.content).toContain('href="/blocks/?query-3-page=2"');
    expect(post.content).not.toMatch(/wp-json/);
  });

  test("an embed of one of the site's own posts shows its card, from our site", async () => {
    await addPage(wordpress, "Embedding", `\n${wordpress.url}/the-first-frost/\n`);
    const tab = await open("/embedding/");
    await tab.page.locator("iframe.wp-embedded-content").scrollIntoViewIfNeeded();
    const heading = tab.page.frameLocator("iframe.wp-embedded-content").locator(".wp-embed-heading a");
    expect(await heading.getAttribute("href")).toBe(`${site.url}/the-first-frost/`);
    await tab.page.locator("blockquote.wp-embedded-content").waitFor({ state: "hidden" });
  });

  test("files on WordPress's host are reached, however they are linked", async () => {
    await wordpress.php(
      `wp_mkdir_p(ABSPATH . 'files'); foreach (['files/x.pdf', 'files/report.html', 'ads.txt'] as $name) file_put_contents(ABSPATH . $name, "This is $name");`,
    );
    await addPage(
      wordpress,
      "Linking",
      '<img src="/files/a.png"> <a href="../files/x.pdf">1</a> <a href="/files/report.html">2</a>',
    );
    const { route } = await site.data(`{ route(link: "/linking/") { ... on PostTypeData { pageContent } } }`);
    const [image, ...links] = [...route.pageContent.matchAll(/(?:src|href)="([^"]+)"/g)].map(
      ([, url]) => new URL(url, `${site.url}/linking/`).href,
    );
    expect(image).toBe(`${wordpress.url}/files/a.png`);
    const texts = await Promise.all(
      [...links, `${site.url}/ads.txt`].map((url) => fetch(url).then((response) => response.text())),
    );
    expect(texts).toEqual(["This is files/x.pdf", "This is files/report.html", "This is ads.txt"]);
  });

  describe("under the path for WordPress's files", () => {
    // A server of their own: the shared one is old enough by now to discover the site again, which would be counted.
    let ownProxy, young;
    beforeAll(async () => {
      ownProxy = await keep(startProxy(wordpress.url));
      young = await keep(startSite({ FRONTITY_SOURCE_URL: ownProxy.url, FRONTITY_CACHE_TTL: "600" }));
      expect((await young.get("/")).status).toBe(200);
    });

    test.each([
      "/_frontis/files/wp-config.php",
      "/_frontis/files/wp-content/x.php/a.css",
      "/_frontis/files/wp-json/wp/v2/plugins/a.js",
      "/_frontis/files/wp-content/%2e%2e/wp-cron.css",
    ])("%s is not asked of WordPress", async (path) => {
      ownProxy.take();
      expect([(await young.raw(path)).status, ownProxy.take()]).toEqual([404, []]);
    });
  });

  test.each([
    ["fees", '<a name="fees">x</a>'],
    ["prix-%C3%A9t%C3%A9", '<b id="prix-%C3%A9t%C3%A9">x</b>'],
    ["inner", '<details><summary>s</summary><b id="inner">x</b></details>'],
  ])("a link to #%s on another page scrolls there", async (fragment, target) => {
    const id = await addPage(
      wordpress,
      "Far",
      `<div style="height:3000px"></div>${target}<div style="height:3000px"></div>`,
      { post_parent: 0 },
    );
    const { page } = await open("/about/");
    await page.evaluate((link) => window.frontity.actions.router.set(link), `/?page_id=${id}#${fragment}`);
    await page.waitForFunction(() => scrollY > 2900 && !document.querySelector("details:not([open])"));
  });

  test("scripts that wait for the page, an onload attribute and a muted video work on first load and after a click", async () => {
    const icon = `${wordpress.url}/wp-includes/images/w-logo-blue.png`;
    const script = `<script>window.seen = window.seen || []; document.addEventListener("DOMContentLoaded", function () { seen.push("ready") }); window.addEventListener("load", function () { seen.push("load") });</script>`;
    await addPage(
      wordpress,
      "Waiting",
      block(
        "html",
        null,
        `${script}<img src="${icon}" onload="window.loads = (window.loads || 0) + 1" alt=""><video autoplay muted></video>`,
      ),
    );
    for (const start of ["/waiting/", "/about/"]) {
      const { page } = await open(start);
      if (start !== "/waiting/") await page.evaluate(() => window.frontity.actions.router.set("/waiting/"));
      await page.waitForFunction(() => window.seen?.length >= 2 && window.loads);
      await page.waitForTimeout(300);
      expect(
        await page.evaluate(() => [
          window.seen,
          window.loads,
          document.querySelector("video").hasAttribute("muted"),
        ]),
      ).toEqual([["ready", "load"], 1, true]);
    }
  });

  test.each([
    ["off", () => ({ status: 403, body: "No" })],
    ["silent", () => undefined],
  ])(
    "where the front end has gone %s, a designed page is still served, with the block library",
    async (_, fault) => {
      const cold = await fresh();
      await cold.get("/");
      proxy.intercept = (request, __, pass) =>
        request.method === "GET" && request.url === "/two/" ? fault() : pass();
      const { status, text } = await cold.get("/two/");
      expect([status, visibleText(text)]).toEqual([200, expect.stringContaining("To three")]);
      expect((await cold.get(decode(/href="(\/_frontis\/content\/[^"]+)/.exec(text)[1]))).text).toContain(
        ".wp-block-group",
      );
    },
  );

  test("3,000 top-level pages do not fill the header", async () => {
    await wordpress.php(`global $wpdb; foreach (get_posts(['post_type' => 'wp_navigation']) as $menu) wp_delete_post($menu->ID, true);
      $wpdb->query('START TRANSACTION');
      for ($n = 0; $n < 3000; $n++) $wpdb->insert($wpdb->posts, ['post_type' => 'page', 'post_status' => 'publish', 'post_title' => "Z$n", 'post_name' => "z$n", 'post_date' => '2001-01-01 00:00:00', 'post_content' => '', 'post_excerpt' => '', 'to_ping' => '', 'pinged' => '', 'post_content_filtered' => '']);
      $wpdb->query('COMMIT');`);
    const { text } = await (await fresh()).get("/the-first-frost/");
    expect(/<header.*?<\/header>/s.exec(text)[0].match(/<li/g)).toHaveLength(12);
  });
});
