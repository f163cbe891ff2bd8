/** Apollo's hooks do on our pages what its documentation says. */
import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { built, linkModules, newProject, typeCheck, writeFiles } from "./support/project.ts";
import { eventually, startDev, startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

describeWith(["Chromium"], "a theme with hooks and resolvers", () => {
  let project, env, site, browser;
  const open = (path) => keepForTest(browser.open(site.url + path));

  beforeAll(async () => {
    env = {
      FRONTITY_SOURCE_URL: (await keep(newWordPress({ sampleContent: true }))).url,
      FRONTITY_CACHE_TTL: "600",
    };
    project = await keep(newProject({}, "hooks"));
    linkModules(project, "@apollo/client");
    site = await keep(startSite(env, { cwd: (await built(project)).folder }));
    browser = await keep(startBrowser());
  });

  test.each([
    ["/halves/", /^\d+ posts, the first being \w/],
    ["/cache-and-network/", /^Field Notes$/],
    ["/network-only/", /^Field Notes$/],

    ["/apollo/", /^Field Notes function function$/],
  ])("%s is whole on the server, and hydrates", async (path, text) => {
    expect(/<output>(.*?)<\/output>/.exec((await site.get(path)).text)[1].replaceAll("<!-- -->", "")).toMatch(
      text,
    );
    const tab = await open(path);
    await tab.shows("output", text);
    expect(tab.errors).toEqual([]);
  });

  test("`no-cache` is left to the browser, as Apollo has it, and hydrates", async () => {
    const tab = await open("/no-cache/");
    await tab.shows("output", "Field Notes");
    expect(tab.errors).toEqual([]);
  });

  test("after a package's mutation, a refetch has the new value", async () => {
    const tab = await open("/likes/");
    await tab.page.getByRole("button", { name: "0" }).click();
    await tab.shows("button", "1");
    expect((await site.get("/likes/")).text).toContain("<button>1</button>");
  });

  test("a page whose query failed shows the hook's error, and is not cached", async () => {
    const [first, second] = [await site.get("/broken/"), await site.get("/broken/")];
    expect(first.text).toContain("<output>Something went wrong on the server.</output>");
    expect([second.headers.get("cache-control"), second.headers.get("server-timing")]).toEqual([
      "no-store",
      expect.stringContaining("miss"),
    ]);
  });

  test("a resolver returns entities through our loaders, and an uncached field is never the same twice", async () => {
    expect(await site.data('{ post(slug: "about") { twin { title link } } }')).toEqual({
      post: { twin: { title: "About", link: "/about/" } },
    });
    const path = `/graphql?query=${encodeURIComponent("{ dice }")}`;
    expect((await site.get(path)).text).not.toBe((await site.get(path)).text);
  });

  test("a package's field of the site is resolved for every page", async () => {
    expect((await site.get("/asked/")).text).toContain("<output>1</output>");
    expect((await site.get("/asked-again/")).text).toContain("<output>2</output>");
  });

  test("its code type-checks, and a resolver of the wrong type does not", async () => {
    writeFiles(project.folder, {
      "packages/own/src/wrong.ts": `import type { Resolvers } from "./resolvers.generated.ts";
        // @ts-expect-error
        export const wrong: Resolvers = { Query: { likes: () => "many" } };`,
    });
    expect(await typeCheck(project.folder)).toBe("");
  });

  test("in `dev`, a resolver's error shows its cause and line in the browser and in the terminal", async () => {
    const dev = await keepForTest(startDev(project.folder, env));
    const tab = await keepForTest(browser.open());
    // The first page waits for Vite to bundle the dependencies, which on a busy machine takes longer than a page may.
    await eventually(() => tab.visit(`${dev.url}/broken/`), 170_000);
    await tab.shows("output", "The kettle is off");
    await eventually(() =>
      expect(dev.log()).toMatch(
        /^error: \/\S+ Error: The kettle is off\n[^]*?> +\d+ \| +throw[^]*?\n +at .*server\.ts:\d+/m,
      ),
    );
  });
});
