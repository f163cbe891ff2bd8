/** Nothing that a visitor sends is lost, and nothing is called sent that was not. */
import { SEND_FORM, SUBMIT_COMMENT } from "./support/operations.ts";
import { startProxy } from "./support/proxy.ts";
import { startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
let wordpress, proxy, site;
let count = 0;

const usePlugin = (code) => keepForTest({ stop: wordpress.addMustUsePlugin("case", code) });
const submit = (headers) =>
  site.graphql(
    SUBMIT_COMMENT,
    { input: { postId: 1, author: "Ana", email: `a${++count}@example.com`, comment: `Words ${count}` } },
    headers,
  );
const stored = () =>
  wordpress.php(
    `return array_column(get_comments(['search' => $input, 'status' => ['all', 'spam']]), 'comment_approved');`,
    `Words ${count}`,
  );

beforeAll(async () => {
  wordpress = await keep(newWordPress());
  await setOptions(wordpress, { comment_previously_approved: 0 });
  // The form is as Contact Form 7 has it: its number comes from the route, and its mail has every field.
  wordpress.addMustUsePlugin(
    "forms",
    `add_filter('comment_flood_filter', '__return_false', 20);
    add_action('rest_api_init', fn() => register_rest_route('contact-form-7/v1', '/contact-forms/(?P<id>\\\\d+)/feedback', ['methods' => 'POST', 'permission_callback' => '__return_true',
      'callback' => function ($request) { sleep((int) ($_POST['seconds'] ?? 0)); return ['status' => 'mail_sent', 'message' => $request->get_url_params()['id'] . ' ' . ($_POST['id'] ?? 'lost')]; }]));`,
  );
  proxy = await keep(startProxy(wordpress.url));
  site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url, FRONTITY_CACHE_TTL: "600" }));
});
afterEach(() => (proxy.intercept = undefined));

test("a comment goes into the page's own form, past a trap, a token, a cookie and a check of the time", async () => {
  await usePlugin(`
    add_action('template_redirect', fn() => setcookie('seen', 'yes'));
    add_filter('comment_form_field_comment', fn($html) => str_replace('name="comment"', 'name="a1b2"', $html)
      . '<textarea name="comment" aria-hidden="true" style="position:absolute;clip:rect(1px,1px,1px,1px)"></textarea>'
      . '<p style="display:none"><input name="phone"></p><input type="hidden" name="token" value="t&amp;1"><input type="hidden" name="since" value="' . time() . '">');
    if (strpos($_SERVER['REQUEST_URI'], 'wp-comments-post.php')) {
      $is_human = $_POST['comment'] === '' && ($_POST['phone'] ?? 1) === '' && ($_POST['token'] ?? '') === 't&1' && isset($_COOKIE['seen']) && time() - $_POST['since'] >= 5;
      if ($is_human) $_POST['comment'] = $_POST['a1b2']; else add_filter('pre_comment_approved', fn() => 'spam');
    }`);
  expect((await submit()).data.submitComment.status).toBe("APPROVED");
  expect(await stored()).toEqual(["1"]);
});

test("a comment comes from the post's page, for hosts that turn others away", async () => {
  proxy.intercept = ({ method, headers }, _, pass) =>
    method === "POST" && !headers.referer?.startsWith(wordpress.url)
      ? { status: 302, headers: { location: "/" } }
      : pass();
  expect([(await submit()).data.submitComment.status, await stored()]).toEqual(["APPROVED", ["1"]]);
});

test("a redirect that stored nothing is no success", async () => {
  proxy.intercept = ({ method }, _, pass) =>
    method === "POST" ? { status: 302, headers: { location: `${wordpress.url}/` } } : pass();
  expect((await submit()).errors[0].extensions.code).toBe("OUTCOME_UNKNOWN");
});

test.each([
  ["APPROVED", 1],
  ["ON_HOLD", 0],
])("a comment that leads to a page of thanks is known to be %s", async (status, approved) => {
  await usePlugin(
    `add_filter('comment_post_redirect', fn() => home_url('/thanks/')); add_filter('pre_comment_approved', fn() => ${approved});`,
  );
  expect((await submit()).data.submitComment.status).toBe(status);
});

test("a form's field named id arrives, and does not choose the form", async () => {
  expect(
    (await site.data(SEND_FORM, { id: 5, fields: [{ name: "id", value: "77" }] })).sendForm.message,
  ).toBe("5 77");
});

test("mail that takes longer than a read may is still reported as sent", async () => {
  const hasty = await keepForTest(
    startSite({ FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_SOURCE_TIMEOUT: "4" }),
  );
  expect(
    (await hasty.data(SEND_FORM, { id: 5, fields: [{ name: "seconds", value: "5" }] })).sendForm.status,
  ).toBe("MAIL_SENT");
});
