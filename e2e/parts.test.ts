/** React parts in WordPress's own pages. */
import { startBrowser } from "./support/browser.ts";
import { startLiveSite } from "./support/live-site.ts";
import { describeWith } from "./support/needs.ts";
import { linkModules, newProject, writeFiles } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, frontis, startSite, stoppedAfter } from "./support/site.ts";
import { insertPost } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const PAGES = {
  counted: '<div class="counter">Theirs</div>',
  asked: '<div class="asking"></div>',
  folded: '<div class="folded">[stars]<input aria-label="Name"><div class="counter"></div></div>',
  fragile:
    '<div class="fragile">Sturdy words</div><div class="broken">Still here <div class="counter"></div></div>',
  quoted:
    '<!-- wp:quote --><blockquote class="wp-block-quote" id="q"><p>Said</p></blockquote><!-- /wp:quote -->',
  topics: "<!-- wp:categories /-->",
};

describeWith(["native PHP", "Chromium"], "parts of WordPress's pages", () => {
  let proxy, browser, site, cwd, env, building;

  /** A tab on a page, with the texts of our scripts that it has loaded and their size as they were sent. */
  async function open(path) {
    const tab = await keepForTest(browser.open());
    const responses = [];
    tab.page.on(
      "response",
      (response) => /\/static\/.*\.js/.test(response.url()) && responses.push(response),
    );
    await tab.visit(site.url + path);
    await tab.page.waitForLoadState("networkidle");
    const sizes = responses.map((response) => Number(response.headers()["content-length"]));
    return {
      ...tab,
      bytes: sizes.reduce((sum, size) => sum + size),
      code: (await Promise.all(responses.map((one) => one.text()))).join(),
    };
  }

  beforeAll(async () => {
    const wordpress = await keep(startLiveSite());
    for (const [post_title, post_content] of Object.entries(PAGES))
      await insertPost(wordpress, { post_type: "page", post_title, post_content });
    await wordpress.php("wp_update_custom_css_post('#page #main h2 { font-size: 40px }');");
    proxy = await keep(startProxy(wordpress.url));
    env = { FRONTITY_SOURCE_URL: proxy.url };
    const project = await keep(newProject({}, "parts"));
    linkModules(project, "tailwindcss", "@tailwindcss/vite");
    cwd = project.folder;
    building = await frontis(["build", "--no-type-check"], { cwd });
    expect(building).toMatchObject({ code: 0 });
    [browser, site] = await Promise.all([
      keep(startBrowser()),
      keep(startSite({ ...env, NODE_OPTIONS: "--max-old-space-size=256" }, { cwd })),
    ]);
  });
  afterEach(() => (proxy.intercept = undefined));

  test("each match gets its own post or term, from one batched read, and a page of static parts has no script of ours", async () => {
    const fresh = await keepForTest(startSite({ ...env, FRONTITY_CACHE_TTL: "0" }, { cwd }));
    await fresh.data("{ site { url } }");
    proxy.take();
    const { text } = await fresh.get("/");
    expect(
      Array.from(
        text.matchAll(/data-about="(.*?)" title="(.*?)"/g),
        ([, about, description]) => `${about}: ${description}`,
      ).slice(1),
    ).toEqual(["m", "z", "a"].map((letter) => `PostEntity Zebra ${letter}: All about Zebra ${letter}`));
    expect(proxy.take().filter(({ url }) => /posts\?.*include=/.test(url))).toHaveLength(1);
    expect(text).not.toMatch(/\/static\/[^"]*\.js|frontis-state/);
    expect((await site.get("/topics/")).text).toMatch(
      /data-about="PageEntity topics".*>Uncategorized has 4</s,
    );
  });

  test.each([
    ["/counted/", "Counted"],
    ["/quoted/", "Dropped"],
  ])("%s loads its own part alone, with no Apollo, in under 75 kB", async (path, own) => {
    const { bytes, code, errors } = await open(path);
    process.stdout.write(`${path} loads ${bytes} bytes of script.\n`);
    expect(
      ["Counted", "Dropped", "Ask the title", "ROOT_MUTATION"].filter((words) => code.includes(words)),
    ).toEqual([own]);
    expect([bytes < 75_000, errors]).toEqual([true, []]);
  });

  test("a block keeps its attributes and its inside", async () =>
    expect((await site.get("/quoted/")).text).toMatch(/<aside id="q"><span[^>]*><p[^>]*>Said/));

  test("a query that first runs after a click loads Apollo then", async () => {
    const tab = await open("/asked/");
    expect(tab.code).not.toContain("ROOT_MUTATION");
    await tab.page.getByRole("button", { name: "Ask the title" }).click();
    await tab.shows("output", (await site.data("{ site { title } }")).site.title);
    expect(tab.errors).toEqual([]);
  });

  test("children that are shown later keep their scripts, their parts and what was typed", async () => {
    const tab = await open("/folded/");
    const { page } = tab;
    const fold = () => page.getByRole("button", { name: "Fold" }).click();
    expect(await page.locator(".five-stars").isVisible()).toBe(false);
    await fold();
    await page.click(".five-stars");
    await page.getByLabel("Name").fill("Ana");
    await page.getByRole("button", { name: "Counted 0" }).click();
    await fold();
    await fold();
    await tab.shows("section", /Rated.*Counted 1/s);
    expect([await page.getByLabel("Name").inputValue(), tab.errors]).toEqual(["Ana", []]);
  });

  test("a part that throws, on the server or in the browser, leaves WordPress's markup", async () => {
    const { status, text } = await site.get("/fragile/");
    expect([status, text.includes(">Sturdy words<"), text]).toEqual([
      200,
      false,
      expect.stringMatching(/class="broken">Still here.*Counted 0/s),
    ]);
    await eventually(() => expect(site.log()).toContain("Spilled"));
    const tab = await open("/fragile/");
    await tab.page.getByRole("button", { name: "Drop" }).click();
    await tab.shows("div.fragile", "Sturdy words");
  });

  test("Tailwind's classes win inside a part, and its reset touches neither the page nor a part's children", async () => {
    const { page } = await open("/counted/");
    const styleOf = (selector, name) =>
      page
        .locator(selector)
        .first()
        .evaluate((element, property) => getComputedStyle(element)[property], name);
    expect(
      await Promise.all([
        styleOf("article h2", "fontSize"),
        styleOf("article [data-frontis-part] button", "borderTopWidth"),
        styleOf("button.toggle", "borderTopWidth"),
        styleOf("article h2 a", "textDecorationLine"),
        styleOf("body", "marginTop"),
      ]),
    ).toEqual(["11px", "0px", "2px", "underline", "8px"]);
  });

  test("a page with too many elements is served without its parts, in bounded memory", async () => {
    const long = (rows) =>
      `<body class="page"><main>${'<p class="row"><a href="/a/">A link</a> and a few words</p>'.repeat(rows)}${"Words ".repeat(600_000)}</main><b class="counter">Theirs</b></body>`;
    proxy.intercept = ({ url }, _, pass) =>
      url.startsWith("/rows/")
        ? { status: 200, headers: { "content-type": "text/html" }, body: long(parseInt(url.slice(6))) }
        : pass();
    const endOf = async (link) => (await site.get(link)).text.split("</main>")[1];
    expect(await endOf("/rows/45000/")).toContain("Counted 0");
    expect(await endOf("/rows/60000/")).toBe('<b class="counter">Theirs</b></body>');
    await eventually(() => expect(site.log()).toContain("FRONTITY_MAX_PAGE_ELEMENTS"));
  });

  test("`check` names a selector that matches nothing", async () => {
    const args = [
      "check",
      "--no-browser",
      "--build-folder",
      "build",
      "--links",
      Object.keys(PAGES)
        .map((name) => `/${name}/`)
        .join(),
    ];
    expect((await frontis(args, { cwd, env })).output).toMatch(/match nothing .*: ".no-such-element"\n/);
  });

  test("`build` and `info` name what has no effect, and `build` refuses a bad selector", async () => {
    for (const { output } of [building, await frontis(["info"], { cwd, env })])
      expect(output).toContain("own: roots.banner has no effect");
    writeFiles(cwd, {
      "packages/own/src/index.js":
        'export default { libraries: { wordpressTheme: { regions: { ".card >": () => null } } } };',
    });
    expect(await frontis(["build", "--no-type-check"], { cwd })).toMatchObject({
      code: 1,
      output: expect.stringContaining('".card >", which is no CSS selector'),
    });
  });
});
