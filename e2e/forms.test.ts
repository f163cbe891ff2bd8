import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import { built, DEFAULT_PACKAGES, newProject, settingsFile } from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { markup, recording } from "./support/recordings.ts";
import { startSite, stoppedAfter } from "./support/site.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

describeWith(["Chromium"], "a Contact Form 7 form in the browser", () => {
  const keep = stoppedAfter();
  const keepForTest = stoppedAfter(afterEach);
  const ids = {};
  let wordpress, proxy, site, browser, sent, referer, replies;

  beforeAll(async () => {
    wordpress = await keep(newWordPress());
    const turnstile = markup("default-form").replace(
      "</form>",
      '<div class="cf-turnstile" data-sitekey="turnstile-key"></div></form>',
    );
    const choice = (name, label) =>
      `<label><input type="checkbox" name="${name}" value="${label}" />${label}</label>`;
    const scripted = markup("default-form").replace(
      "</form>",
      `<span class="wpcf7-exclusive-checkbox">${choice("side", "Left")}${choice("side", "Right")}</span>
      <span class="has-free-text">${choice("how[]", "Other")}<input name="_wpcf7_free_text_how" class="wpcf7-free-text" /></span>
      <span class="wpcf7-character-count down" data-target-name="your-name" data-starting-value="40">40</span></form>`,
    );
    const pages = {
      scripted,
      new: markup("form"),
      old: markup("legacy-form"),
      two: markup("form") + markup("default-form"),
      turnstile,
    };
    for (const [name, html] of Object.entries(pages))
      ids[name] = await insertPost(wordpress, {
        post_type: "page",
        post_title: name,
        post_content: `<!-- wp:html -->${html}<!-- /wp:html -->`,
      });
    proxy = await keep(startProxy(wordpress.url));
    proxy.intercept = async (request, response, pass) => {
      if (request.method !== "POST") return pass();
      referer = request.headers.referer;
      sent.push(
        await new Response(Buffer.concat(await request.toArray()), { headers: request.headers }).formData(),
      );
      const reply = replies.shift();
      return reply ? { status: 200, body: JSON.stringify(reply) } : void response.destroy();
    };
    site = await keep(startSite({ FRONTITY_SOURCE_URL: proxy.url }));
    browser = await keep(startBrowser());
  });
  beforeEach(() => void (sent = []));
  const answerWith = (...names) => (replies = names.map((name) => recording(name).body));

  test.each([
    ["new", true, ""],
    ["old", true, "legacy-"],
    ["new", false, ""],
  ])(
    "the %s markup fails validation, is corrected and is sent with a file (JavaScript: %s)",
    async (name, javaScriptEnabled, prefix) => {
      answerWith(`${prefix}validation_failed`, `${prefix}mail_sent`);
      replies[0].quiz = { sum: ["What is 4+4?", "a new hash"] };
      const tab = await keepForTest(browser.open(`${site.url}/${name}/`, { javaScriptEnabled }));
      const { page } = tab;
      const field = (fieldName) => page.locator(`[name="${fieldName}"]`);
      await field("your-email").fill("not-an-email");
      await field("your-message").fill("Line one\n</textarea><b>two");
      await field("languages[]").selectOption(["English", "日本語"]);
      for (const label of ["News", "Q&A", "I accept"]) await page.getByLabel(label).check();
      await page.getByRole("radio", { name: "Phone" }).check();
      await page.getByRole("button", { name: "Send" })[javaScriptEnabled ? "dblclick" : "click"]();

      await tab.shows("[role=status]", "One or more fields have an error");
      expect(await field("your-email").getAttribute("aria-invalid")).toBe("true");
      await tab.shows(
        `[role=alert][id="${await field("your-email").getAttribute("aria-describedby")}"]`,
        /e-?mail address/,
      );
      await tab.shows(".wpcf7-quiz-label", "What is 4+4?");
      if (javaScriptEnabled) expect(await page.evaluate(() => document.activeElement.name)).toBe("your-name");
      expect(sent).toHaveLength(1);

      await field("your-email").fill("ana@example.org");
      await field("attachment").setInputFiles({
        name: "note.txt",
        mimeType: "text/plain",
        buffer: Buffer.from("A note"),
      });
      await page.getByRole("button", { name: "Send" }).click();
      await tab.shows("[role=status]", "It has been sent");
      if (!javaScriptEnabled) await page.reload().then(() => tab.shows("[role=status]", "It has been sent"));
      expect(sent).toHaveLength(2);
      const { attachment, ...fields } = Object.fromEntries(
        [...sent[1].keys()].map((key) => [key, sent[1].getAll(key)]),
      );
      expect(fields).toMatchObject({
        "your-email": ["ana@example.org"],
        "your-message": [expect.stringMatching(/^Line one\r?\n<\/textarea><b>two$/)],
        "languages[]": ["English", "日本語"],
        "topics[]": ["News", "Q&A"],
        "reply-by": ["Phone"],
        consent: ["1"],
        guests: ["2"],
        source: ["website"],
        _wpcf7_quiz_answer_sum: ["a new hash"],
      });
      expect([attachment[0].name, await attachment[0].text()]).toEqual(["note.txt", "A note"]);
      expect([
        await field("your-message").inputValue(),
        await page.getByLabel("News").isChecked(),
        await page.locator(".wpcf7-not-valid-tip").count(),
        tab.errors,
      ]).toEqual(["", false, 0, []]);
    },
  );

  test("exclusive boxes, a free text and a counter work, and the plugin learns which page was sent", async () => {
    answerWith("spam", "mail_sent");
    const tab = await keepForTest(browser.open(`${site.url}/scripted/?frontity_secret=1`));
    const { page } = tab;
    await page.locator("[name=your-name]").fill("Ana");
    await tab.shows(".wpcf7-character-count", /^37$/);
    for (const name of ["Right", "Left"]) await page.getByRole("checkbox", { name }).check();
    await page.getByRole("textbox", { name: "Other" }).fill("A friend");
    for (const message of ["an error", "has been sent"]) {
      await page.locator("form.wpcf7-form").getByRole("button").click();
      await tab.shows(".wpcf7-response-output", message);
      await page.getByRole("checkbox", { name: "Other" }).uncheck();
    }
    const names = ["side", "how[]", "_wpcf7_free_text_how", "_wpcf7_container_post"];
    expect(sent.map((form) => names.map((name) => form.getAll(name).join()))).toEqual([
      ["Left", "Other", "A friend", String(ids.scripted)],
      ["Left", "", "", String(ids.scripted)],
    ]);
    expect([referer, tab.errors]).toEqual([`${wordpress.url}/scripted/`, []]);
  });

  test("two forms keep apart, code can fill one, and a lost answer keeps the text", async () => {
    answerWith();
    const tab = await keepForTest(browser.open(`${site.url}/two/`));
    const [first, second] = await tab.page.locator("form.wpcf7-form").all();
    await tab.page.evaluate(() => frontity.actions.cf7.changeInputValue(1901, "your-name", "From code"));
    await second.locator("[name=your-name]").fill("Typed");
    await second.getByRole("button").click();
    await tab.shows(".wpcf7-response-output", /^\n.*may or may not have arrived/);
    expect([
      await first.locator("[name=your-name]").inputValue(),
      await second.locator("[name=your-name]").inputValue(),
      sent.length,
    ]).toEqual(["From code", "Typed", 1]);

    answerWith("mail_sent");
    const status = await tab.page.evaluate(() =>
      frontity.actions.cf7
        .sendForm({ id: 7, fields: { topics: ["a", "b"] } })
        .then(() => frontity.state.cf7.forms[7].status),
    );
    expect([status, sent[1].getAll("topics[]")]).toEqual(["sent", ["a", "b"]]);
  });

  test("Turnstile and reCAPTCHA give each submission a token of its own", async () => {
    const project = await built(
      await keepForTest(
        newProject(
          settingsFile({ state: { cf7: { recaptchaSiteKey: "google-key" } }, packages: DEFAULT_PACKAGES }),
        ),
      ),
    );
    const guarded = await keepForTest(startSite({ FRONTITY_SOURCE_URL: proxy.url }, { cwd: project.folder }));
    const tab = await keepForTest(browser.open());
    const stub = (pattern, body) =>
      tab.page.route(pattern, (route) => route.fulfill({ contentType: "text/javascript", body }));
    await stub(
      /recaptcha\/api\.js\?render=google-key/,
      `{ let n = 0; window.grecaptcha = { ready: (run) => run(), execute: async (key, { action }) => [key, action, ++n].join() }; }`,
    );
    await stub(
      /turnstile\/v0\/api\.js/,
      `{ let input; window.turnstile = {
      render: (box, options) => box.append(input = Object.assign(document.createElement("input"), { type: "hidden", name: options["response-field-name"], value: options.sitekey })),
      reset: () => (input.value += " again"), remove() {} }; }`,
    );
    await tab.visit(`${guarded.url}/turnstile/`);
    await tab.page.locator("[name=_wpcf7_turnstile_response]").waitFor({ state: "attached" });
    answerWith("spam", "mail_sent");
    for (const message of ["an error", "has been sent"]) {
      await tab.page.locator("form.wpcf7-form").getByRole("button").click();
      await tab.shows(".wpcf7-response-output", message);
    }
    expect(
      sent.map((form) => [form.get("_wpcf7_turnstile_response"), form.get("_wpcf7_recaptcha_response")]),
    ).toEqual([
      ["turnstile-key", "google-key,contactform,1"],
      ["turnstile-key again", "google-key,contactform,2"],
    ]);
  });
});
