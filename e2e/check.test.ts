/** `frontis check` */
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { view } from "../packages/check/src/view.ts";
import { startBrowser } from "./support/browser.ts";
import { startLiveSite } from "./support/live-site.ts";
import { describeWith, found, root } from "./support/needs.ts";
import { scratchFolder } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { sample } from "./support/samples.ts";
import { frontis, stoppedAfter, THEME_BUILD } from "./support/site.ts";

const keep = stoppedAfter();

describeWith(["native PHP", "Chromium"], "check", () => {
  let wordpress, proxy, out;
  const check = (project, build, ...args) =>
    frontis(
      ["check", "--build-folder", join(root, build), "--out", out, "--chromium", found.Chromium, ...args],
      {
        cwd: join(root, project),
        env: { FRONTITY_SOURCE_URL: proxy.url, FRONTITY_SOURCE_TIMEOUT: "60" },
      },
    );

  beforeAll(async () => {
    wordpress = await keep(startLiveSite());
    // No page names another host, and one sends as soon as it is opened.
    wordpress.addMustUsePlugin(
      "eager",
      `add_filter('pre_option_show_avatars', '__return_zero');
      add_action('template_redirect', fn() => is_search() && setcookie('counted', '1'));
      add_action('wp_footer', fn() => is_404() && print '<a href="/?currency=EUR&utm_source=a">Euros</a><script>document.cookie = "by_script=1"; document.cookie = "_ga=1"</script>');
      add_action('wp_footer', fn() => print "<script>fetch('/wp-json/kinds/v1/say', { method: 'POST' }).catch(() => {})</script>");`,
    );
    proxy = await keep(startProxy(wordpress.url));
    out = (await keep(scratchFolder())).folder;
  });

  test("finds a site in its own theme ready, with pictures side by side, and submits nothing", async () => {
    const { code, output } = await check("demo/wordpress-theme", THEME_BUILD, "--json");
    const result = JSON.parse(output.slice(output.indexOf("{")));
    const { isReady, links, report } = result;
    expect(links.flatMap(({ differences }) => differences)).toEqual([]);
    expect([code, isReady]).toEqual([0, true]);
    // Other programs read this, so it keeps the shape that was released.
    const shapeOf = (value) =>
      Object.fromEntries(Object.entries(value).map(([name, one]) => [name, typeof one]));
    const released = JSON.parse(sample("check.json"));
    expect([result.version, shapeOf(result), shapeOf(links[0])]).toMatchObject([
      1,
      shapeOf(released),
      shapeOf(released.links[0]),
    ]);
    expect(links.map(({ kind }) => kind)).toEqual(
      expect.arrayContaining([
        "the home",
        "a post",
        "a fair",
        "a category",
        "a search",
        "a missing page",
        "a page with a plugin's content",
      ]),
    );
    expect(result.notes).toMatchObject([
      {
        kind: "cookies",
        what: expect.stringMatching(/: counted, by_script$/),
        wayOut: expect.stringContaining("ignoreCookies"),
      },
      {
        kind: "parameters",
        what: expect.stringContaining("currency"),
        wayOut: expect.stringContaining("ignoreParameters"),
      },
      { kind: "address" },
      { kind: "mails" },
    ]);
    const { paint } = links.find(({ kind }) => kind === "a post");
    // No page can be painted before the network's delay has passed.
    expect(Math.min(paint.wordpress, paint.project)).toBeGreaterThan(150);
    expect(fs.readFileSync(report, "utf8")).toContain(
      `${paint.project} ms, and ${paint.wordpress} ms on WordPress`,
    );
    const pictures = [...fs.readFileSync(report, "utf8").matchAll(/src="(.+?)"/g)].map(([, name]) => name);
    expect(pictures.length).toBeGreaterThan(40);
    expect(pictures.filter((name) => !fs.existsSync(join(dirname(report), name)))).toEqual([]);
    expect(proxy.take().filter(({ method }) => method === "POST")).toEqual([]);
    expect(await wordpress.takeSent()).toEqual([]);
  }, 600_000);

  test("names a script that asks WordPress's host, where a browser would be refused", async () => {
    const { playwright: browser } = await keep(startBrowser());
    const body = Buffer.from(
      `<script>fetch("${wordpress.url}/wp-admin/admin-ajax.php", { method: "POST" })</script>`,
    );
    const read = async () => ({ status: 200, headers: { "content-type": "text/html" }, body });
    const failedAt = async (url) => [...(await view(browser, url, read)).failed.values()];
    expect(await failedAt(`${wordpress.url}/`)).toEqual([]);
    expect(await failedAt(`${proxy.url}/`)).toEqual([expect.stringContaining("refuses other origins")]);
  });

  test("names what a React theme lacks and the way out, shows progress, and exits 1", async () => {
    const { code, output } = await check("demo", ".frontis/test-build", "--no-browser");
    expect(output).toMatch(/1 of \d+: \//);
    expect(output).toMatch(/missing: we use cookies\s+Set state.source.siteScripts to true/);
    expect(code).toBe(1);
  });
});
