import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { startBrowser } from "./support/browser.ts";
import { describeWith, root } from "./support/needs.ts";
import { built, newProject, settingsFile, writeFiles } from "./support/project.ts";
import { unpackPublished } from "./support/published.ts";
import { bin, launch, serving, startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

describeWith(["Chromium"], "Frontity's published themes", () => {
  const keep = stoppedAfter();
  let wordpress, browser;
  beforeAll(
    async () =>
      ([wordpress, browser] = await Promise.all([
        keep(newWordPress({ sampleContent: true })),
        keep(startBrowser()),
      ])),
  );

  test("a theme's CommonJS library for React 17 works, in a build and in `dev`", async () => {
    const project = await keep(
      newProject({
        ...settingsFile({ packages: ["old"] }),
        "node_modules/library/package.json": { name: "library" },
        "node_modules/library/index.js": `const React = require("react"), { findDOMNode } = require("react-dom");
          const Tag = ({ as, text }) => React.createElement(as, null, text);
          Tag.defaultProps = { as: "h1" };
          class Found extends React.Component {
            componentDidMount() { findDOMNode(this).id = "found"; }
            render() { return React.createElement(Tag, this.props); }
          }
          Object.assign(exports, { __esModule: true, default: Found, named: "two" });`,
        "packages/old/package.json": { name: "old", dependencies: { frontity: "^1", library: "*" } },
        "packages/old/src/index.js": `import Found, { named } from "library";
          import { render } from "react-dom";
          const Title = ({ first }) => <Found text={first + named} />;
          Title.defaultProps = { first: "one" };
          const afterCSR = () => setTimeout(() => render(<h2>Apart</h2>, document.body.appendChild(document.createElement("div"))));
          export default { roots: { old: () => <Title /> }, actions: { old: { afterCSR } } };`,
      }),
    );
    const cwd = project.folder;
    for (const name of ["react", "react-dom"])
      symlinkSync(join(root, "node_modules", name), join(cwd, "node_modules", name));
    const dev = await keep(serving(launch(process.execPath, [bin, "dev", "--port", "0"], { cwd })));
    await built(project);
    for (const site of [await keep(startSite({}, { cwd })), dev]) {
      expect((await site.get("/")).text).toContain("<h1>onetwo</h1>");
      const tab = await browser.open(site.url);
      await tab.shows("#found, h2", "onetwo\nApart");
      expect(tab.errors).toEqual([]);
      await tab.stop();
    }
  });

  const THEMES = {
    "@frontity/mars-theme": {
      version: "1.6.2",
      nextPage: /Older posts/,
      openMenu: (page) => page.locator("button").first().click(),
      search: (page) => page.evaluate(() => frontity.actions.router.set("/?s=flask")),
      notFound: /Oops! 404/,
    },
    "@frontity/twentytwenty-theme": {
      version: "1.3.3",
      nextPage: /Older/,
      openMenu: (page) => page.getByText("Menu", { exact: true }).click(),
      async search(page) {
        await page
          .getByRole("button", { name: /search/i })
          .locator("visible=true")
          .first()
          .click();
        // The click waits for the dialog to slide in. Closed before it has moved, react-spring never removes it.
        await page.getByPlaceholder("search for:").click();
        await page.keyboard.type("flask");
        await page.keyboard.press("Enter");
      },
      notFound: /Oops! 404The page/,
    },
  };

  test.each(Object.entries(THEMES))("%s runs unchanged", async (name, theme) => {
    const state = { menu: [["About us", "/about"]], featured: { showOnList: true, showOnPost: true } };
    const source = { name: "@frontity/wp-source", state: { source: { url: wordpress.url } } };
    const project = await keep(
      newProject(
        settingsFile({
          name: "site",
          packages: [
            { name, state: { theme: state } },
            source,
            "@frontity/tiny-router",
            "@frontity/html2react",
          ],
        }),
      ),
    );
    const modules = join(project.folder, "node_modules");
    await unpackPublished(`${name}@${theme.version}`, join(modules, name));
    for (const spec of ["react-spring@8.0.27", "@babel/runtime@7.28.4"])
      await unpackPublished(spec, join(modules, spec.replace(/(?<=.)@.*/, "")));
    // Frontity itself is installed beside a published theme. If any of it were bundled, the page would fail.
    for (const own of ["frontity", "@frontity/components", "@frontity/html2react", "@frontity/wp-source"])
      writeFiles(join(modules, own), {
        "package.json": { name: own },
        "index.js": "throw 1",
        "src/index.js": "throw 1",
        "link.js": "throw 1",
      });
    await built(project, "--analyze");
    const bundled = readFileSync(join(project.folder, "build/analyze.txt"), "utf8").match(
      /node_modules\/(frontity|@frontity\/[\w-]+)(?=\/)/g,
    );
    expect([...new Set(bundled)]).toEqual([`node_modules/${name}`]);

    const site = await keep(startSite({}, { cwd: project.folder }));
    expect((await site.get("/page/2/")).text).toMatch(/<h\d[^>]*>The first frost/);
    const tab = await browser.open(site.url);
    const { page } = tab;
    await tab.shows("#root", "Five ridges before breakfast");
    await page.getByRole("link", { name: theme.nextPage }).click();
    await page.getByRole("link", { name: "The first frost" }).click();
    await tab.shows("#root", /The editors[^]*Tell someone your route/);
    await page.waitForFunction(
      () =>
        document.title.startsWith("The first frost") &&
        document.querySelector("img[srcset*=landscape-2]")?.naturalWidth > 0,
    );
    await page.goBack();
    await tab.shows("#root", "Getting lost on purpose");
    await page.goForward();
    await page.waitForURL("**/the-first-frost/");

    await theme.search(page);
    await tab.shows("#root", "In praise of the flask");
    await page.setViewportSize({ width: 375, height: 700 });
    await theme.openMenu(page);
    await page.getByRole("link", { name: "About us" }).locator("visible=true").click();
    await tab.shows("#root", "Field Notes is the sample site");
    await page.evaluate(() => frontity.actions.router.set("/nothing/"));
    await tab.shows("#root", theme.notFound);
    expect(tab.loads).toBe(1);

    for (const path of ["/five-ridges-before-breakfast/", "/category/kit/", "/author/editors/", "/?s=flask"])
      await tab.visit(site.url + path);
    expect(tab.errors).toEqual([]);
    expect((await site.get("/nothing/")).status).toBe(404);
  });
});
