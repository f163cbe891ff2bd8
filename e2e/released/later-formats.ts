/** The formats that the second release added still open. Each case has that release write it. */
import * as fs from "node:fs";
import { join } from "node:path";
import { freePort } from "../../packages/local-wordpress/src/index.ts";
import { describeWith, root } from "../support/needs.ts";
import {
  DEFAULT_PACKAGES,
  built,
  newProject,
  run,
  scratchFolder,
  settingsFile,
  writeFiles,
} from "../support/project.ts";
import { startProxy } from "../support/proxy.ts";
import { startRedis } from "../support/redis.ts";
import { release, RELEASES } from "../support/released.ts";
import { bin, startSite, stoppedAfter } from "../support/site.ts";
import { newWordPress, readPhp } from "../support/wordpress.ts";

const keep = stoppedAfter();
const { prepareRelease, released, releasedBin, releasedBuild, startReleasedSite } = release(RELEASES[1]);

describeWith(["the git history", "Redis"], `from the release ${RELEASES[1]}`, () => {
  let wordpress, env;
  const frontisOf = (program, args, cwd = root) => run(process.execPath, [program, ...args], cwd, env);

  beforeAll(async () => {
    await prepareRelease();
    wordpress = await keep(newWordPress());
    wordpress.addMustUsePlugin("types", readPhp("custom-types.php"));
    await wordpress.php(readPhp("plain-posts.php"), [0, 4]);
    env = { FRONTITY_SOURCE_URL: wordpress.url };
  }, 900_000);

  test("a cursor goes on", async () => {
    const query =
      "query ($cursor: String) { posts(perPage: 2, cursor: $cursor) { nextCursor items { title } } }";
    const { nextCursor: cursor } = (await (await keep(startReleasedSite(env))).data(query)).posts;
    expect((await (await keep(startSite(env))).data(query, { cursor })).posts.items).toEqual([
      { title: "Post 2" },
      { title: "Post 1" },
    ]);
  });

  test("its entries in Redis carry an upgrade during an outage of WordPress", async () => {
    const proxy = await keep(startProxy(wordpress.url));
    const { url } = await keep(startRedis(await freePort()));
    const shared = { FRONTITY_SOURCE_URL: proxy.url, FRONTITY_REDIS_URL: url, FRONTITY_CACHE_TTL: "3600" };
    const query = '{ post(slug: "post-1", type: "post") { title content } }';
    const before = await (await keep(startReleasedSite(shared))).data(query);
    proxy.intercept = () => ({ status: 500 });
    expect(await (await keep(startSite(shared))).data(query)).toEqual(before);
  });

  test("its export is brought up to date", async () => {
    const out = join((await keep(scratchFolder())).folder, "site");
    await frontisOf(releasedBin, ["export", "--out", out, "--build-folder", releasedBuild]);
    await wordpress.php("wp_delete_post(url_to_postid('/post-0/'), true);");
    await frontisOf(bin, ["export", "--out", out, "--build-folder", ".frontis/test-build"]);
    expect(["post-0", "post-1"].map((name) => fs.existsSync(join(out, name, "index.html")))).toEqual([
      false,
      true,
    ]);
  });

  test("its schema file builds, and gives its types", async () => {
    const project = await keep(newProject(settingsFile({ packages: DEFAULT_PACKAGES })));
    await frontisOf(releasedBin, ["pull"], project.folder);
    const site = await keep(startSite(env, { cwd: (await built(project)).folder }));
    expect(await site.data("{ acmeFilms { total } }")).toEqual({ acmeFilms: { total: 0 } });
  });

  test("its record of a migration is undone", async () => {
    const { folder } = await keep(scratchFolder());
    const manifest = JSON.stringify({ dependencies: { frontity: "^1.17.2" } });
    writeFiles(folder, { "package.json": manifest, ...settingsFile({ packages: [] }) });
    const script = `const { setAside } = await import("./dist/packages/cli/src/steps/migration.js");
      const { Changes } = await import("./dist/packages/cli/src/steps/changes.js");
      setAside(process.argv[1], new Changes(), ["package.json"]);`;
    await run(process.execPath, ["--input-type=module", "-e", script, folder], released);
    writeFiles(folder, { "package.json": {} });
    await frontisOf(bin, ["migrate", "--undo"], folder);
    expect(fs.readFileSync(join(folder, "package.json"), "utf8")).toBe(manifest);
  });
});
