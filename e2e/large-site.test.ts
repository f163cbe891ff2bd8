/** Most posts of a large site are beyond reading ahead, so what a first visit asks of WordPress counts there. */
import { describeWith } from "./support/needs.ts";
import { startProxy } from "./support/proxy.ts";
import { startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { newWordPress, readPhp } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

describeWith(["native PHP"], "a post's author is shown", () => {
  let wordpress;
  const addPosts = (from, to) => wordpress.php(readPhp("plain-posts.php"), [from, to]);

  /** Visits a post and an archive, and gives the requests that embedded an author, and those for the list of authors. */
  async function visit() {
    const proxy = await keepForTest(startProxy(wordpress.url));
    const site = await keepForTest(
      startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_READ_AHEAD: "false" }),
    );
    await site.data("{ site { url } }");
    proxy.take();
    for (const link of ["/post-7/", "/page/2/"])
      expect(visibleText((await site.get(link)).text)).toContain("The Editor");
    const asked = (pattern) => proxy.requests.filter(({ url }) => pattern.test(url)).length;
    return { isEmbedded: asked(/_embed=author/) > 0, lists: asked(/\/users\?/) };
  }

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    await wordpress.php("wp_update_user(['ID' => 1, 'display_name' => 'The Editor']);");
    await addPosts(0, 30);
  });

  test("from the post's own reply on a small site", async () => {
    expect(await visit()).toEqual({ isEmbedded: true, lists: 0 });
  });

  describe("on a large site", () => {
    beforeAll(() => addPosts(30, 2000));

    test("without WordPress counting that author's posts", async () => {
      expect(await visit()).toEqual({ isEmbedded: false, lists: 1 });
    });

    test.each([
      [
        "closed",
        "add_filter('rest_endpoints', fn($routes) => array_diff_key($routes, ['/wp/v2/users' => 1]));",
      ],
      ["empty", "add_filter('rest_user_query', fn($query) => ['include' => [999]] + $query);"],
    ])("where the list of authors is %s", async (_, code) => {
      await keepForTest({ stop: wordpress.addMustUsePlugin("authors", code) });
      expect(await visit()).toEqual({ isEmbedded: true, lists: 0 });
    });
  });
});
