import * as fs from "node:fs";
import { join } from "node:path";
import { startBrowser } from "./support/browser.ts";
import { describeWith, root } from "./support/needs.ts";
import { newProject, ownPackage, scratchFolder, writeFiles } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { frontis, startSite, stoppedAfter } from "./support/site.ts";
import { startStaticHost } from "./support/static-host.ts";
import { insertPost, newWordPress, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

const filesIn = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .map((name) => [name, fs.statSync(join(folder, name))])
      .filter(([, stats]) => stats.isFile())
      .map(([name, { ino, mtimeMs }]) => [name, `${ino} ${mtimeMs}`]),
  );

describeWith(["Chromium"], "`frontis export`", () => {
  let wordpress, proxy, browser, parent, out, host, first, asked;
  const run = (...args) =>
    frontis(["export", "--build-folder", ".frontis/test-build", "--out", out, "--url", host.url, ...args], {
      cwd: root,
      env: { FRONTITY_SOURCE_URL: proxy.url },
    });

  beforeAll(async () => {
    wordpress = await keep(newWordPress({ sampleContent: true }));
    const id = await insertPost(wordpress, { post_title: "Old name" });
    await wordpress.php("wp_update_post(['ID' => $input, 'post_name' => 'new-name']);", id);
    await insertPost(wordpress, { post_title: "日本語", post_date: "2019-03-04 10:00:00" });
    await insertPost(wordpress, { post_title: "Secret", post_status: "draft" });
    await insertPost(wordpress, {
      post_title: "Signpost",
      post_content:
        '<a href="/old-name/">Moved</a> <a href="/nowhere/">Broken</a> <a href="/welcome/">Designed</a>',
    });
    // Only the database knows the order of posts that were made in one second.
    await wordpress.php(`foreach (get_posts(['date_query' => ['after' => '-1 hour']]) as $index => $post)
      wp_update_post(['ID' => $post->ID, 'post_date' => gmdate('Y-m-d H:i:s', time() - 60 * ($index + 1))]);`);
    [proxy, browser] = [await keep(startProxy(wordpress.url)), await keep(startBrowser())];
    parent = (await keep(scratchFolder())).folder;
    out = join(parent, "site");
    writeFiles(out, { CNAME: "example.com" });
    host = await keep(startStaticHost(out));
    first = await run();
    asked = proxy.take();
  });
  afterEach(() => (proxy.intercept = undefined));

  test("writes every page, archive, feed and sitemap, a 404 page and the redirects that it met", async () => {
    expect(first).toEqual({
      code: 0,
      output: expect.stringMatching(/does not have: \/nowhere\/\n[^]*Search, .* need a server/),
    });
    const links = await wordpress.php(`return array_map('wp_make_link_relative', [
      ...array_map('get_permalink', get_posts(['post_type' => ['post', 'page'], 'numberposts' => -1])),
      ...array_map('get_term_link', get_terms(['taxonomy' => ['category', 'post_tag']]))]);`);
    const others = [
      "/",
      "/page/2/",
      "/2019/",
      "/2019/03/04/",
      "/author/editors/",
      "/feed/",
      "/robots.txt",
      "/wp-sitemap.xml",
      "/wp-sitemap-posts-post-1.xml",
      "/wp-sitemap.xsl",
    ];
    for (const link of [...links, ...others])
      expect([link, (await host.get(link)).status]).toEqual([link, 200]);
    expect((await host.get("/wp-sitemap-posts-post-1.xml")).text).toContain(
      `<loc>${host.url}/new-name/</loc>`,
    );
    expect(await host.get("/secret/")).toMatchObject({ status: 404, text: expect.stringContaining("<h1") });
    expect((await host.get("/_redirects")).text).toContain("/old-name/ /new-name/ 301!\n");
  });

  test("writes the pictures that its pages name", async () => {
    const home = fs.readFileSync(join(out, "index.html"), "utf8");
    const named = [...new Set(home.match(/\/_frontis\/pictures\/\d+\/[^"\s]+/g))];
    expect(named.length).toBeGreaterThan(5);
    for (const path of named) expect(fs.readFileSync(join(out, path)).toString("latin1", 8, 12)).toBe("WEBP");
  });

  test("has WordPress's own lists in its archives, and asks it to make none of them", async () => {
    const listing = asked.filter(({ url }) =>
      /\/posts\?.*(after|author|categories\[terms\]|tags)=/.test(url),
    );
    expect(listing).toEqual([]);
    const lists = await wordpress.php(`
      $ids = fn($query) => array_map(fn($post) => wp_make_link_relative(get_permalink($post)), get_posts($query + ['numberposts' => 10]));
      $lists = ['/page/2/' => $ids(['offset' => 10]), '/2019/03/' => $ids(['m' => '201903']), '/author/editors/' => $ids(['author_name' => 'editors'])];
      foreach (get_categories() as $term) $lists[wp_make_link_relative(get_term_link($term))] = $ids(['cat' => $term->term_id]);
      return $lists;`);
    for (const [link, wanted] of Object.entries(lists)) {
      const shown = (await host.get(link)).text.matchAll(/<h2[^>]*><a [^>]*?href="([^"]*)"/g);
      expect([link, Array.from(shown, ([, href]) => href)]).toEqual([link, wanted]);
    }
  });

  test("navigates in place with no server, styles included, and offers nothing that needs one", async () => {
    const tab = await keepForTest(browser.open(`${host.url}/`));
    await tab.page.getByRole("link", { name: "Signpost" }).click();
    await tab.shows("h1", "Signpost");
    expect(await tab.page.locator("form").count()).toBe(0);
    await tab.page.getByRole("link", { name: "Designed" }).click();
    const buttons = tab.page.locator(".wp-block-buttons").first();
    expect(await buttons.evaluate((element) => getComputedStyle(element).display)).toBe("flex");
    await tab.page.goBack();
    await tab.shows("h1", "Signpost");
    expect([tab.loads, tab.queries, tab.errors]).toEqual([1, [], []]);
    await tab.page.getByRole("link", { name: "Broken" }).click();
    await tab.shows("h1", /not found/i);
    await tab.page.goBack();
    await tab.page.getByRole("link", { name: "Moved" }).click();
    await tab.page.waitForURL(`${host.url}/new-name/`);
  });

  test("a second run rewrites only what changed, and removes what is gone", async () => {
    const before = filesIn(out);
    expect((await run()).output).toMatch(/\d+ pages and 2 redirects are in .* 0 written, 0 removed/);
    expect(filesIn(out)).toEqual(before);
    await wordpress.php(`wp_update_post(['ID' => get_page_by_path('about')->ID, 'post_content' => 'New words']);
      wp_trash_post(get_posts(['year' => 2019])[0]->ID);`);
    await run();
    const after = filesIn(out);
    expect((await host.get("/about/")).text).toContain("New words");
    expect([after["signpost/index.html"], after.CNAME]).toEqual([
      before["signpost/index.html"],
      before.CNAME,
    ]);
    expect(["日本語", "2019"].filter((name) => fs.existsSync(join(out, name)))).toEqual([]);
  });

  test("a failure leaves the last export whole", async () => {
    const before = filesIn(out);
    await insertPost(wordpress, { post_title: "Too late" });
    proxy.intercept = ({ url }, _, pass) => (url.includes("wp-sitemap") ? { status: 500 } : pass());
    expect(await run()).toEqual({
      code: 1,
      output: expect.stringMatching(/wp-sitemap\.xml .*nothing was changed/),
    });
    expect([filesIn(out), fs.readdirSync(parent)]).toEqual([before, ["site"]]);
  });

  test("search and comments can go to a running server", async () => {
    const server = await keepForTest(
      startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_ALLOWED_ORIGINS: host.url }),
    );
    expect((await run("--server", server.url)).output).toContain(`FRONTITY_ALLOWED_ORIGINS=${host.url}`);
    const tab = await keepForTest(browser.open(`${host.url}/?s=signpost`));
    await tab.shows("h1", "“signpost”");
    await tab.page.getByRole("link", { name: "Signpost" }).click();
    await tab.page.locator("#respond textarea").fill("From a file");
    await tab.page.locator("#respond [name=author]").fill("Ada");
    await tab.page.locator("#respond [name=email]").fill("ada@example.com");
    await tab.page.locator("#respond button").last().click();
    await tab.shows(".comment.own", "Awaiting moderation");
    expect(await wordpress.php("return get_comments(['status' => 'hold'])[0]->comment_content;")).toBe(
      "From a file",
    );
  });

  test("builds a project itself, and its handlers' data navigates too", async () => {
    const theme = `import { connect } from "frontis"; import Link from "frontis/components/link";
      const Root = connect(({ state }) => <Link link="/own/">{state.source.get(state.router.link).words ?? "Go"}</Link>);
      const handler = { pattern: "/own/", func: ({ link, state }) => void (state.source.data[link].words = state.frontity.platform) };
      export default { roots: { own: Root }, libraries: { source: { handlers: [handler] } } };`;
    const { folder } = await keepForTest(newProject(ownPackage({ "index.jsx": theme })));
    const { output } = await frontis(["export", "--out", "site"], {
      cwd: folder,
      env: { FRONTITY_SOURCE_URL: wordpress.url },
    });
    expect(output).toMatch(/Building the project[^]*--url/);
    const tab = await keepForTest(
      browser.open(`${(await keepForTest(startStaticHost(join(folder, "site")))).url}/`),
    );
    await tab.page.getByRole("link").click();
    await tab.shows("a", "server");
    expect([tab.loads, tab.errors]).toEqual([1, []]);
  });

  test("refuses a folder of other files, and links that no file can stand for", async () => {
    expect((await run("--out", join(root, "docs"))).output).toContain("holds files that no export made");
    await setOptions(wordpress, { permalink_structure: "" });
    expect(await run()).toEqual({ code: 1, output: expect.stringContaining("Settings → Permalinks") });
  });
});
