import { gzipSync } from "node:zlib";
import { startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();

test("the default theme's home has under 145 kB of JavaScript, gzipped", async () => {
  const site = await keep(startSite({ FRONTITY_SOURCE_URL: (await keep(newWordPress())).url }));
  const found = async (path) => {
    const { status, text } = await site.get(path);
    expect([path, status]).toEqual([path, 200]);
    return text;
  };
  const home = await found("/");
  expect(home).toContain("Hello world!");
  const scripts = await Promise.all([...new Set(home.match(/\/static\/[^"]+\.js/g))].map(found));
  expect(scripts.join()).toContain("hydrateRoot");
  const sizes = scripts.map((text) => gzipSync(text).length);
  expect(sizes.reduce((sum, one) => sum + one)).toBeLessThan(145_000);
});
