import { startBrowser } from "./support/browser.ts";
import { looksDifferences, pagesOfPatterns } from "./support/looks.ts";
import { describeWith } from "./support/needs.ts";
import { startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();

describeWith(["Chromium"], "pages made from the theme's patterns", () => {
  test("at least 95% agree with WordPress in every element, wide and narrow", async () => {
    const [wordpress, browser] = await Promise.all([
      keep(newWordPress({ sampleContent: true })),
      keep(startBrowser()),
    ]);
    if (process.env.WORDPRESS_THEME)
      await wordpress.php("switch_theme($input);", process.env.WORDPRESS_THEME);
    const paths = await pagesOfPatterns(wordpress);
    const site = await keep(startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_CACHE_TTL: "600" }));
    const tab = await browser.open();
    const different = [];
    for (const path of paths) {
      const found = await looksDifferences(tab.page, wordpress.url + path, site.url + path);
      if (found.length) different.push(`${path}: ${found.length}, such as ${found[0]}\n`);
    }
    process.stderr.write(
      `${paths.length - different.length} of ${paths.length} pages agree\n${different.join("")}`,
    );
    expect(paths.length).toBeGreaterThan(10);
    expect(different.length / paths.length).toBeLessThanOrEqual(0.05);
    expect(tab.errors.filter((error) => error.includes(site.url) || /react/i.test(error))).toEqual([]);
  }, 900_000);
});
