import { COMMENTS, POST, POSTS, REVISIONS, ROUTE, SEND_FORM, SUBMIT_COMMENT } from "./support/operations.ts";
import { startProxy } from "./support/proxy.ts";
import { startSite, stoppedAfter } from "./support/site.ts";
import { authorizationOf, CLOSED_API, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const REST = "query ($route: String!, $query: String) { rest(route: $route, query: $query) { status body } }";
let wordpress, ids;

beforeAll(async () => {
  wordpress = await keep(newWordPress());
  ids = await wordpress.php(`
    wp_set_current_user(1);
    $add = fn($fields) => wp_insert_post($fields + ['post_title' => 'SECRET title', 'post_content' => 'SECRET text', 'post_status' => 'publish']);
    $ids = [
      'draft' => $add(['post_status' => 'draft', 'post_name' => 'draft']),
      'private' => $add(['post_status' => 'private', 'post_name' => 'private']),
      'future' => $add(['post_date' => '2099-01-01', 'post_name' => 'future']),
      'locked' => $add(['post_title' => 'Locked', 'post_password' => 'SECRET password']),
      'edited' => $add(['post_title' => 'Edited']),
    ];
    $ids['revision'] = wp_save_post_revision($ids['edited']) ?: array_key_first(wp_get_post_revisions($ids['edited']));
    wp_update_post(['ID' => $ids['edited'], 'post_content' => 'Public text']);
    $ids['file'] = wp_insert_attachment(['post_title' => 'SECRET file', 'post_mime_type' => 'image/png'], false, $ids['private']);
    update_post_meta($ids['edited'], '_thumbnail_id', $ids['file']);
    $ids['user'] = wp_insert_user(['user_login' => 'SECRETreader', 'user_pass' => 'x', 'user_email' => 'SECRET@example.com']);
    foreach (['edited' => 0, 'private' => 1, 'locked' => 1] as $post => $approved)
      $ids["comment on $post"] = wp_insert_comment(['comment_post_ID' => $ids[$post], 'comment_content' => 'SECRET comment', 'comment_approved' => $approved]);
    wp_insert_comment(['comment_post_ID' => $ids['edited'], 'comment_content' => 'Public comment', 'comment_author_email' => 'SECRET@example.org']);
    return $ids;`);
});

describe.each([
  ["an administrator's password for an open site", "", "administrator"],
  ["a subscriber's password for a site that answers only with credentials", CLOSED_API, "subscriber"],
])("with %s", (_, plugin, role) => {
  test("no query, page or REST call shows a visitor anything that is not public", async () => {
    const authorization = await authorizationOf(wordpress, role);
    const remove = wordpress.addMustUsePlugin("closed", plugin);
    const site = await keep(
      startSite({
        FRONTITY_SOURCE_URL: wordpress.url,
        FRONTITY_SOURCE_AUTH: authorization,
        FRONTITY_LOG_LEVEL: "debug",
      }),
    );
    const links = [
      "/",
      "/edited/",
      "/locked/",
      "/draft/",
      "/private/",
      "/future/",
      "/?s=text",
      "/feed/",
      "/?author=2",
      ...Object.values(ids).flatMap((id) => [`/?p=${id}&preview=true`, `/?attachment_id=${id}`]),
    ];
    const routes = [
      "posts",
      "pages",
      "media",
      "comments",
      "users",
      "users/me",
      "users/2",
      "settings",
      "search",
      "users/1/application-passwords",
      `posts/${ids.edited}/revisions`,
      `posts/${ids.edited}/autosaves`,
    ];
    const byId = Object.values(ids).flatMap((id) =>
      ["posts", "media", "comments"].map((route) => `${route}/${id}`),
    );
    const queries = [
      "",
      "_embed",
      "context=edit",
      "status=any",
      "status[]=draft",
      "status=hold",
      "search=example.org",
      "author_email=x",
      `post=${ids.private}`,
      "_fields=id,title,content",
    ];
    const answers = await Promise.all([
      ...links.map(async (link) => (await site.get(link)).text),
      ...links.map((link) => site.graphql(ROUTE, { link })),
      ...Object.values(ids).flatMap((id) => [
        site.graphql(POST, { id }),
        site.graphql(POST, { id, password: "x" }),
        site.graphql(COMMENTS, { postId: id }),
        site.graphql(REVISIONS, { id }),
      ]),
      ...["post", "attachment"].map((type) => site.graphql(POSTS, { type })),
      site.graphql(
        `{ authors { items { rest } } author(id: ${ids.user}) { name } posts { items { rest content comments { items { rest content } } } } }`,
      ),
      ...routes.flatMap((route) =>
        queries.map((query) => site.graphql(REST, { route: `/wp/v2/${route}`, query })),
      ),
      ...byId.map((route) => site.graphql(REST, { route: `/wp/v2/${route}` })),
    ]);
    const searched = (await site.data(POSTS, { search: "SECRET" })).posts.items;
    remove();

    const everything = JSON.stringify(answers) + site.log();
    expect(everything).toMatch(/Public text/);
    expect(everything).toMatch(/Public comment/);
    expect(everything.match(/.{0,80}SECRET.{0,40}/gi)).toBeNull();
    expect(everything).not.toContain(authorization.slice(6));
    expect(searched).toEqual([]);
  });
});

describe("whatever a visitor sends", () => {
  let proxy, other, site;
  beforeAll(async () => {
    [proxy, other] = await Promise.all([keep(startProxy(wordpress.url)), keep(startProxy(wordpress.url))]);
    site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "600" }));
    await site.data(ROUTE, { link: "/" });
    proxy.take();
  });

  test("no other host and no other route is called, and no redirect leaves the site", async () => {
    const { host } = new URL(other.url);
    const paths = [
      `//${host}/`,
      `///${host}`,
      `/\\${host}`,
      `/%5c${host}`,
      `/%2f%2f${host}`,
      `/@${host}`,
      `/.//${host}`,
      `/x/..//${host}/page/1/`,
      "/wp-json/wp/v2/users",
      "/index.php/wp-json/wp/v2/users",
      "/%77p-json/wp/v2/users",
      "/?rest_route=/wp/v2/users",
      "/x/?rest.route=/wp/v2/users",
      "/feed/?rest_route=/wp/v2/users",
      "/x/../wp-cron.php",
      "/x/%2e%2e/xmlrpc.php",
      "/x%2f..%2fwp-cron.php",
      "/wp-cron.php/feed/",
      "/x%0d%0aHost:%20evil",
      `/?frontity_source_url=${other.url}&frontity_public_path=${other.url}`,
    ];
    for (const path of paths) {
      const { status, headers, text } = await site.raw(path, { "x-forwarded-host": host });
      expect([path, status < 500, new URL(headers.location ?? "/", site.url).origin]).toEqual([
        path,
        true,
        site.url,
      ]);
      expect(text).not.toMatch(new RegExp(`(src|href)="(http:)?//${host}`));
      await site.data(ROUTE, { link: other.url + path });
    }
    for (const route of [
      "/../wp-cron.php",
      "/%2e%2e/wp-cron.php",
      `//${host}`,
      "/wp/v2/posts?_method=POST",
      "/wp/v2/posts&rest_route=/x",
    ])
      expect((await site.graphql(REST, { route })).errors).toHaveLength(1);
    for (const query of ["_method=POST", ".method=POST", "rest_route=/wp/v2/users", "rest+route=/x"])
      expect((await site.graphql(REST, { route: "/wp/v2/posts", query })).errors).toHaveLength(1);

    expect(other.requests).toEqual([]);
    expect(
      proxy
        .take()
        .map(({ url }) => url)
        .filter((url) => /rest.route|^[^?]*(\/users$|cron|xmlrpc)/.test(url)),
    ).toEqual([]);
  });

  test("a form's fields cannot send it to another route", async () => {
    let body;
    proxy.intercept = async (request) => (
      (body = String(Buffer.concat(await request.toArray()))),
      { status: 200, body: '{"status":"mail_sent"}' }
    );
    await site.data(SEND_FORM, {
      id: 1,
      fields: ["rest_route", "rest.route", " _method", 'a"\r\nX: y'].map((name) => ({
        name,
        value: "/wp/v2/users",
      })),
    });
    proxy.intercept = undefined;
    expect(body.match(/name="[^"]*"/g)).toEqual(['name="a%22%0D%0AX: y"', 'name="_wpcf7_unit_tag"']);
  });

  test("a Host or a forwarded header reaches no other visitor's page", async () => {
    for (const path of ["/hello-world/", "/feed/"]) {
      await site.raw(path, {
        host: "evil.example",
        "x-forwarded-host": "evil.example",
        "x-forwarded-proto": "https",
      });
      expect((await site.get(path)).text).not.toContain("evil.example");
    }
    expect((await site.raw("/", { host: 'x"><script>' })).status).toBe(400);
  });

  test.each([
    { origin: "https://evil.example" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site" },
    { "sec-fetch-site": "same-site" },
  ])("another site's page cannot submit (%o)", async (headers) => {
    proxy.take();
    const input = { postId: 1, author: "A", email: "a@example.com", comment: "Forged" };
    expect((await site.post(SUBMIT_COMMENT, { input }, headers)).status).toBe(403);
    expect(
      (
        await site.get("/hello-world/", {
          method: "POST",
          headers,
          body: new URLSearchParams({ "frontis-form": "comment", ...input }),
        })
      ).status,
    ).toBe(403);
    expect(
      (
        await site.get(
          `/graphql?${new URLSearchParams({ query: SUBMIT_COMMENT, variables: JSON.stringify({ input }) })}`,
        )
      ).status,
    ).toBe(405);
    expect(proxy.take().filter(({ method, url }) => method === "POST" || url.includes("comment"))).toEqual(
      [],
    );
  });
});
