import { join } from "node:path";
import jwt from "jsonwebtoken";
import { startBrowser } from "./support/browser.ts";
import { describeWith, found, root } from "./support/needs.ts";
import { POST, REVISIONS, SUBMIT_COMMENT } from "./support/operations.ts";
import { KEY, logIn, loginCookie, withPlugin } from "./support/plugin.ts";
import { eventually, frontis, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { adminAuthorization, insertPost, newWordPress, readPhp } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const tokenFor = (id, options = { expiresIn: 60 }, key = KEY) =>
  jwt.sign({ type: "preview", post_id: id }, key, options);
const previewPath = (id, token) => `/?p=${id}&preview=true&frontity_source_auth=Bearer%20${token}`;

describe.each([
  ["6.5", [], undefined],
  ["6.1", ["native PHP", "WordPress 6.1"], found["WordPress 6.1"]],
])("WordPress %s", (_, needs, core) =>
  describeWith(needs, "with the plugin", () => {
    let wordpress, site, cookie, draft, other;
    const follow = async (link, headers = { cookie }) =>
      fetch(link, { headers, redirect: "manual" }).then(
        (response) => response.headers.get("location") ?? response.status,
      );
    const previewLink = (id) =>
      wordpress.php(
        `return get_preview_post_link($input, get_post_status($input) === 'publish' ? ['preview_id' => $input, 'preview_nonce' => 'long-expired'] : []);`,
        id,
      );

    beforeAll(async () => {
      ({ wordpress, site } = await withPlugin(keep, { core, sampleContent: true }));
      wordpress.addMustUsePlugin("custom-types", readPhp("custom-types.php"));
      await wordpress.php("update_option('category_base', 'topics'); update_option('rewrite_rules', '');");
      cookie = await loginCookie(wordpress);
      [draft, other] = [
        await insertPost(wordpress, {
          post_title: "Draft",
          post_content: "Draft text",
          post_status: "draft",
        }),
        await insertPost(wordpress, { post_title: "Other", post_status: "draft" }),
      ];
    });

    test.each([
      ["post", "draft"],
      ["page", "draft"],
      ["acme_book", "draft"],
      ["post", "future"],
      ["post", "private"],
      ["post", "publish"],
      ["page", "publish"],
    ])(
      "the preview of a %s in status %s shows its autosave and its image, and is kept from every cache",
      async (type, status) => {
        const id = await insertPost(wordpress, {
          post_type: type,
          post_status: status,
          post_title: "Saved",
          post_content: "Saved text",
          post_date: status === "future" ? "2099-01-01" : "2001-01-01",
        });
        await wordpress.php(
          `wp_set_current_user(1);
        update_post_meta($input, '_thumbnail_id', get_posts(['post_type' => 'attachment'])[0]->ID);
        _wp_put_post_revision(['post_content' => 'Newest text'] + get_post($input, ARRAY_A), true);`,
          id,
        );
        const location = await follow(await previewLink(id));
        const token = new URL(location).searchParams.get("frontity_source_auth").replace(/^Bearer /, "");
        const claims = jwt.verify(token, KEY, { algorithms: ["HS256"] });
        expect([claims.post_id, claims.exp - claims.iat]).toEqual([id, 60]);

        const { status: code, text, headers } = await site.get(location.slice(site.url.length));
        expect([code, visibleText(text)]).toEqual([200, expect.stringMatching(/Newest text[^]*Preview\./)]);
        expect(text).toMatch(/class="featured"><img[^>]+landscape/);
        expect(Object.fromEntries(headers)).toMatchObject({
          "cache-control": "private, no-store",
          "x-robots-tag": expect.stringContaining("noindex"),
          "referrer-policy": "no-referrer",
        });
        expect(text + site.log()).not.toContain(token.split(".")[2]);
        expect(
          await fetch(`${site.url}/?p=${id}&preview=true`).then((response) => response.text()),
        ).not.toContain("Newest text");
      },
    );

    test("someone who may not edit the post gets no token", async () => {
      const reader = await wordpress.php(
        `return wp_insert_user(['user_login' => 'reader', 'user_pass' => 'x', 'role' => 'author']);`,
      );
      for (const headers of [{}, { cookie: await loginCookie(wordpress, reader) }])
        expect(await follow(await previewLink(draft), headers)).toBe(404);
    });

    test("an expired, altered, unsigned or other post's token is refused, by us and by WordPress", async () => {
      const keyless = await keepForTest(startSite({ FRONTITY_SOURCE_URL: wordpress.url }));
      const [head, , signature] = tokenFor(other).split(".");
      const tokens = [
        [tokenFor(draft), 200, /Draft text/],
        [tokenFor(draft, { expiresIn: -1 }), 401, /expired/],
        [[head, tokenFor(draft).split(".")[1], signature].join("."), 401, /not valid/],
        [tokenFor(draft, { expiresIn: 60, algorithm: "none" }, ""), 401, /not valid/],
        [tokenFor(draft, {}), 401, /not valid|expired/],
        [jwt.sign({ type: "purge", post_id: draft }, KEY, { expiresIn: 60 }), 401, /not valid/],
        [tokenFor(other), 403, /another post/],
      ];
      for (const server of [site, keyless])
        for (const [token, status, message] of tokens) {
          const page = await server.get(previewPath(draft, token));
          expect([page.status, visibleText(page.text)]).toEqual([status, expect.stringMatching(message)]);
          expect(
            (await server.post(REVISIONS, { id: draft }, { authorization: `Bearer ${token}` })).status,
          ).toBe(status);
        }
    });

    test("in WordPress a token reads its post, also without the Authorization header, and can do nothing else", async () => {
      const call = async (route, init) =>
        (
          await fetch(`${wordpress.url}/wp-json${route}`, {
            ...init,
            headers: { "x-frontis-authorization": `Bearer ${tokenFor(draft)}` },
          })
        ).status;
      expect(await call(`/wp/v2/posts/${draft}`)).toBe(200);
      const refused = [
        [`/wp/v2/posts/${other}`],
        [`/wp/v2/posts/${draft}?id=${other}`],
        ["/wp/v2/posts?status=draft"],
        [`/wp/v2/users/${draft}`],
        [`/wp/v2/posts/${draft}?_method=DELETE`],
        [`/wp/v2/posts/${draft}`, { method: "POST" }],
        [`/frontis/v1/share/${draft}?enabled=1`, { method: "POST" }],
      ];
      expect(await Promise.all(refused.map((args) => call(...args)))).toEqual(refused.map(() => 403));
    });

    test("revisions come newest first, and need a grant", async () => {
      await wordpress.php(
        `foreach (['One', 'Two'] as $text) wp_update_post(['ID' => $input, 'post_content' => $text]);`,
        other,
      );
      const { revisions } = await site.data(
        REVISIONS,
        { id: other },
        { authorization: `Bearer ${tokenFor(other)}` },
      );
      expect(revisions.slice(0, 2).map(({ content }) => content)).toEqual(["<p>Two</p>\n", "<p>One</p>\n"]);
      expect((await site.graphql(REVISIONS, { id: other })).errors[0].extensions.code).toBe(
        "UNAUTHENTICATED",
      );
    });

    test("a share link works with no account, and dies with its tokens when it is switched off", async () => {
      const share = (isOn) => wordpress.php(`return Frontis\\set_shared(...$input);`, [draft, isOn]);
      const link = await share(true);
      expect(await wordpress.php(`return get_post_meta($input, '_frontis_share', true);`, draft)).toMatch(
        /^1\.[\da-f]{32}$/,
      );
      const path = (await follow(link, {})).slice(site.url.length);
      expect((await site.get(path)).text).toContain("Draft text");
      const { iat, exp } = jwt.decode(/eyJ[\w.-]+/.exec(path)[0]);
      expect(exp - iat).toBeGreaterThan(30 * 24 * 3600);
      expect(await follow(link.replace(`p=${draft}`, `p=${other}`), {})).toBe(403);
      await share(false);
      expect([await follow(link, {}), (await site.get(path)).status]).toEqual([403, 403]);
      expect(await share(true)).not.toBe(link);
    });

    test("with a cache time of an hour, an edit, a new post, an unpublished post, a term and the title show at once", async () => {
      const changes = [
        [
          "/fresh/",
          "wp_insert_post(['post_title' => 'Fresh', 'post_content' => 'First text', 'post_status' => 'publish']);",
          /First text/,
        ],
        [
          "/fresh/",
          "wp_update_post(['ID' => url_to_postid('/fresh/'), 'post_content' => 'Second text']);",
          /Second text/,
        ],
        [
          "/fresh/",
          "wp_insert_comment(['comment_post_ID' => url_to_postid('/fresh/'), 'comment_content' => 'A remark']);",
          /A remark/,
        ],
        [
          "/fresh/",
          "wp_update_post(['ID' => url_to_postid('/fresh/'), 'post_status' => 'draft']);",
          /Page not found/,
        ],
        [
          "/topics/kit/",
          "wp_update_term(get_cat_ID('Kit'), 'category', ['name' => 'Gear']);",
          /CategoryGear/,
        ],
        ["/about/", "update_option('blogname', 'Renamed');", /Renamed/],
        ["/topics/kit/", "update_option('posts_per_page', 2);", /Page 1 of 2/],
        [
          "/about/",
          "set_theme_mod('nav_menu_locations', ['primary' => $menu = wp_create_nav_menu('Main')]); wp_update_nav_menu_item($menu, 0, ['menu-item-title' => 'Classic item', 'menu-item-url' => home_url('/'), 'menu-item-status' => 'publish']);",
          /Classic item/,
        ],
      ];
      for (const [path, change, expected] of changes) {
        expect(visibleText((await site.get(path)).text)).not.toMatch(expected);
        await wordpress.php(change);
        expect(visibleText((await site.get(path)).text)).toMatch(expected);
      }
    });

    test("a comment has its visitor's address, which nobody else can claim", async () => {
      const trusting = await keepForTest(
        startSite({
          FRONTITY_SOURCE_URL: wordpress.url,
          FRONTITY_PREVIEW_AUTH_KEY: KEY,
          FRONTITY_TRUST_PROXY: "1",
        }),
      );
      const postId = await insertPost(wordpress, { post_title: "Open" });
      for (const number of [1, 2])
        await trusting.data(
          SUBMIT_COMMENT,
          { input: { postId, author: "A", email: `${number}a@example.com`, comment: `No. ${number}` } },
          { "x-forwarded-for": `203.0.113.${number}` },
        );
      const forged = jwt.sign({ type: "visitor", address: "203.0.113.9" }, "another key", { expiresIn: 60 });
      await fetch(`${wordpress.url}/wp-comments-post.php`, {
        method: "POST",
        redirect: "manual",
        headers: { "x-frontis-visitor": forged },
        body: new URLSearchParams({
          comment_post_ID: postId,
          author: "B",
          email: "b@example.com",
          comment: "Forged",
        }),
      });
      expect(
        await wordpress.php(
          `return wp_list_pluck(get_comments(['post_id' => $input, 'orderby' => 'comment_ID', 'order' => 'ASC']), 'comment_author_IP');`,
          postId,
        ),
      ).toEqual(["203.0.113.1", "203.0.113.2", "127.0.0.1"]);
    });
  }),
);

describeWith(["Chromium"], "in the dashboard", () => {
  test("the settings page connects the site, and the block editor's Preview shows unsaved text and switches a share link", async () => {
    const wordpress = await keepForTest(newWordPress());
    await wordpress.addPlugin(join(root, "packages/wordpress-plugin"), "frontis.php");
    const site = await keepForTest(
      startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_PREVIEW_AUTH_KEY: KEY }),
    );
    const tab = await (await keepForTest(startBrowser())).open();
    const { page } = tab;
    await logIn(tab, wordpress, "options-general.php?page=frontis");
    await page.getByLabel("Frontis server").fill(site.url);
    await page.getByLabel("Key", { exact: true }).fill(KEY);
    await page.getByRole("button", { name: "Save Changes" }).click();
    await tab.shows(".notice", "Settings saved");
    expect(await wordpress.php("return get_option('frontis_settings');")).toEqual({
      version: 1,
      server: site.url,
      embedded: false,
      key: KEY,
    });

    await page.goto(`${wordpress.adminUrl}post.php?post=1&action=edit`, { waitUntil: "domcontentloaded" });
    await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
    // Later versions put the text in a frame.
    await eventually(
      () =>
        (page.frame("editor-canvas") ?? page)
          .getByRole("textbox", { name: "Add title" })
          .fill("Not saved yet", { timeout: 2000 }),
      30_000,
    );
    await page.getByRole("button", { name: /^(Preview|View)$/ }).click();
    const [preview] = await Promise.all([
      page.context().waitForEvent("page"),
      page.getByRole("menuitem", { name: /Preview in new tab/ }).click(),
    ]);
    await preview.waitForURL(`${site.url}/**`);
    await preview.waitForFunction(() => window.frontity?.state.frontity.rendering === "csr");
    expect([await preview.textContent("h1"), await preview.getByLabel("Preview").isVisible()]).toEqual([
      "Not saved yet",
      true,
    ]);
    expect((await site.get("/hello-world/")).text).not.toContain("Not saved yet");

    await page.keyboard.press("Escape");
    await page.getByLabel("Anyone with the link").check();
    const link = await eventually(async () => new URL(await page.inputValue("#frontis-share-link")));
    expect(await (await fetch(link)).text()).toContain("Not saved yet");
  });
});

test("a placeholder key is refused, and a save does not fail while our server is away", async () => {
  const constants = { FRONTITY_SERVER: "http://127.0.0.1:9", SECURE_AUTH_KEY: "put your unique phrase here" };
  const wordpress = await keepForTest(newWordPress({ constants }));
  await wordpress.addPlugin(join(root, "packages/wordpress-plugin"), "frontis.php");
  const response = await fetch(`${wordpress.url}/?p=1&preview=true`, {
    headers: { cookie: await loginCookie(wordpress) },
    redirect: "manual",
  });
  expect([response.status, await response.text()]).toEqual([
    500,
    expect.stringContaining("PREVIEW_AUTH_KEY"),
  ]);
  await wordpress.php("update_option('frontis_settings', ['key' => $input]);", KEY);
  expect(await insertPost(wordpress, { post_title: "Saved all the same" })).toBeGreaterThan(0);
});

test("without the plugin, `frontis preview` prints a link that opens that post and no other", async () => {
  const wordpress = await keepForTest(newWordPress());
  const env = {
    FRONTITY_SOURCE_URL: wordpress.url,
    FRONTITY_SOURCE_AUTH: await adminAuthorization(wordpress),
    FRONTITY_PREVIEW_AUTH_KEY: KEY,
  };
  const site = await keepForTest(startSite(env));
  const [id, other] = [
    await insertPost(wordpress, { post_type: "page", post_status: "draft", post_content: "Draft text" }),
    await insertPost(wordpress, { post_status: "draft", post_content: "Other text" }),
  ];
  const link = (
    await frontis(["preview", String(id), "--port", new URL(site.url).port], { env })
  ).output.trim();
  expect(await (await fetch(link)).text()).toContain("Draft text");
  expect((await fetch(link.replace(`p=${id}`, `p=${other}`))).status).toBe(403);
  expect(
    await site
      .post(POST, { id: other }, { authorization: new URL(link).searchParams.get("frontity_source_auth") })
      .then((response) => response.text()),
  ).not.toContain("Other text");
  expect(await frontis(["preview", "99999"], { env })).toEqual({
    code: 1,
    output: "Error: WordPress has no post with the id 99999.\n",
  });
});
