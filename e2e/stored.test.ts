/** What users stored with a release still opens. `samples/` has each format as that release wrote it. */
import * as fs from "node:fs";
import { join } from "node:path";
import { writeUnlessEdited } from "../packages/deploy/src/files.ts";
import { ExportFolder } from "../packages/export/src/folder.ts";
import { openSession } from "../server/context/session.ts";
import { outcomeNamed } from "../server/render/outcomes.ts";
import { startBrowser } from "./support/browser.ts";
import { describeWith, root } from "./support/needs.ts";
import { KEY } from "./support/plugin.ts";
import { built, newProject, scratchFolder, writeFiles } from "./support/project.ts";
import { sample } from "./support/samples.ts";
import { eventually, frontis, startSite, stoppedAfter } from "./support/site.ts";
import { insertPost, newWordPress, readPhp } from "./support/wordpress.ts";

const keep = stoppedAfter();
const newFolder = async (files) => {
  const { folder } = await keep(scratchFolder());
  writeFiles(folder, files);
  return folder;
};

test("a session's cookie", async () => {
  const key = { secret: KEY, audience: "https://wordpress.example" };
  expect(await openSession(key, sample("session-cookie.txt"))).toMatchObject({
    cookies: { wordpress_logged_in_1: "ana%7C1" },
    nonce: "0123456789",
  });
});

test("a form's outcome", async () => {
  expect(await outcomeNamed({ config: { sessionSecret: KEY } }, sample("outcome.txt"))).toEqual({
    name: "comment",
    value: { isOnHold: true },
  });
});

test("the record of `deploy` tells its own files from edited ones", async () => {
  for (const [Dockerfile, kept] of [
    ["FROM node:22\n", []],
    ["FROM mine\n", ["Dockerfile"]],
  ]) {
    const folder = await newFolder({ ".frontis/deployed-1.json": sample("deployed.json"), Dockerfile });
    expect(writeUnlessEdited(folder, { Dockerfile: "FROM newer\n" })).toEqual(kept);
  }
});

test("the record of an export says which files to remove", async () => {
  const folder = await newFolder({
    "site/.frontis-export.json": sample("export.json"),
    "site/post-0/index.html": "Gone",
    "site/mine.txt": "Mine",
  });
  const site = new ExportFolder(join(folder, "site"));
  site.add("index.html", Buffer.from("Home"));
  site.commit();
  expect(fs.readdirSync(join(folder, "site"))).toEqual([".frontis-export.json", "index.html", "mine.txt"]);
});

test("a migration is undone", async () => {
  const cwd = await newFolder({
    ".frontis/before-migration/record.json": sample("migration.json"),
    ".frontis/before-migration/0": { name: "before" },
    "package.json": { name: "after" },
  });
  expect(await frontis(["migrate", "--undo"], { cwd })).toMatchObject({ code: 0 });
  expect(fs.readFileSync(join(cwd, "package.json"), "utf8")).toBe('{"name":"before"}');
});

test("the local WordPress keeps its content and its login", async () => {
  const folder = await newFolder({});
  const first = await keep(newWordPress({ folder }));
  await insertPost(first, { post_title: "Kept", import_id: 900 });
  await first.stop();
  expect(fs.existsSync(join(folder, "database/.ht.sqlite"))).toBe(true);
  writeFiles(folder, { "site.json": sample("local-wordpress.json") });
  const second = await keep(newWordPress({ folder }));
  expect(second.login.password).toBe(JSON.parse(sample("local-wordpress.json")).password);
  expect(await second.php("return get_post(900)->post_title;")).toBe("Kept");
});

describeWith(["Chromium"], "in a project with the release's settings and schema file", () => {
  let wordpress, site, browser;
  beforeAll(async () => {
    [wordpress, browser] = await Promise.all([keep(newWordPress()), keep(startBrowser())]);
    wordpress.addMustUsePlugin("types", readPhp("custom-types.php"));
    await wordpress.php(readPhp("plain-posts.php"), [0, 4]);
    const project = await keep(
      newProject({
        "frontity.settings.ts": sample("settings.ts.txt"),
        "frontis.schema.graphql": sample("site-schema.txt"),
      }),
    );
    const env = { FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_PREVIEW_AUTH_KEY: KEY };
    site = await keep(startSite(env, { cwd: (await built(project)).folder }));
  });

  test("the site's own types", async () => {
    expect(await site.data("{ acmeFilms { total } }")).toEqual({ acmeFilms: { total: 0 } });
  });

  test("a cursor goes on", async () => {
    const query = "query ($cursor: String) { posts(perPage: 2, cursor: $cursor) { items { title } } }";
    expect((await site.data(query, { cursor: sample("cursor.txt") })).posts.items).toEqual([
      { title: "Post 2" },
      { title: "Post 1" },
    ]);
  });

  test("a held comment is shown", async () => {
    const tab = await browser.open(`${site.url}/`);
    const stored = sample("held-comments.json");
    await tab.page.clock.setSystemTime(JSON.parse(stored).held[0].timestamp);
    await tab.page.evaluate((text) => (localStorage["frontis:comments"] = text), stored);
    await tab.visit(`${site.url}/hello-world/`);
    await tab.shows(".own .typed", "Kept for me");
  });

  test("a scroll position is restored", async () => {
    const tab = await browser.open();
    await tab.page.addInitScript((text) => {
      const { key } = navigation.currentEntry;
      const positions = JSON.parse(text.replace(/"[^"]+":700/, `"${key}":700`));
      sessionStorage["frontis:scroll:1"] = JSON.stringify({ ...positions, resume: key });
    }, sample("scroll.json"));
    await tab.visit(`${site.url}/post-1/`);
    await eventually(async () => expect(await tab.page.evaluate(() => scrollY)).toBe(700));
  });

  test("the plugin's settings, and a share link", async () => {
    const { link, meta } = JSON.parse(sample("share-link.json"));
    const settings = JSON.parse(sample("plugin-settings.json").replace("SERVER", site.url));
    await wordpress.php("update_option('frontis_settings', $input);", settings);
    const draft = { import_id: 900, post_status: "draft", post_content: "Draft text" };
    await insertPost(wordpress, { ...draft, meta_input: { _frontis_share: meta } });
    await wordpress.addPlugin(join(root, "packages/wordpress-plugin"), "frontis.php");
    const response = await fetch(wordpress.url + link);
    expect([new URL(response.url).origin, await response.text()]).toEqual([
      site.url,
      expect.stringContaining("Draft text"),
    ]);
  });
});
