import { gzipSync } from "node:zlib";
import { startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();

test("the default theme's home has under 145 kB of JavaScript, gzipped", async () => {
  const site = await keep(startSite({ FRONTITY_SOURCE_URL: (await keep(newWordPress())).url }));
  const scripts = new Set((await site.get("/")).text.match(/\/static\/[^"]+\.js/g));
  const sizes = await Promise.all(
    [...scripts].map(async (path) => gzipSync((await site.get(path)).text).length),
  );
  expect(sizes.reduce((sum, one) => sum + one)).toBeLessThan(145_000);
});
