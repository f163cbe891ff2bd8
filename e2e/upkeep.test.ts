/** What keeping in step costs WordPress, at default settings. */
import { setTimeout as sleep } from "node:timers/promises";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter } from "./support/site.ts";
import { addManyPosts, insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
let wordpress, proxy, site, links;
/** What reading ahead did: its batches in order, and how many pages it had under way as each began. */
const ahead = { batches: [], atOnce: [] };

const quiet = () =>
  eventually(async () => {
    proxy.take();
    await sleep(2000);
    expect(proxy.requests).toEqual([]);
  }, 60_000);

beforeAll(async () => {
  wordpress = await keep(newWordPress());
  await addManyPosts(wordpress, { posts: 60, pages: 2, terms: 3 });
  links = await wordpress.php(
    "return array_map(fn($post) => wp_make_link_relative(get_permalink($post)), get_posts(['numberposts' => 40]));",
  );
  for (let number = 0; number < 27; number++)
    await insertPost(wordpress, {
      post_title: `Designed ${number}`,
      post_date: `2005-01-01 10:${10 + number}:00`,
      post_content: `<!-- wp:buttons --><div class="wp-block-buttons"><p>Button ${number}</p></div><!-- /wp:buttons -->`,
    });
  proxy = await keep(startProxy(wordpress.url));
  site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url }));
  await quiet();
  let running = 0;
  proxy.intercept = async ({ url }, _, pass) => {
    if (/offset=\d+&per_page/.test(url)) ahead.batches.push(/v2\/(\w+)/.exec(url)[1]);
    if (!url.startsWith("/designed-")) return pass();
    ahead.atOnce.push(++running);
    return pass().finally(() => running--);
  };
  await site.get("/sample-page/");
  await quiet();
  proxy.intercept = undefined;
});

test("the types take turns in reading ahead, and pages are read two at a time", () => {
  expect(ahead.batches.slice(0, 3)).toEqual(["posts", "pages", "posts"]);
  expect(Math.max(...ahead.atOnce)).toBe(2);
});

test("posts are read ahead, so that a first visit asks WordPress nothing about its post", async () => {
  for (const link of links) expect((await site.get(link)).status).toBe(200);
  expect(proxy.take().filter(({ url }) => /slug=|include=|post=/.test(url)).length).toBeLessThan(4);
});

test("so are the pages that style the newest 25 designed posts", async () => {
  const asked = async (link) => {
    expect((await site.get(link)).text).toContain("wp-block-buttons-is-layout-flex");
    return proxy.take().filter(({ url }) => url === link).length;
  };
  expect([await asked("/designed-26/"), await asked("/designed-2/"), await asked("/designed-1/")]).toEqual([
    0, 0, 1,
  ]);
});

test("a period's pages follow from what was read, with one question to the front end", async () => {
  const shown = [];
  for (const link of ["/2005/", "/2005/page/2/", "/2005/page/3/"]) {
    const { route } = await site.data(
      `{ route(link: "${link}") { ... on ArchiveData { items { title } } } }`,
    );
    shown.push(...route.items.map(({ title }) => title));
  }
  expect((await site.get("/2005/page/4/")).status).toBe(404);
  expect(shown).toEqual(Array.from({ length: 27 }, (_, index) => `Designed ${26 - index}`));
  const about = proxy.take().filter(({ url }) => /^\/2005|[?&]after=/.test(url));
  expect(about.map(({ url }) => url)).toEqual(["/2005/"]);
});

test("a server with no visitors asks nothing, and looks before it serves again", async () => {
  await quiet();
  await wordpress.php("wp_trash_post(url_to_postid($input));", links[20]);
  // Only real time would show a timer that asks by itself.
  await sleep(11_000);
  expect(proxy.take()).toEqual([]);
  expect((await site.get(links[20])).status).toBe(404);
  expect((await site.get(links[30])).headers.get("server-timing")).toContain("desc=hit");
});

test("old copies carry the site through an outage", async () => {
  await proxy.stop();
  await site.skip(11_000);
  expect((await site.get(links[31])).status).toBe(200);
  await proxy.restart();
});
