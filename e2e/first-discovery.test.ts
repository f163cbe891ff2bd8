/** At default settings a server's first visitors wait for no more of WordPress than their pages need. */
import { setTimeout as sleep } from "node:timers/promises";
import { differences } from "./support/differential.ts";
import { describeWith } from "./support/needs.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter } from "./support/site.ts";
import { addManyPosts, newWordPress, readPhp } from "./support/wordpress.ts";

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
  /** Lets the comparison of archives through only when the result is called. */
  function holdArchives() {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    proxy.intercept = async ({ method, url }, _, pass) => {
      if (method === "GET" && isArchive(url)) await released;
      return pass();
    };
    return release;
  }
  const archivesAsked = () => proxy.requests.filter(({ method, url }) => method === "GET" && isArchive(url));

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    wordpress.addMustUsePlugin("judge", readPhp("judge.php"));
    await addManyPosts(wordpress, { posts: 14, pages: 1, terms: 2 });
  });
  beforeEach(async () => (proxy = await keepForTest(startProxy(wordpress.url))));

  test("the home and a post are served before the comparison, and an archive after it", async () => {
    alter("is_tag");
    const release = holdArchives();
    const site = await serve();
    expect([(await site.get("/")).status, (await site.get("/note-1/")).status]).toEqual([200, 200]);
    // A discovery that had waited for them would have asked for all at once.
    expect(archivesAsked().length).toBeLessThan(2);

    const comparing = differences(site, wordpress.url, [TAG, "/", "/page/2/"]);
    await eventually(() => expect(archivesAsked().length).toBeGreaterThan(2));
    release();
    expect(await comparing).toEqual([]);
  });

  test("the home's own list is right for the first visitor", async () => {
    alter("is_home");
    expect(await differences(await serve(), wordpress.url, ["/"])).toEqual([]);
  });

  test("with no visitor to an archive, the comparison is made all the same", async () => {
    alter("is_tag");
    const site = await serve();
    await eventually(() => expect(archivesAsked().at(-1).url).toMatch(/^\/\?s=/));
    expect(await differences(site, wordpress.url, [TAG, "/tag/label-0/"])).toEqual([]);
  });

  test.each([
    ["is not taken again", false, 1],
    ["is taken again if it failed", true, 2],
  ])("the first look for changes is taken during discovery, and %s", async (_, fails, looks) => {
    let [isVisited, isDiscovering, taken] = [false, true, 0];
    const until = (isDone) => eventually(() => expect(isDone()).toBe(true), 4000);
    proxy.intercept = async ({ url }, _, pass) => {
      // Discovery waits for a visitor here, and for the look before it ends.
      if (url.includes("/taxonomies")) await until(() => isVisited).then(() => sleep(300));
      if (url.includes("/navigation") && isDiscovering) {
        await until(() => taken > 0);
        isDiscovering = false;
      }
      if (/\/posts\?per_page=100&orderby=modified/.test(url) && ++taken === 1 && fails)
        return { status: 200, body: "Not JSON" };
      return pass();
    };
    const site = await serve();
    const visit = site.get("/note-1/");
    isVisited = true;
    expect([(await visit).status, isDiscovering, taken]).toEqual([200, false, looks]);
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
