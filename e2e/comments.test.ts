import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { COMMENTS, SUBMIT_COMMENT } from "./support/operations.ts";
import { startProxy } from "./support/proxy.ts";
import { eventually, startSite, stoppedAfter } from "./support/site.ts";
import { adminAuthorization, insertPost, newWordPress, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
let wordpress, proxy, site, postId, path;
let count = 0;

const submit = async (input, to = site, headers) =>
  (
    await to.data(
      SUBMIT_COMMENT,
      { input: { postId, author: "Ana", email: `visitor${count}@example.com`, comment: "Hello", ...input } },
      headers,
    )
  ).submitComment;
const stored = () =>
  wordpress.php(
    `return array_map(fn($one) => [$one->comment_content, (int) $one->comment_parent, $one->comment_author_IP], get_comments(['post_id' => $input, 'orderby' => 'comment_ID', 'order' => 'ASC']));`,
    postId,
  );
const addComment = (fields) =>
  wordpress.php("return wp_insert_comment($input);", {
    comment_post_ID: postId,
    comment_author: "Bo",
    comment_content: "Earlier",
    comment_date: "2020-01-01 00:00:00",
    ...fields,
  });
const discussion = (options) =>
  setOptions(wordpress, {
    comment_previously_approved: 0,
    comment_moderation: 0,
    comment_registration: 0,
    disallowed_keys: "",
    ...options,
  });

beforeAll(async () => {
  wordpress = await keep(newWordPress());
  // Flood control is only on where a test is about it.
  wordpress.addMustUsePlugin(
    "flood",
    `add_filter('comment_flood_filter', fn($is_flood) => $is_flood && get_option('flood'), 20);`,
  );
  proxy = await keep(startProxy(wordpress.url));
  site = await keep(
    startSite({
      FRONTITY_SOURCE_URL: proxy.url,
      FRONTITY_CACHE_TTL: "3600",
      FRONTITY_MAX_MUTATIONS: "1000",
      FRONTITY_LOG_LEVEL: "debug",
    }),
  );
});
beforeEach(async () => {
  proxy.intercept = undefined;
  await discussion({ flood: 0 });
  postId = await insertPost(wordpress, { post_title: `Post ${++count}` });
  path = `/post-${count}/`;
});

test("an approved comment shows at once, whatever is cached", async () => {
  await Promise.all([site.get(path), site.data(COMMENTS, { postId })]);
  const { status, id } = await submit({
    comment: "It's <b>bold</b> & <script>alert(1)</script>",
    url: "javascript:alert(1)",
  });
  expect(status).toBe("APPROVED");
  expect((await site.data(COMMENTS, { postId })).comments.items).toMatchObject([
    { id, authorUrl: null, content: "<p>It&#8217;s <b>bold</b> &amp; alert(1)</p>\n" },
  ]);
  expect((await site.get(path)).text + site.log()).toMatch(/<b>bold<\/b>/);
  expect((await site.get(path)).text + site.log()).not.toContain("@example.com");
});

test.each([
  ["moderation", { comment_moderation: 1 }],
  ["a disallowed word, which WordPress answers like a success", { disallowed_keys: "Hello" }],
])("a comment that is not public because of %s is on hold", async (_, options) => {
  await discussion(options);
  expect(await submit()).toMatchObject({ status: "ON_HOLD", id: expect.any(Number) });
});

test.each(
  [
    ["require_name_email", { author: "" }, /fill the required fields/],
    ["require_valid_email", { email: "nobody" }, /valid email address/],
    ["require_valid_comment", { comment: " " }, /type your comment/],
    ["comment_invalid", { author: "x".repeat(300) }, /too long/],
    ["comment_post_unavailable", { postId: 99999 }, /does not exist/],
    ["comment_duplicate", {}, /Duplicate comment/, () => submit()],
    [
      "comment_closed",
      {},
      /closed/,
      () => wordpress.php("wp_update_post($input);", { ID: postId, comment_status: "closed" }),
    ],
    ["comment_not_allowed", {}, /logged in/, () => discussion({ comment_registration: 1 })],
    [
      "comment_flood",
      {},
      /too quickly/,
      () => submit({ comment: "First" }).then(() => discussion({ flood: 1 })),
    ],
  ].map(([code, input, message, prepare = () => undefined]) => [code, input, message, prepare]),
)("%s is rejected in WordPress's own words", async (errorCode, input, message, prepare) => {
  await prepare();
  expect(await submit(input)).toEqual({
    status: "REJECTED",
    id: null,
    errorCode,
    errorMessage: expect.stringMatching(message),
  });
});

test("the code does not depend on the site's language", async () => {
  const remove = wordpress.addMustUsePlugin(
    "language",
    `add_filter('gettext', fn($text) => strpos($text, 'Duplicate comment') === false ? $text : 'コメントが重複しています');`,
  );
  await submit();
  const result = await submit();
  remove();
  expect(result).toMatchObject({ errorCode: "comment_duplicate", errorMessage: "コメントが重複しています" });
});

test("two visitors at the same moment both succeed, by waiting", async () => {
  await wordpress.php(`foreach (get_comments() as $one) wp_delete_comment($one, true);`);
  await discussion({ flood: 1 });
  const first = await submit({ email: "one@example.com", comment: "One" });
  expect([first, await submit({ email: "two@example.com", comment: "Two" })]).toMatchObject([
    { status: "APPROVED" },
    { status: "APPROVED" },
  ]);
  expect(await stored()).toHaveLength(2);
});

test("with credentials, each comment gets its visitor's address, and is still filtered as a visitor's", async () => {
  await wordpress.php(`foreach (get_comments() as $one) wp_delete_comment($one, true);`);
  await discussion({ flood: 1 });
  const trusted = await keepForTest(
    startSite({
      FRONTITY_SOURCE_URL: wordpress.url,
      FRONTITY_SOURCE_AUTH: await adminAuthorization(wordpress),
      FRONTITY_TRUST_PROXY: "1",
    }),
  );
  await Promise.all(
    [1, 2].map((number) =>
      submit({ email: `n${number}@example.com`, comment: `<script>${number}</script>.` }, trusted, {
        "x-forwarded-for": `203.0.113.${number}`,
      }),
    ),
  );
  expect((await stored()).sort()).toEqual([
    ["1.", 0, "203.0.113.1"],
    ["2.", 0, "203.0.113.2"],
  ]);
});

test("a comment whose answer is lost is never sent again", async () => {
  proxy.take();
  proxy.intercept = (request, response, pass) =>
    request.method === "POST" ? pass().then(() => void response.destroy()) : pass();
  const { errors } = await site.graphql(SUBMIT_COMMENT, {
    input: { postId, author: "A", email: "a@example.com", comment: "Once" },
  });
  expect(errors[0].extensions.code).toBe("OUTCOME_UNKNOWN");
  expect(proxy.take().filter(({ method }) => method === "POST")).toHaveLength(1);
  expect(await stored()).toHaveLength(1);
});

test("the comments of several posts are read together, and an unreadable post fails no other", async () => {
  const held = await addComment({ comment_approved: 0 });
  const orphan = await addComment({ comment_parent: held });
  const draft = await insertPost(wordpress, { post_title: "Draft", post_status: "draft" });
  const read = (ids) =>
    site.data(`{ ${ids.map((id) => `p${id}: comments(postId: ${id}) { items { id parent } }`)} }`);
  proxy.take();
  await read([postId, 1, 2]);
  expect(proxy.take().filter(({ url }) => url.includes("/wp/v2/comments"))).toHaveLength(1);
  expect(await read([postId, draft])).toEqual({
    [`p${postId}`]: { items: [{ id: orphan, parent: 0 }] },
    [`p${draft}`]: { items: [] },
  });
});

describeWith(["Chromium"], "in the browser", () => {
  let browser;
  beforeAll(async () => (browser = await keep(startBrowser())));
  const open = (options) => keepForTest(browser.open(site.url + path, options));
  async function write({ page }, comment, email = `visitor${count}@example.com`) {
    await page.getByRole("textbox", { name: "Comment" }).fill(comment);
    await page.getByLabel("Name").fill("Ana <i>");
    await page.getByLabel("Email").fill(email);
    await page.getByRole("button", { name: "Post comment" }).dblclick();
  }

  test("an approved comment appears once, after a double click", async () => {
    const tab = await open();
    await write(tab, "Nice one");
    await tab.shows(".comment-text", /^Nice one\s*$/);
    expect(await tab.page.inputValue("textarea")).toBe("");
    expect([
      (await stored()).length,
      tab.queries.filter((request) => request.postData()?.includes("mutation")).length,
      tab.loads,
      tab.errors,
    ]).toEqual([1, 1, 1, []]);
  });

  test("two held comments stay text, survive a reload, and leave the storage once approved", async () => {
    await discussion({ comment_moderation: 1 });
    const tab = await open();
    const texts = ["<img src=x onerror=alert(1)> first", "second"];
    for (const text of texts) {
      await write(tab, text);
      await tab.shows("[role=status]", "once it is approved");
    }
    await tab.visit(site.url + path);
    await tab.shows(".own .typed", texts.join("\n"));
    const kept = () => tab.page.evaluate(() => JSON.parse(localStorage.getItem("frontis:comments")));
    expect(await kept()).toMatchObject({ version: 1, held: [{ postId }, { postId }] });
    expect(JSON.stringify(await kept())).not.toContain("@");
    expect((await site.get(path)).text).not.toContain("second");

    await wordpress.php("wp_set_comment_status($input, 'approve');", (await kept()).held[1].id);
    await discussion({});
    await submit({ comment: "This one empties the cache" });
    await tab.visit(site.url + path);
    await eventually(async () => expect((await kept()).held).toMatchObject([{ comment: texts[0] }]));
    await tab.shows(".own .typed", /first$/);
    expect(tab.errors).toEqual([]);
  });

  test.each([true, false])(
    "a reply goes below its parent, and a failure keeps the text (JavaScript: %s)",
    async (javaScriptEnabled) => {
      const parent = await addComment();
      const tab = await open({ javaScriptEnabled });
      await tab.page.getByRole("link", { name: "Reply to Bo" }).click();
      await tab.shows("#respond h3", "Reply to Bo");
      await write(tab, "My answer", "");
      await tab.shows("[role=alert]", /required fields/);
      expect(await tab.page.inputValue("textarea")).toBe("My answer");
      await tab.page.getByLabel("Email").fill(`visitor${count}@example.com`);
      await tab.page.keyboard.press("Enter");
      await tab.shows(`#comment-${parent} ol .comment-text`, "My answer");
      expect((await stored()).slice(1)).toEqual([["My answer", parent, "127.0.0.1"]]);
    },
  );

  test("a thread of 250 is rendered on the server, and the API gives it as a tree", async () => {
    const ids = await wordpress.php(
      `for ($number = 0; $number < 250; $number++) $ids[] = wp_insert_comment(['comment_post_ID' => $input, 'comment_content' => "Number $number", 'comment_author_url' => 'javascript:alert(1)', 'comment_parent' => $number % 10 ? end($ids) : 0]);
      return $ids;`,
      postId,
    );
    const { text } = await site.get(path);
    expect(text.match(/id="comment-\d+"/g)).toHaveLength(250);
    expect(text).not.toContain("javascript:");
    const tab = await open();
    const { items, total, newest } = await tab.page.evaluate(async (link) => {
      await frontity.actions.source.fetch(link);
      const data = frontity.state.source.get(link);
      return JSON.parse(JSON.stringify({ ...data, newest: frontity.state.source.comment[data.items[0].id] }));
    }, `@comments/${postId}`);
    expect([total, items.length, tab.errors]).toEqual([250, 25, []]);
    expect(items[0]).toMatchObject({ type: "comment", id: ids[240], children: [{ id: ids[241] }] });
    expect(newest).toMatchObject({ post: postId, parent: 0, content: { rendered: "<p>Number 240</p>\n" } });
  });

  test("the actions take the fields under both sets of names", async () => {
    const { page } = await open();
    const forms = await page.evaluate(async (id) => {
      const { state, actions } = frontity;
      const seen = [];
      const look = () => seen.push(JSON.parse(JSON.stringify(state.comments.forms[id])));
      actions.comments.updateFields(id, { authorName: "Ana" });
      actions.comments.updateFields(id, { comment: "Draft" });
      look();
      const sending = actions.comments.submit(id, { content: "Sent", authorEmail: "a@example.com" });
      look();
      await sending;
      look();
      actions.comments.updateFields(id);
      look();
      return seen;
    }, postId);
    expect(forms[0]).not.toHaveProperty("submitted");
    expect(forms).toMatchObject([
      { fields: { author: "Ana", content: "Draft" } },
      { isSubmitting: true, submitted: { isPending: true, author: "", comment: "Sent" } },
      {
        isError: true,
        errorCode: "require_name_email",
        errorStatusCode: 400,
        fields: { comment: "Sent" },
        submitted: { isError: true, isPending: false },
      },
      { fields: { author: "", comment: "", parent: 0 } },
    ]);
  });
});
