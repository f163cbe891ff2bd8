import { join } from "node:path";
import jwt from "jsonwebtoken";
import { root } from "./support/needs.ts";
import { routeAt } from "./support/operations.ts";
import { KEY } from "./support/plugin.ts";
import { startProxy } from "./support/proxy.ts";
import { startSite, stoppedAfter } from "./support/site.ts";
import { authorizationOf, CLOSED_API, insertPost, newWordPress, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const REST = "query ($route: String!, $query: String) { rest(route: $route, query: $query) { status body } }";
const FIREWALL = { status: 403, headers: { "content-type": "text/html" }, body: "<html>Blocked</html>" };
let wordpress, proxy, editor;
const serve = (env) => keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url, ...env }));
const usePlugin = (name, code) => keepForTest({ stop: wordpress.addMustUsePlugin(name, code) });

beforeAll(async () => {
  wordpress = await keep(newWordPress());
  proxy = await keep(startProxy(wordpress.url));
  editor = await authorizationOf(wordpress, "editor");
  // As a form does with `default:user_email`.
  wordpress.addMustUsePlugin(
    "prefill",
    `add_shortcode('email', fn() => '<input value="' . wp_get_current_user()->user_email . '">');`,
  );
  await insertPost(wordpress, { post_title: "SECRET plan", post_status: "private" });
  await insertPost(wordpress, {
    post_type: "page",
    post_title: "Loop",
    post_content: `<!-- wp:query {"query":{"perPage":9,"postType":"post","inherit":false}} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --></div><!-- /wp:query -->[email]`,
  });
});
afterEach(() => (proxy.intercept = undefined));

const shownBy = async (site) =>
  JSON.stringify([
    await site.get("/loop/"),
    await site.graphql('{ posts(type: "page") { items { content } } }'),
  ]);

describe("with the REST API closed to visitors", () => {
  beforeEach(() => usePlugin("closed", CLOSED_API));

  test.each([
    "",
    "add_filter('rest_endpoints', fn($routes) => array_diff_key($routes, ['/wp/v2/users/me' => 1]));",
  ])("an editor's account is refused, with the account to make (%#)", async (hardening) => {
    await usePlugin("hardening", hardening);
    const site = await serve({ FRONTITY_SOURCE_AUTH: editor });
    expect(await shownBy(site)).not.toMatch(/SECRET|hidden\.example/);
    expect((await site.get("/loop/")).status).toBe(503);
    expect(site.log()).toMatch(/role Subscriber/);
  });

  test("a subscriber's account is used, and its address is not printed", async () => {
    const shown = await shownBy(
      await serve({ FRONTITY_SOURCE_AUTH: await authorizationOf(wordpress, "subscriber") }),
    );
    expect(shown).toContain("Hello world!");
    expect(shown).not.toMatch(/SECRET|hidden\.example/);
  });
});

test("a firewall's 403 during discovery does not switch public reads to the credentials", async () => {
  let refusals = 1;
  proxy.intercept = (_, __, pass) => (refusals-- > 0 ? FIREWALL : pass());
  const shown = await shownBy(await serve({ FRONTITY_SOURCE_AUTH: editor }));
  expect(shown).toContain("Hello world!");
  expect(shown).not.toMatch(/SECRET|hidden\.example/);
});

test("ACF's standard format is not passed on, and gives nothing away where it is the site's default", async () => {
  await usePlugin(
    "acf",
    `add_action('rest_api_init', fn() => register_rest_field('post', 'acf', ['get_callback' => fn() =>
      ['related' => get_posts(['post_status' => ['private', 'publish']]), 'person' => ['ID' => 1, 'user_email' => 'x@hidden.example']]]));`,
  );
  const site = await serve();
  for (const query of [
    "acf_format=standard",
    "acf_format=light&acf_format=standard",
    "acf_format[]=standard",
    "acf.format=standard",
  ])
    expect((await site.graphql(REST, { route: "/wp/v2/posts", query })).errors[0].message).toMatch(
      /acf.format/,
    );
  const answers = JSON.stringify([
    await site.data(REST, { route: "/wp/v2/posts" }),
    await site.data('{ post(id: 1) { field(name: "acf") } }'),
  ]);
  expect(answers).toContain('"post_title":"Hello world!"');
  expect(answers).not.toMatch(/SECRET|hidden\.example/);
});

test.each([
  ["on", ""],
  ["off", "add_action('template_redirect', fn() => wp_die('Closed', '', 403), 0);"],
])("with the front end %s, a type that is not public has no pages", async (state, gate) => {
  await usePlugin(
    "types",
    `${gate} add_action('init', function () {
      register_post_type('note', ['public' => false, 'show_in_rest' => true]);
      register_post_type('coupon', ['public' => true, 'show_in_rest' => true, 'exclude_from_search' => true]);
      register_taxonomy('shelf', 'post', ['public' => false, 'show_in_rest' => true]);
    });`,
  );
  await setOptions(wordpress, {});
  const [note, coupon] = [
    await insertPost(wordpress, { post_type: "note", post_title: "Hello note" }),
    await insertPost(wordpress, { post_type: "coupon", post_title: "Hello coupon" }),
  ];
  const links = await wordpress.php(
    `return array_map('wp_make_link_relative', [get_permalink($input[0]), get_permalink($input[1]), get_term_link(wp_set_object_terms(1, 'top', 'shelf') ? 'top' : '', 'shelf')]);`,
    [note, coupon],
  );
  const site = await serve();
  for (const link of [links[0], `/?p=${note}`, links[2]])
    expect(JSON.stringify(await routeAt(site, link))).not.toMatch(/Hello note|TermData/);
  expect(await routeAt(site, links[1])).toMatchObject({ id: coupon });
  // Only the front end or the plugin can say what a search leaves out.
  if (state === "on")
    expect((await routeAt(site, "/?s=hello")).items.map(({ type }) => type)).toEqual(["post"]);
});

describe("with the plugin", () => {
  beforeAll(async () => {
    wordpress.addMustUsePlugin("key", `define('PREVIEW_AUTH_KEY', '${KEY}');`);
    await wordpress.addPlugin(join(root, "packages/wordpress-plugin"), "frontis.php");
  });

  test("an editor's account opens a closed API, and content is rendered for nobody", async () => {
    await usePlugin("closed", CLOSED_API);
    const shown = await shownBy(await serve({ FRONTITY_SOURCE_AUTH: editor }));
    expect(shown).toContain("Hello world!");
    expect(shown).not.toMatch(/SECRET|hidden\.example/);
  });

  test.each([10, "PHP_INT_MAX"])(
    "a token is refused although a callback of priority %s discards what others returned",
    async (priority) => {
      await usePlugin(
        "acf",
        `add_action('init', fn() => add_filter('rest_pre_dispatch', fn() => null, ${priority}));`,
      );
      const expired = jwt.sign({ type: "preview", post_id: 1 }, KEY, { expiresIn: -1 });
      const response = await fetch(`${wordpress.url}/wp-json/wp/v2/posts/1`, {
        headers: { "x-frontis-authorization": `Bearer ${expired}` },
      });
      expect([response.status, (await response.json()).code]).toEqual([401, "frontis_token_expired"]);
    },
  );
});
