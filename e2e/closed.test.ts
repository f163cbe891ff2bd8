/** What WordPress keeps from visitors, by a plugin or a closed front end, stays hidden. */
import { join } from "node:path";
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { describeWith, root } from "./support/needs.ts";
import { KEY } from "./support/plugin.ts";
import { eventually, frontis, startSite, stoppedAfter, THEME_BUILD, visibleText } from "./support/site.ts";
import { newVisitor } from "./support/visitor.ts";
import { authorizationOf, CLOSED_API, insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const paragraph = (text) => `<!-- wp:paragraph --><p>${text}</p><!-- /wp:paragraph -->`;
const LIST = "{ posts { items { title content excerpt blocks { html } comments { items { content } } } } }";

/** As Members does: a restricted post leaves REST's list and is still counted, and its page has a notice. */
const MEMBERS = `$is_hidden = fn($id) => get_post_meta($id, 'for_members', true) && !current_user_can('read');
  add_filter('the_posts', fn($posts) => defined('REST_REQUEST') ? array_values(array_filter($posts, fn($post) => !$is_hidden($post->ID))) : $posts);
  add_filter('the_content', fn($html) => $is_hidden(get_the_ID()) ? '<p>Members only</p>' : $html, 99);`;
const gate = (code) => `add_action('template_redirect', function () { ${code}; exit; }, 0);`;
const styled = (body) => `echo '<html><head><style>p{color:red}</style></head><body>${body}</body></html>'`;

describeWith(["native PHP"], "what WordPress hides", () => {
  let wordpress;
  const serve = (env) => keepForTest(startSite({ FRONTITY_SOURCE_URL: wordpress.url, ...env }));
  const use = (name, code) => keepForTest({ stop: wordpress.addMustUsePlugin(name, code) });
  const everything = async (site, link) =>
    JSON.stringify([await site.get(link), await site.get("/"), await site.graphql(LIST)]);

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    await insertPost(wordpress, { post_title: "Open", post_content: paragraph("Open words") });
  });

  // closure.test.ts has the other kinds of answer.
  test.each([
    [
      "another page",
      `add_filter('template_include', function () { ${styled("A headless site opens in ' . microtime() . '")}; exit; });`,
    ],
    ["a maintenance page", gate("wp_die('Back later', '', 503)")],
    [
      "a password form",
      `add_action('wp', fn() => add_filter('the_content', fn() => '<input type="password">'));`,
    ],
    ["a redirect", gate("auth_redirect()")],
  ])("a site that answers with %s stays closed, and `info` says so", async (reason, plugin) => {
    await use("gate", plugin);
    const site = await serve();
    expect(await everything(site, "/open/")).not.toContain("Open words");
    expect((await site.get("/open/")).status).toBe(503);
    const { output } = await frontis(["info"], { env: { FRONTITY_SOURCE_URL: wordpress.url } });
    expect(output).toMatch(new RegExp(`${reason}.*frontEndOff`));
  });

  test.each([
    ["a refusal", gate("wp_die('No', '', 403)"), {}, 200],
    [
      "a doubtful page, with the setting on",
      gate(styled("Nothing here")),
      { FRONTITY_FRONT_END_OFF: "true" },
      200,
    ],
    [
      "a refusal, with the setting off",
      gate("wp_die('No', '', 403)"),
      { FRONTITY_FRONT_END_OFF: "false" },
      503,
    ],
  ])("a front end that gives %s", async (_, plugin, env, status) => {
    await use("gate", plugin);
    expect((await (await serve(env)).get("/open/")).status).toBe(status);
  });

  test("a front end that redirects to this site is off, and one that redirects to another is closed", async () => {
    const port = await freePort();
    await use("gate", gate(`wp_redirect('http://localhost:${port}' . $_SERVER['REQUEST_URI'])`));
    const site = await keepForTest(startSite({ FRONTITY_SOURCE_URL: wordpress.url }, { port }));
    const other = await serve({ FRONTITY_SITE_URL: "https://example.com" });
    expect([(await site.get("/open/")).status, (await other.get("/open/")).status]).toEqual([200, 503]);
  });

  test("under WordPress's theme a closed site shows its own form, and opens only to whoever passes it", async () => {
    await use(
      "gate",
      `add_action('template_redirect', function () {
        if (($_POST['word'] ?? '') === 'tea') exit(setcookie('let_in', '1') && wp_redirect(home_url('/open/')) ? '' : 'No');
        if (!isset($_COOKIE['let_in'])) { ${styled('<form method="post">The word? <input type="password" name="word"></form>')}; exit; }
      }, 0);`,
    );
    const site = await keepForTest(
      startSite({ FRONTITY_SOURCE_URL: wordpress.url }, { buildFolder: THEME_BUILD }),
    );
    const guest = newVisitor(site.url);
    await guest.get("/open/", { method: "POST", body: new URLSearchParams({ word: "tea" }) });
    expect(await guest.get("/open/")).toMatchObject({
      status: 200,
      text: expect.stringContaining("Open words"),
    });
    expect(await site.get("/open/")).toMatchObject({
      status: 200,
      text: expect.stringContaining("The word?"),
    });
    const others = await Promise.all(
      ["/feed/", "/wp-json/wp/v2/posts", "/?rest_route=/wp/v2/posts"].map((link) => site.get(link)),
    );
    expect(JSON.stringify([others, await everything(site, "/open/")])).not.toContain("Open words");
  });

  test("a running server notices a restriction with or without an edit, and then that the site has closed", async () => {
    await use("members", MEMBERS);
    const [edited, silent] = await Promise.all(
      ["edited", "silent"].map((post_name) =>
        insertPost(wordpress, { post_name, post_content: paragraph("SECRET") }),
      ),
    );
    const site = await serve();
    const isGone = (link, text) =>
      eventually(async () => {
        await site.skip(10_000);
        expect((await site.get(link)).text).not.toContain(text);
      });
    for (const link of ["/edited/", "/silent/"]) expect((await site.get(link)).text).toContain("SECRET");
    await wordpress.php(
      "update_post_meta($input, 'for_members', 1); wp_update_post(['ID' => $input]);",
      edited,
    );
    await isGone("/edited/", "SECRET");
    await site.get("/silent/");
    await use(
      "paywall",
      `add_action('rest_prepare_post', function ($reply, $post) { if ($post->ID === ${silent}) $reply->data['content']['rendered'] = $reply->data['excerpt']['rendered'] = 'Pay'; return $reply; }, 10, 2);`,
    );
    await isGone("/silent/", "SECRET");
    await site.get("/open/");
    await use("gate", gate("wp_die('Maintenance', '', 503)"));
    await isGone("/open/", "Open words");
    await wordpress.php("array_map('wp_delete_post', $input);", [edited, silent]);
  }, 300_000);

  test("a running server notices a gate that closes the REST API too, and that it has gone", async () => {
    const site = await serve();
    const becomes = (status) =>
      eventually(async () => {
        await site.skip(31_000);
        expect((await site.get("/open/")).status).toBe(status);
      });
    await becomes(200);
    await use("gate", CLOSED_API + gate("wp_redirect(home_url('/?password-protected=login'))"));
    await becomes(503);
    await use("gate", "");
    await becomes(200);
  });

  describe("with members' posts and a closed REST API", () => {
    beforeAll(async () => {
      const id = await insertPost(wordpress, {
        post_name: "paid",
        post_content: paragraph("SECRET words"),
        meta_input: { for_members: 1 },
      });
      await wordpress.php(
        "wp_insert_comment(['comment_post_ID' => $input, 'comment_content' => 'SECRET too']);",
        id,
      );
    });
    beforeEach(() => use("members", MEMBERS + CLOSED_API));
    afterAll(() => wordpress.php("wp_delete_post(url_to_postid('/paid/'), true);"));

    test("a subscriber's account shows what a visitor is shown", async () => {
      const shown = await everything(
        await serve({ FRONTITY_SOURCE_AUTH: await authorizationOf(wordpress, "subscriber") }),
        "/paid/",
      );
      expect([/SECRET/.test(shown), /Members only/.test(shown), /Open words/.test(shown)]).toEqual([
        false,
        true,
        true,
      ]);
    });

    test("with the front end off, only an account with no role is used", async () => {
      await use("gate", gate("wp_die('No', '', 403)"));
      const [subscriber, bare] = [
        await serve({ FRONTITY_SOURCE_AUTH: await authorizationOf(wordpress, "subscriber") }),
        await serve({ FRONTITY_SOURCE_AUTH: await authorizationOf(wordpress, "") }),
      ];
      expect([(await subscriber.get("/open/")).status, (await bare.get("/open/")).status]).toEqual([
        503, 200,
      ]);
      expect(subscriber.log()).toContain("no role");
      expect(await everything(bare, "/paid/")).not.toContain("SECRET");
    });
  });

  describe("with our plugin", () => {
    beforeAll(async () => {
      wordpress.addMustUsePlugin("key", `define('PREVIEW_AUTH_KEY', '${KEY}');`);
      await wordpress.addPlugin(join(root, "packages/wordpress-plugin"), "frontis.php");
    });

    test("blocks show no more than `content`, from us or from WordPress itself", async () => {
      await use(
        "paywall",
        `add_action('rest_prepare_post', function ($reply) { isset($reply->data['content']) && $reply->data['content']['rendered'] = '<p>Please log in</p>'; return $reply; });`,
      );
      const { post } = await (await serve()).data('{ post(slug: "open") { blocks { html } } }');
      expect(post.blocks).toEqual([{ html: "<p>Please log in</p>" }]);
      const direct = await fetch(
        `${wordpress.url}/wp-json/wp/v2/posts?frontis=blocks&_fields=id,frontis_blocks`,
        { headers: { "x-frontis-request": "1" } },
      );
      expect(await direct.text()).not.toContain("Open words");
    });

    test("one that is too old is not used, and both the log and `info` say so", async () => {
      await use(
        "old",
        `add_filter('rest_post_dispatch', function ($reply, $_, $request) { if ($request->get_route() === '/frontis/v1/site') $reply->data['version'] = 2; return $reply; }, 10, 3);`,
      );
      const site = await serve();
      expect((await site.get("/open/")).text).toContain("Open words");
      const { output } = await frontis(["info"], { env: { FRONTITY_SOURCE_URL: wordpress.url } });
      for (const text of [site.log(), output]) expect(text).toMatch(/plugin is too old.*Update it/);
    });

    test("a block theme's navigation is not replaced by a menu that is in no location", async () => {
      await wordpress.php(
        "wp_update_nav_menu_item(wp_create_nav_menu('Old'), 0, ['menu-item-title' => 'Leftover', 'menu-item-url' => '/x', 'menu-item-status' => 'publish']);",
      );
      const shown = visibleText((await (await serve()).get("/")).text);
      expect([shown.includes("Leftover"), shown.includes("Sample Page")]).toEqual([false, true]);
    });
  });
});
