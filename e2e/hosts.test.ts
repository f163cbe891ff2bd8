/** What real hosts put in front of WordPress. */
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "../packages/local-wordpress/src/process.ts";
import { describeWith } from "./support/needs.ts";
import { routeAt } from "./support/operations.ts";
import { KEY, purge } from "./support/plugin.ts";
import { scratchFolder, writeFiles } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { startRedis } from "./support/redis.ts";
import { eventually, frontis, startSite, stoppedAfter } from "./support/site.ts";
import { insertPost, newWordPress, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const FIREWALL = { status: 403, headers: { "content-type": "text/html" }, body: "<html>Blocked</html>" };
let wordpress, proxy;

const serve = (env) =>
  keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_PREVIEW_AUTH_KEY: KEY, ...env }));
const statuses = (site, paths) => Promise.all(paths.map(async (path) => (await site.get(path)).status));

beforeAll(async () => {
  wordpress = await keep(newWordPress({ sampleContent: true }));
  proxy = await keep(startProxy(wordpress.url));
});
afterEach(() => (proxy.intercept = undefined));

test.each([
  ["collections", /wp\/v2\/(pages|categories|taxonomies|users)/, FIREWALL],
  ["collections, in JSON", /wp\/v2\/(pages|categories|users)/, { status: 403, body: '{"code":"blocked"}' }],
  ["the front end", /^(?!\/wp-json)/, FIREWALL],
])("a firewall that refuses %s during a new discovery leaves no 404 behind", async (_, pattern, refusal) => {
  const site = await serve({ FRONTITY_CACHE_TTL: "600" });
  const paths = ["/about/", "/category/kit/", "/author/editors/", "/the-first-fro"];
  await site.get("/");
  proxy.intercept = (request, __, pass) => (pattern.test(request.url) ? refusal : pass());
  await purge(site, { scope: "settings" });
  expect(await statuses(site, paths)).not.toContain(404);
  proxy.intercept = undefined;
  expect(await statuses(site, paths)).toEqual([200, 200, 200, 301]);
});

test("a firewall at the very first discovery gives no 404 either", async () => {
  proxy.intercept = (request, _, pass) =>
    /wp\/v2\/(pages|categories)/.test(request.url) ? FIREWALL : pass();
  const site = await serve({ FRONTITY_CACHE_TTL: "600" });
  expect(await statuses(site, ["/about/"])).toEqual([503]);
  proxy.intercept = undefined;
  expect(await statuses(site, ["/about/", "/category/kit/"])).toEqual([200, 200]);
});

test.each([403, 200])(
  "a firewall's page under %s does not replace a feed, a sitemap or robots.txt",
  async (status) => {
    const site = await serve({ FRONTITY_CACHE_TTL: "600" });
    const read = () =>
      Promise.all(
        ["/feed/", "/wp-sitemap.xml", "/robots.txt"].map(async (path) => (await site.get(path)).text),
      );
    const good = await read();
    proxy.intercept = () => ({ ...FIREWALL, status });
    await purge(site);
    expect(await read()).toEqual(good);
    expect(await statuses(site, ["/comments/feed/"])).toEqual([503]);
  },
);

test("a host that keeps REST replies does not hand back a withdrawn post after a purge", async () => {
  const id = await insertPost(wordpress, { post_title: "Withdrawn", post_content: "Old words" });
  const kept = new Map();
  proxy.intercept = async ({ url }, _, pass) =>
    url.includes("wp-json") ? (kept.get(url) ?? kept.set(url, await pass()).get(url)) : pass();
  const site = await serve({ FRONTITY_CACHE_TTL: "3600" });
  expect(await statuses(site, ["/withdrawn/"])).toEqual([200]);
  await wordpress.php("wp_update_post($input);", { ID: id, post_status: "private" });
  await purge(site);
  expect(await statuses(site, ["/withdrawn/"])).toEqual([404]);
});

test("a copy that stood in during an outage is not kept as new", async () => {
  const id = await insertPost(wordpress, { post_title: "Edited", post_content: "Old words" });
  const site = await serve({ FRONTITY_CACHE_TTL: "3600" });
  await site.get("/edited/");
  await wordpress.php("wp_update_post($input);", { ID: id, post_content: "New words" });
  proxy.intercept = () => ({ status: 500 });
  await purge(site);
  expect((await site.get("/edited/")).text).toContain("Old words");
  proxy.intercept = undefined;
  expect((await site.get("/edited/")).text).toContain("New words");
});

test("a page that a file cache serves, with no Link header, is not the posts page", async () => {
  const [front, blog] = [
    await insertPost(wordpress, { post_type: "page", post_title: "Front" }),
    await insertPost(wordpress, { post_type: "page", post_title: "Blog" }),
  ];
  await setOptions(wordpress, { show_on_front: "page", page_on_front: front, page_for_posts: blog });
  proxy.intercept = async ({ url }, _, pass) => {
    const reply = await pass();
    if (/^\/(about|blog)\//.test(url)) delete reply.headers.link;
    return reply;
  };
  const site = await serve();
  const routes = [await routeAt(site, "/about/"), await routeAt(site, "/blog/")];
  await setOptions(wordpress, { show_on_front: "posts" });
  expect(routes.map(({ __typename }) => __typename)).toEqual(["PageData", "PostArchiveData"]);
});

test.each([
  ["empty replies are labelled gzip", (reply) => (reply.body.length ? {} : { "content-encoding": "gzip" })],
  ["a proxy unpacks replies and leaves their label", () => ({ "content-encoding": "gzip" })],
  ["replies have 20 kB of headers", () => ({ "content-security-policy": "x".repeat(20_000) })],
])("the site is read where %s", async (_, headersFor) => {
  // Without HEAD, a redirect comes as a reply whose body is empty.
  proxy.intercept = ({ method }, __, pass) =>
    method === "HEAD"
      ? { status: 405 }
      : pass().then((reply) => ({ ...reply, headers: { ...reply.headers, ...headersFor(reply) } }));
  expect(await statuses(await serve(), ["/about/", "/about", "/the-first-fro"])).toEqual([200, 301, 301]);
});

test("a .env in a legacy code page is refused by name", async () => {
  const { folder } = await keepForTest(scratchFolder());
  writeFiles(folder, { ".env": Buffer.from("# clé\nFRONTITY_PREVIEW_AUTH_KEY=clé\n", "latin1") });
  const { code, output } = await frontis(["info"], { cwd: folder });
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(/\.env is not UTF-8.*code page.*Save it as UTF-8/),
  ]);
  writeFiles(folder, { ".env": "# clé\nFRONTITY_PORT=1\n" });
  expect((await frontis(["info"], { cwd: folder })).code).toBe(0);
});

describeWith(["Redis"], "Redis comes back from an older snapshot", () => {
  test.each(["a server that saw the purge", "a new server"])(
    "and %s does not show the withdrawn post",
    async (which) => {
      const [port, { folder }] = [await freePort(), await keepForTest(scratchFolder())];
      const id = await insertPost(wordpress, { post_title: `Back ${port}` });
      const redis = await keepForTest(startRedis(port, folder));
      const env = { FRONTITY_CACHE_TTL: "3600", FRONTITY_REDIS_URL: redis.url };
      let site = await serve(env);
      expect(await statuses(site, [`/back-${port}/`])).toEqual([200]);
      await redis.command("SAVE");
      await wordpress.php("wp_trash_post($input);", id);
      await purge(site);
      await redis.stop();
      if (which === "a new server") await site.stop();
      await keepForTest(startRedis(port, folder));
      if (which === "a new server") site = await serve(env);
      else await eventually(() => expect(site.log()).toContain("Redis is back"));
      await sleep(300);
      expect(await statuses(site, [`/back-${port}/`])).toEqual([404]);
    },
  );
});
