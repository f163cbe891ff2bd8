/** What a React theme takes from WordPress's own page. */
import { startBrowser } from "./support/browser.ts";
import { startLiveSite } from "./support/live-site.ts";
import { describeWith } from "./support/needs.ts";
import { built, newProject, ownPackage, settingsFile } from "./support/project.ts";
import { startSite, stoppedAfter, visibleText } from "./support/site.ts";

const keep = stoppedAfter();
const styleOf = ({ page }, selector, name) =>
  page.locator(selector).evaluate((element, property) => getComputedStyle(element)[property], name);

describeWith(["native PHP", "Chromium"], "under a React theme", () => {
  let browser, site, env;
  beforeAll(async () => {
    const wordpress = await keep(startLiveSite());
    env = { FRONTITY_SOURCE_URL: wordpress.url };
    [browser, site] = await Promise.all([keep(startBrowser()), keep(startSite(env))]);
  });

  test("content has its classic theme's palette, and a builder's layout", async () => {
    const tab = await browser.open(`${site.url}/palette/`);
    expect(await styleOf(tab, ".has-accent-background-color", "backgroundColor")).toBe("rgb(4, 107, 210)");
    await tab.visit(`${site.url}/built/`);
    expect(await styleOf(tab, ".kinds-row", "display")).toBe("flex");
  });

  test("markup that calls a function gets the script that has it", async () => {
    const tab = await browser.open(`${site.url}/stars/`);
    await tab.page.click(".five-stars");
    await tab.shows(".five-stars", "Rated");
  });

  test("markup gets the script whose settings have its prefix, and the body's class for when scripts run", async () => {
    const tab = await browser.open(`${site.url}/review/`);
    await tab.shows(".srvw-box", "Started");
    expect([await styleOf(tab, ".srvw-box", "opacity"), tab.errors]).toEqual(["1", []]);
    const plain = await browser.open(`${site.url}/review/`, { javaScriptEnabled: false });
    expect(await styleOf(plain, ".srvw-box", "opacity")).toBe("0.5");
  });

  test("content whose own script uses a plugin's object gets that plugin's script", async () => {
    await (await browser.open(`${site.url}/book/`)).shows("._b", "Open");
    expect((await site.get("/palette/")).text).not.toContain("3d-reader");
  });

  test("an empty box with settings is filled, although nothing names its plugin", async () => {
    await (await browser.open(`${site.url}/shelf/`)).shows("._s", "Filled");
  });

  test("a sound that a script looks for beside itself is found on WordPress", async () => {
    const path = "/wp-content/plugins/3d-reader/turn.mp3";
    const { status, headers } = await site.raw(`/_frontis/files${path}`);
    expect([status, headers.location]).toEqual([302, env.FRONTITY_SOURCE_URL + path]);
  });

  test("a plugin's block with no class of its own gets a joined script", async () => {
    await (await browser.open(`${site.url}/tabs/`)).shows(".wp-block-acme-tabs", "Open");
  });

  test("a plugin's common class names do not get the default theme's layout", async () => {
    const tab = await browser.open(`${site.url}/named/`);
    for (const name of ["loading", "menu", "form-row", "featured", "search", "pagination"]) {
      const styles = ["display", "minHeight", "position", "marginBottom"];
      const stylesOf = (selector) => Promise.all(styles.map((style) => styleOf(tab, selector, style)));
      expect([name, await stylesOf(`.kinds-names .${name}`)]).toEqual([
        name,
        await stylesOf(".kinds-names .other"),
      ]);
    }
  });

  test("a type that REST lacks, a template's details, a search's order and a hidden author are WordPress's", async () => {
    const shown = async (link) => {
      const { status, text } = await site.get(link);
      return `${status} ${visibleText(text)}`;
    };
    expect(await shown("/topic/kettles/")).toMatch(/^200 .*All about Kettles/s);
    expect(await shown("/topic/none/")).toMatch(/^404/);
    const { region } = await site.data('{ region(name: MAIN, link: "/fair/tasting/") { html } }');
    expect(region.html).toContain("Town Hall, 15 pounds");
    expect(await shown("/?s=zebra")).toMatch(/Zebra z.*Zebra m.*Zebra a/s);
    expect(await shown("/author/admin/")).toMatch(/^200 .*Zebra a/s);
  });

  test("a plugin's view below a page has its own content, on a click and on a load", async () => {
    const tab = await browser.open(`${site.url}/forum/`);
    await tab.page.getByRole("link", { name: "Tea", exact: true }).click();
    await tab.shows("main", "A thread on tea");
    await tab.page.goBack();
    await tab.shows("main", "All threads");
    expect(visibleText((await site.get("/forum/thread/cake/")).text)).toContain("A thread on cake");
    expect(tab.errors).toEqual([]);
  });

  test("a region is a field, and what is on every page costs nothing unless it is asked for", async () => {
    const { side, foot } = await site.data(
      "{ side: region(name: SIDEBAR) { html } foot: region(name: FOOTER) { html stylesheets } }",
    );
    expect(side.html).toContain('href="/zebra-a/"');
    expect(visibleText(foot.html)).toBe("Open daily");
    expect((await site.get(foot.stylesheets[0])).text).toContain("letter-spacing");
    expect((await site.get("/hello-world/")).text).not.toMatch(/We use cookies|counted/);
  });

  test("WordPress's header and footer keep their styles and scripts, and site-wide ones come by a setting", async () => {
    const source = `import Region from "frontis/region";
      const Root = () => <><Region name="header" /><p className="site-footer">Ours</p><Region name="footer" /></>;
      export default { roots: { own: Root } };`;
    const packages = [
      "own",
      "frontis/router",
      { name: "frontis/source", state: { source: { siteScripts: true } } },
    ];
    const { folder } = await built(
      await keep(newProject({ ...ownPackage({ "index.jsx": source }), ...settingsFile({ packages }) })),
    );
    const tab = await browser.open(`${(await keep(startSite(env, { cwd: folder }))).url}/hello-world/`);
    await tab.page.waitForLoadState();
    expect(await styleOf(tab, "#masthead", "backgroundColor")).toBe("rgb(20, 40, 60)");
    expect(await styleOf(tab, "#colophon", "letterSpacing")).toBe("3px");
    expect(await styleOf(tab, "p.site-footer", "letterSpacing")).toBe("normal");
    await tab.page.getByRole("button", { name: "Sections" }).click();
    await tab.page.getByRole("link", { name: "Sample Page" }).waitFor();
    await tab.shows("#banner", /^We use cookies$/);
    expect([await tab.page.evaluate(() => window.counted), tab.errors]).toEqual([true, []]);
  });
});
