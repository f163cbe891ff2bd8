import { setTimeout as sleep } from "node:timers/promises";
import { POSTS, routeAt } from "./support/operations.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
let wordpress, proxy;

async function discovered(env) {
  const site = await keepForTest(
    startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "0", ...env }),
  );
  expect((await site.get("/")).status).toBe(200);
  proxy.take();
  return site;
}
const html = (status, body) => () => ({
  status,
  headers: { "content-type": "text/html" },
  body: `<!doctype html><html><body>${body}</body></html>`,
});
const logLines = (site) =>
  site
    .log()
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line));

beforeAll(async () => {
  wordpress = await keep(newWordPress({ sampleContent: true }));
  proxy = await keep(startProxy(wordpress.url));
});
afterEach(() => (proxy.intercept = undefined));

test.each([
  ["a login page", html(200, '<form id="loginform"></form>'), /login page/],
  ["a firewall page under 404", html(404, "Access denied by the firewall"), /firewall page/],
  ["a maintenance page", html(503, "Down for maintenance"), /maintenance page/],
  ["JSON of another shape", () => ({ status: 200, body: '{"blocked":true}' }), /not the list/],
  [
    "half a reply",
    async (_, __, pass) =>
      pass().then((reply) => ({ ...reply, body: reply.body.subarray(0, reply.body.length >> 1) })),
    /other than JSON/,
  ],
  ["a reset", (_, response) => void response.destroy(), /unreachable/],
  ["silence", () => undefined, /no answer in 2 s/],
  ["too much", () => ({ status: 200, body: Buffer.alloc(3_000_000) }), /FRONTITY_SOURCE_REPLY_BYTES/],
])(
  "when WordPress answers with %s, known pages are served, others get 503, and all recover",
  async (_, fault, cause) => {
    const site = await discovered({
      FRONTITY_CACHE_TTL: "0.2",
      FRONTITY_SOURCE_TIMEOUT: "2",
      FRONTITY_SOURCE_REPLY_BYTES: "2000000",
    });
    await sleep(250);
    proxy.intercept = fault;

    const unseen = await site.get("/about/");
    expect([unseen.status, unseen.headers.get("cache-control")]).toEqual([503, "no-store"]);
    expect(visibleText(unseen.text)).toMatch(/Field Notes.*not available right now/);
    // The cause is for the operator's log.
    expect(visibleText(unseen.text)).not.toMatch(cause);
    for (const { url } of [proxy, wordpress]) expect(unseen.text).not.toContain(new URL(url).host);
    for (const _ of [1, 2]) expect(visibleText((await site.get("/")).text)).toContain("Five ridges");
    expect(logLines(site)).toContainEqual(
      expect.objectContaining({
        requestId: unseen.headers.get("x-request-id"),
        msg: expect.stringMatching(cause),
      }),
    );

    proxy.intercept = undefined;
    await eventually(async () => expect((await site.get("/about/")).status).toBe(200));
  },
);

test("a front end that fails is not taken for a 404", async () => {
  const site = await discovered({ FRONTITY_CACHE_TTL: "600" });
  proxy.intercept = (request, _, pass) => (request.url === "/about" ? { status: 500 } : pass());
  expect((await site.get("/about")).status).toBe(503);
  proxy.intercept = undefined;
  expect((await site.get("/about")).status).toBe(301);
});

test("the server starts while WordPress is down, says so, and finds it later", async () => {
  await proxy.stop();
  const site = await keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url }));
  const page = await site.get("/");
  await proxy.restart();
  expect([(await site.get("/healthz")).status, page.status]).toEqual([200, 503]);
  expect(page.text).not.toContain(new URL(proxy.url).host);
  expect(site.log()).toMatch(/is unreachable \(ECONNREFUSED\)/);
  await eventually(async () => expect((await site.get("/")).status).toBe(200));
});

test("the log says what to do about a WordPress that is too slow", async () => {
  proxy.intercept = () => undefined;
  const site = await keepForTest(
    startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_SOURCE_TIMEOUT: "0.2" }),
  );
  await eventually(() =>
    expect(site.log()).toMatch(
      /no answer in 0\.2 s.* raise FRONTITY_SOURCE_TIMEOUT or lower FRONTITY_SOURCE_CONCURRENCY/,
    ),
  );
});

test("an address that is not WordPress, or is our own server, is called so", async () => {
  const real = await discovered();
  proxy.intercept = html(200, "A shop");
  for (const [url, message] of [
    [proxy.url, /is not WordPress/],
    [real.url, /is this Frontis server itself/],
  ]) {
    const site = await keepForTest(startSite({ FRONTITY_SOURCE_URL: url }));
    await eventually(() => expect(site.log()).toMatch(message));
  }
});

test("notices, a byte-order mark and a comment around the JSON are skipped, with one warning", async () => {
  proxy.intercept = async (_, __, pass) => {
    const reply = await pass();
    const isJson = reply.headers["content-type"]?.includes("json");
    return isJson
      ? {
          ...reply,
          body: `\uFEFF\n\n<br />\n<b>Notice</b>: Undefined offset [0] in {closure} on line <b>3</b><br />\n${reply.body}\n<!-- cached [1] -->`,
        }
      : reply;
  };
  const site = await discovered();
  expect((await site.data(POSTS)).posts.total).toBe(13);
  expect(logLines(site).filter(({ level }) => level === "warn")).toHaveLength(1);
});

test("a busy WordPress is asked again, after the time that it names", async () => {
  const site = await discovered();
  const times = [];
  proxy.intercept = (_, __, pass) =>
    times.push(Date.now()) === 1 ? { status: 429, headers: { "retry-after": "1" } } : pass();
  expect((await site.data("{ posts { total } }")).posts.total).toBe(13);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(990);
});

test.each([401, 403, 404])(
  "with %i for /users, a deleted author and a private image, the post is there without them",
  async (status) => {
    const remove = wordpress.addMustUsePlugin(
      "no-users",
      `add_filter('rest_request_before_callbacks', fn($result, $handler, $request) => strpos($request->get_route(), '/users') ? new WP_Error('closed', 'Closed', ['status' => ${status}]) : $result, 10, 3);`,
    );
    const id = await insertPost(wordpress, {
      post_title: `Orphan ${status}`,
      post_author: 99,
      post_date: "2001-01-01",
    });
    await wordpress.php(
      `update_post_meta($input, '_thumbnail_id', wp_insert_attachment(['post_title' => 'Secret'], false, wp_insert_post(['post_title' => 'P', 'post_status' => 'private'])));`,
      id,
    );
    const site = await discovered();
    const routes = await Promise.all(
      [`/orphan-${status}/`, "/the-first-frost/", "/author/editors/"].map((link) => routeAt(site, link)),
    );
    remove();
    await wordpress.php("wp_delete_post($input, true);", id);
    expect(routes).toMatchObject([
      { entity: { id, author: null, featuredMedia: null } },
      { entity: { author: null, title: "The first frost" } },
      { __typename: "AuthorData", total: 13 },
    ]);
  },
);

test("a move of the whole site is followed once and remembered, and credentials stay behind", async () => {
  const old = await keepForTest(startProxy(wordpress.url));
  old.intercept = ({ url }) => ({
    status: 301,
    headers: { location: proxy.url.replace("127.0.0.1", "localhost") + url },
  });
  proxy.take();
  const site = await keepForTest(
    startSite({ FRONTITY_SOURCE_URL: old.url, FRONTITY_SOURCE_AUTH: "Basic c2VjcmV0" }),
  );
  expect((await site.get("/about/")).status).toBe(200);
  await site.graphql("{ revisions(id: 1) { id } }", {}, { authorization: "Basic c2VjcmV0" });
  expect(old.requests).toHaveLength(1);
  expect(proxy.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
});

test("WordPress gets 8 requests at once, and what the queue cannot hold is shed with 503", async () => {
  const site = await discovered({ FRONTITY_SOURCE_QUEUE: "20", FRONTITY_MAX_PENDING_REQUESTS: "40" });
  const gate = {};
  gate.promise = new Promise((resolve) => (gate.resolve = resolve));
  proxy.intercept = (_, __, pass) => gate.promise.then(pass);
  const answers = [];
  const requests = Array.from({ length: 100 }, (_, index) =>
    site.get(`/graphql?query={posts(search:"${index}"){total}}`).then((answer) => answers.push(answer)),
  );
  await eventually(() => expect(answers).toHaveLength(72));
  expect(
    answers.every(
      ({ status, text }) => status === 503 && /FRONTITY_(SOURCE_QUEUE|MAX_PENDING_REQUESTS)/.test(text),
    ),
  ).toBe(true);
  expect([proxy.requests.length, (await site.get("/healthz")).status]).toEqual([8, 200]);
  gate.resolve();
  await Promise.all(requests);
  expect(answers.filter(({ status }) => status === 200)).toHaveLength(28);
});

test("SIGTERM finishes the requests in flight, then exits", async () => {
  const site = await discovered();
  proxy.intercept = (_, __, pass) => sleep(700).then(pass);
  const pending = site.get("/about/");
  await eventually(() => expect(proxy.requests.length).toBeGreaterThan(0));
  const exited = site.stop();
  expect((await pending).status).toBe(200);
  expect(await exited).toBe(0);
});
