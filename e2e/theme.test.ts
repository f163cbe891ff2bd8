import { readFileSync } from "node:fs";
import { decodeHTML } from "entities";
import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { importThemeContent, insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const words = (html) => decodeHTML(visibleText(html)).replace(/\s+/g, "");

describeWith(["Chromium", "the theme test content"], "with the theme test content", () => {
  let site, browser, posts;
  beforeAll(async () => {
    const wordpress = await keep(newWordPress());
    await importThemeContent(wordpress);
    site = await keep(startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_CACHE_TTL: "600" }));
    browser = await keep(startBrowser());
    posts = (
      await Promise.all(
        ["posts", "pages"].map(async (type) =>
          (await fetch(`${wordpress.url}/wp-json/wp/v2/${type}?per_page=100`)).json(),
        ),
      )
    ).flat();
  });

  test("every post and page has its text in the HTML, and hydrates with no error and no second fetch", async () => {
    expect(posts.length).toBeGreaterThan(70);
    const tab = await keepForTest(browser.open());
    for (const { link, title, content } of posts) {
      const html = await (await tab.visit(site.url + new URL(link).pathname)).text();
      expect(words(html)).toContain(words(title.rendered));
      // Piece by piece, because one gallery is in random order.
      const pieces = content.rendered
        .split("<!--nextpage-->")[0]
        .split(/(?=<figure)|(?<=<\/figure>)/)
        .map(words);
      const shown = words(html);
      const missing = pieces.filter((piece) => !shown.includes(piece));
      // Some blocks print other things on the post's own page than in the REST API.
      const own = missing.length ? words(await (await fetch(link)).text()) : "";
      expect([link, missing.filter((piece) => own.includes(piece))]).toEqual([link, []]);
      expect([link, tab.errors, tab.queries.length]).toEqual([link, [], 0]);
    }
  });

  test.each([
    ["light", 1280],
    ["dark", 375],
  ])(
    "axe finds no serious violation in the theme's own markup, %s and %i pixels wide, and nothing overflows",
    async (colorScheme, width) => {
      const tab = await keepForTest(
        browser.open(undefined, { colorScheme, viewport: { width, height: 800 } }),
      );
      for (const path of [
        "/",
        "/category/classic/page/2/",
        "/?s=template",
        "/template-comments/",
        "/template-password-protected/",
        "/markup-html-tags-and-formatting/",
        "/nothing/",
      ]) {
        await tab.visit(site.url + path);
        await tab.page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
        const { violations } = await tab.page.evaluate(() =>
          window.axe.run({ exclude: [".content > :not(form)", ".comment-text"] }),
        );
        const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
        expect([path, serious.map(({ id, nodes }) => `${id} ${nodes[0].html}`)]).toEqual([path, []]);
        expect(await tab.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
          width,
        );
      }
    },
  );

  describe("a phone's first frame", () => {
    const LONG = "/markup-html-tags-and-formatting/";
    async function phone() {
      const tab = await keepForTest(
        browser.open(undefined, { viewport: { width: 390, height: 800 }, isMobile: true }),
      );
      await tab.page.addInitScript(() =>
        new MutationObserver(() => (window.wasMarked = true)).observe(document, {
          subtree: true,
          attributeFilter: ["data-first-frame"],
        }),
      );
      return tab;
    }

    test.each(["/", LONG])("of %s has the whole first screen, and little else", async (link) => {
      const { page, visit } = await phone();
      await visit(site.url + link);
      const { wasMarked, isMarked, whole, first } = await page.evaluate(() => {
        const root = document.documentElement;
        const measure = () => ({
          height: root.scrollHeight,
          onScreen: [...document.querySelectorAll("#root :is(h1, h2, p, a, img)")]
            .map((element) => element.getBoundingClientRect())
            .filter(({ top, height }) => height && top < innerHeight)
            .map(({ left, top }) => [left, top]),
        });
        const before = {
          wasMarked: window.wasMarked,
          isMarked: "firstFrame" in root.dataset,
          whole: measure(),
        };
        root.dataset.firstFrame = "";
        return { ...before, first: measure() };
      });
      expect([wasMarked, isMarked]).toEqual([true, false]);
      expect(first.onScreen).toEqual(whole.onScreen);
      expect(first.height).toBeLessThan(whole.height * 0.7);
    });

    test("is arranged by an action of the server, which no browser downloads", async () => {
      const { text } = await site.get(LONG);
      const scripts = await Promise.all(text.match(/\/static\/[^"]+\.js/g).map((path) => site.get(path)));
      expect(text).toContain("firstFrame");
      expect(scripts.some((script) => script.text.includes("Skip to content"))).toBe(true);
      expect(scripts.some((script) => script.text.includes("firstFrame"))).toBe(false);
    });

    test("is whole where the page opens further down, or has scripts that may measure it", async () => {
      const { page, visit } = await phone();
      const opened = () => page.evaluate(() => [Boolean(window.wasMarked), scrollY > 500]);
      await visit(`${site.url}/template-comments/#comments-title`);
      expect((await opened())[0]).toBe(false);
      await visit(site.url + LONG);
      await page.evaluate(() => scrollTo(0, 3000));
      await page.reload();
      await eventually(async () => expect(await opened()).toEqual([false, true]));
      expect((await site.get("/theme-block-category/")).text).toMatch(/^(?![^]*firstFrame)[^]*importmap/);
    });
  });
});

describeWith(["Chromium"], "with the sample content", () => {
  let wordpress, proxy, site, browser;
  const open = (path, options) => keepForTest(browser.open(site.url + path, options));
  beforeAll(async () => {
    wordpress = await keep(newWordPress({ sampleContent: true }));
    proxy = await keep(startProxy(wordpress.url));
    site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "600" }));
    browser = await keep(startBrowser());
  });
  afterEach(() => (proxy.intercept = undefined));

  test("links, search and history work without a page load, and going back restores the scroll", async () => {
    const tab = await open("/");
    const { page } = tab;
    const link = page.getByRole("link", { name: "The wind has a timetable" });
    await link.scrollIntoViewIfNeeded();
    const top = await page.evaluate(() => scrollY);
    await link.click();
    await tab.shows("h1", "The wind has a timetable");
    expect(
      await page.evaluate(() => [
        document.title,
        scrollY,
        document.activeElement.id,
        document.querySelector("[rel=canonical]").href,
      ]),
    ).toEqual(["The wind has a timetable – Field Notes", 0, "main", page.url()]);
    expect(tab.queries.map((request) => request.method())).toEqual(["GET"]);

    await page.goBack();
    await eventually(async () => expect(await page.evaluate(() => scrollY)).toBe(top));
    expect(top).toBeGreaterThan(500);
    await page.goForward();
    await page.locator(".content").getByRole("link", { name: "packing list" }).click();
    await tab.shows("td", "Rain shell");
    await page.getByRole("searchbox").fill("flask & tea");
    await page.keyboard.press("Enter");
    await tab.shows("h1", "“flask & tea”");
    await page.evaluate(() => frontity.actions.router.set("/about"));
    await page.waitForURL("**/about/");
    await tab.shows("h1", "About");
    expect([tab.loads, tab.errors]).toEqual([1, []]);
  });

  test("on a phone the menu opens by keyboard and closes after a choice", async () => {
    const tab = await open("/", { viewport: { width: 375, height: 700 } });
    expect(await tab.page.getByRole("link", { name: "About" }).isVisible()).toBe(false);
    for (const key of ["Tab", "Tab", "Tab", "Enter", "Tab", "Enter"]) await tab.page.keyboard.press(key);
    await tab.shows("h1", "About");
    expect(await tab.page.locator("#menu").isVisible()).toBe(false);
  });

  test("on a phone the menu also closes after a link to the same page, and a field is large enough to tap", async () => {
    const form = '<!-- wp:html --><form><input name="said" aria-label="Said"></form><!-- /wp:html -->';
    await insertPost(wordpress, { post_title: "Asking", post_content: form });
    const tab = await open("/about/", { viewport: { width: 375, height: 700 } });
    const { page } = tab;
    for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await page.locator("#menu").getByRole("link", { name: "About" }).click();
    await page.locator("#menu").waitFor({ state: "hidden" });
    await tab.visit(`${site.url}/asking/`);
    expect((await page.getByLabel("Said").boundingBox()).height).toBeGreaterThanOrEqual(36);
  });

  test("the search box forgets its words on another page, and required comment fields are marked", async () => {
    const tab = await open("/");
    await tab.page.getByRole("searchbox").fill("flask");
    await tab.page.keyboard.press("Enter");
    await tab.page.getByRole("link", { name: "In praise of the flask" }).click();
    await tab.shows("h1", "In praise of the flask");
    expect(await tab.page.getByRole("searchbox").inputValue()).toBe("");
    await tab.page.locator("form textarea").waitFor();
    expect(await tab.page.locator("main form [required]").count()).toBe(3);
  });

  test("odd markup is the same as in the browser, and scripts run once and in order, also after a navigation", async () => {
    const html = `<p>Open <div class="inner">block</div> after</p><table> <tr> <td>cell</td> </tr> </table>
      <svg viewBox="0 0 2 2"><linearGradient id="g"/><use xlink:href="#g" stroke-width="2"/></svg>
      <my-widget class="a" some-attr="1">custom</my-widget><p style="color:red;;broken;margin:0 !important" hidden>styled</p>
      <details open><summary>s</summary></details><select><option>a</option><option selected>b</option></select><textarea>\ntext</textarea>
      <b><i>mis</b>nested</i><me@example.com><noscript><img src="x.png"></noscript><button type="button" onclick="this.id='clicked'">press</button>
      <script src="data:text/javascript,window.order=[...window.order??[],'library']"></script><script>order.push("inline </" + "script><!--")</script>`;
    await insertPost(wordpress, {
      post_title: "Odd <em>one</em> </script><!--",
      post_name: "odd",
      post_date: "2001-01-01",
      post_content: `<!-- wp:html -->${html}<!-- /wp:html -->`,
    });
    const tab = await open("/odd/");
    const { page } = tab;
    const once = ["library", "inline </script><!--"];
    await eventually(async () => expect(await page.evaluate(() => window.order)).toEqual(once));
    await page.getByRole("button", { name: "press" }).click();
    const facts = await page.evaluate(() => {
      const one = (selector) => document.querySelector(`.content ${selector}`);
      return [
        one(".inner:not(p *)"),
        one("tbody td"),
        one("linearGradient"),
        one("my-widget.a[some-attr]"),
        one("details[open]"),
        one("#clicked"),
      ]
        .map(Boolean)
        .concat(one("select").value, one("textarea").value, one("[hidden]").style.cssText);
    });
    expect(facts).toEqual([
      true,
      true,
      true,
      true,
      true,
      true,
      "b",
      "text",
      "color: red; margin: 0px !important;",
    ]);

    await page.getByRole("link", { name: "About" }).click();
    await tab.shows("h1", "About");
    await page.goBack();
    await eventually(async () => expect(await page.evaluate(() => window.order)).toEqual([...once, ...once]));
    expect(tab.errors).toEqual([]);
  });

  test("a date is the site's own, in any time zone of the visitor", async () => {
    await insertPost(wordpress, { post_title: "Midnight", post_date: "2002-03-31 23:50:00" });
    await (await open("/midnight/", { timezoneId: "Pacific/Kiritimati" })).shows("time", /^March 31, 2002$/);
  });

  test.each([true, false])(
    "a password unlocks a post for that visitor alone (JavaScript: %s)",
    async (javaScriptEnabled) => {
      await insertPost(wordpress, {
        post_title: `Locked ${javaScriptEnabled}`,
        post_content: "The hidden text",
        post_password: "sesame",
        post_date: "2001-01-01",
      });
      const path = `/locked-${javaScriptEnabled}/`;
      const tab = await open(path, { javaScriptEnabled });
      for (const [password, selector, text] of [
        ["wrong", "[role=alert]", /Incorrect/],
        ["sesame", ".content", "The hidden text"],
      ]) {
        await tab.page.getByLabel("Password").fill(password);
        await tab.page.keyboard.press("Enter");
        await tab.shows(selector, text);
      }
      expect(await tab.page.content()).not.toContain("sesame");
      expect((await site.get(path)).text).not.toContain("The hidden text");
    },
  );

  test("markup in a search or a slug stays text in the page, the title and the state", async () => {
    const attack = `</title></script><img src=x onerror="window.hit=1"><!--`;
    const tab = await open(`/?s=${encodeURIComponent(attack)}`);
    expect(await tab.page.textContent("h1")).toBe(`“${attack}”`);
    expect(
      await tab.page.evaluate(() => [
        document.title,
        frontity.state.source.get(frontity.state.router.link).searchQuery,
        window.hit,
      ]),
    ).toEqual([`Search Results for “${attack}” – Field Notes`, attack, undefined]);
    expect((await site.raw(`/${attack.replaceAll(" ", "%20")}`)).text).not.toContain("<img src=x");
  });

  test.each([
    ["WordPress fails", () => (proxy.intercept = () => ({ status: 500, body: "" })), "/tag/dusk/", "dusk"],
    ["the network fails", (page) => page.route("**/graphql*", (route) => route.abort()), "/tag/tea/", "tea"],
  ])("when %s during a navigation, the visitor can try again", async (_, spoil, link, title) => {
    const tab = await open("/");
    await spoil(tab.page);
    await tab.page.evaluate((to) => frontity.actions.router.set(to), link);
    await tab.shows("h1", "not available right now");
    proxy.intercept = undefined;
    await tab.page.unrouteAll();
    await tab.page.getByRole("link", { name: "Try again" }).click();
    await tab.shows("h1", title);
    expect(tab.loads).toBe(1);
  });

  test("after a deploy, a tab whose chunk is gone loads the page anew", async () => {
    const tab = await keepForTest(browser.open());
    await tab.page.route("**/static/*post*", (route) =>
      tab.loads > 1 ? route.continue() : route.fulfill({ status: 404 }),
    );
    await tab.visit(site.url);
    await tab.page.getByRole("link", { name: "About" }).click();
    await tab.shows("h1", "About");
    expect(tab.loads).toBe(2);
  });

  test("after a restart, a tab whose persisted query is gone sends its text", async () => {
    const first = await startSite({ FRONTITY_SOURCE_URL: wordpress.url });
    const tab = await keepForTest(browser.open(first.url));
    await first.stop();
    await keepForTest(startSite({ FRONTITY_SOURCE_URL: wordpress.url }, { port: new URL(first.url).port }));
    await tab.page.getByRole("link", { name: "About" }).click();
    await tab.shows("h1", "About");
    expect(tab.queries.map((request) => request.method())).toEqual(["GET", "POST"]);
  });

  test("GraphiQL runs a query, from our own files alone", async () => {
    const tab = await keepForTest(browser.open());
    const hosts = new Set();
    tab.page.on("request", (request) => hosts.add(new URL(request.url()).origin));
    await tab.page.goto(`${site.url}/graphql`);
    await tab.page.locator(".graphiql-execute-button").click();
    await tab.shows(".result-window", "Field Notes");
    expect([[...hosts], tab.errors]).toEqual([[site.url], []]);
  });
});
