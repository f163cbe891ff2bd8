/** A magazine with events and a small shop, made with `create` and the manual's examples. */
import * as fs from "node:fs";
import { join } from "node:path";
import { startBrowser } from "./support/browser.ts";
import { env as npmEnv, npx } from "./support/install.ts";
import { describeWith } from "./support/needs.ts";
import { scratchFolder, writeFiles } from "./support/project.ts";
import { eventually, frontis, launch, serving, stoppedAfter } from "./support/site.ts";
import { addStore } from "./support/store.ts";
import { filesInManual } from "./support/tutorial.ts";
import { insertPost, newWordPress, readPhp } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

describeWith(["native PHP", "Chromium"], "a client's site", () => {
  let project, browser;
  const command = (args) =>
    launch(process.execPath, [join(project, "node_modules/.bin/frontis"), ...args], {
      cwd: project,
      env: { ...npmEnv, FRONTITY_PORT: "0", FRONTITY_HOST: "127.0.0.1", FRONTITY_SOURCE_TIMEOUT: "60" },
    });
  const edit = (file, from, to) =>
    writeFiles(project, { [file]: fs.readFileSync(join(project, file), "utf8").replace(from, to) });

  beforeAll(async () => {
    const wordpress = await keep(newWordPress());
    wordpress.addMustUsePlugin("events", readPhp("plugins/events.php"));
    await addStore(wordpress);
    for (const [post_title, format, year] of [
      ["Late talk", "talk", 2099],
      ["Old talk", "talk", 2001],
      ["Walk", "walk", 2098],
      ["Early talk", "talk", 2097],
    ])
      await insertPost(wordpress, {
        post_type: "event",
        post_title,
        meta_input: { format, starts: `${year}-05-01` },
      });
    const { folder } = await keep(scratchFolder());
    const { code, output } = await frontis(["create", "site", "--url", wordpress.url, "--no-git"], {
      cwd: folder,
      env: npmEnv,
    });
    expect(code && output).toBe(0);
    project = join(folder, "site");

    const manual = filesInManual("themes.md");
    for (const [name, section] of [
      ["events", "Your own parameters in the URL"],
      ["newsletter", "A form of your own"],
    ])
      writeFiles(join(project, "packages", name), {
        "package.json": { name, type: "module" },
        ...Object.fromEntries(manual[section]),
      });
    edit("frontity.settings.ts", '"frontis/comments",', '$& "frontis/shop", "events", "newsletter",');
    await npx(project, "frontis", "build");
    browser = await keep(startBrowser());
  }, 900_000);

  test("a browser filters its events in place, and fills its cart", async () => {
    const site = await keepForTest(serving(command(["serve"])));
    const tab = await browser.open(`${site.url}/events/`);
    const { page } = tab;
    await tab.shows("main h2", /^Early talk, 2097-05-01\nWalk.*\nLate talk.*$/);
    const select = await page.getByLabel("Format").elementHandle();
    await select.focus();
    await select.selectOption("talk");
    await tab.shows("main h2", /^Early talk.*\nLate talk.*$/);
    expect([page.url(), await select.evaluate((one) => one === document.activeElement)]).toEqual([
      `${site.url}/events/?format=talk`,
      true,
    ]);
    expect(
      tab.queries
        .filter((request) => !(request.url() + request.postData()).includes("Upcoming"))
        .filter((request) => /events/.test(request.url() + request.postData())),
    ).toEqual([]);
    expect((await site.get("/events/?format=walk")).text).toMatch(
      /<\/select><h2>Walk, 2098-05-01<\/h2><\/main>/,
    );

    await page.evaluate(() => frontity.actions.router.set("/product/green-tea/"));
    await page.getByRole("button", { name: "Add to cart" }).click();
    await tab.shows(".shop-total", "$12.50");
    expect([tab.loads, tab.errors]).toEqual([1, []]);
  });

  test("its own form works without JavaScript, with an error that a visitor can read", async () => {
    const site = await keepForTest(serving(command(["serve"])));
    const tab = await browser.open(site.url, { javaScriptEnabled: false });
    for (const [email, outcome] of [
      ["nothing", "That is no e-mail address."],
      ["a@example.com", "Thank you."],
    ]) {
      await tab.page.getByLabel("Your address").fill(email);
      await tab.page.getByRole("button", { name: "Subscribe" }).click();
      await tab.shows("[role=status]", outcome);
    }
    expect((await tab.page.reload()).request().method()).toBe("GET");
  });

  test("`serve --https` installs what makes its certificate", async () => {
    const site = await keepForTest(serving(command(["serve", "--https"]), 170_000));
    const tab = await browser.open(`${site.url}/events/`, { ignoreHTTPSErrors: true });
    expect([tab.page.url(), site.log()]).toEqual([
      expect.stringMatching(/^https:/),
      expect.stringContaining("Installing selfsigned"),
    ]);
  });

  test("`dev` tells of a type error, a component that throws in the browser, and a new .env", async () => {
    const site = await keepForTest(serving(command(["dev"]), 170_000));
    const tab = await browser.open();
    await eventually(() => tab.visit(`${site.url}/events/`), 170_000);
    const overlay = (text) =>
      eventually(
        async () =>
          expect(
            await tab.page.locator("vite-error-overlay").evaluate((one) => one.shadowRoot.textContent),
          ).toMatch(text),
        170_000,
      );
    const logs = (text) => eventually(() => expect(site.log()).toMatch(text), 300_000);
    const file = "packages/events/src/events.tsx";

    edit(file, "  return (", '  if (format === "walk") throw new Error("Spilled");\n  return (');
    await eventually(async () => {
      await tab.visit(`${site.url}/events/`);
      await tab.page.getByLabel("Format").selectOption("walk");
      await tab.page.locator("vite-error-overlay").waitFor({ state: "attached", timeout: 5000 });
    }, 170_000);
    await overlay("Spilled");
    await logs(/In the browser: Error: Spilled[^]*> +9 \| +if \(format[^]*events\.tsx:9:/);

    await tab.visit(`${site.url}/events/`);
    edit(file, "meta.starts", "meta.ends");
    await logs(/events\.tsx:\d+:\d+: error TS2339/);
    await overlay("error TS2339");

    writeFiles(project, { ".env": "PUBLIC_KEY=1" });
    await logs(".env has changed");
  }, 900_000);

  test("`build` fails on a type error, unless the project is older than that check", async () => {
    writeFiles(project, { "packages/events/src/wrong.ts": 'export const count: number = "1";' });
    const strict = command(["build"]);
    expect([await strict.exited, strict.output]).toEqual([
      1,
      expect.stringMatching(/wrong\.ts:1:\d+: error TS2322/),
    ]);
    edit("package.json", '"failOnTypeErrors": true', "");
    const lenient = command(["build"]);
    expect([await lenient.exited, lenient.output]).toEqual([0, expect.stringContaining("error TS2322")]);
  }, 400_000);
});
