/** What keeping in step costs WordPress, at default settings. */
import { setTimeout as sleep } from "node:timers/promises";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter } from "./support/site.ts";
import { addManyPosts, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
let wordpress, proxy, site;

const quiet = () =>
  eventually(async () => {
    proxy.take();
    await sleep(2000);
    expect(proxy.requests).toEqual([]);
  }, 60_000);

beforeAll(async () => {
  wordpress = await keep(newWordPress());
  await addManyPosts(wordpress, { posts: 60, pages: 2, terms: 3 });
  proxy = await keep(startProxy(wordpress.url));
  site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url }));
  await site.get("/note-1/");
  await quiet();
});

test("posts are read ahead, so that a first visit asks WordPress nothing about its post", async () => {
  for (let number = 20; number < 60; number++) expect((await site.get(`/note-${number}/`)).status).toBe(200);
  expect(proxy.take().filter(({ url }) => /slug=|include=|post=/.test(url)).length).toBeLessThan(4);
});

test("a server with no visitors asks nothing, and looks before it serves again", async () => {
  await quiet();
  await wordpress.php("wp_trash_post(get_page_by_path('note-20', OBJECT, 'post')->ID);");
  await sleep(11_000);
  expect(proxy.take()).toEqual([]);
  expect((await site.get("/note-20/")).status).toBe(404);
  expect((await site.get("/note-40/")).headers.get("server-timing")).toContain("desc=hit");
});

test("old copies carry the site through an outage", async () => {
  await proxy.stop();
  await sleep(11_000);
  expect((await site.get("/note-41/")).status).toBe(200);
  await proxy.restart();
});
