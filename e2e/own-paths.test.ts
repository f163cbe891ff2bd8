/** Routes and endpoints of a project's own, under React themes. */
import { createHmac } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { built, DEFAULT_PACKAGES, newProject, ownPackage, settingsFile } from "./support/project.ts";
import { frontis, startFetchHost, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const SOURCES = {
  "index.jsx": `const Quote = ({ params }) => <h1>{"Quote " + params.id}</h1>;
    const head = async ({ params }) => ({ title: params.id, description: "<For you>", status: params.id === "gone" ? 410 : 200 });
    export default { libraries: { router: { routes: { "/quote/:id": { Component: Quote, head, links: async () => ["/quote/7/"] } } } } };`,
  "server.js": `import { createHmac } from "node:crypto";
    import own from "./index.jsx";
    let stock = 1;
    const endpoints = {
      async "POST /api/hook/:shop"(request, context) {
        stock++;
        context.purge("stock");
        const signature = createHmac("sha256", "key").update(Buffer.from(await request.arrayBuffer())).digest("hex");
        return Response.json({ signature, shop: context.params.shop }, { status: 202 });
      },
      "GET /api/title": async (_, context) => (context.setCookie("seen", "1"), new Response((await context.post(1)).title)),
      "POST /api/write": async (_, context) => Response.json(await context.restAsVisitor("/wp/v2/comments", { method: "POST" })),
      "GET /api/broken"() { throw new Error("SECRET"); },
    };
    const resolvers = { Query: { stock: (_, __, context) => (context.tag("stock"), stock) } };
    export default { ...own, server: { own: { endpoints, resolvers, typeDefs: "extend type Query { stock: Int! }" } } };`,
};

describeWith(["Chromium"], "a project's own paths", () => {
  let env, folder, onNode, onFetch;
  beforeAll(async () => {
    env = { FRONTITY_SOURCE_URL: (await keep(newWordPress())).url, FRONTITY_CACHE_TTL: "3600" };
    const sites = [
      { name: "usual", packages: [...DEFAULT_PACKAGES, "own"] },
      { name: "bare", match: "bare", packages: ["bare", "own", "frontis/router", "frontis/source"] },
    ];
    const bare = {
      "packages/bare/package.json": { name: "bare" },
      "packages/bare/src/index.js": 'export default { roots: { theme: () => "Bare theme" } };',
    };
    ({ folder } = await built(
      await keep(newProject({ ...ownPackage(SOURCES), ...bare, ...settingsFile(sites) })),
      "--no-type-check",
    ));
    [onNode, onFetch] = await Promise.all([
      keep(startSite(env, { cwd: folder })),
      keep(startFetchHost(join(folder, "build"), env)),
    ]);
  });

  test("a route is in the default theme's frame, with its head and status, and is reached in place", async () => {
    const { status, text } = await onNode.get("/quote/%3Cb%3E");
    expect([status, text]).toEqual([
      200,
      expect.stringMatching(
        /&lt;b&gt;<\/title>.*content="&lt;For you&gt;".*site-header.*<h1>Quote &lt;b&gt;/s,
      ),
    ]);
    expect(await onNode.get("/quote/gone/")).toMatchObject({
      status: 410,
      text: expect.stringContaining("noindex"),
    });
    const tab = await (await keep(startBrowser())).open(onNode.url);
    await tab.page.evaluate(() => frontity.actions.router.set("/quote/7/"));
    await tab.shows("main h1", "Quote 7");
    expect([await tab.page.title(), tab.loads, tab.errors]).toEqual(["7", 1, []]);
  });

  test("a theme with no place for routes gives way to them", async () => {
    const shown = async (path) =>
      visibleText((await onNode.get(`${path}?frontity_name=bare`)).text.split("</head>")[1]);
    expect([await shown("/quote/7/"), await shown("/")]).toEqual(["Quote 7", "Bare theme"]);
  });

  test("a route's links are in the export and its sitemap", async () => {
    const args = [
      "export",
      "--site",
      "usual",
      "--out",
      "out",
      "--build-folder",
      "build",
      "--url",
      "https://example.com",
    ];
    expect(await frontis(args, { cwd: folder, env })).toMatchObject({ code: 0 });
    const read = (name) => fs.readFileSync(join(folder, "out", name), "utf8");
    expect([read("quote/7/index.html"), read("routes-sitemap.xml")]).toEqual([
      expect.stringContaining("Quote 7"),
      expect.stringContaining("https://example.com/quote/7/"),
    ]);
  });

  describe.each([
    ["Node", () => onNode],
    ["a Fetch host", () => onFetch],
  ])("an endpoint on %s", (_, siteOf) => {
    const foreign = { origin: "https://shop.example", "sec-fetch-site": "cross-site" };

    test("gets the raw body from another origin, and purges", async () => {
      const site = siteOf();
      const stock = async () => (await site.data("{ stock }")).stock;
      const [before, body] = [
        await stock(),
        Buffer.from([0xff, 0, ...Buffer.from(` {"a": "${site.url}"}\r\n`)]),
      ];
      const { status, text } = await site.get("/api/hook/t%C3%A9a", {
        method: "POST",
        body,
        headers: foreign,
      });
      expect([status, JSON.parse(text), await stock()]).toEqual([
        202,
        { signature: createHmac("sha256", "key").update(body).digest("hex"), shop: "téa" },
        before + 1,
      ]);
    });

    test("has a resolver's context, within the limits, and gives nothing away", async () => {
      const site = siteOf();
      const { text, headers } = await site.get("/api/title");
      expect([text, headers.get("set-cookie"), headers.get("cache-control")]).toEqual([
        "Hello world!",
        expect.stringContaining("seen=1"),
        "private, no-store",
      ]);
      expect(await site.get("/api/write", { method: "POST", headers: foreign })).toMatchObject({
        status: 500,
      });
      expect(await site.get("/api/broken")).toMatchObject({
        status: 500,
        text: expect.not.stringContaining("SECRET"),
      });
      expect(await site.get("/api/hook/a", { method: "POST", body: "x".repeat(2 ** 20 + 1) })).toMatchObject({
        status: 413,
      });
    });
  });
});
