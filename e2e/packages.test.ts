import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { built, bundleText, newProject } from "./support/project.ts";
import { eventually, startFetchHost, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
let wordpress, project, site;

beforeAll(async () => {
  wordpress = await keep(newWordPress({ sampleContent: true }));
  await wordpress.php(
    `for ($number = 0; $number < 20; $number++) wp_insert_post(['post_title' => "Filler $number", 'post_status' => 'publish', 'post_author' => 1, 'post_date' => date('Y-m-d', 1e9 + $number * 1e5)]);`,
  );
  // Development mode, in which React reports every mismatch in hydration.
  project = await built(await keep(newProject({}, "two-sites")), "--development");
  site = await keep(
    startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_CACHE_TTL: "600" }, { cwd: project.folder }),
  );
});

test.each([
  ["/", "From the settings: overwritten"],
  ["/other/", "The second theme"],
  ["/other/x/amp/", "The amp theme"],
  ["/about/?amp", "The amp theme"],
  ["/?frontity_name=other", "The second theme"],
  ["/?frontity_name=none", "No site has that name"],
  ["/made-up/", "Made upNot in WordPress"],
])("%s shows %s", async (path, text) => {
  expect(visibleText((await site.get(path)).text)).toContain(text);
});

test("each bundle lacks the other site's theme and all server code, and the site with no client entry ships no script", async () => {
  const [main, other] = ["main", "other"].map((name) => bundleText(project.folder, name));
  const has = (bundle) =>
    ["No fill", "The second theme", "secret of the resolver", "data-emotion"].map((text) =>
      bundle.includes(text),
    );
  expect([has(main), has(other), bundleText(project.folder, "amp")]).toEqual([
    [true, false, false, true],
    [false, true, false, false],
    "",
  ]);
  const { text } = await site.get("/about/?amp");
  expect(text).not.toContain("<script");
  expect(text).toMatch(/<html[^>]* amp="".*color:teal.*<\/head>.*<amp-img/s);
});

test("hooks and split modules are rendered on the server, and the content is in the state once", async () => {
  const { text } = await site.get("/five-ridges-before-breakfast/");
  expect(visibleText(text)).toMatch(/From a chunk of its own Walks, weather and what to pack33/);
  expect(text).toMatch(/<link rel="modulepreload" href="\/static\/main-split-/);
  expect(text.split('id="frontis-state"')[1].match(/Tell someone your route/g)).toHaveLength(1);
});

test("200 concurrent renders never see each other's state", async () => {
  const pages = await Promise.all(
    Array.from({ length: 200 }, (_, index) => site.get(`/echo/?word=word${index}x`)),
  );
  expect(pages.map(({ text }) => [...new Set(text.match(/word\d+x/g))])).toEqual(
    pages.map((_, index) => [`word${index}x`]),
  );
});

test("a page or a result that read the visitor's headers is never shared", async () => {
  const greetings = await Promise.all(
    ["ana", "bo"].map((cookie) => site.get("/?frontity_greet=1", { headers: { cookie } })),
  );
  expect(
    greetings.map(({ text, headers }) => [/settings: (\w+)/.exec(text)[1], headers.get("cache-control")]),
  ).toEqual([
    ["ana", "private, no-store"],
    ["bo", "private, no-store"],
  ]);
  for (const cookie of ["ana", "bo"])
    expect(await site.data("{ visitor }", {}, { cookie })).toEqual({ visitor: cookie });
});

test("a server entry adds middleware, which also sees cached pages, and types, to its own site alone", async () => {
  expect((await site.get("/ping")).text).toBe("pong");
  for (const _ of [1, 2]) expect((await site.get("/about/")).headers.get("x-extras")).toBe("seen");
  expect(await site.data("{ newest }")).toEqual({ newest: "five-ridges-before-breakfast" });
  expect((await site.get("/graphql?frontity_name=other&query={newest}")).text).toContain(
    "Cannot query field",
  );
});

test("`createFetchHandler` runs that middleware too, and gives it and the endpoint a request's body", async () => {
  const hosted = await keepForTest(
    startFetchHost(`${project.folder}/build`, { FRONTITY_SOURCE_URL: wordpress.url }),
  );
  expect((await hosted.get("/ping")).text).toBe("pong");
  const { status, headers, text } = await hosted.get("/about/");
  expect([status, headers.get("x-extras"), text.includes(`${hosted.url}/about/`)]).toEqual([
    200,
    "seen",
    true,
  ]);
  expect(await hosted.data("{ newest }")).toEqual({ newest: "five-ridges-before-breakfast" });
});

test.each([
  ["component", "/about/?frontity_break_component=1", 500, /Error 500/],
  ["processor", "/the-first-frost/?frontity_break_processor=1", 200, /Before you go/],
  ["handler", "/broken-handler/", 500, /Error 500/],
  ["resolver", "/graphql?query={broken,site{title}}", 200, /Field Notes/],
])(
  "a %s that throws spoils only its own part, and only the log has the cause",
  async (part, path, expectedStatus, shown) => {
    const { status, text, headers } = await site.get(path);
    expect([status, visibleText(text), headers.get("cache-control")]).toEqual([
      expectedStatus,
      expect.stringMatching(shown),
      "no-store",
    ]);
    expect(text).not.toMatch(/secret of|server\.js/);
    await eventually(() =>
      expect(site.log()).toMatch(new RegExp(`${headers.get("x-request-id")}.*A secret of the ${part}`)),
    );
    expect((await site.get("/about/")).status).toBe(200);
  },
);

test("a handler of lower priority goes first, and its ServerError is the page's status", async () => {
  expect((await site.get("/newest/0/")).status).toBe(410);
});

describeWith(["Chromium"], "in the browser", () => {
  let browser;
  beforeAll(async () => (browser = await keep(startBrowser())));
  const open = (path, options) => keepForTest(browser.open(site.url + path, options));

  test("the page hydrates with its lifecycle, fills, processors, styles and inline script, and fetches nothing", async () => {
    const tab = await open("/five-ridges-before-breakfast/?frontity_my_option=1");
    await tab.shows("aside", /early banner at \/five-ridges-before-breakfast\/\nlate banner/);
    const facts = await tab.page.evaluate(() => ({
      ...JSON.parse(
        JSON.stringify({
          lifecycle: frontity.state.theme.lifecycle,
          options: frontity.state.frontity.options,
          link: frontity.state.router.link,
        }),
      ),
      colors: ["quote", "inner", "shout"].map((id) => getComputedStyle(document.getElementById(id)).color),
      figures: document.querySelectorAll("figure").length,
      ranInline: window.ranInline,
    }));
    expect(facts).toEqual({
      lifecycle: ["init", "beforeSSR", "afterSSR", "init", "beforeCSR", "afterCSR"],
      options: { myOption: "1" },
      link: "/five-ridges-before-breakfast/",
      colors: ["rgb(1, 2, 3)", "rgb(4, 5, 6)", "rgb(7, 8, 9)"],
      figures: 0,
      ranInline: true,
    });
    expect([tab.errors, tab.queries]).toEqual([[], []]);
  });

  test("a component renders again only when state that it read changes", async () => {
    const tab = await open("/about/");
    for (const [side, shown, renders] of [
      ["left", "1\n0\n10", { left: 1, sum: 1 }],
      ["right", "1\n1\n20", { right: 1, sum: 1 }],
    ]) {
      await tab.page.evaluate((which) => ((window.renders = {}), frontity.actions.theme.add(which)), side);
      await tab.shows("output", shown);
      expect(await tab.page.evaluate(() => window.renders)).toEqual(renders);
    }
  });

  test("the source has Frontity's data, and entities as REST gives them", async () => {
    const { page, errors } = await open("/category/kit/");
    const seen = await page.evaluate(async () => {
      const { state, actions, libraries } = frontity;
      const links = [
        { path: "/", page: 2 },
        "https://anywhere.example/page/9",
        "/?utm_campaign=sale",
        "/tag/dawn",
        "/?s=flask",
        "/newest/2",
      ];
      const before = state.source.get(links[0]).isReady;
      await Promise.all(links.map((link) => actions.source.fetch(link)));
      const post = state.source.entity(
        await actions.source.fetch("/the-first-frost/").then(() => "/the-first-frost/"),
      );
      const parts = libraries.source.parse("https://x.example/a/page/3?b=c#d");
      return JSON.parse(
        JSON.stringify({
          before,
          data: links.map((link) => state.source.get(link)),
          post,
          tag: state.source.tag[post.tags[0]],
          parts,
        }),
      );
    });
    expect(seen).toMatchObject({
      before: false,
      data: [
        {
          link: "/page/2/",
          route: "/",
          page: 2,
          isReady: true,
          isFetching: false,
          isArchive: true,
          isPostArchive: true,
          isHome: true,
          next: "/page/3/",
        },
        { isError: true, is404: true, page: 9 },
        { isHome: true, query: { utm_campaign: "sale" } },
        { isTag: true, isTaxonomy: true, taxonomy: "tag", link: "/tag/dawn/", total: 3 },
        { isSearch: true, searchQuery: "flask" },
        { total: 33, items: [{ link: "/five-ridges-before-breakfast/" }, { type: "post" }] },
      ],
      tag: { name: "dawn", taxonomy: "tag", link: "/tag/dawn/" },
      parts: { route: "/a/", page: 3, query: { b: "c" }, hash: "#d" },
    });
    const [{ _links, link, ...rest }] = await (
      await fetch(`${wordpress.url}/wp-json/wp/v2/posts?slug=the-first-frost`)
    ).json();
    rest.content.rendered = rest.content.rendered.replace(`${wordpress.url}/packing-list/`, "/packing-list/");
    // WordPress marks the first image of a request as urgent, so that attribute depends on the request.
    expect({ ...seen.post, content: visibleText(seen.post.content.rendered) }).toMatchObject({
      ...rest,
      content: visibleText(rest.content.rendered),
      link: "/the-first-frost/",
    });
    expect(errors).toEqual([]);
  });

  test("the router's state is the history's, through push, replace, back and forward", async () => {
    const { page } = await open("/about/");
    const now = () =>
      page.evaluate(() =>
        JSON.stringify([
          frontity.state.router.link,
          frontity.state.router.state,
          history.state,
          frontity.state.router.previous,
        ]),
      );
    await page.evaluate(() => {
      frontity.actions.router.set("/", { state: { step: 1 } });
      frontity.actions.router.set({ path: "/", page: 2 }, { method: "replace", state: { step: 2 } });
    });
    expect(await now()).toBe('["/page/2/",{"step":2},{"step":2},"/"]');
    await page.goBack();
    expect(await now()).toBe('["/about/",{},{},"/page/2/"]');
    await page.goForward();
    expect(await now()).toBe('["/page/2/",{"step":2},{"step":2},"/about/"]');
  });

  test.each(["in-view", "all"])(
    "with %s, twenty links are prefetched in one request, and a click then needs none",
    async (mode) => {
      const tab = await open(`/about/?frontity_prefetch=${mode}`);
      await tab.page.waitForFunction(() => frontity.state.source.get("/filler-19/").isReady);
      await tab.page.getByRole("link", { name: "/filler-7/" }).click();
      await tab.shows("h1", "Filler 7");
      expect(
        tab.queries.map(
          (request) => JSON.parse(new URL(request.url()).searchParams.get("variables")).links.length,
        ),
      ).toEqual([20]);
    },
  );

  test("with hover, focus prefetches one link, and none on a connection that saves data", async () => {
    const tab = await open("/about/?frontity_prefetch=hover");
    const focusOn = async (name, saveData) => {
      await tab.page.evaluate(
        (value) =>
          Object.defineProperty(navigator, "connection", { value: { saveData: value }, configurable: true }),
        saveData,
      );
      await tab.page.getByRole("link", { name }).focus();
    };
    await focusOn("/filler-3/", true);
    await focusOn("/filler-4/", false);
    await tab.page.waitForFunction(() => frontity.state.source.get("/filler-4/").isReady);
    expect(tab.queries.map((request) => new URL(request.url()).searchParams.get("variables"))).toEqual([
      '{"links":["/filler-4/"]}',
    ]);
  });

  test("modified clicks, other origins and sites, files, mail and anchors are left to the browser", async () => {
    const { page } = await open("/about/?frontity_prefetch=no");
    const taken = await page.evaluate(() => {
      const seen = [];
      addEventListener("click", (event) => (seen.push(event.defaultPrevented), event.preventDefault()));
      const click = (href, init) =>
        document
          .querySelector(`a[href="${href}"]`)
          .dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, ...init }));
      for (const href of ["https://example.org/", "/other/", "/file.pdf", "mailto:a@example.org", "#top"])
        click(href);
      click("/filler-1/", { ctrlKey: true });
      click("/filler-1/");
      return seen;
    });
    expect(taken).toEqual([false, false, false, false, false, false, true]);
  });

  test.each([
    ["an archive", "/", "/page/2/"],
    ["a post", "/boots-blisters-a-truce/", "/five-ridges-before-breakfast/"],
  ])(
    "%s scrolls on up to its limit and then by a button, while the address follows",
    async (_, path, second) => {
      const tab = await open(`${path}?frontity_scroll=1`);
      const { page } = tab;
      const scrollUntil = (check) =>
        eventually(async () => (await page.evaluate(() => scrollTo(0, document.body.scrollHeight)), check()));
      await scrollUntil(() => expect(page.url()).toBe(site.url + second));
      await scrollUntil(async () => expect(await page.getByRole("button", { name: "More" }).count()).toBe(1));
      expect(await page.locator(".scrolled").count()).toBe(2);
      await page.getByRole("button", { name: "More" }).click();
      await eventually(async () => expect(await page.locator(".scrolled").count()).toBe(3));
      expect(tab.errors).toEqual([]);
    },
  );
});
