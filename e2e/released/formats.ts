/** What a release stored still opens. Each case has that release write it. */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { freePort } from "../../packages/local-wordpress/src/index.ts";
import { startBrowser } from "../support/browser.ts";
import { describeWith, root } from "../support/needs.ts";
import { KEY, purge } from "../support/plugin.ts";
import { built, newProject, run, scratchFolder } from "../support/project.ts";
import { startRedis } from "../support/redis.ts";
import { release, RELEASES } from "../support/released.ts";
import { eventually, startSite, stoppedAfter } from "../support/site.ts";
import { insertPost, newWordPress } from "../support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);

for (const commit of RELEASES)
  describeWith(["the git history", "native PHP", "Chromium", "Redis"], `from the release ${commit}`, () => {
    const { prepareRelease, released, releasedBuild, startReleasedSite } = release(commit);
    let wordpress, env, made;

    beforeAll(async () => {
      await prepareRelease();
      const { folder } = await keep(scratchFolder());
      const script = `const { startWordPress } = await import("./packages/local-wordpress/src/index.ts");
      const { stop, login, php } = await startWordPress({ folder: process.argv[1], engine: "native", sampleContent: true });
      const posts = await php("return wp_list_pluck(get_posts(['post_type' => 'any', 'numberposts' => -1]), 'post_title');");
      console.log(JSON.stringify({ login, posts }));
      await stop();`;
      made = JSON.parse(
        await run(
          process.execPath,
          ["--import", "tsx", "--input-type=module", "-e", script, folder],
          released,
        ),
      );
      wordpress = await keep(newWordPress({ folder }));
      env = {
        FRONTITY_SOURCE_URL: wordpress.url,
        FRONTITY_PREVIEW_AUTH_KEY: KEY,
        FRONTITY_CACHE_TTL: "3600",
      };
    }, 900_000);

    test("the local WordPress has its content and its login", async () => {
      const posts = await wordpress.php(
        "return wp_list_pluck(get_posts(['post_type' => 'any', 'numberposts' => -1]), 'post_title');",
      );
      expect(posts.length).toBeGreaterThan(10);
      expect({ login: wordpress.login, posts }).toEqual(made);
    });

    test("a build is served", async () => {
      const site = await keepForTest(startSite(env, { buildFolder: releasedBuild }));
      expect((await site.get("/about/")).text).toContain("<h1>About</h1>");
    });

    test("its settings and its copy of the theme build, hydrate and navigate", async () => {
      const settings = fs.readFileSync(join(released, "demo/frontity.settings.ts"), "utf8");
      const project = await keepForTest(
        newProject({
          "frontity.settings.ts": settings.replace('"frontis/theme"', '"my-theme"'),
          "packages/my-theme/package.json": { name: "my-theme", type: "module" },
        }),
      );
      fs.cpSync(join(released, "packages/theme/src"), join(project.folder, "packages/my-theme/src"), {
        recursive: true,
      });
      const [site, browser] = [
        await keepForTest(startSite(env, { cwd: (await built(project)).folder })),
        await keepForTest(startBrowser()),
      ];
      const tab = await browser.open(`${site.url}/the-first-frost/`);
      await tab.page.getByRole("link", { name: "About" }).click();
      await tab.shows("h1", "About");
      expect([tab.loads, tab.errors]).toEqual([1, []]);
    });

    test("a held comment in a visitor's browser is shown", async () => {
      await wordpress.php("update_option('comment_moderation', 1);");
      const [port, browser] = [await freePort(), await keepForTest(startBrowser())];
      const before = await keepForTest(startReleasedSite(env, port));
      const tab = await browser.open(`${before.url}/the-first-frost/`);
      await tab.page.getByRole("textbox", { name: "Comment" }).fill("Kept for me");
      await tab.page.getByLabel("Name").fill("Ana");
      await tab.page.getByLabel("Email").fill("ana@example.com");
      await tab.page.getByRole("button", { name: "Post comment" }).click();
      await tab.shows(".own .typed", "Kept for me");
      await before.stop();
      await tab.visit(`${(await keepForTest(startSite(env, { port }))).url}/the-first-frost/`);
      await tab.shows(".own .typed", "Kept for me");
      expect(tab.errors).toEqual([]);
    });

    test("servers of both releases share a Redis: its stored queries, and its purges", async () => {
      const shared = { ...env, FRONTITY_REDIS_URL: (await keepForTest(startRedis(await freePort()))).url };
      const servers = [await keepForTest(startReleasedSite(shared)), await keepForTest(startSite(shared))];
      // A server stores a query once, and may not have reached Redis by then, so each try has a new one.
      await eventually(async () => {
        const query = `{ site { title } } # ${Date.now()}`;
        const extensions = JSON.stringify({
          persistedQuery: { version: 1, sha256Hash: createHash("sha256").update(query).digest("hex") },
        });
        await servers[0].get(`/graphql?${new URLSearchParams({ query, extensions })}`);
        expect((await servers[1].get(`/graphql?${new URLSearchParams({ extensions })}`)).text).toContain(
          "Field Notes",
        );
      }, 60_000);

      const id = await insertPost(wordpress, { post_name: "shared", post_content: "Words 0" });
      const shown = () =>
        Promise.all(servers.map(async (site) => /Words \d/.exec((await site.get("/shared/")).text)?.[0]));
      expect(await shown()).toEqual(["Words 0", "Words 0"]);
      for (const [index, site] of servers.entries()) {
        const words = `Words ${index + 1}`;
        await wordpress.php("wp_update_post($input);", { ID: id, post_content: words });
        await purge(site);
        await eventually(async () => expect(await shown()).toEqual([words, words]));
      }
    });

    test("the plugin's settings and share links last, and either plugin works with either server", async () => {
      const port = await freePort();
      await wordpress.addPlugin(join(released, "packages/wordpress-plugin"), "frontis.php");
      const draft = await insertPost(wordpress, { post_status: "draft", post_content: "Draft text" });
      const post = await insertPost(wordpress, { post_name: "edited", post_content: "Edit 0" });
      const link = await wordpress.php(
        `update_option(Frontis\\OPTION, ['version' => 1, 'server' => $input[0], 'key' => $input[1], 'embedded' => false]);
      return Frontis\\set_shared($input[2], true);`,
        [`http://127.0.0.1:${port}`, KEY, draft],
      );
      const works = async (starting, words) => {
        const site = await keepForTest(starting);
        expect(await (await fetch(link)).text()).toContain("Draft text");
        await site.get("/edited/");
        await wordpress.php("wp_update_post($input);", { ID: post, post_content: words });
        expect((await site.get("/edited/")).text).toContain(words);
        await site.stop();
      };
      await works(startSite(env, { port }), "Edit 1");
      // As an update copies it, which has PHP forget the old code.
      await wordpress.php(
        `require_once ABSPATH . 'wp-admin/includes/file.php';
      add_filter('filesystem_method', fn() => 'direct');
      WP_Filesystem();
      copy_dir($input, WP_PLUGIN_DIR . '/frontis');`,
        join(root, "packages/wordpress-plugin"),
      );
      expect(await wordpress.php("return Frontis\\API_VERSION;")).toBeGreaterThan(1);
      await works(startReleasedSite(env, port), "Edit 2");
      await works(startSite(env, { port }), "Edit 3");
    });
  });
