/** Lists, menus and titles are those of WordPress's own pages. */
import { setTimeout as sleep } from "node:timers/promises";
import { block, grid, paragraph } from "./support/blocks.ts";
import { differences } from "./support/differential.ts";
import { describeWith } from "./support/needs.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter } from "./support/site.ts";
import { insertPost, newWordPress, readPhp, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

const loop = (query, inner, after = "") =>
  block(
    "query",
    { query },
    `<div class="wp-block-query">${block("post-template", null, inner)}${after}</div>`,
  );
const paging = block("query-pagination", null, block("query-pagination-numbers"));
const nothing = block("query-no-results", null, paragraph("Nothing was found"));
const part = (tagName, inner) =>
  block("group", { tagName }, `<${tagName} class="wp-block-group">${inner}</${tagName}>`);
const link = (label) => block("navigation-link", { label, url: `/${label}/` });
const BUTTON = block(
  "buttons",
  null,
  `<div class="wp-block-buttons">${block("button", null, '<div class="wp-block-button"><a class="wp-block-button__link" href="/Give/">Give</a></div>')}</div>`,
);

describeWith(["native PHP"], "under a block theme that lists whole posts, and more posts below them", () => {
  let wordpress, proxy, header;
  const serve = (env) => keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url, ...env }));
  const use = (name, code) => keepForTest({ stop: wordpress.addMustUsePlugin(name, code) });
  const menuOf = async (site) =>
    (await site.data("{ site { menu { title } } }")).site.menu.map(({ title }) => title);

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    wordpress.addMustUsePlugin("judge", readPhp("judge.php"));
    await wordpress.php(readPhp("plain-posts.php"), [0, 12]);
    header = await insertPost(wordpress, {
      post_type: "wp_navigation",
      post_content: link("Top") + BUTTON,
      post_date: "2020-01-01",
    });
    const footer = await insertPost(wordpress, { post_type: "wp_navigation", post_content: link("Bottom") });
    const main = loop({ inherit: true }, block("post-title") + block("post-content"), nothing + paging);
    const post_content =
      part("header", block("navigation", { ref: header })) +
      part("main", main + loop({ perPage: 5, inherit: false }, block("post-title"))) +
      part("footer", block("navigation", { ref: footer }));
    for (const post_name of ["home", "archive", "search"])
      await wordpress.php(
        "wp_set_current_user(1); wp_set_object_terms(wp_insert_post(wp_slash($input)), get_stylesheet(), 'wp_theme');",
        { post_type: "wp_template", post_status: "publish", post_name, post_content },
      );
    for (const [day, inner] of [
      loop({ perPage: 2, inherit: false, search: "zzz" }, block("post-title"), nothing),
      loop({ perPage: 2, inherit: false }, block("post-title"), paging),
      "",
    ].entries())
      await insertPost(wordpress, {
        post_title: `Kettle ${day}`,
        post_content: paragraph("Of kettles") + inner,
        post_date: `2023-02-1${day}`,
        tags_input: ["loops"],
      });
    await insertPost(wordpress, {
      post_type: "page",
      post_name: "designed",
      post_content: grid(2, "#123456"),
    });
  });
  beforeEach(async () => (proxy = await keepForTest(startProxy(wordpress.url))));

  test.each([
    ["on a stock site", ""],
    ["where a plugin reverses them", "$query->set('order', 'ASC'); $query->set('orderby', 'date');"],
  ])("lists are WordPress's %s", async (_, change) => {
    await use(
      "order",
      `add_action('pre_get_posts', function ($query) { if ($query->is_main_query() && !defined('REST_REQUEST')) { ${change} } });`,
    );
    const links = [
      "/",
      "/page/2/",
      "/tag/loops/",
      "/2023/",
      "/category/uncategorized/",
      "/?s=kettles",
      "/?s=post",
      "/?s=none",
    ];
    expect(await differences(await serve(), wordpress.url, links)).toEqual([]);
  });

  test("the titles of a search, a 404 and a second page are WordPress's", async () => {
    await setOptions(wordpress, { blogdescription: "From the hills" });
    const site = await serve();
    const titleAt = async (url) =>
      /<title[^>]*>(.*?)</
        .exec(await (await fetch(url)).text())[1]
        .replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code));
    for (const path of [
      "/?s=kettles",
      "/?s=post&paged=2",
      "/none/",
      "/page/2/",
      "/category/uncategorized/page/2/",
    ])
      expect(await titleAt(site.url + path)).toBe(await titleAt(wordpress.url + path));
  });

  test("the menu is the header's, with its button, also while the home is slow", async () => {
    const site = await serve({ FRONTITY_SOURCE_PATIENCE: undefined });
    await site.data("{ site { url } }");
    proxy.intercept = ({ url }, _, pass) => sleep(/^\/(\?|$)/.test(url) ? 3000 : 0).then(pass);
    expect(await menuOf(site)).toEqual(["Top", "Give"]);
  });

  test("a changed menu and a new front page show within a minute", async () => {
    const site = await serve();
    const home = async () => (await site.data('{ route(link: "/") { __typename } }')).route.__typename;
    expect([await menuOf(site), await home()]).toEqual([["Top", "Give"], "PostArchiveData"]);
    const rewrite = (post_content) =>
      wordpress.php("wp_set_current_user(1); wp_update_post(wp_slash($input));", {
        ID: header,
        post_content,
      });
    await keepForTest({
      stop: () => rewrite(link("Top") + BUTTON).then(() => setOptions(wordpress, { show_on_front: "posts" })),
    });
    await rewrite(link("Other"));
    await site.skip(55_000);
    expect(await menuOf(site)).toEqual(["Other"]);
    await setOptions(wordpress, { show_on_front: "page", page_on_front: 2 });
    await site.skip(55_000);
    expect(await home()).toBe("PageData");
  });

  test("a page that was made without its styles is replaced as soon as WordPress's has come", async () => {
    const site = await serve({ FRONTITY_SOURCE_PATIENCE: undefined, FRONTITY_CACHE_TTL: "3600" });
    await site.get("/post-1/");
    let release;
    const released = new Promise((resolve) => (release = resolve));
    proxy.intercept = ({ url }, _, pass) => (url.startsWith("/designed/") ? released.then(pass) : pass());
    const isWhole = async () => /\.css\?link=/.test((await site.get("/designed/")).text);
    expect(await isWhole()).toBe(false);
    release();
    await eventually(async () => expect(await isWhole()).toBe(true));
  });
});
