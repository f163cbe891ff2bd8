import { createHash } from "node:crypto";
import { buildClientSchema, getIntrospectionQuery } from "graphql";
import { auditServer } from "graphql-http";
import { POST, POSTS, ROUTE, routeAt, SUBMIT_COMMENT } from "./support/operations.ts";
import { startProxy } from "./support/proxy.ts";
import { NO_ROUTINE_CHECKS, startSite, stoppedAfter } from "./support/site.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
let wordpress, proxy, site;
const rest = async (route) => (await fetch(`${wordpress.url}/wp-json/wp/v2/${route}`)).json();

beforeAll(async () => {
  wordpress = await keep(newWordPress({ sampleContent: true }));
  await wordpress.php(`
    $pictures = get_posts(['post_type' => 'attachment', 'fields' => 'ids']);
    for ($number = 0; $number < 4; $number++) $authors[] = wp_insert_user(['user_login' => "writer$number", 'user_pass' => 'x', 'role' => 'author']);
    for ($number = 0; $number < 100; $number++) {
      $tags = array_map(fn($tag) => "tag $tag", range($number % 9, $number % 9 + ($number % 10 ? 1 : 14)));
      $id = wp_insert_post(['post_title' => "Post $number", 'post_status' => 'publish', 'post_author' => $authors[$number % 4], 'post_date' => date('Y-m-d', 1500000000 + 86400 * $number)]);
      wp_set_post_tags($id, $tags);
      set_post_thumbnail($id, $pictures[$number % 5]);
    }`);
  proxy = await keep(startProxy(wordpress.url));
  site = await keep(
    startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "0", ...NO_ROUTINE_CHECKS }),
  );
  await routeAt(site, "/");
});
afterEach(() => (proxy.intercept = undefined));

test("the site has WordPress's own title, tagline and language", async () => {
  expect((await site.data("{ site { title description language timezone } }")).site).toEqual({
    title: "Field Notes",
    description: "Walks, weather and what to pack",
    language: "en-US",
    timezone: "UTC",
  });
});

test("every type, field and argument has a description", async () => {
  const schema = buildClientSchema(await site.data(getIntrospectionQuery()));
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith("__"));
  const parts = types.flatMap((type) => [
    type,
    ...Object.values(type.getFields?.() ?? {}).flatMap((field) => [field, ...(field.args ?? [])]),
    ...(type.getValues?.() ?? []),
  ]);
  expect(parts.length).toBeGreaterThan(400);
  expect(parts.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});

describe.each([
  ["as it is", undefined],
  [
    "without _links, embeds or totals",
    async (request, _, pass) => {
      request.url = request.url.replace(/&_embed=[^&]*/, "");
      const { status, headers, body } = await pass();
      const { "x-wp-total": _total, "x-wp-totalpages": _pages, ...others } = headers;
      return {
        status,
        headers: others,
        body: JSON.stringify(JSON.parse(body, (key, value) => (key === "_links" ? undefined : value))),
      };
    },
  ],
])("with WordPress %s", (_, intercept) => {
  test.each([50, 100])(
    "%i posts have WordPress's authors, images and terms, in at most 5 requests besides counting",
    async (perPage) => {
      proxy.intercept = intercept;
      proxy.take();
      const { posts } = await site.data(POSTS, { perPage });
      expect(proxy.take().filter(({ url }) => !url.endsWith("_fields=id")).length).toBeLessThanOrEqual(5);

      const expected = await wordpress.php(
        `return array_map(fn($post) => [
        'id' => $post->ID,
        'author' => ['name' => get_the_author_meta('display_name', $post->post_author)],
        'featuredMedia' => ['sourceUrl' => get_the_post_thumbnail_url($post, 'full')],
        'terms' => array_map(fn($term) => ['name' => $term->name], [...get_the_category($post), ...get_the_tags($post)]),
      ], get_posts(['numberposts' => $input]));`,
        perPage,
      );
      expect(posts).toMatchObject({ total: 113, totalPages: Math.ceil(113 / perPage), items: expected });
    },
  );
});

test("a page past the end is empty and keeps the total", async () => {
  expect((await site.data(POSTS, { page: 99 })).posts).toEqual({ total: 113, totalPages: 12, items: [] });
});

test("a list asks WordPress for content only if the query does", async () => {
  proxy.take();
  await site.data("{ posts { items { title } } }");
  expect(proxy.take().map(({ url }) => url)).toEqual([expect.stringMatching(/_fields=(?!.*content(,|$))/)]);
  const { posts } = await site.data("{ posts(perPage: 1) { items { content } } }");
  expect(posts.items[0].content).toContain('<a href="/packing-list/">');
});

test("a post is found by its id with or without its type, and any REST field can be read", async () => {
  const [page] = await rest("pages?slug=about");
  const expected = { id: page.id, title: "About", content: page.content.rendered, meta: page.meta };
  expect((await site.data(POST, { id: page.id })).post).toEqual(expected);
  expect((await site.data(POST, { id: page.id, type: "page" })).post).toEqual(expected);
  for (const variables of [{ id: page.id, type: "post" }, { id: 0 }, { id: -page.id }])
    expect((await site.data(POST, variables)).post).toBeNull();
});

test("an unknown type is an error that lists the site's types", async () => {
  expect((await site.graphql(POSTS, { type: "../users" })).errors[0].message).toMatch(
    /no public post type.*post, page, attachment/,
  );
});

test("terms and authors are listed and read by id", async () => {
  const categories = await rest("categories");
  const { terms, term, authors } = await site.data(
    `{ terms { total items { name count } } term(id: ${categories[0].id}) { link } authors { total } }`,
  );
  expect(terms).toEqual({
    total: categories.length,
    items: categories.map(({ name, count }) => ({ name, count })),
  });
  expect(term.link).toBe(new URL(categories[0].link).pathname);
  expect(authors.total).toBe(5);
});

test("an explicit page wins over the link's, and the domain is dropped", async () => {
  const route = await routeAt(site, "https://elsewhere.example/page/2/", 3);
  expect(route).toMatchObject({
    link: "/page/3/",
    route: "/",
    page: 3,
    previous: "/page/2/",
    next: "/page/4/",
    isHome: true,
  });
  expect(route.items.map(({ id }) => id)).toEqual((await rest("posts?page=3")).map(({ id }) => id));
});

test("a password unlocks a post for its own request alone", async () => {
  const id = await insertPost(wordpress, {
    post_title: "Locked",
    post_content: "The hidden text",
    post_password: "s&sam é",
    post_date: "2010-01-01",
  });
  expect((await site.data(POST, { id })).post.content).toBe("");
  expect((await site.graphql(POST, { id, password: "wrong" })).errors[0].extensions.code).toBe(
    "INCORRECT_PASSWORD",
  );
  const response = await site.post(POST, { id, password: "s&sam é" });
  expect(response.headers.get("cache-control")).toBe("private, no-store");
  expect((await response.json()).data.post.content).toContain("The hidden text");
  await wordpress.php("wp_delete_post($input, true);", id);
});

test("a persisted query is unknown at first, and works over GET once it was sent", async () => {
  const query = "{ site { title language } }";
  const extensions = {
    persistedQuery: { version: 1, sha256Hash: createHash("sha256").update(query).digest("hex") },
  };
  const byHash = async () =>
    JSON.parse((await site.get(`/graphql?extensions=${JSON.stringify(extensions)}`)).text);
  const register = (text) =>
    site.get("/graphql", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query: text, extensions }),
    });
  expect((await register("{ site { url } }")).status).toBe(400);
  expect((await byHash()).errors[0].message).toBe("PersistedQueryNotFound");
  await register(query);
  expect((await byHash()).data.site.title).toBe("Field Notes");
});

test("the endpoint passes the MUST and SHOULD audits of graphql-http", async () => {
  const results = await auditServer({ url: `${site.url}/graphql` });
  const required = results.filter(({ name }) => /^(MUST|SHOULD)/.test(name));
  expect(required.length).toBeGreaterThan(20);
  expect(
    required.filter(({ status }) => status !== "ok").map(({ name, reason }) => `${name}: ${reason}`),
  ).toEqual([]);
});

describe("past a limit, the refusal names it and WordPress gets no request", () => {
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const json = (body) => ({
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  const upload = (bytes) => {
    const body = new FormData();
    body.set("0", new Blob([Buffer.alloc(bytes)]));
    return { method: "POST", body };
  };
  const doubling = `{ ...F0 } ${many(40, (index) => `fragment F${index} on Query { ...F${index + 1} ...F${index + 1} }`).join(" ")} fragment F40 on Query { site { title } }`;

  test.each([
    ["MAX_BODY_BYTES", "/graphql", json({ query: "{ site { title } }", padding: "x".repeat(1_100_000) })],
    ["MAX_UPLOAD_BYTES", "/graphql", upload(26 * 1024 * 1024)],
    [
      "MAX_QUERY_DEPTH",
      "/graphql",
      json({ query: `{ posts { items { ${"featuredMedia { ".repeat(10)} id ${"}".repeat(10)} } } }` }),
    ],
    ["MAX_QUERY_DEPTH", "/graphql", json({ query: "{a".repeat(9000) + "}".repeat(9000) })],
    [
      "MAX_QUERY_ALIASES",
      "/graphql",
      json({ query: `{ ${many(51, (index) => `a${index}: site { title }`)} }` }),
    ],
    ["MAX_QUERY_FIELDS", "/graphql", json({ query: doubling })],
    [
      "MAX_LINKS",
      "/graphql",
      json({ query: `{ routes(links: ${JSON.stringify(many(51, (index) => `/${index}/`))}) { link } }` }),
    ],
    ["MAX_PER_PAGE", "/graphql", json({ query: POSTS, variables: { perPage: 101 } })],
    ["MAX_LINK_LENGTH", "/graphql", json({ query: ROUTE, variables: { link: `/${"x".repeat(2048)}` } })],
    ["MAX_LINK_LENGTH", `/${"x".repeat(2048)}`, {}],
  ])("FRONTITY_%s", async (limit, path, init) => {
    proxy.take();
    const { status, text } = await site.get(path, init);
    expect(text).toContain(`FRONTITY_${limit}`);
    expect(status).toBeLessThan(500);
    expect(proxy.take()).toEqual([]);
  });

  test.each([
    ["counts no forwarded address by default", {}, 429],
    ["counts the forwarded address behind a declared proxy", { FRONTITY_TRUST_PROXY: "loopback" }, 200],
  ])("FRONTITY_MAX_MUTATIONS %s", async (_, env, statusOfAnother) => {
    const limited = await keep(
      startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_MAX_MUTATIONS: "2", ...env }),
    );
    const send = (address) =>
      limited.post(
        SUBMIT_COMMENT,
        { input: { postId: 99999, author: "", email: "", comment: "" } },
        { "x-forwarded-for": address },
      );
    for (const _ of [1, 2]) expect((await send("203.0.113.1")).status).toBe(200);
    proxy.take();
    const refused = await send("203.0.113.1");
    expect([refused.status, await refused.text()]).toEqual([
      429,
      expect.stringContaining("FRONTITY_MAX_MUTATIONS"),
    ]);
    expect(proxy.take()).toEqual([]);
    expect((await send("203.0.113.2")).status).toBe(statusOfAnother);
  });
});
