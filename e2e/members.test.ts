/** Members sign in, see what WordPress shows them, and write. */
import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { withPlugin } from "./support/plugin.ts";
import { eventually, startSite, stoppedAfter, visibleText } from "./support/site.ts";
import { addMembers, newVisitor, SESSION_SECRET } from "./support/visitor.ts";
import { insertPost, newWordPress, readPhp } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const VIEWER = "{ viewer { id name email roles } }";
const CREATE =
  "mutation ($input: PostInput!) { createPost(input: $input) { post { id link } error { code } } }";

describeWith(["native PHP", "Chromium"], "a member", () => {
  let wordpress, site, browser, env, ids;
  const signedIn = async (role, at = site) => {
    const visitor = newVisitor(at.url);
    expect((await visitor.signIn(role)).error).toBeNull();
    return visitor;
  };
  const textOf = async (visitor, link) => visibleText((await visitor.get(link)).text);

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    wordpress.addMustUsePlugin("members", readPhp("plugins/members.php"));
    wordpress.addMustUsePlugin(
      "notes",
      "add_action('init', fn() => register_post_type('note', ['public' => true, 'show_in_rest' => true]));",
    );
    ids = await addMembers(wordpress, "subscriber", "contributor", "author", "editor");
    await insertPost(wordpress, {
      post_title: "Paid",
      post_content: "Paid words",
      meta_input: { needs: "read" },
    });
    await insertPost(wordpress, { post_title: "Part", post_content: "Open [members]Inner words[/members]" });
    await insertPost(wordpress, { post_title: "Own", post_content: "Private words", post_status: "private" });
    env = {
      FRONTITY_SOURCE_URL: wordpress.url,
      FRONTITY_SESSION_SECRET: SESSION_SECRET,
      FRONTITY_MAX_MUTATIONS: "1000",
      FRONTITY_LOG_LEVEL: "debug",
    };
    [site, browser] = await Promise.all([keep(startSite(env)), keep(startBrowser())]);
  });

  test("has a sealed cookie that any server with the secret opens, and no password is kept or logged", async () => {
    const login = {
      login: "subscriber@example.com",
      password: "pass of subscriber",
      "frontis-form": "sign-in",
    };
    const visitor = newVisitor(site.url);
    const { headers } = await visitor.get("/", { method: "POST", body: new URLSearchParams(login) });
    expect(headers.getSetCookie()).toEqual([
      expect.stringMatching(/^frontis-session=.*HttpOnly; SameSite=Lax/),
    ]);
    const sealed = visitor.cookies.get("frontis-session");
    expect(
      sealed
        .split(".")
        .map((part) => atob(part.replaceAll("-", "+").replaceAll("_", "/")))
        .join(),
    ).not.toMatch(/subscriber|wordpress/);
    expect(site.log()).not.toContain("pass of");

    visitor.url = (await keepForTest(startSite(env))).url;
    expect((await visitor.data(VIEWER)).viewer).toEqual({
      id: ids[0],
      name: "The subscriber",
      email: login.login,
      roles: ["subscriber"],
    });
    visitor.cookies.set(
      "frontis-session",
      sealed.replace(/\.(.)(?=[^.]*\.[^.]*$)/, (_, letter) => (letter === "A" ? ".B" : ".A")),
    );
    expect((await visitor.data(VIEWER)).viewer).toBeNull();
  });

  test("is signed out by `signOut`, also for a copy of the cookie, and when WordPress ends the session", async () => {
    const [first, copy, second] = [
      await signedIn("subscriber"),
      newVisitor(site.url),
      await signedIn("subscriber"),
    ];
    copy.cookies = new Map(first.cookies);
    await first.data("mutation { signOut }");
    expect([first.cookies.size, (await copy.data(VIEWER)).viewer]).toEqual([0, null]);
    expect(await textOf(second, "/paid/")).toContain("Paid words");
    await wordpress.php("WP_Session_Tokens::get_instance($input)->destroy_all();", ids[0]);
    expect(await textOf(second, "/paid/")).not.toContain("Paid words");
    expect(second.cookies.size).toBe(0);
  });

  test("is refused alike whether or not the account exists, and limited by account and by address", async () => {
    const strict = await keepForTest(
      startSite({ ...env, FRONTITY_MAX_SIGN_INS: "2", FRONTITY_TRUST_PROXY: "1" }),
    );
    const from = (number) => newVisitor(strict.url, { "x-forwarded-for": `192.0.2.${number}` });
    expect(await from(1).signIn("author", "wrong")).toEqual(await from(2).signIn("nobody", "wrong"));
    await from(3).signIn("Author ", "wrong");
    expect((await from(4).signIn("author")).error.code).toBe("TOO_MANY_ATTEMPTS");
    for (let number = 0; number < 6; number++) await from(5).signIn(`name${number}`, "wrong");
    expect((await from(5).signIn("editor")).error.code).toBe("TOO_MANY_ATTEMPTS");
    expect((await from(6).signIn("editor")).viewer.name).toBe("The editor");
  });

  test("is offered a link to register only where WordPress takes registrations", async () => {
    const linkAt = async (one) => (await one.data("{ signInLinks { register } }")).signInLinks.register;
    expect(await linkAt(site)).toBeNull();
    await keepForTest({
      stop: wordpress.addMustUsePlugin("open", "add_filter('pre_option_users_can_register', fn() => 1);"),
    });
    expect(await linkAt(await keepForTest(startSite(env)))).toBe(
      `${wordpress.url}/wp-login.php?action=register`,
    );
  });

  test("signs in and out at a form that a plugin has moved, once a setting names it", async () => {
    const undo = wordpress.addMustUsePlugin(
      "moved",
      `add_action('wp_loaded', function () {
        if (str_starts_with($_SERVER['REQUEST_URI'], '/wp-login.php')) exit(status_header(404));
        if (str_starts_with($_SERVER['REQUEST_URI'], '/door/')) exit(!require ABSPATH . 'wp-login.php');
      });`,
    );
    await keepForTest({ stop: undo });
    expect((await newVisitor(site.url).signIn("author")).error.code).toBe("SIGN_IN_OFF");
    await eventually(() => expect(site.log()).toContain("set FRONTITY_LOGIN_PATH"));

    const told = await keepForTest(startSite({ ...env, FRONTITY_LOGIN_PATH: "/door/" }));
    const sessions = () =>
      wordpress.php("return count(WP_Session_Tokens::get_instance($input)->get_all());", ids[2]);
    const before = await sessions();
    const visitor = await signedIn("author", told);
    expect(await sessions()).toBe(before + 1);
    expect((await visitor.data("{ signInLinks { lostPassword } }")).signInLinks.lostPassword).toBe(
      `${wordpress.url}/door/?action=lostpassword`,
    );
    await visitor.data("mutation { signOut }");
    expect(await sessions()).toBe(before);
  });

  test("cannot be signed in or made to write by another site's page, nor without a secret", async () => {
    const origin = { origin: "https://other.example" };
    const body = new URLSearchParams({
      "frontis-form": "sign-in",
      login: "editor",
      password: "pass of editor",
    });
    expect((await site.get("/", { method: "POST", body, headers: origin })).status).toBe(403);
    const { errors } = await (
      await signedIn("editor")
    ).graphql(CREATE, { input: { title: "Forged" } }, origin);
    expect(errors[0].extensions.code).toBe("CROSS_SITE");
    const off = await keepForTest(startSite({ FRONTITY_SOURCE_URL: wordpress.url }));
    expect((await newVisitor(off.url).signIn("editor")).error.code).toBe("SIGN_IN_OFF");
    expect((await off.get("/")).text).not.toContain("frontity_account");
  });

  test("sees restricted posts, parts and private posts, while others keep their cached pages and get no cookie", async () => {
    const [reader, editor] = [await signedIn("subscriber"), await signedIn("editor")];
    const seen = async (visitor) =>
      (await Promise.all(["/paid/", "/part/", "/own/"].map((link) => textOf(visitor, link))))
        .join()
        .match(/(Paid|Inner|Private) words/g);
    await seen(site);
    expect(await seen(editor)).toEqual(["Paid words", "Inner words", "Private words"]);
    expect(await seen(reader)).toEqual(["Paid words", "Inner words"]);
    expect(await seen(site)).toBeNull();
    const { headers, text } = await site.get("/part/");
    expect([headers.get("set-cookie"), headers.get("server-timing")]).toEqual([
      null,
      expect.stringContaining("hit"),
    ]);
    expect(text).not.toMatch(/static\/[^"]*(account|sign-in)/);
    expect((await reader.get("/part/")).headers.get("cache-control")).toBe("private, no-store");
  });

  test("comments under their own name, and alone sees it while it is held", async () => {
    const reader = await signedIn("subscriber");
    const { submitComment } = await reader.data(
      'mutation { submitComment(input: { postId: 1, author: "", email: "", comment: "Held words" }) { status id } }',
    );
    expect(submitComment.status).toBe("ON_HOLD");
    expect(await wordpress.php("return get_comment($input)->user_id;", submitComment.id)).toBe(
      String(ids[0]),
    );
    expect(await textOf(reader, "/hello-world/")).toMatch(/The subscriber.*Awaiting moderation.*Held words/s);
    for (const other of [site, await signedIn("author")])
      expect(await textOf(other, "/hello-world/")).not.toContain("Held words");
  });

  test("who edits gets an Edit link and previews", async () => {
    const id = await insertPost(wordpress, {
      post_title: "Draft",
      post_content: "Draft words",
      post_status: "draft",
    });
    const [reader, editor] = [await signedIn("subscriber"), await signedIn("editor")];
    expect((await editor.get("/hello-world/")).text).toContain(
      `${wordpress.adminUrl}post.php?post=1&amp;action=edit`,
    );
    expect((await reader.get("/hello-world/")).text).not.toContain("action=edit");
    const preview = (await editor.get(`/?p=${id}&preview=true`)).text;
    expect(visibleText(preview)).toContain("Draft words");
    expect(preview).not.toContain('value="comment"');
    for (const other of [site, reader])
      expect((await other.get(`/?p=${id}&preview=true`)).text).not.toContain("Draft words");
  });

  test("writes as WordPress allows, and each write shows in the next read", async () => {
    const [author, contributor] = [await signedIn("author"), await signedIn("contributor")];
    const input = {
      type: "note",
      title: "A <note>",
      content: "<p>First</p><script>x</script>",
      status: "PUBLISH",
    };
    expect((await newVisitor(site.url).data(CREATE, { input })).createPost.error.code).toBe(
      "UNAUTHENTICATED",
    );
    expect((await contributor.data(CREATE, { input })).createPost.error.code).toBe("rest_cannot_publish");
    const pending = (await contributor.data(CREATE, { input: { title: "Mine", status: "PENDING" } }))
      .createPost.post;
    const READ = "query ($id: Int!, $type: String) { post(id: $id, type: $type) { plainTitle content } }";
    expect((await contributor.data(READ, { id: pending.id })).post.plainTitle).toBe("Mine");
    expect((await site.data(READ, { id: pending.id })).post).toBeNull();

    const { id } = (await author.data(CREATE, { input })).createPost.post;
    expect((await site.data(READ, { id })).post.content).toMatch(/^<p>First<\/p>(?!.*<script)/s);
    const UPDATE =
      'mutation ($id: Int!) { updatePost(id: $id, input: { title: "Another" }) { post { plainTitle } error { code } } }';
    expect((await contributor.data(UPDATE, { id })).updatePost.error.code).toBe("rest_cannot_edit");
    expect((await author.data(UPDATE, { id })).updatePost.post.plainTitle).toBe("Another");
    expect((await site.data(READ, { id })).post.plainTitle).toBe("Another");
    expect(
      (await author.data("mutation ($id: Int!) { deletePost(id: $id) { error { code } } }", { id }))
        .deletePost.error,
    ).toBeNull();
    expect((await site.data(READ, { id })).post).toBeNull();

    await contributor.data('mutation { updateProfile(input: { name: "Renamed" }) { error { code } } }');
    expect((await contributor.data(VIEWER)).viewer.name).toBe("Renamed");
  });

  test("uploads a file", async () => {
    const body = new FormData();
    const query =
      "mutation ($file: Upload!) { uploadFile(file: $file) { post { ... on AttachmentEntity { sourceUrl } } error { code } } }";
    body.set("operations", JSON.stringify({ query, variables: { file: null } }));
    body.set("map", '{ "0": ["variables.file"] }');
    body.set("0", new File(["Some notes"], 'thé "1".txt', { type: "text/plain" }));
    const upload = async (role) =>
      JSON.parse(
        (
          await (
            await signedIn(role)
          ).get("/graphql", { method: "POST", body, headers: { "apollo-require-preflight": "1" } })
        ).text,
      ).data.uploadFile;
    expect((await upload("subscriber")).error.code).toBe("rest_cannot_create");
    expect(await (await fetch((await upload("author")).post.sourceUrl)).text()).toBe("Some notes");
  });

  test.each([true, false])(
    "signs in and out with the default theme's form, with JavaScript: %s",
    async (javaScriptEnabled) => {
      const tab = await browser.open(`${site.url}/part/`, { javaScriptEnabled });
      const { page } = tab;
      const send = async (password) => {
        await page.getByLabel("Password").fill(password);
        await page.getByRole("button", { name: "Sign in" }).click();
      };
      await page.getByRole("link", { name: "Sign in" }).click();
      expect(await page.getByRole("link", { name: "Lost your password?" }).getAttribute("href")).toBe(
        `${wordpress.url}/wp-login.php?action=lostpassword`,
      );
      await page.getByLabel("Username or email").fill("subscriber");
      await send("wrong");
      await tab.shows("[role=alert]", "The name or the password is wrong");
      await send("pass of subscriber");
      await tab.shows("article", "Inner words");
      expect(page.url()).toBe(`${site.url}/part/`);
      await page.getByRole("link", { name: "The subscriber" }).click();
      await page.getByRole("button", { name: "Sign out" }).click();
      await tab.shows("article", /Open\s*$|Open\s+(?!Inner)/);
      expect(tab.errors).toEqual([]);
    },
  );

  test("with our plugin signs in on WordPress's own page, and comes back only to this site", async () => {
    const own = await withPlugin(keepForTest, {}, ({ url }) => ({
      FRONTITY_SOURCE_URL: url,
      FRONTITY_SESSION_SECRET: SESSION_SECRET,
    }));
    await addMembers(own.wordpress, "subscriber");
    const start = `${own.site.url}/_frontis/sign-in?return=`;
    const tab = await browser.open(`${start}/hello-world/`, { javaScriptEnabled: false });
    await tab.page.fill("#user_login", "subscriber");
    await tab.page.fill("#user_pass", "pass of subscriber");
    await tab.page.click("#wp-submit");
    await tab.shows(".account-link", "The subscriber");
    expect(tab.page.url()).toBe(`${own.site.url}/hello-world/`);
    for (const away of ["https://other.example/", "//other.example", "/\\other.example"]) {
      await tab.page.goto(start + encodeURIComponent(away));
      expect(tab.page.url()).toBe(`${own.site.url}/`);
    }
    expect((await own.site.get("/_frontis/signed-in?code=a&state=b")).status).toBe(400);

    await tab.page.click(".account-link");
    await tab.page.getByRole("button", { name: "Sign out" }).click();
    await tab.shows(".account-link", "Sign in");
    await tab.page.goto(start);
    expect(tab.page.url()).toContain("/wp-login.php");
  });
});
