import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { startProxy } from "./support/proxy.ts";
import { NO_ROUTINE_CHECKS, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const PAGE = `query ($postId: Int!, $page: Int, $perPage: Int, $around: Int) {
  comments(postId: $postId, page: $page, perPage: $perPage, around: $around) { total totalPages page items { id parent link } } }`;
let wordpress, proxy, site;
const posts = {};

/** Every fifth comment answers the one before it. Three share each date, and the seventh is held. */
async function addThread(size) {
  const id = await insertPost(wordpress, { post_title: `Thread ${size}` });
  const first = await wordpress.php(
    `global $wpdb; [$post, $size] = $input; $first = 1 + (int) $wpdb->get_var("SELECT MAX(comment_ID) FROM $wpdb->comments");
    foreach (array_chunk(range(0, $size - 1), 100) as $chunk)
      $wpdb->query("INSERT INTO $wpdb->comments (comment_ID, comment_post_ID, comment_author, comment_content, comment_date, comment_date_gmt, comment_parent, comment_approved, comment_type) VALUES " . implode(',', array_map(function ($n) use ($first, $post) {
        $date = gmdate('Y-m-d H:i:s', 1600000000 + 60 * intdiv($n, 3));
        return sprintf("(%d, %d, 'A', 'Words %d.', '%s', '%s', %d, '%d', 'comment')", $first + $n, $post, $n, $date, $date, $n % 5 === 4 ? $first + $n - 1 : 0, $n !== 8);
      }, $chunk)));
    return $first;`,
    [id, size],
  );
  posts[size] = { id, first, path: `/thread-${size}/` };
}

beforeAll(async () => {
  wordpress = await keep(newWordPress());
  for (const size of [60, 300, 30_000]) await addThread(size);
  proxy = await keep(startProxy(wordpress.url));
  site = await keep(
    startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "0", ...NO_ROUTINE_CHECKS }),
  );
  await site.get("/");
});

test.each([60, 300])(
  "the pages of a thread of %i have each public comment once, with its parent",
  async (size) => {
    const postId = posts[size].id;
    const { comments: whole } = await site.data(PAGE, { postId });
    const { totalPages } = (await site.data(PAGE, { postId, page: 1, perPage: 20 })).comments;
    const pages = await Promise.all(
      Array.from(
        { length: totalPages + 1 },
        async (_, index) => (await site.data(PAGE, { postId, page: index + 1, perPage: 20 })).comments,
      ),
    );
    const byId = (items) => items.map(({ id, parent }) => [id, parent]).sort();
    expect(whole.items).toHaveLength(size - 1);
    expect(byId(pages.flatMap(({ items }) => items))).toEqual(byId(whole.items));
    expect(pages[1]).toMatchObject({ total: size - 1, totalPages: Math.ceil((size * 0.8) / 20) });
    expect(pages[1].items.filter(({ parent }) => !parent)).toHaveLength(20);
    for (const { page, items } of pages.slice(0, 3))
      for (const { id } of [items[0], items.at(-1)])
        expect((await site.data(PAGE, { postId, around: id, perPage: 20 })).comments.page).toBe(page);
  },
);

test("a post's page costs with 30,000 comments what it does with 300", async () => {
  const costOf = async ({ path }) => {
    proxy.take();
    const { text } = await site.get(path);
    return { requests: proxy.take().length, bytes: text.length, text };
  };
  const [small, large] = [await costOf(posts[300]), await costOf(posts[30_000])];
  expect(visibleText(large.text)).toMatch(/29999 comments.*Words 29999\./s);
  expect(large.requests).toBe(small.requests);
  expect(large.bytes / small.bytes).toBeLessThan(1.1);
});

describeWith(["Chromium"], "in the browser", () => {
  let browser;
  beforeAll(async () => (browser = await keep(startBrowser())));

  test.each([true, false])(
    "older comments, and a comment's own link, are reached with JavaScript %s",
    async (javaScriptEnabled) => {
      const { id, first, path } = posts[300];
      const tab = await keepForTest(browser.open(site.url + path, { javaScriptEnabled }));
      await tab.page.getByText("Older comments").click();
      await tab.shows("#comments", /Words 200\./);
      const { link } = (await site.data(PAGE, { postId: id })).comments.items.find(
        (one) => one.id === first + 14,
      );
      await tab.visit(site.url + link);
      await tab.shows(":target", /Words 14\./);
    },
  );

  test("a link with only a comment's fragment reaches it", async () => {
    const { first, path } = posts[30_000];
    const { page } = await keepForTest(browser.open(`${site.url}${path}#comment-${first + 1234}`));
    await page.waitForFunction(
      (id) => Math.abs(document.getElementById(id)?.getBoundingClientRect().top) < 200,
      `comment-${first + 1234}`,
    );
  });
});
