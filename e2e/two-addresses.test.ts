/** WordPress at 127.0.0.1 with our plugin, and the site at `localhost`. */
import { join } from "node:path";
import jwt from "jsonwebtoken";
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { startBrowser } from "./support/browser.ts";
import { KEEPS_MAIL, lastMail, openEditor, signInAt } from "./support/editor.ts";
import { describeWith, root } from "./support/needs.ts";
import { KEY } from "./support/plugin.ts";
import { built, newProject, settingsFile } from "./support/project.ts";
import { clientOf, eventually, frontis, startSite, stoppedAfter } from "./support/site.ts";
import { filesInManual } from "./support/tutorial.ts";
import { newVisitor, SESSION_SECRET } from "./support/visitor.ts";
import { insertPost, newWordPress, setOptions, useClassicTheme } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

/** As Members does, this hides a text from whoever is not signed in. The theme prints a custom field. */
const PLUGINS = `${KEEPS_MAIL}
  add_filter('the_content', fn($html) => get_post_meta(get_the_ID(), 'members', true) && !is_user_logged_in() ? 'No permission' : $html, 95);
  add_shortcode('who', fn() => 'User ' . get_current_user_id());
  add_action('wp_footer', fn() => print '<p id="field">' . get_post_meta(get_queried_object_id(), 'price', true) . '</p>');
  add_action('rest_api_init', fn() => register_rest_route('own/v1', '/address', ['callback' => fn() => [$_SERVER['REMOTE_ADDR'], $_SERVER['HTTP_X_REAL_IP'] ?? ''], 'permission_callback' => '__return_true']));`;

describeWith(["native PHP", "Chromium"], "at two addresses", () => {
  let browser, project;
  beforeAll(async () => {
    const packages = [
      "frontis/wordpress-theme",
      "my-theme",
      "frontis/source",
      "frontis/router",
      "frontis/html2react",
    ];
    const files = {
      ...settingsFile({ packages }),
      "packages/my-theme/package.json": { name: "my-theme", type: "module" },
      ...Object.fromEntries(filesInManual("plugin.md")["Blocks of your own"]),
    };
    [browser, project] = await Promise.all([keep(startBrowser()), keep(newProject(files)).then(built)]);
  });

  describe.each([
    ["WordPress's", false],
    ["ours", true],
  ])("with the Site Address %s", (_, isHomeOurs) => {
    let wordpress, url, port, site, at, env;
    const serve = async () => {
      const started = await keep(startSite(env, { cwd: project.folder, port }));
      site = { ...started, ...clientOf(url) };
    };
    const asEditor = async () => {
      const tab = await keepForTest(browser.open());
      await signInAt(tab, at, wordpress.login);
      return tab;
    };

    beforeAll(async () => {
      port = await freePort();
      url = `http://localhost:${port}`;
      wordpress = await keep(
        newWordPress({
          constants: { FRONTITY_SERVER: url, PREVIEW_AUTH_KEY: KEY, ...(isHomeOurs && { WP_HOME: url }) },
        }),
      );
      at = wordpress.url;
      // This host puts its own name on every request.
      wordpress.addMustUsePlugin("plugins", `$_SERVER['HTTP_HOST'] = '${new URL(at).host}'; ${PLUGINS}`);
      await useClassicTheme(wordpress);
      await wordpress.addPlugin(join(root, "packages/wordpress-plugin"), "frontis.php");
      env = {
        FRONTITY_SOURCE_URL: at,
        FRONTITY_SITE_URL: url,
        FRONTITY_PREVIEW_AUTH_KEY: KEY,
        FRONTITY_SESSION_SECRET: SESSION_SECRET,
        FRONTITY_CACHE_TTL: "3600",
        FRONTITY_TRUST_PROXY: "1",
      };
      await serve();
    });

    test("an editor inserts a block of the project's, previews it, saves, and is told whether that is live", async () => {
      const id = await insertPost(wordpress, {
        post_title: "Offers",
        post_content: "<!-- wp:paragraph --><p>Some words.</p><!-- /wp:paragraph -->",
      });
      const tab = await asEditor();
      const { page } = tab;
      let editor = await openEditor(tab, at, id);
      await editor.setTitle("New offers");
      await page.getByRole("button", { name: /block inserter/i }).click();
      await page.getByRole("searchbox").fill("Offer");
      await page.getByRole("option", { name: "Offer", exact: true }).click();
      await page.evaluate(() => wp.data.dispatch("core/edit-post").openGeneralSidebar("edit-post/block"));
      await page.getByLabel("Heading", { exact: true }).fill("Tea </div> & cake");
      await page.getByLabel("Percent").fill("25");
      await editor
        .canvas()
        .frameLocator('iframe[title="Offer"]')
        .getByText("Tea </div> & cake: 25% off")
        .waitFor();

      const preview = await editor.preview();
      await preview.getByText("Tea </div> & cake: 25% off").waitFor();
      expect([new URL(preview.url()).origin, await preview.content()]).toEqual([
        url,
        expect.stringMatching(/New offers[^]*id="field"/),
      ]);
      await site.get("/offers/");
      await editor.save();
      await page.locator(".components-snackbar").getByText("The change is live").waitFor();
      expect((await site.get("/offers/")).text).toContain("25% off");
      expect(await page.evaluate(() => wp.data.select("core/editor").getCurrentPost().link)).toBe(
        `${url}/offers/`,
      );

      await site.stop();
      await keepForTest({ stop: serve });
      editor = await openEditor(tab, at, id);
      await editor.setTitle("Newest offers");
      await editor.canvas().getByText("has no preview").waitFor();
      await editor.save();
      await page
        .locator(".components-notice")
        .getByText(/may still show the old version.*does not answer/)
        .waitFor();
      expect(await wordpress.php("return get_post($input)->post_content;", id)).toContain('"percent":25');
      expect(await wordpress.php("return Frontis\\test_site_health()['status'];")).toBe("critical");
    });

    test("a preview has unsaved fields and members' text, outlasts a reload, and ends with the sign-in", async () => {
      const id = await insertPost(wordpress, {
        post_status: "draft",
        post_content: "Inner words. [who]",
        meta_input: { members: 1, price: "10" },
      });
      const [link, shared] = await wordpress.php(
        `wp_set_current_user(1);
        add_metadata('post', _wp_put_post_revision(get_post($input), true), 'price', '12');
        return [get_preview_post_link($input), Frontis\\set_shared($input, true)];`,
        id,
      );
      expect(await (await fetch(shared)).text()).toContain("Inner words. User 0");
      const tab = await asEditor();
      await tab.page.goto(link);
      await tab.shows("body", /Inner words\. User 0[^]*12[^]*Preview\./);
      const address = tab.page.url();
      await tab.page.goto(
        address.replace(/frontity_source_auth=.*/, () => `frontity_source_auth=Bearer%20${expired(address)}`),
      );
      await tab.shows("body", "Inner words");
      expect(
        await (await fetch(address.replace(/Bearer%20.*/, `Bearer%20${expired(address)}`))).text(),
      ).not.toContain("Inner words");
      await wordpress.php("WP_Session_Tokens::get_instance(1)->destroy_all();");
      await tab.page.reload();
      expect(await tab.page.content()).not.toContain("Inner words");
    });

    test("a mail leads to the site, where its reader sets a password and is signed in", async () => {
      await setOptions(wordpress, { users_can_register: 1 });
      const visitor = newVisitor(url);
      const post = (path, fields) => visitor.get(path, { method: "POST", body: new URLSearchParams(fields) });
      await post("/wp-login.php?action=register", { user_login: "ana", user_email: "ana@example.com" });
      const link = new URL(/http:\S+action=rp\S*/.exec(await lastMail(wordpress, "ana@example.com"))[0]);
      expect(link.origin).toBe(url);
      await visitor.get(link.pathname + link.search);
      await post("/wp-login.php?action=resetpass", {
        pass1: "pass of ana",
        pass2: "pass of ana",
        rp_key: link.searchParams.get("key"),
      });
      expect((await visitor.signIn("ana")).viewer.name).toBe("ana");
      await wordpress.php(
        "wp_mail('a@example.com', 'Links', home_url('/a/?b=1') . ' ' . admin_url('edit.php') . ' ' . content_url('a.png'));",
      );
      expect(await lastMail(wordpress, "a@example.com")).toBe(
        `${url}/a/?b=1 ${at}/wp-admin/edit.php ${at}/wp-content/a.png`,
      );
    });

    test("WordPress sees the visitor's address, and only on our signed word", async () => {
      const headers = { "x-forwarded-for": "203.0.113.9" };
      expect((await site.get("/wp-json/own/v1/address", { headers })).text).toBe(
        '["203.0.113.9","203.0.113.9"]',
      );
      expect(
        await (
          await fetch(`${at}/?rest_route=/own/v1/address`, {
            headers: { ...headers, "x-frontis-visitor": "a.b.c" },
          })
        ).json(),
      ).toEqual(["127.0.0.1", ""]);
    });

    test("former slugs and sitemaps work, WordPress's own copy is hidden and then redirects, and `check --live` agrees", async () => {
      await wordpress.php("wp_update_post(['ID' => 1, 'post_name' => 'renamed']);");
      expect((await site.get("/hello-world/")).headers.get("location")).toBe(`${url}/renamed/`);
      expect((await site.get("/wp-sitemap.xml")).text).toContain(`<loc>${url}/wp-sitemap-`);
      expect((await site.get("/renamed/")).headers.get("x-robots-tag")).toBeNull();
      const theirs = () => fetch(`${at}/renamed/?a=1`, { redirect: "manual" });
      expect((await theirs()).headers.get("x-robots-tag")).toBe("noindex");
      const check = async () => {
        const { output } = await frontis(["check", "--live", "--json"], { cwd: project.folder, env });
        return JSON.parse(output.slice(output.indexOf("{"))).faults.map(({ kind }) => kind);
      };
      expect(await check()).toEqual([]);
      await setOptions(wordpress, { frontis_settings: { version: 1, redirect: true } });
      expect((await theirs()).headers.get("location")).toBe(`${url}/renamed/?a=1`);
      expect((await site.get("/sample-page/")).status).toBe(200);
      if (isHomeOurs) return;
      await setOptions(wordpress, { active_plugins: [] });
      await site.skip(4000);
      await eventually(async () => expect(await check()).toEqual(["address", "mails", "copy"]));
    });
  });
});

/** The token in a preview's address, as it is a minute later. */
function expired(address) {
  const { iat, exp, ...claims } = jwt.decode(address.split("Bearer%20")[1]);
  return jwt.sign({ ...claims, iat: iat - 100, exp: exp - 100 }, KEY);
}
