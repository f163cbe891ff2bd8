import { readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startBrowser } from "./support/browser.ts";
import { describeWith } from "./support/needs.ts";
import {
  built,
  DEFAULT_PACKAGES,
  newProject,
  settingsFile,
  typeCheck,
  writeFiles,
} from "./support/project.ts";
import { eventually, frontis, startDev, startSite, stoppedAfter } from "./support/site.ts";
import { tutorialFiles, tutorialSteps } from "./support/tutorial.ts";
import { insertPost, newWordPress } from "./support/wordpress.ts";

describeWith(["Chromium"], "the tutorial's theme", () => {
  const keep = stoppedAfter();
  let env, browser, wordpress;
  beforeAll(async () => {
    wordpress = await keep(newWordPress({ sampleContent: true }));
    env = { FRONTITY_SOURCE_URL: wordpress.url };
    browser = await keep(startBrowser());
  });

  test("builds, type-checks, and shows posts and its own kind of Data with one request a link", async () => {
    const { folder } = await built(await keep(newProject(tutorialFiles())));
    await typeCheck(folder);
    const site = await keep(startSite(env, { cwd: folder }));
    expect((await site.get("/tea/3/")).text).toMatch(/>Tea<\/title>.*<h1>Wait 180 seconds<\/h1>/);
    const tab = await browser.open(site.url);
    await tab.page.getByRole("link", { name: "Make tea" }).click();
    await tab.shows("h1", "Wait 240 seconds");
    expect(await tab.page.evaluate(() => frontity.state.source.get("/tea/4/").isTea)).toBe(true);
    await tab.page.goBack();
    await tab.page.getByRole("link", { name: "Boots & blisters: a truce" }).click();
    await tab.shows("article", "Tell someone your route");
    expect([tab.queries.length, tab.loads, tab.errors]).toEqual([2, 1, []]);
  });

  test("can be followed in order while `dev` runs, and survives a change of branch", async () => {
    const { folder } = await keep(
      newProject({
        ...settingsFile({ packages: [...DEFAULT_PACKAGES, "small-theme"] }, "ts"),
        "packages/small-theme/package.json": { name: "small-theme" },
        "packages/small-theme/src/index.ts": "export default {};",
      }),
    );
    const source = join(folder, "packages/small-theme/src");
    const site = await keep(startDev(folder, env));
    await site.get("/");
    rmSync(join(source, "index.ts"));
    for (const [title, files] of Object.entries(tutorialSteps())) {
      for (const [name, code] of files) {
        if (name.endsWith(".php")) wordpress.addMustUsePlugin("events", code);
        else writeFiles(folder, { [name]: code });
        await sleep(300);
        await site.get("/");
      }
      if (title !== "Use a custom type") continue;
      await insertPost(wordpress, {
        post_type: "event",
        post_title: "Tasting",
        meta_input: { free_seats: 7 },
      });
      expect((await frontis(["pull"], { cwd: folder, env })).code).toBe(0);
    }
    await insertPost(wordpress, {
      post_name: "quoted",
      post_content:
        '<!-- wp:quote --><blockquote class="wp-block-quote" id="q"><p>Said</p></blockquote><!-- /wp:quote -->',
    });
    const works = async () => {
      await eventually(
        async () =>
          expect((await site.get("/quoted/")).text).toContain(
            '<aside id="q"><p>Said</p><p>Tasting: 7 seats left</p>',
          ),
        40_000,
      );
      const tab = await browser.open(`${site.url}/quoted/`);
      await tab.page.evaluate(() => frontity.actions.router.set("/tea/2/"));
      await tab.shows("h1", "Wait 120 seconds");
      await tab.page.close();
    };
    await works();
    await typeCheck(folder);

    renameSync(source, join(folder, "away"));
    await eventually(async () => expect((await site.get("/")).text).toContain("which has no entry"));
    renameSync(join(folder, "away"), source);
    await works();
  }, 300_000);

  test("in `dev`, edits keep the state, errors show their source line, and hooks and settings stay fresh", async () => {
    const { folder } = await keep(newProject(tutorialFiles()));
    const source = "packages/small-theme/src";
    const edit = (file, from, to) =>
      writeFiles(folder, { [file]: readFileSync(join(folder, file), "utf8").replace(from, to) });
    const site = await keep(startDev(folder, env));
    const tab = await browser.open(`${site.url}/tea/1/`);
    await tab.page.evaluate(() => (frontity.state.theme.kept = "yes"));

    edit(`${source}/page.tsx`, "`Wait", "`Brew for");
    await tab.shows("h1", "Brew for 60 seconds");
    edit(`${source}/index.ts`, 'autoPrefetch: "hover"', 'autoPrefetch: "hover", added: 1');
    await tab.page.waitForFunction(() => frontity.state.theme.added === 1);
    expect([await tab.page.evaluate(() => frontity.state.theme.kept), tab.loads, tab.errors]).toEqual([
      "yes",
      1,
      [],
    ]);
    expect((await site.get("/tea/1/")).text).toContain("Brew for 60 seconds");

    edit(
      `${source}/page.tsx`,
      "  if (isTea",
      '  if (link === "/tea/2/") throw new Error("Spilled");\n  if (isTea',
    );
    await eventually(async () =>
      expect((await site.get("/tea/2/")).text).toMatch(/Spilled[^]*page\.tsx:14:/),
    );

    writeFiles(folder, { [`${source}/more.graphql`]: "query More { site { nothing } }" });
    await eventually(async () =>
      expect((await site.get("/")).text).toMatch(/more\.graphql:1:21: Cannot query field/),
    );
    edit(`${source}/more.graphql`, "nothing", "title");
    await eventually(() =>
      expect(readFileSync(join(folder, source, "graphql.generated.ts"), "utf8")).toContain("useMoreQuery"),
    );

    edit("frontity.settings.ts", "packages:", 'state: { frontity: { title: "Changed" } }, packages:');
    await eventually(
      async () => expect(await tab.page.evaluate(() => frontity.state.frontity.title)).toBe("Changed"),
      30_000,
    );

    // A page whose modules were cut off by the restart catches up too.
    await tab.page.route("**/@id/**", (route) => route.abort(), { times: 1 });
    await tab.page.reload();
    edit("frontity.settings.ts", "Changed", "Again");
    await tab.page.waitForFunction(() => window.frontity?.state.frontity.title === "Again");
    expect(await site.stop()).toBe(0);
  });
});
