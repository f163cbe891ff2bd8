/** A server's first visitors get what later ones do. */
import { setTimeout as sleep } from "node:timers/promises";
import { differences } from "./support/differential.ts";
import { describeWith } from "./support/needs.ts";
import { KEY } from "./support/plugin.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter } from "./support/site.ts";
import { addManyPosts, insertPost, newWordPress, readPhp } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

const TAG = "/tag/label-1/";
const isArchive = (url) => /^\/(tag|category|author)\/[^/]+\/$|^\/\?s=/.test(url);

describeWith(["native PHP"], "on a site that alters archives, and has no sign of a plugin", () => {
  let wordpress, proxy;
  const serve = () => keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url }));
  const alter = (condition) =>
    wordpress.addMustUsePlugin(
      "order",
      `add_action('pre_get_posts', fn($query) => $query->is_main_query() && $query->${condition}() && $query->set('order', 'ASC'));`,
    );
  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    wordpress.addMustUsePlugin("judge", readPhp("judge.php"));
    await addManyPosts(wordpress, { posts: 14, pages: 1, terms: 2 });
  });
  beforeEach(async () => (proxy = await keepForTest(startProxy(wordpress.url))));

  test.each([
    ["is_tag", [TAG, "/", "/page/2/", "/tag/label-0/"]],
    ["is_search", [TAG, "/?s=note"]],
  ])("the first visitor gets WordPress's own order where %s is altered", async (condition, links) => {
    alter(condition);
    expect(await differences(await serve(), wordpress.url, links)).toEqual([]);
  });

  test("the home's own list is right for the first visitor", async () => {
    alter("is_home");
    expect(await differences(await serve(), wordpress.url, ["/"])).toEqual([]);
  });

  test("archives that a firewall refused are compared again", async () => {
    alter("is_tag");
    proxy.intercept = ({ method, url }, _, pass) =>
      method === "GET" && isArchive(url) ? { status: 403, body: "Blocked" } : pass();
    const site = await serve();
    expect((await site.get(TAG)).status).toBe(200);
    proxy.intercept = undefined;
    let visit = 0;
    await eventually(async () => {
      await site.get(`/note-1/?visit=${visit++}`);
      expect(await differences(site, wordpress.url, [TAG])).toEqual([]);
    }, 45_000);
  });
});

describeWith(["native PHP"], "with a visitor who waits for discovery", () => {
  let wordpress, proxy, newest;
  const isPoll = (url) => /\/posts\?per_page=100&orderby=modified/.test(url);
  const isBatch = (url) => /\/posts\?offset=0&/.test(url);

  const asked = (matches) => proxy.requests.filter(({ url }) => matches(url)).length;

  /** Holds discovery at the request that has `part` in its address, until a visitor is there. Gives the newest post's page. */
  async function visitDuring(part, intercept = (_, pass) => pass()) {
    let arrive, reach;
    const [arrived, reached] = [
      new Promise((done) => (arrive = done)),
      new Promise((done) => (reach = done)),
    ];
    proxy.intercept = async ({ url }, _, pass) => {
      if (url.includes(part)) await (reach(), arrived);
      return intercept(url, pass, await site);
    };
    const site = keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_PREVIEW_AUTH_KEY: KEY }));
    await reached;
    const { data, get } = await site;
    await Promise.all([data("{ site { url } }"), get("/healthz").then(() => sleep(300).then(arrive))]);
    return { ...(await get(newest.link)), site: await site };
  }

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    await addManyPosts(wordpress, { posts: 14, pages: 1, terms: 2 });
    newest = {
      id: await insertPost(wordpress, { post_title: "Newest", post_content: "<p>Words</p>" }),
      link: "/newest/",
    };
  });
  beforeEach(async () => (proxy = await keepForTest(startProxy(wordpress.url))));

  const failOnce = (fails) => (url, pass) =>
    fails(url) && asked(fails) === 1 ? { status: 403, body: "Blocked" } : pass();

  test("a poll that failed costs no page, and is made again for a later visitor", async () => {
    const { text, site } = await visitDuring("/types", failOnce(isPoll));
    expect(text).toContain("<p>Words</p>");
    await eventually(async () => (await site.get(newest.link), expect(asked(isPoll)).toBe(2)));
  });

  test("a batch that could not be read ahead costs no page", async () => {
    expect((await visitDuring("/types", failOnce(isBatch))).text).toContain("<p>Words</p>");
    await eventually(() => expect(asked(isBatch)).toBe(1));
  });
});
