/** At default settings a server's first visitors wait for no more of WordPress than their pages need. */
import { setTimeout as sleep } from "node:timers/promises";
import { differences } from "./support/differential.ts";
import { describeWith } from "./support/needs.ts";
import { KEY, purge } from "./support/plugin.ts";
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
  /** Lets the comparison of archives through only when the result is called. */
  function holdArchives(isHeld = isArchive) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    proxy.intercept = async ({ method, url }, _, pass) => {
      if (method === "GET" && isHeld(url)) await released;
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

  test("only a visitor who searches waits for the comparison of a search", async () => {
    alter("is_search");
    const release = holdArchives((url) => url.startsWith("/?s="));
    const site = await serve();
    expect(await differences(site, wordpress.url, [TAG])).toEqual([]);

    const searching = differences(site, wordpress.url, ["/?s=note"]);
    await sleep(500);
    release();
    expect(await searching).toEqual([]);
  });

  test("a tag that fills a page settles the matter for tags, and a shorter one does not", async () => {
    alter("is_author");
    const isServedMeanwhile = async (perPage) => {
      await wordpress.php("update_option('posts_per_page', $input);", perPage);
      const release = holdArchives((url) => url.startsWith("/author/"));
      const site = await serve();
      await site.get("/");
      const visit = site.get(TAG).then(({ status }) => status === 200);
      // Discovery's patience with a page is 5 s.
      const isServed = await Promise.race([visit, sleep(3500, false)]);
      release();
      expect(await visit).toBe(true);
      return isServed;
    };
    expect([await isServedMeanwhile(3), await isServedMeanwhile(10)]).toEqual([true, false]);
  });

  test("the home's own list is right for the first visitor", async () => {
    alter("is_home");
    expect(await differences(await serve(), wordpress.url, ["/"])).toEqual([]);
  });

  test("with no visitor to an archive, the comparison is made all the same", async () => {
    alter("is_tag");
    const site = await serve();
    await eventually(() => expect(archivesAsked().map(({ url }) => url.slice(0, 4))).toContain("/?s="));
    expect(await differences(site, wordpress.url, [TAG, "/tag/label-0/"])).toEqual([]);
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
  const isLook = (url) => /\/posts\?per_page=100&orderby=modified/.test(url);
  const isBatch = (url) => /\/posts\?offset=0&/.test(url);
  const isTags = (url) => url.includes("/tags?");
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
    return get(newest.link);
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

  test("the first look, and then the newest posts, are read once for all their uses", async () => {
    const events = [];
    const { text } = await visitDuring("/types", async (url, pass) => {
      if (isBatch(url)) events.push("batch");
      if (url === newest.link || /^\/(note-\d+|hello-world)\/$/.test(url)) events.push("specimen");
      if (isLook(url)) await sleep(500).then(() => events.push("look"));
      return pass();
    });
    expect(text).toContain("<p>Words</p>");
    expect([...new Set(events)]).toEqual(["look", "batch", "specimen"]);
    const isAccessCheck = (url) => url.includes("/posts?per_page=1&_fields=id&include=1&");
    const isOtherRead = (url) =>
      /\/posts\?.*(slug=|include=|template,content)/.test(url) && !isAccessCheck(url);
    expect([asked(isLook), asked(isBatch), asked(isOtherRead)]).toEqual([1, 1, 0]);
  });

  test("one who comes in the middle of it does not wait for the look after it", async () => {
    let meanwhile;
    await visitDuring("/navigation", async (url, pass) => {
      if (url.includes("/navigation"))
        await (meanwhile ??= eventually(() => expect(asked(isLook)).toBe(1), 4000));
      return pass();
    });
    await meanwhile;
    expect(asked(isLook)).toBe(1);
  });

  test.each([
    ["a look that failed is taken again", isLook, "Blocked", isLook],
    ["posts that could not be read are read again", isBatch, "Blocked", isBatch],
    ["a closed taxonomy has the look taken again", isTags, '{"code":"rest_forbidden"}', isLook],
  ])("%s", async (_, fails, body, isRepeated) => {
    const { text } = await visitDuring("/types", (url, pass) =>
      fails(url) && asked(fails) === 1 ? { status: 403, body } : pass(),
    );
    expect(text).toContain("<p>Words</p>");
    await eventually(() => expect(asked(isRepeated)).toBe(2));
  });

  test("posts that change before discovery has ended are not kept", async () => {
    const { text } = await visitDuring("/types", async (url, pass, site) => {
      const reply = await pass();
      if (isBatch(url) && asked(isBatch) === 1) {
        await wordpress.php("wp_update_post(['ID' => $input, 'post_content' => 'Rewritten']);", newest.id);
        await purge(site, { changes: [{ post: newest.id, type: "post" }] });
      }
      return reply;
    });
    expect(text).toContain("<p>Rewritten</p>");
  });
});
