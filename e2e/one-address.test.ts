/** Frontis at WordPress's own address. Browsers reach it over TLS at `localhost`, and it reaches WordPress's host over TLS at 127.0.0.1. */
import * as fs from "node:fs";
import { join } from "node:path";
import { freePort } from "../packages/local-wordpress/src/index.ts";
import { startBrowser } from "./support/browser.ts";
import { KEEPS_MAIL, lastMail, openEditor, signInAt } from "./support/editor.ts";
import { describeWith, root } from "./support/needs.ts";
import { scratchFolder } from "./support/project.ts";
import { eventually, frontis, startSite, stoppedAfter, THEME_BUILD } from "./support/site.ts";
import { certificateFor, startTls } from "./support/tls.ts";
import { insertPost, newWordPress, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

describeWith(["native PHP", "Chromium"], "at WordPress's own address", () => {
  let wordpress, browser, site, url, env, host;
  const open = () => keepForTest(browser.open(undefined, { ignoreHTTPSErrors: true }));
  const textAt = async (path) => (await (await open()).page.request.get(url + path)).text();

  beforeAll(async () => {
    const [certificate, { folder }] = await Promise.all([certificateFor("localhost"), keep(scratchFolder())]);
    fs.writeFileSync(join(folder, "authority.pem"), certificate.cert);
    const forwarded = () => ({ "x-forwarded-proto": "https", "x-forwarded-for": "203.0.113.5" });
    url = `https://localhost:${(await keep(startTls(certificate, () => site.url, forwarded))).port}`;
    [wordpress, browser] = await Promise.all([
      keep(newWordPress({ constants: { WP_HOME: url, WP_SITEURL: url } })),
      keep(startBrowser()),
    ]);
    wordpress.addMustUsePlugin("host", `$_SERVER['HTTPS'] = 'on'; ${KEEPS_MAIL}`);
    host = await keep(startTls(certificate, () => wordpress.url));
    env = {
      FRONTITY_SOURCE_URL: url,
      FRONTITY_SOURCE_ADDRESS: `127.0.0.1:${host.port}`,
      NODE_EXTRA_CA_CERTS: join(folder, "authority.pem"),
    };
  });

  describe.each([
    ["WordPress's theme", THEME_BUILD],
    ["a React theme", undefined],
  ])("under %s", (name, buildFolder) => {
    beforeAll(
      async () =>
        (site = await keep(
          startSite({ ...env, FRONTITY_TRUST_PROXY: "1", FRONTITY_CACHE_TTL: "3600" }, { buildFolder }),
        )),
    );

    test("an editor signs in, previews and saves, and with no plugin the change shows at once", async () => {
      const id = await insertPost(wordpress, {
        post_title: `Old ${name}`,
        post_content: "Some words to read.",
      });
      const link = await wordpress.php("return wp_make_link_relative(get_permalink($input));", id);
      const tab = await open();
      await signInAt(tab, url, wordpress.login);
      const editor = await openEditor(tab, url, id);
      expect(await textAt(link)).toContain("Old ");
      await editor.setTitle("Newer title");
      const preview = await editor.preview();
      await preview.reload();
      expect([await preview.textContent("h1"), await preview.locator("#wpadminbar").isVisible()]).toEqual([
        "Newer title",
        true,
      ]);
      for (const path of [link, preview.url().slice(url.length)])
        expect(await textAt(path)).not.toContain("Newer title");
      await editor.save();
      expect(await textAt(link)).toContain("Newer title");
      const viewer = await tab.page.request.post(`${url}/graphql`, { data: { query: "{ viewer { id } }" } });
      expect(await viewer.json()).toEqual({ data: { viewer: { id: 1 } } });
      // The Customizer shows WordPress's own page.
      const inEditor = await tab.page.request.get(`${url}/?customize_changeset_uuid=${crypto.randomUUID()}`);
      expect(await inEditor.text()).toContain("customize-preview");
    });

    test("what is not ours passes untouched", async () => {
      await wordpress.php(`wp_mkdir_p(ABSPATH . '.well-known'); file_put_contents(ABSPATH . '.well-known/proof', 'Ours');
        file_put_contents(WP_PLUGIN_DIR . '/own.php', '<?php setcookie("a", "1", 0, "/wp-admin"); header("Cache-Control: max-age=7"); echo $_SERVER["HTTP_HOST"], " ", $_SERVER["HTTP_X_REAL_IP"], " ", strlen($_SERVER["QUERY_STRING"]);');`);
      const { request } = (await open()).page;
      const own = await request.get(`${url}/wp-content/plugins/own.php?${"a".repeat(5000)}`);
      expect([await own.text(), own.headers()]).toMatchObject([
        `${new URL(url).host} 203.0.113.5 5000`,
        { "cache-control": "max-age=7", "set-cookie": "a=1; path=/wp-admin" },
      ]);
      expect([await textAt("/.well-known/proof"), await textAt("/xmlrpc.php")]).toEqual([
        "Ours",
        expect.stringContaining("XML-RPC server"),
      ]);
      expect((await request.get(`${url}/wp-cron.php`)).status()).toBe(200);
      expect((await request.get(`${url}/wp-admin/`, { maxRedirects: 0 })).headers().location).toContain(
        `${url}/wp-login.php`,
      );
    });
  });

  test("an upload is under the host's limits, and not ours", async () => {
    const tab = await open();
    await signInAt(tab, url, wordpress.login);
    const { request } = tab.page;
    const nonce = await (await request.get(`${url}/wp-admin/admin-ajax.php?action=rest-nonce`)).text();
    const file = { name: "long.txt", mimeType: "text/plain", buffer: Buffer.alloc(40 << 20, "a line\n") };
    const made = await (
      await request.post(`${url}/wp-json/wp/v2/media`, {
        headers: { "x-wp-nonce": nonce },
        multipart: { file },
      })
    ).json();
    expect((await (await request.get(made.source_url)).body()).equals(file.buffer)).toBe(true);
  });

  test("a visitor registers by mail and signs in, and cannot empty the cache", async () => {
    await setOptions(wordpress, { users_can_register: 1 });
    const tab = await open();
    const { page } = tab;
    await page.request.post(`${url}/wp-login.php?action=register`, {
      form: { user_login: "ana", user_email: "ana@example.com" },
    });
    const link = /https:\S+action=rp\S*/.exec(await lastMail(wordpress, "ana@example.com"))[0];
    expect(link.startsWith(url)).toBe(true);
    await page.goto(link);
    await eventually(async () => expect(await page.inputValue("#pass1")).not.toBe(""));
    const password = await page.inputValue("#pass1");
    await page.getByRole("button", { name: "Save Password" }).click();
    await page.getByText("has been reset").waitFor();
    await signInAt(tab, url, { user: "ana", password });
    const timing = async () =>
      (await (await open()).page.request.get(`${url}/sample-page/`)).headers()["server-timing"];
    await timing();
    expect((await page.request.post(`${url}/wp-admin/profile.php`, { form: { a: "1" } })).status()).toBe(200);
    expect(await timing()).toContain("desc=hit");
  });

  test("`check --live` passes it, and names a proxy that is not declared", async () => {
    const check = async () => {
      const { output } = await frontis(["check", "--live", "--json"], { cwd: join(root, "demo"), env });
      return JSON.parse(output.slice(output.indexOf("{"))).faults.map(({ kind }) => kind);
    };
    expect(await check()).toEqual([]);
    const declared = site;
    await keepForTest({ stop: () => (site = declared) });
    site = await keepForTest(startSite(env));
    expect(await check()).toEqual(["https", "proxy"]);
  });

  test("a certificate for another name, a loop and a host that cannot do this each get a clear error", async () => {
    const other = await keepForTest(startSite({ ...env, FRONTITY_SOURCE_URL: "https://other.example" }));
    await eventually(() => expect(other.log()).toContain("certificate is not valid for other.example"));
    const port = await freePort();
    const looping = await keepForTest(
      startSite(
        { FRONTITY_SOURCE_URL: "http://site.example", FRONTITY_SOURCE_ADDRESS: `127.0.0.1:${port}` },
        { port },
      ),
    );
    await eventually(() =>
      expect(looping.log()).toMatch(/is this Frontis server itself.*FRONTITY_SOURCE_ADDRESS/),
    );
    expect((await looping.raw("/wp-admin/", { host: "site.example" })).status).toBe(508);
    expect(
      await frontis(["deploy", "--to", "vercel", "--dry-run"], { cwd: join(root, "demo"), env }),
    ).toMatchObject({ code: 1, output: expect.stringContaining("Use a container") });
  });
});
