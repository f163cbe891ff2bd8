import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { logIn, loginCookie, withPlugin } from "./support/plugin.ts";
import { markup } from "./support/recordings.ts";
import { clientOf, stoppedAfter } from "./support/site.ts";
import { insertPost } from "./support/wordpress.ts";

describeWith(["Chromium"], "in embedded mode, with WordPress at /blog", () => {
  const keep = stoppedAfter();
  let wordpress, site, start, domain, browser;

  beforeAll(async () => {
    // Only the site's own address is given: the source is the same.
    const env = ({ url }) => ({ FRONTITY_SITE_URL: url });
    ({ wordpress, site, start } = await withPlugin(
      keep,
      { path: "/blog", sampleContent: true, constants: { FRONTITY_EMBEDDED: true } },
      env,
    ));
    domain = clientOf(wordpress.url);
    browser = await keep(startBrowser());
  });

  test("WordPress's domain serves our pages, statuses, assets and /graphql, and keeps its own feeds", async () => {
    const tab = await browser.open(`${wordpress.url}/`);
    await tab.page.getByRole("link", { name: "Five ridges before breakfast" }).click();
    await tab.shows("h1", "Five ridges");
    expect([tab.page.url(), tab.loads, tab.errors]).toEqual([
      `${wordpress.url}/five-ridges-before-breakfast/`,
      1,
      [],
    ]);
    expect(tab.queries[0].url()).toContain(`${wordpress.url}/graphql?`);
    expect([
      (await domain.get("/nothing/")).status,
      (await domain.get("/about")).headers.get("location"),
    ]).toEqual([404, "/blog/about/"]);
    expect((await domain.get("/feed/")).headers.get("x-request-id")).toBeNull();
  });

  test.each([true, false])(
    "a form with a file reaches WordPress whole (JavaScript: %s)",
    async (javaScriptEnabled) => {
      wordpress.addMustUsePlugin(
        "echo-form",
        `add_action('rest_api_init', fn() => register_rest_route('contact-form-7/v1', '/contact-forms/1901/feedback', ['methods' => 'POST', 'permission_callback' => '__return_true',
        'callback' => fn($request) => ['status' => 'mail_sent', 'message' => implode('|', [$request['your-name'], ...$request['topics'], file_get_contents($_FILES['attachment']['tmp_name'])])]]));`,
      );
      await insertPost(wordpress, {
        post_type: "page",
        post_title: `Form ${javaScriptEnabled}`,
        post_content: `<!-- wp:html -->${markup("form")}<!-- /wp:html -->`,
      });
      const tab = await browser.open(`${wordpress.url}/form-${javaScriptEnabled}/`, { javaScriptEnabled });
      await tab.page.getByLabel("Your name").fill("O'Neil \\o/");
      for (const label of ["News", "Events"]) await tab.page.getByLabel(label).check();
      await tab.page
        .getByLabel("Attachment")
        .setInputFiles({ name: "note.txt", mimeType: "text/plain", buffer: Buffer.from("A note") });
      await tab.page.getByRole("button", { name: "Send" }).click();
      await tab.shows(".wpcf7-response-output", "O'Neil \\o/|News|Events|A note");
    },
  );

  test("an editor gets the admin bar, and previews on the same domain", async () => {
    const id = await insertPost(wordpress, { post_title: "Unfinished", post_status: "draft" });
    const tab = await browser.open();
    await logIn(tab, wordpress, "profile.php");
    tab.errors.length = 0;
    const response = await tab.visit(`${wordpress.url}/about/`);
    await tab.shows("#wpadminbar", "Edit Page");
    expect([response.headers()["cache-control"], tab.errors]).toEqual(["private, no-store", []]);
    await tab.visit(`${wordpress.url}/?p=${id}&preview=true`);
    await tab.shows("h1", "Unfinished");
    expect((await domain.get("/about/")).text).not.toContain("wpadminbar");
  });

  test("while our server is down, WordPress's theme answers", async () => {
    await site.stop();
    const { status, text } = await domain.get("/about/", {
      headers: { cookie: await loginCookie(wordpress) },
    });
    expect([status, text.includes("wp-block-template-part"), text.includes("frontis-state")]).toEqual([
      200,
      true,
      false,
    ]);
    await start();
    expect((await domain.get("/about/")).text).toContain("frontis-state");
  });
});
