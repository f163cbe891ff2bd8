import { setTimeout as sleep } from "node:timers/promises";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { describeWith, root } from "./support/needs.ts";
import { POSTS, SUBMIT_COMMENT } from "./support/operations.ts";
import { KEY, purge } from "./support/plugin.ts";
import { startProxy } from "./support/proxy.ts";
import { startRedis } from "./support/redis.ts";
import { eventually, startFetchHost, startSite, stoppedAfter } from "./support/site.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

let wordpress, proxy;

async function discovered(env) {
  const site = await keepForTest(
    startSite({
      FRONTITY_SOURCE_URL: proxy.url,
      FRONTITY_CACHE_TTL: "3600",
      FRONTITY_PREVIEW_AUTH_KEY: KEY,
      ...env,
    }),
  );
  await site.data("{ site { url } }");
  proxy.take();
  return site;
}
const rewrite = (id, text) => wordpress.php("wp_update_post($input);", { ID: id, post_content: text });

beforeAll(async () => {
  wordpress = await keep(newWordPress({ sampleContent: true }));
  proxy = await keep(startProxy(wordpress.url));
});
afterEach(() => (proxy.intercept = undefined));

test("100 simultaneous first visits cost WordPress what one does", async () => {
  await (await discovered()).get("/category/kit/");
  const ofOne = proxy.take().length;
  const site = await discovered();
  const pages = await Promise.all(Array.from({ length: 100 }, () => site.get("/category/kit/")));
  expect(new Set(pages.map(({ status, text }) => status + text)).size).toBe(1);
  expect(proxy.take()).toHaveLength(ofOne);
});

test("a page is kept compressed, with an ETag and times that a CDN can follow, whatever tracks the visitor", async () => {
  const site = await discovered();
  const plain = await site.raw("/about/");
  proxy.take();
  const [zipped, brotli] = await Promise.all(
    ["gzip", "gzip, br"].map((encoding) =>
      site.raw("/about/?utm_source=x&fbclid=1", { "accept-encoding": encoding }),
    ),
  );
  expect([String(gunzipSync(zipped.bytes)), String(brotliDecompressSync(brotli.bytes))]).toEqual([
    plain.text,
    plain.text,
  ]);
  expect(zipped.headers).toMatchObject({
    "cache-control": expect.stringMatching(/public.*s-maxage=3600/),
    "server-timing": expect.stringContaining("desc=hit"),
    vary: "Accept-Encoding",
  });
  expect((await site.raw("/about/", { "if-none-match": plain.headers.etag })).status).toBe(304);
  expect(proxy.take()).toEqual([]);

  const script = /type="module" src="([^"]+)"/.exec(plain.text)[1];
  const asset = await site.raw(script, { "accept-encoding": "br" });
  expect(asset.headers).toMatchObject({
    "cache-control": expect.stringContaining("immutable"),
    "content-encoding": "br",
    "content-type": expect.stringContaining("javascript"),
  });
  expect(String(brotliDecompressSync(asset.bytes))).toBe((await site.get(script)).text);
});

test.each([
  ["serve", discovered],
  [
    "createFetchHandler",
    () => keepForTest(startFetchHost(`${root}/.frontis/test-build`, { FRONTITY_SOURCE_URL: proxy.url })),
  ],
])(
  "under %s, each visit to a cached page has its own id, and an asset comes whole or in part",
  async (_, start) => {
    const site = await start();
    const pages = [
      await site.raw("/about/"),
      await site.raw("/about/"),
      await site.raw("/about/", {}, "HEAD"),
    ];
    expect(pages.map(({ headers }) => /desc=(\w+)/.exec(headers["server-timing"])[1])).toEqual([
      "miss",
      "hit",
      "hit",
    ]);
    expect(new Set(pages.map(({ headers }) => headers["x-request-id"])).size).toBe(3);
    expect(Number(pages[2].headers["content-length"])).toBe(pages[0].bytes.length);

    const script = /type="module" src="([^"]+)"/.exec(pages[0].text)[1];
    const whole = await site.raw(script);
    expect(await site.raw(script, { range: "bytes=5-9" })).toMatchObject({
      status: 206,
      text: whole.text.slice(5, 10),
    });
    expect((await site.raw(script, { range: "bytes=99999999-" })).status).toBe(416);
    expect((await site.raw(script, { "if-none-match": whole.headers.etag })).status).toBe(304);
    expect((await site.data(POSTS)).posts.items).toHaveLength(10);
  },
);

test("a host is told to wait for the refresh that a stale page has started", async () => {
  const site = await keepForTest(
    startFetchHost(`${root}/.frontis/test-build`, {
      FRONTITY_SOURCE_URL: proxy.url,
      FRONTITY_CACHE_TTL: "1",
    }),
  );
  await site.get("/about/");
  await sleep(1100);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  proxy.intercept = (_, __, pass) => released.then(pass);
  expect((await site.get("/about/?utm_source=stale")).status).toBe(200);
  await sleep(300);
  expect(site.log()).not.toContain("finished /about/?utm_source=stale");
  release();
  await eventually(() => expect(site.log()).toContain("finished /about/?utm_source=stale"));
});

test("a GraphQL result is cached, unless the request has credentials", async () => {
  const site = await discovered();
  const get = (headers) =>
    site.get("/graphql?query={posts{total}}", { headers }).then((answer) => answer.headers);
  await get();
  expect((await get()).get("server-timing")).toContain("desc=hit");
  expect((await get({ authorization: "Basic eDp5" })).get("cache-control")).toBe("private, no-store");
});

test("after the cache time, one request gets the stale page and refreshes it, and a removed post goes away", async () => {
  const id = await insertPost(wordpress, { post_title: "Changing", post_content: "Old words" });
  const site = await discovered({ FRONTITY_CACHE_TTL: "1" });
  const afterOneRequest = async () => {
    await site.skip(1100);
    const stale = await site.get("/changing/");
    // A fresh entry is younger than the cache time.
    return [
      stale,
      await eventually(async () =>
        site.get("/changing/").then((page) => (expect(page.headers.get("age")).toBe("0"), page)),
      ),
    ];
  };
  await site.get("/changing/");
  await rewrite(id, "New words");
  expect((await afterOneRequest()).map(({ text }) => /(Old|New) words/.exec(text)[0])).toEqual([
    "Old words",
    "New words",
  ]);
  await wordpress.php("wp_trash_post($input);", id);
  expect((await afterOneRequest()).map(({ status }) => status)).toEqual([200, 404]);
});

test("a scan of 1,000 unknown links does not push content out", async () => {
  const site = await discovered({ FRONTITY_CACHE_BYTES: "3000000", FRONTITY_CACHE_FOLDER: "off" });
  await site.get("/");
  // WordPress's answers to such links are known, and replaying them keeps the test quick.
  proxy.intercept = ({ url }) => (url.startsWith("/scan-") ? { status: 404 } : { status: 200, body: "[]" });
  for (let group = 0; group < 50; group++) {
    const pages = await Promise.all(
      Array.from({ length: 20 }, (_, index) => site.get(`/scan-${group}-${index}/`)),
    );
    expect(pages.every(({ status }) => status === 404)).toBe(true);
  }
  const timings = await Promise.all(
    ["/", "/scan-0-0/"].map(async (path) => (await site.get(path)).headers.get("server-timing")),
  );
  expect(timings).toEqual([expect.stringContaining("desc=hit"), expect.stringContaining("desc=miss")]);
});

test("only a purge that is signed as one empties the cache", async () => {
  const id = await insertPost(wordpress, { post_title: "Purged", post_content: "Old words" });
  const site = await discovered();
  await site.get("/purged/");
  await rewrite(id, "New words");
  expect([
    (await purge(site, {}, "another key")).status,
    (await purge(site, { type: "preview" })).status,
  ]).toEqual([401, 401]);
  expect((await site.get("/purged/")).text).toContain("Old words");
  await purge(site);
  expect((await site.get("/purged/")).text).toContain("New words");
});

describeWith(["Redis"], "two servers on one Redis", () => {
  let port, redis, servers;
  beforeEach(async () => {
    port = await freePort();
    redis = await keepForTest(startRedis(port));
    const env = { FRONTITY_REDIS_URL: `redis://127.0.0.1:${port}`, FRONTITY_MAX_MUTATIONS: "2" };
    servers = [await discovered(env), await discovered(env)];
  });
  const wordsAt = (path) =>
    Promise.all(servers.map(async (site) => /\w+ words/.exec((await site.get(path)).text)?.[0]));

  test("fetch a page from WordPress once, and both drop it on a purge", async () => {
    const id = await insertPost(wordpress, { post_title: "Shared", post_content: "Old words" });
    expect(await wordsAt("/shared/")).toEqual(["Old words", "Old words"]);
    const urls = proxy.take().map(({ url }) => url);
    expect(urls).toEqual([...new Set(urls)]);
    await rewrite(id, "New words");
    await purge(servers[0]);
    await eventually(async () => expect(await wordsAt("/shared/")).toEqual(["New words", "New words"]));
  });

  test("share the limit on mutations", async () => {
    const statuses = [];
    for (const index of [0, 1, 0])
      statuses.push(
        (
          await servers[index].post(SUBMIT_COMMENT, {
            input: { postId: 99999, author: "", email: "", comment: "" },
          })
        ).status,
      );
    expect(statuses).toEqual([200, 200, 429]);
  });

  test("keep serving while it is away, and catch up on a purge when it is back", async () => {
    const id = await insertPost(wordpress, { post_title: "Apart", post_content: "Old words" });
    await redis.stop();
    expect(await wordsAt("/apart/")).toEqual(["Old words", "Old words"]);
    await rewrite(id, "New words");
    await purge(servers[0]);
    expect(await wordsAt("/apart/")).toEqual(["New words", "Old words"]);
    await keepForTest(startRedis(port));
    await eventually(async () => expect(await wordsAt("/apart/")).toEqual(["New words", "New words"]));
  });

  test("keep serving while it hangs", async () => {
    redis.child.kill("SIGSTOP");
    expect((await servers[0].data(POSTS)).posts.items).toHaveLength(10);
  });
});
