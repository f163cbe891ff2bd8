/** What real Frontity projects rely on, each in a small case of our own. */
import { cpSync } from "node:fs";
import { join } from "node:path";
import { installed } from "./support/install.ts";
import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { built, newProject, ownPackage } from "./support/project.ts";
import { unpackPublished } from "./support/published.ts";
import { frontis, startDev, startSite, stoppedAfter } from "./support/site.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

const LIBRARIES = {
  "node_modules/react/package.json": { name: "react", version: "17.0.2" },
  "node_modules/react/index.js": "throw new Error('React 17 was loaded');",
  "node_modules/library/package.json": { name: "library" },
  "node_modules/library/index.js": `const make = require("react").createFactory("i");
    exports.Word = () => make({ id: "library" }, typeof require("prop-types").string);`,
};

describeWith(["Chromium"], "a Frontity project", () => {
  let project, env, browser, site;

  beforeAll(async () => {
    const wordpress = await keep(newWordPress());
    wordpress.addMustUsePlugin(
      "types",
      `add_action('init', fn() => array_map(fn($name) => register_post_type($name, ['public' => true, 'show_in_rest' => true]), ['home', 'film']));`,
    );
    await insertPost(wordpress, { post_title: "Villa", post_type: "home" });
    await insertPost(wordpress, { post_title: "Western", post_type: "film" });
    await wordpress.php("flush_rewrite_rules();");
    env = { FRONTITY_SOURCE_URL: wordpress.url };
    project = await keep(newProject({ ...LIBRARIES, "package.json": { private: true } }, "frontity"));
    const libraries = await installed(keep, "@emotion/server@11.11.0", "deepmerge@4.3.1");
    cpSync(join(libraries, "node_modules"), join(project.folder, "node_modules"), { recursive: true });
    for (const spec of [
      "@frontity/amp@0.1.1",
      "@frontity/analytics@1.4.1",
      "@frontity/google-analytics@2.1.0",
    ])
      await unpackPublished(spec, join(project.folder, "node_modules", spec.replace(/(?<=.)@.*/, "")));
    site = await keep(startSite(env, { cwd: (await built(project)).folder }));
    browser = await keep(startBrowser());
  });

  test.each(["serve", "dev"])("has what webpack, Babel and React 17 let pass, in `%s`", async (command) => {
    const { url } = command === "dev" ? await keepForTest(startDev(project.folder, env)) : site;
    const tab = await keepForTest(browser.open(`${url}/hello-world/`));
    const { page } = tab;
    await tab.shows("h1, #library, #common, #platform", "Hello world! > }\nfunction\none two\nclient");
    const styleOf = (selector) =>
      page.locator(selector).evaluate((element) => getComputedStyle(element).color);
    expect([await styleOf("h1"), await styleOf("#pragma")]).toEqual(["rgb(255, 0, 0)", "rgb(0, 0, 255)"]);
    await page.waitForFunction(() => document.querySelector("img").naturalWidth === 7);
    await page.evaluate(() => frontity.actions.router.set("/home/villa/"));
    await tab.shows("h1", "Villa");
    expect(tab.errors).toEqual([]);
  });

  test.each([
    ["the first site serves an address that no `match` fits", "/hello-world/", "Hello world!"],
    ["`homepage` holds on a site that shows its latest posts", "/", "Sample Page"],
    ["a handler with no leading slash calls a built-in one", "/read/hello-world/", "Hello world!"],
    ["a built-in handler is wrapped", "/category/uncategorized/", "wrapped 1<"],
    ["`postTypes` serves an endpoint under a prefix", "/movies/western/", "Western"],
    ["a type is named `home`", "/home/villa/", "Villa"],
  ])("%s", async (_, path, title) => {
    expect(await site.get(path)).toMatchObject({
      status: 200,
      text: expect.stringContaining(`<h1>${title}`),
    });
  });

  test("runs Koa middleware before, around and in place of a page", async () => {
    expect((await site.get("/ads.txt")).text).toBe("from Koa");
    expect((await site.get("/hello-world/")).headers.get("x-length")).toMatch(/^\d{4,}$/);
    const as = async (name) =>
      /id="visitor">(\w*)/.exec(
        (await site.get("/hello-world/", { headers: { cookie: `name=${name}` } })).text,
      )[1];
    expect([await as("Ada"), await as("Grace"), await as("")]).toEqual(["Ada", "Grace", ""]);
  });

  test("counts a page view on load and on each navigation", async () => {
    const tab = await keepForTest(browser.open(`${site.url}/hello-world/`));
    const views = (count) =>
      tab.page.waitForFunction((least) => {
        const found = (window.dataLayer ?? [])
          .map((one) => [...one])
          .filter(([, name]) => name === "page_view");
        return found.length >= least && found.map(([, , { page_location }]) => page_location);
      }, count);
    await views(1);
    await tab.page.evaluate(() => frontity.actions.router.set("/home/villa/"));
    expect(await (await views(2)).jsonValue()).toEqual(["/hello-world/", "/home/villa/"]);
  });

  test("runs @frontity/amp as published", async () => {
    const { status, text } = await site.get("/hello-world/amp/");
    expect([status, /<html[^>]* amp\b/.test(text)]).toEqual([200, true]);
    expect(/<amp-img[^>]*>/.exec(text)[0]).not.toContain("decoding");
    expect(text).toMatch(/<style amp-custom[^>]*>[^<]*red[^]*<h1>Hello world!/);
    expect(
      text
        .match(/<script\b[^>]*>/g)
        .filter((tag) => !/cdn\.ampproject\.org|ld\+json|application\/json/.test(tag)),
    ).toEqual([]);
  });

  test("leaves a native project its strict errors", async () => {
    const { folder } = await keepForTest(
      newProject(ownPackage({ "index.jsx": "export default { roots: { own: () => <p>a > b</p> } };" })),
    );
    expect(await frontis(["build"], { cwd: folder })).toEqual({
      code: 1,
      output: expect.stringContaining("index.jsx"),
    });
  });
});
