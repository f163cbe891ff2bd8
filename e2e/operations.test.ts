/** What an operator can see, and what a package's server entry can do. */
import * as fs from "node:fs";
import { join } from "node:path";
import { describeWith, root } from "./support/needs.ts";
import { built, newProject, ownPackage } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter } from "./support/site.ts";
import { addMembers, newVisitor, SESSION_SECRET } from "./support/visitor.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

const SOURCES = {
  "index.jsx": `import { useConnect } from "frontis";
function Root() {
  if (useConnect().state.router.link === "/sample-page/") throw new Error("Spilled");
  return <p>Fine</p>;
}
export default { roots: { own: Root } };`,
  "server.js": `import { VisitorError } from "frontis/server";
import own from "./index.jsx";
const typeDefs = \`extend type Query { likes: Int!, stars: Int!, me: String }
  extend type Mutation { like(email: String!): Boolean, star: Boolean, rename(name: String!): Int }\`;
const resolvers = {
  Query: {
    likes: () => 1,
    stars: (_, __, context) => (context.tag("stars"), 1),
    me: async (_, __, context) => (await context.restAsVisitor("/wp/v2/users/me")).body.name,
  },
  Mutation: {
    like(_, { email }) { if (!email.includes("@")) throw new VisitorError("That is no address.", "BAD_EMAIL"); return true; },
    star: (_, __, context) => (context.purge("stars"), true),
    async rename(_, body, context) {
      context.setCookie("renamed", "yes");
      return (await context.restAsVisitor("/wp/v2/users/me", { method: "POST", body })).status;
    },
  },
};
const onError = (error, { requestId, path }) => console.log("heard", error.message, requestId, path);
export default { ...own, server: { own: { typeDefs, resolvers, onError, onPurge: (tags) => console.log("purged " + tags) } } };`,
};

describeWith(["native PHP"], "a running site", () => {
  let wordpress, proxy, folder;
  const serve = (env) =>
    keepForTest(
      startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "3600", ...env }, { cwd: folder }),
    );

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    ({ folder } = await built(await keep(newProject(ownPackage(SOURCES)))));
  });
  beforeEach(async () => (proxy = await keepForTest(startProxy(wordpress.url))));

  test("is ready only once it could serve the home, from WordPress or from a copy", async () => {
    proxy.intercept = () => ({ status: 500 });
    const site = await serve({ FRONTITY_CACHE_TTL: "0.1" });
    const statuses = () =>
      Promise.all(["/healthz", "/readyz"].map(async (path) => (await site.get(path)).status));
    expect(await statuses()).toEqual([200, 503]);
    proxy.intercept = undefined;
    await eventually(async () => expect(await statuses()).toEqual([200, 200]), 60_000);
    await proxy.stop().then(() => new Promise((resolve) => setTimeout(resolve, 300)));
    expect(await statuses().finally(proxy.restart)).toEqual([200, 200]);
  });

  test("gives metrics for the token alone, with labels that no visitor can add to", async () => {
    const site = await serve({ FRONTITY_METRICS_TOKEN: "a token", FRONTITY_CACHE_TTL: undefined });
    const scrape = (token = "a token") =>
      site.get("/metrics", { headers: { authorization: `Bearer ${token}` } });
    expect([(await scrape("other")).status, (await site.get("/metrics")).status]).toEqual([401, 401]);
    for (const path of ["/", "/", "/none-1/", "/none-2/"]) await site.get(path);
    const text = await eventually(async () => {
      const now = (await scrape()).text;
      return (expect(now).toMatch(/^frontis_last_poll_age_seconds [\d.]+$/m), now);
    });
    expect(text).toContain('frontis_requests_total{kind="page",status="4xx"} 2');
    expect(text).toContain('frontis_request_duration_seconds_count{kind="page",status="2xx"} 2');
    for (const name of [
      'cache_requests_total{result="miss"}',
      "cache_bytes",
      'wordpress_requests_total{outcome="answered"}',
      "wordpress_queue_wait_seconds_count",
    ])
      expect(Number(text.split(`\nfrontis_${name} `)[1].split("\n")[0])).toBeGreaterThan(0);
    expect(text).not.toContain("none-");
  });

  test("has spans for a request, its GraphQL, its render and its reads, in the caller's trace", async () => {
    const site = await serve({ NODE_OPTIONS: `--import ${join(root, "e2e/support/tracer.js")}` });
    const trace = "ab".repeat(16);
    await site.get("/hello-world/", { headers: { traceparent: `00-${trace}-${"cd".repeat(8)}-01` } });
    for (const name of ["request", "graphql", "render", "wordpress"])
      await eventually(() => expect(site.log()).toContain(`span frontis.${name} ${trace}`));
  });

  test("tells a package of an error, whose stack names the project's line, and serves no source map", async () => {
    const site = await serve();
    const { status, headers } = await site.get("/sample-page/");
    expect(status).toBe(500);
    await eventually(() =>
      expect(site.log()).toContain(`heard Spilled ${headers.get("x-request-id")} /sample-page/`),
    );
    expect(site.log()).toContain("packages/own/src/index.jsx:3:");
    expect(fs.readdirSync(join(folder, "build/static")).join()).not.toContain(".map");
    expect((await site.get("/server.js.map")).status).toBe(404);
  });

  test("a package's mutation drops what it names, else its own package's answers, and nothing if it fails", async () => {
    const site = await serve();
    const links = ["/", "/graphql?query={likes}", "/graphql?query={stars}"];
    const kept = () =>
      Promise.all(
        links.map(async (link) => (await site.get(link)).headers.get("server-timing").includes("hit")),
      );
    await kept();
    const { errors } = await site.graphql('mutation { like(email: "no") }');
    expect(errors).toMatchObject([{ message: "That is no address.", extensions: { code: "BAD_EMAIL" } }]);
    expect(await kept()).toEqual([true, true, true]);
    expect(site.log()).not.toMatch(/purged|heard/);
    await site.data("mutation { star }");
    expect(await kept()).toEqual([true, true, false]);
    await site.data('mutation { like(email: "a@example.com") }');
    expect(await kept()).toEqual([true, false, false]);
  });

  test("a package's resolver reads and writes as the visitor, and sets a cookie", async () => {
    await addMembers(wordpress, "subscriber");
    const site = await serve({ FRONTITY_SESSION_SECRET: SESSION_SECRET });
    const member = newVisitor(site.url);
    await member.signIn("subscriber");
    const RENAME = 'mutation { rename(name: "Anew") }';
    expect([(await site.data(RENAME)).rename, (await member.data(RENAME)).rename]).toEqual([404, 200]);
    expect([(await member.data("{ me }")).me, (await site.data("{ me }")).me]).toEqual(["Anew", null]);
    expect(member.cookies.get("renamed")).toBe("yes");
  });
});
