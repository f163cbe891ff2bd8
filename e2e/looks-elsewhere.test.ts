import { join } from "node:path";
import jwt from "jsonwebtoken";
import { addPage, CLOSED, columnsOf, grid, styleOf } from "./support/blocks.ts";
import { startBrowser } from "./support/browser.ts";
import { describeWith, root } from "./support/needs.ts";
import { KEY, withPlugin } from "./support/plugin.ts";
import { startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress, useClassicTheme } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

describeWith(["Chromium"], "on a classic theme", () => {
  let wordpress, browser, site;
  const MENUS =
    '{ site { menus { location items { title link depth target classes } } menu(location: "footer") { title } } }';

  beforeAll(async () => {
    [wordpress, browser] = await Promise.all([keep(newWordPress()), keep(startBrowser())]);
    await useClassicTheme(wordpress);
    await addPage(wordpress, "Two", grid(2, "#ff0000"));
    await wordpress.php(`
      $add = fn($menu, $title, $more = []) => wp_update_nav_menu_item($menu, 0, $more + ['menu-item-title' => $title, 'menu-item-url' => home_url('/two/'), 'menu-item-status' => 'publish']);
      $main = wp_create_nav_menu('One'); $foot = wp_create_nav_menu('Other');
      $add($main, 'Below', ['menu-item-parent-id' => $add($main, 'Us & co'), 'menu-item-target' => '_blank', 'menu-item-classes' => 'loud red']);
      $add($foot, 'Imprint');
      set_theme_mod('nav_menu_locations', ['primary' => $main, 'footer' => $foot]);`);
    site = await keep(startSite({ FRONTITY_SOURCE_URL: wordpress.url }));
  });

  test("blocks have their rules, the theme's own sheet stays behind, and the React theme keeps its look", async () => {
    const { page } = await keepForTest(browser.open(`${site.url}/two/`));
    // For a classic theme, WordPress puts a group's layout on an element inside it.
    expect([await columnsOf(page, ".grid > div"), await styleOf(page, ".grid a", "color")]).toEqual([
      2,
      "rgb(255, 0, 0)",
    ]);
    expect(await styleOf(page, ".grid p", "text-transform")).toBe("none");
    expect(await styleOf(page, ".grid p", "font-family")).toContain("Iowan");
  });

  test("every menu comes with its targets and classes, with the plugin and without", async () => {
    const expected = {
      menus: [
        {
          location: "primary",
          items: [
            {
              title: expect.stringMatching(/^Us &\S* co$/),
              link: "/two/",
              depth: 0,
              target: null,
              classes: [],
            },
            { title: "Below", link: "/two/", depth: 1, target: "_blank", classes: ["loud", "red"] },
          ],
        },
        { location: "footer", items: [expect.objectContaining({ title: "Imprint" })] },
      ],
      menu: [{ title: "Imprint" }],
    };
    expect((await site.data(MENUS)).site).toEqual(expected);
    await wordpress.addPlugin(join(root, "packages/wordpress-plugin"), "frontis.php");
    wordpress.addMustUsePlugin("closed", CLOSED);
    expect(
      (await (await keepForTest(startSite({ FRONTITY_SOURCE_URL: wordpress.url }))).data(MENUS)).site,
    ).toEqual(expected);
  });
});

describeWith(["Chromium"], "with the plugin", () => {
  let wordpress, site, start, browser;
  beforeAll(async () => {
    [{ wordpress, site, start }, browser] = await Promise.all([withPlugin(keep), keep(startBrowser())]);
  });

  test("a draft's preview has its styles, which nobody else can ask for", async () => {
    const id = await addPage(wordpress, "Soon", grid(2, "#ff0000"), { post_status: "draft" });
    const token = jwt.sign({ type: "preview", post_id: id }, KEY, { expiresIn: 60 });
    const { page } = await keepForTest(
      browser.open(`${site.url}/?page_id=${id}&preview=true&frontity_source_auth=Bearer%20${token}`),
    );
    expect([await columnsOf(page), await styleOf(page, ".grid a", "color")]).toEqual([2, "rgb(255, 0, 0)"]);
    expect(
      (await site.get(`/_frontis/content/wp-00000000.css?link=${encodeURIComponent(`/?page_id=${id}`)}`))
        .status,
    ).toBe(404);
    expect((await fetch(`${wordpress.url}/?page_id=${id}`)).status).toBe(404);
  });

  test.each([
    ["is switched off", CLOSED],
    ["prints nothing", `add_action('template_redirect', function () { exit; }, 99);`],
  ])("a page has its styles where the front end %s, as it does for everyone else", async (_, plugin) => {
    const id = await addPage(wordpress, "Three", grid(3, "#0000ff"));
    wordpress.addMustUsePlugin("closed", plugin);
    await site.stop();
    site = await start();
    const { page } = await keepForTest(browser.open(`${site.url}/?page_id=${id}`));
    expect([await columnsOf(page), await styleOf(page, ".grid a", "color")]).toEqual([3, "rgb(0, 0, 255)"]);
    const forged = jwt.sign({ type: "page", link: "/three/", force: true }, "another key", { expiresIn: 60 });
    expect(
      (await fetch(`${wordpress.url}/wp-json/frontis/v1/page`, { headers: { "x-frontis-page": forged } }))
        .status,
    ).toBe(401);
  });
});
