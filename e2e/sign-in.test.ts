/** Signing in through any form, the limits on it, and the end of a session. */
import { block, paragraph } from "./support/blocks.ts";
import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { clientOf, startSite, stoppedAfter, THEME_BUILD } from "./support/site.ts";
import { addMembers, newVisitor, SESSION_SECRET } from "./support/visitor.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
/** As WooCommerce's form does, whose button is named `login`. */
const SHOP_FORM = `add_action('wp_loaded', fn() => isset($_POST['login'], $_POST['username']) && !is_wp_error(wp_signon(['user_login' => $_POST['username'], 'user_password' => $_POST['password']])) && wp_redirect(home_url('/')) && exit);`;

describeWith(["native PHP", "Chromium"], "signing in", () => {
  let wordpress, browser, site, ids;
  /** On another host than WordPress, so that a browser keeps their cookies apart. */
  async function serve(keeper, options, env = { FRONTITY_SESSION_SECRET: SESSION_SECRET }) {
    const started = await keeper(startSite({ FRONTITY_SOURCE_URL: wordpress.url, ...env }, options));
    return { ...started, ...clientOf(started.url.replace("127.0.0.1", "localhost")) };
  }
  const post = (visitor, path, fields) =>
    visitor.get(path, { method: "POST", body: new URLSearchParams(fields) });

  beforeAll(async () => {
    [wordpress, browser] = await Promise.all([keep(newWordPress()), keep(startBrowser())]);
    wordpress.addMustUsePlugin("form", SHOP_FORM);
    ids = await addMembers(wordpress, "subscriber", "author", "editor");
    await insertPost(wordpress, {
      post_type: "page",
      post_name: "door",
      post_content: paragraph("Come in") + block("loginout", { displayLoginAsForm: true }),
    });
    site = await serve(keep);
  });

  test("one customer's typos lock out nobody else, the lock-out has a way on, and a new password ends it", async () => {
    const themed = await serve(keepForTest, { buildFolder: THEME_BUILD });
    const visitor = newVisitor(themed.url);
    const attempt = (username, password, who = visitor) =>
      post(who, "/sample-page/", { username, password, login: "Log in" });
    for (let count = 0; count < 10; count++) await attempt("author", "wrong");
    expect(await attempt("author", "pass of author")).toMatchObject({
      status: 429,
      text: expect.stringMatching(/too many attempts.*<a href="[^"]*action=lostpassword">/),
    });
    expect((await attempt("editor", "pass of editor", newVisitor(themed.url))).status).toBe(302);

    const key = await wordpress.php("return get_password_reset_key(get_userdata($input));", ids[1]);
    const reset = async (given) => {
      await visitor.get(`/wp-login.php?action=rp&key=${given}&login=author`);
      await post(visitor, "/wp-login.php?action=resetpass", { pass1: "anew", pass2: "anew", rp_key: given });
    };
    await reset("forged");
    expect((await attempt("author", "pass of author")).status).toBe(429);
    await reset(key);
    expect((await attempt("author", "anew")).status).toBe(302);
  });

  test("past the limit, one attempt a minute gets through, so a password that was reset at WordPress's address works", async () => {
    const own = await serve(
      keepForTest,
      {},
      { FRONTITY_SESSION_SECRET: SESSION_SECRET, FRONTITY_MAX_SIGN_INS: "1" },
    );
    const codeOf = async (password) => (await newVisitor(own.url).signIn("editor", password)).error?.code;
    await codeOf("wrong");
    await own.skip(61_000);
    expect([await codeOf("wrong"), await codeOf()]).toEqual(["SIGN_IN_FAILED", "TOO_MANY_ATTEMPTS"]);
    await own.skip(61_000);
    expect([await codeOf(), await codeOf()]).toEqual([undefined, undefined]);
  });

  test.each([
    [
      "the theme's form",
      "/",
      { "frontis-form": "sign-in", login: "subscriber", password: "pass of subscriber" },
      { remember: "on" },
    ],
    [
      "WordPress's form",
      "/wp-login.php",
      { log: "subscriber", pwd: "pass of subscriber" },
      { rememberme: "forever" },
    ],
  ])(
    "at %s the session ends with the browser, unless it is to be remembered",
    async (_, path, fields, box) => {
      const lifetimeWith = async (more) => {
        const { headers } = await post(newVisitor(site.url), path, { ...fields, ...more });
        return /Max-Age=(\d+)/.exec(
          headers.getSetCookie().find((one) => one.startsWith("frontis-session=")),
        )?.[1];
      };
      expect([await lifetimeWith(), await lifetimeWith(box)]).toEqual([undefined, "1209600"]);
    },
  );

  test("a login block signs in under a React theme, and a comment whose session has ended is kept and not sent", async () => {
    const tab = await keepForTest(browser.open(`${site.url}/door/`));
    const { page } = tab;
    await page.getByLabel("Username or Email").fill("subscriber");
    await page.getByLabel("Password").fill("pass of subscriber");
    await page.getByRole("button", { name: "Log In" }).click();
    await tab.shows(".account-link", "The subscriber");
    expect(page.url()).toBe(`${site.url}/door/`);

    await tab.visit(`${site.url}/hello-world/`);
    await page.getByRole("textbox", { name: "Comment" }).fill("Half a thought");
    await wordpress.php("WP_Session_Tokens::get_instance($input)->destroy_all();", ids[0]);
    await page.getByRole("button", { name: "Post comment" }).click();
    await tab.shows("#respond [role=alert]", "You have been signed out");
    expect(
      await page.locator("#respond [required]").evaluateAll((all) => all.map(({ name }) => name)),
    ).toEqual(["comment", "author", "email"]);
    await page.getByLabel("Name").fill("Ana");
    await page.getByLabel("Email").fill("ana@example.com");
    await page.getByRole("button", { name: "Post comment" }).click();
    await tab.shows("#respond [role=status]", "once it is approved");
    expect(
      await wordpress.php("return wp_list_pluck(get_comments(['search' => 'Half']), 'comment_author');"),
    ).toEqual(["Ana"]);
  });

  test("without a secret, that block says that signing in is off", async () => {
    const without = await serve(keepForTest, {}, {});
    expect((await without.get("/door/")).text).toContain(`action="${without.url}/wp-login.php"`);
    expect((await post(without, "/wp-login.php", { log: "editor", pwd: "pass of editor" })).text).toContain(
      "Signing in is switched off",
    );
  });
});
