/** What a project can choose about looks and about the paths that stay WordPress's. */
import { join } from "node:path";
import { addPage, block, columnsOf, grid, paragraph, styleOf } from "./support/blocks.ts";
import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { withPlugin } from "./support/plugin.ts";
import { built, DEFAULT_PACKAGES, newProject, settingsFile } from "./support/project.ts";
import { unpackPublished } from "./support/published.ts";
import { clientOf, startSite, stoppedAfter } from "./support/site.ts";

const keep = stoppedAfter();

describeWith(["Chromium"], "a project's settings", () => {
  let wordpress, cwd, site, browser, embedded;

  beforeAll(async () => {
    const state = { theme: { look: "own" }, source: { wordpressPaths: ["/cart/"] } };
    const mars = [
      "@frontity/mars-theme",
      "@frontity/wp-source",
      "@frontity/tiny-router",
      "@frontity/html2react",
      "frontis/looks",
    ];
    const project = await keep(
      newProject(
        settingsFile([
          { name: "own", state, packages: DEFAULT_PACKAGES },
          { name: "mars", match: "/mars/", packages: mars },
        ]),
      ),
    );
    cwd = project.folder;
    await unpackPublished("@frontity/mars-theme@1.6.2", join(cwd, "node_modules/@frontity/mars-theme"));
    await built(project);
    ({ wordpress, site: embedded } = await withPlugin(keep));
    await addPage(wordpress, "Two", grid(2, "#ff0000") + paragraph('<a href="/cart/">Pay</a>'));
    await addPage(wordpress, "Mars", grid(3, "#0000ff"));
    await addPage(wordpress, "Cart", paragraph("WordPress's own"));
    site = await keep(startSite({ FRONTITY_SOURCE_URL: wordpress.url }, { cwd }));
    browser = await keep(startBrowser());
  });

  test("`look: own` keeps the default theme's font, and blocks their rules", async () => {
    const { page } = await browser.open(`${site.url}/two/`);
    expect([await columnsOf(page), await styleOf(page, ".grid p", "font-family")]).toEqual([
      2,
      expect.stringContaining("Iowan"),
    ]);
  });

  test("a Frontity theme that lists frontis/looks has the design", async () => {
    const { page, errors } = await browser.open(`${site.url}/mars/`);
    expect([await columnsOf(page), await styleOf(page, ".grid", "display"), errors]).toEqual([3, "grid", []]);
  });

  test("a path that is left to WordPress leads there, after a click too", async () => {
    expect((await site.get("/cart/step/?a=1")).headers.get("location")).toBe(
      `${wordpress.url}/cart/step/?a=1`,
    );
    const { page } = await browser.open(`${site.url}/two/`);
    await page.getByRole("link", { name: "Pay" }).click();
    await page.waitForURL(`${wordpress.url}/cart/`);
  });

  test("with the plugin, blocks have their attributes, and one that was not rendered is not there", async () => {
    wordpress.addMustUsePlugin("hide", `add_filter('render_block_core/quote', '__return_empty_string');`);
    const hidden = block("quote", null, `<blockquote>${paragraph("SECRET")}</blockquote>`);
    await addPage(wordpress, "Parts", grid(2, "#ff0000") + hidden);
    const { blocks } = (
      await embedded.data('{ post(slug: "parts") { blocks { name depth attributes html } } }')
    ).post;
    expect(blocks.map(({ name, depth }) => `${depth} ${name}`)).toEqual([
      "0 core/group",
      ...Array(3).fill("1 core/paragraph"),
    ]);
    expect([blocks[0].attributes.layout, JSON.stringify(blocks)]).toEqual([
      { type: "grid", columnCount: 2 },
      expect.not.stringContaining("SECRET"),
    ]);
  });

  test("in embedded mode, WordPress's theme answers for such a path", async () => {
    await embedded.stop();
    await keep(startSite({ FRONTITY_SITE_URL: wordpress.url }, { cwd, port: new URL(embedded.url).port }));
    wordpress.addMustUsePlugin("embed", "define('FRONTITY_EMBEDDED', true);");
    const pages = await Promise.all(["/two/", "/cart/"].map((path) => clientOf(wordpress.url).get(path)));
    expect(pages.map(({ status, text }) => [status, text.includes("frontis-state")])).toEqual([
      [200, true],
      [200, false],
    ]);
  });
});
