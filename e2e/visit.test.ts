/** A visit holds together, as a reader would try it. */
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { eventually, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { insertPost, newWordPress, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const LONG = "<p>Words and more words.</p>".repeat(80);

describeWith(["native PHP", "Chromium"], "a visit", () => {
  let wordpress, site, browser;
  const open = (link, options) => keepForTest(browser.open(site.url + link, options));
  const go = ({ page }, link) => page.evaluate((to) => frontity.actions.router.set(to), link);
  const restsAt = ({ page }, top) => page.waitForFunction((wanted) => Math.abs(scrollY - wanted) < 3, top);
  const scroll = (tab, top) =>
    eventually(async () =>
      expect(
        await tab.page.evaluate((to) => (scrollTo({ top: to, behavior: "instant" }), scrollY), top),
      ).toBe(top),
    ).then(() => sleep(200));
  const comment = async ({ page }, text) => {
    await page.getByRole("textbox", { name: "Comment" }).fill(text);
    await page.getByLabel("Name").fill("A reader");
    await page.getByLabel("Email").fill("reader@example.com");
    await page.getByRole("button", { name: "Post comment" }).click();
  };
  const commentsOf = (id) =>
    wordpress.php("return get_comments(['post_id' => $input, 'status' => 'all', 'order' => 'ASC']);", id);

  beforeAll(async () => {
    wordpress = await keep(newWordPress({ sampleContent: true }));
    wordpress.addMustUsePlugin("flood", "add_filter('wp_is_comment_flood', '__return_false', 99);");
    await setOptions(wordpress, { comment_moderation: 1 });
    const env = {
      FRONTITY_SOURCE_URL: wordpress.url,
      FRONTITY_CACHE_TTL: "0",
      FRONTITY_MAX_MUTATIONS: "1000",
    };
    [site, browser] = await Promise.all([keep(startSite(env)), keep(startBrowser())]);
  });

  test("an open tab shows its copy at once, then brings it up to date, and keeps what was typed", async () => {
    const id = await insertPost(wordpress, { post_title: "Short lived", post_content: "Old words" });
    const tab = await open("/short-lived/");
    await go(tab, "/");
    await tab.shows("main", "Short lived");
    await wordpress.php(
      "wp_update_post(['ID' => $input, 'post_content' => 'New words']); update_option('blogname', 'Renamed');",
      id,
    );
    await sleep(2100);
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await tab.page.route("**/graphql*", (route) => held.then(() => route.continue()));
    await go(tab, "/short-lived/");
    await tab.shows("article", "Old words");
    await tab.page.getByRole("textbox", { name: "Comment" }).fill("Half a thought");
    release();
    await tab.shows("article", "New words");
    await tab.shows(".site-title", "Renamed");
    expect(await tab.page.getByRole("textbox", { name: "Comment" }).inputValue()).toBe("Half a thought");

    await wordpress.php("wp_delete_post($input, true);", id);
    await sleep(2100);
    await go(tab, "/");
    await eventually(
      async () => expect(await tab.page.innerText("main")).not.toContain("Short lived"),
      30_000,
    );
    expect(tab.loads).toBe(1);
  });

  test("Back restores the position after a reload and after a page with a lightbox, which has its backdrop", async () => {
    const [image, url] = await wordpress.php(
      "$id = get_posts(['post_type' => 'attachment'])[0]->ID; return [$id, wp_get_attachment_url($id)];",
    );
    await insertPost(wordpress, { post_title: "Long", post_content: LONG });
    await insertPost(wordpress, {
      post_title: "Zoom",
      post_content: `<!-- wp:image {"id":${image},"lightbox":{"enabled":true},"linkDestination":"none"} --><figure class="wp-block-image"><img src="${url}" alt="Hills" class="wp-image-${image}"/></figure><!-- /wp:image -->`,
    });
    const tab = await open("/long/");
    await scroll(tab, 900);
    await go(tab, "/about/");
    await tab.page.reload().then(tab.hydrated);
    await tab.page.goBack();
    await restsAt(tab, 900);

    await scroll(tab, 1200);
    await go(tab, "/zoom/");
    await tab.page
      .waitForSelector(".wp-lightbox-overlay", { state: "attached" })
      .then(() => tab.page.waitForLoadState());
    await tab.page.getByRole("button", { name: /Enlarge/ }).click();
    expect(
      await tab.page
        .locator(".wp-lightbox-overlay .scrim")
        .evaluate((one) => getComputedStyle(one).backgroundColor),
    ).toMatch(/^rgb\(/);
    await tab.page.goBack();
    await restsAt(tab, 1200);
  });

  test("a Query Loop's paging stays where it is", async () => {
    const loop = `<!-- wp:query {"queryId":1,"query":{"perPage":2,"postType":"post","inherit":false}} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --><!-- wp:query-pagination --><!-- wp:query-pagination-next /--><!-- /wp:query-pagination --></div><!-- /wp:query -->`;
    await insertPost(wordpress, { post_type: "page", post_title: "Loop", post_content: LONG + loop + LONG });
    const tab = await open("/loop/");
    const [first, next] = [
      await tab.page.innerText(".wp-block-query"),
      tab.page.locator(".wp-block-query-pagination-next"),
    ];
    await next.scrollIntoViewIfNeeded();
    const top = await tab.page.evaluate(() => scrollY);
    await next.click();
    await eventually(async () => expect(await tab.page.innerText(".wp-block-query")).not.toBe(first), 30_000);
    await restsAt(tab, top);
    expect(top).toBeGreaterThan(1000);
  });

  test.each([true, false])(
    "an unlocked post has its styles, pages and comments, and stays open. JavaScript: %s",
    async (javaScriptEnabled) => {
      const content =
        '<!-- wp:columns --><div class="wp-block-columns"><!-- wp:column --><div class="wp-block-column"><p>First half</p></div><!-- /wp:column --></div><!-- /wp:columns --><!--nextpage--><p>Second half</p>';
      const link = `/locked-${javaScriptEnabled}/`;
      const id = await insertPost(wordpress, {
        post_title: link.slice(1, -1),
        post_content: content,
        post_password: "key",
      });
      await wordpress.php(
        "wp_insert_comment(['comment_post_ID' => $input, 'comment_content' => 'Inner remark']);",
        id,
      );
      const tab = await open(link, { javaScriptEnabled });
      await tab.page.getByLabel("Password").fill("key");
      await tab.page.getByRole("button", { name: "Unlock" }).click();
      await tab.shows("article", /First half(?!.*Second half).*Inner remark/s);
      await tab.page.reload();
      expect(
        await tab.page.locator(".wp-block-columns").evaluate((one) => getComputedStyle(one).display),
      ).toBe("flex");
      if (javaScriptEnabled) await tab.hydrated();
      await comment(tab, "From inside");
      await tab.shows("#respond", "once it is approved");
      await tab.page.getByRole("link", { name: "Page 2" }).click();
      await tab.shows("article", "Second half");
      await tab.page.goBack();
      await tab.shows("article", "First half");
      expect((await site.get(link)).text).not.toMatch(/First half|Inner remark/);
    },
  );

  test("without JavaScript a reload sends nothing again, reply mode ends, and text outlasts a closed post", async () => {
    const id = await insertPost(wordpress, { post_title: "Plain", post_content: "Words" });
    const parent = await wordpress.php(
      "return wp_insert_comment(['comment_post_ID' => $input, 'comment_author' => 'First', 'comment_content' => 'Hm']);",
      id,
    );
    const tab = await open("/plain/", { javaScriptEnabled: false });
    const reply = () => tab.page.getByRole("link", { name: "Reply to First" }).click();
    await reply();
    await tab.page.getByRole("link", { name: "Cancel reply" }).click();
    await tab.shows("#respond-title", "Leave a comment");
    await reply();
    await comment(tab, "An answer");
    await tab.shows("#respond", "once it is approved");
    await tab.page.reload();
    await tab.shows("#respond", /Leave a comment.*once it is approved/s);
    await comment(tab, "A new thought");
    await tab.shows(".own", "A new thought");
    expect((await commentsOf(id)).map((one) => Number(one.comment_parent))).toEqual([0, parent, 0]);

    await wordpress.php("wp_update_post(['ID' => $input, 'comment_status' => 'closed']);", id);
    await comment(tab, "Too late");
    await tab.shows("[role=alert]", /closed/);
    expect(await tab.page.inputValue("textarea")).toBe("Too late");
  });

  test("a plugin's consent box can be ticked, and a held comment that was trashed leaves the page", async () => {
    const plugin = `add_filter('comment_form_submit_field', fn($html) => '<p><input type="checkbox" name="agree" id="agree" value="yes" required> <label for="agree">I agree</label></p>' . $html);
      add_filter('preprocess_comment', fn($comment) => ($_POST['agree'] ?? '') === 'yes' ? $comment : wp_die('Tick the box.'));`;
    await keepForTest({ stop: wordpress.addMustUsePlugin("consent", plugin) });
    const id = await insertPost(wordpress, { post_title: "Consent", post_content: "Words" });
    const fresh = await keepForTest(
      startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_CACHE_TTL: "0" }),
    );
    const tab = await keepForTest(browser.open(`${fresh.url}/consent/`));
    await tab.page.getByLabel("I agree").check();
    await comment(tab, "Agreed");
    await tab.shows(".own", "Awaiting moderation");
    await tab.page.reload();
    await tab.shows(".own", "Awaiting moderation");
    await wordpress.php("wp_trash_comment($input);", (await commentsOf(id))[0].comment_ID);
    await tab.page.reload().then(tab.hydrated);
    await eventually(async () => expect(await tab.page.locator(".own").count()).toBe(0), 30_000);
  });

  test("an error goes once its field is corrected, and the phone's menu keeps Tab inside", async () => {
    const tab = await open("/the-first-frost/", {
      viewport: { width: 390, height: 800 },
      colorScheme: "dark",
    });
    await tab.page.getByRole("textbox", { name: "Comment" }).fill("By nobody");
    await tab.page.getByRole("button", { name: "Post comment" }).click();
    const color = await tab.page.getByRole("alert").evaluate((one) => getComputedStyle(one).color);
    expect(
      color
        .match(/\d+/g)
        .slice(0, 3)
        .reduce((sum, part) => sum + Number(part), 0),
    ).toBeLessThan(330);
    await tab.page.getByLabel("Name").fill("A reader");
    await tab.page.getByRole("alert").waitFor({ state: "detached" });

    await tab.page.getByRole("button", { name: "Menu" }).click();
    for (let presses = 0; presses < 15; presses++) {
      await tab.page.keyboard.press("Tab");
      expect(await tab.page.evaluate(() => Boolean(document.activeElement.closest("#menu")))).toBe(true);
    }
  });

  test("visitors are not shown our inner words", async () => {
    const small = await keepForTest(
      startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_MAX_BODY_BYTES: "2000" }),
    );
    for (const javaScriptEnabled of [true, false]) {
      const tab = await keepForTest(browser.open(`${small.url}/the-first-frost/`, { javaScriptEnabled }));
      await comment(tab, "x".repeat(3000));
      await tab.shows("body", /too (many|large|long)/);
      expect(await tab.page.innerText("body")).not.toContain("FRONTITY");
    }
    const down = await keepForTest(
      startSite({ FRONTITY_SOURCE_URL: `http://127.0.0.1:${await freePort()}` }),
    );
    expect(visibleText((await down.get("/")).text)).not.toMatch(/ECONN|FRONTITY/);
  });
});
