/** `frontis deploy`: one suite on each host's runtime. Nothing is sent to a real host. */
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text as textOf } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { startBrowser } from "./support/browser.ts";
import { env as npmEnv } from "./support/install.ts";
import { describeWith, root } from "./support/needs.ts";
import { KEY, purge } from "./support/plugin.ts";
import {
  DEFAULT_PACKAGES,
  newProject,
  run,
  scratchFolder,
  settingsFile,
  writeFiles,
} from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { bin, eventually, frontis, launch, serving, stoppedAfter } from "./support/site.ts";
import { addMembers, newVisitor, SESSION_SECRET } from "./support/visitor.ts";
import { insertPost, newWordPress, setOptions } from "./support/wordpress.ts";

const keep = stoppedAfter();
const OUTPUTS = {
  vercel: [".vercel"],
  netlify: [".netlify", "netlify.toml"],
  cloudflare: [".frontis/cloudflare", "wrangler.jsonc"],
  container: [".frontis/container", "Dockerfile"],
};

/** Follows the Dockerfile's steps, each stage in an empty folder, and gives its command. */
async function followDockerfile(project, image) {
  const [env, stage] = [{}, (await keep(newProject())).folder];
  const ignored = fs
    .readFileSync(join(project, ".dockerignore"), "utf8")
    .replace("**/", "")
    .replace("*", "")
    .split("\n");
  let cwd;
  for (const line of fs.readFileSync(join(project, "Dockerfile"), "utf8").split("\n")) {
    const [step, ...words] = line.split(" ");
    if (step === "FROM") cwd = words.includes("AS") ? stage : image;
    if (step === "COPY" && cwd === stage)
      for (const name of fs.readdirSync(project).filter((one) => !ignored.includes(one)))
        fs.cpSync(join(project, name), join(stage, name), { recursive: true });
    if (step === "COPY" && cwd === image) {
      const from = words[1].replace("/project", stage);
      fs.cpSync(from, from.endsWith("/") ? image : join(image, from.split("/").at(-1)), { recursive: true });
    }
    // The first stage has this checkout linked in, in place of its install.
    if (step === "RUN" && words[0] === "npx") await run(process.execPath, [bin, ...words.slice(2)], cwd);
    if (step === "RUN" && cwd === image) await run(words[0], words.slice(1), cwd, npmEnv);
    if (step === "ENV")
      Object.assign(
        env,
        Object.fromEntries(words.map((one) => one.replace("/tmp/", `${image}/`).split("="))),
      );
    if (step === "CMD") return { command: JSON.parse(words.join(" ")), env };
  }
}

describeWith(["native PHP", "Chromium"], "deploy", () => {
  let wordpress, proxy, browser, folder, env, purges;
  const deploy = (args, more) =>
    frontis(["deploy", ...args], { cwd: folder, env: { FRONTITY_SOURCE_URL: proxy.url, ...more } });

  beforeAll(async () => {
    [wordpress, browser] = await Promise.all([keep(newWordPress()), keep(startBrowser())]);
    wordpress.addMustUsePlugin("flood", "add_filter('wp_is_comment_flood', '__return_false', 99);");
    wordpress.addMustUsePlugin(
      "download",
      "add_action('admin_post_nopriv_download', fn() => header('Content-Type: application/zip') ?? exit(str_repeat('z', 1 << 20)));",
    );
    await addMembers(wordpress, "editor");
    await setOptions(wordpress, { comment_previously_approved: 0 });
    await insertPost(wordpress, { post_title: "Inner", post_status: "private", post_content: "Inner words" });
    await fetch(`${wordpress.url}/`);
    proxy = await keep(startProxy(wordpress.url));
    const cdn = createServer(async (request, response) =>
      response.end(void (purges += await textOf(request))),
    );
    await once(cdn.listen(0, "127.0.0.1"), "listening");
    await keep({ stop: () => (cdn.closeAllConnections(), cdn.close()) });
    const secrets = { FRONTITY_SESSION_SECRET: SESSION_SECRET, FRONTITY_PREVIEW_AUTH_KEY: KEY };
    env = {
      FRONTITY_SOURCE_URL: proxy.url,
      FRONTITY_SOURCE_TIMEOUT: "60",
      FRONTITY_SOURCE_PATIENCE: "30",
      ...secrets,
    };
    env.purgeUrl = `http://127.0.0.1:${cdn.address().port}/`;
    ({ folder } = await keep(
      newProject({
        ...settingsFile({ packages: DEFAULT_PACKAGES }),
        "public/humans.txt": "Hello",
        ".env": Object.entries({ ...secrets, MAIL_KEY: KEY })
          .map(([name, value]) => `${name}="${value}"\n`)
          .join(""),
      }),
    ));
  });

  describe.each(Object.keys(OUTPUTS))("--to %s", (host) => {
    const keepForHost = stoppedAfter();
    let site, output, start;

    beforeAll(async () => {
      const result = await deploy(["--to", host, "--dry-run"]);
      expect(result.code && result.output).toBe(0);
      ({ output } = result);
      // Only what the host would be given is there, far from the project and its node_modules.
      const { folder: cwd } = await keepForHost(scratchFolder());
      const own = { ...env, ...(/^c/.test(host) && { FRONTITY_PURGE_URL: env.purgeUrl }) };
      if (host === "container") {
        const image = await followDockerfile(folder, cwd);
        Object.assign(own, image.env, { PORT: "0", FRONTITY_HOST: "127.0.0.1" });
        start = () => launch(image.command[0], image.command.slice(1), { cwd, env: own });
      } else {
        for (const name of OUTPUTS[host]) fs.cpSync(join(folder, name), join(cwd, name), { recursive: true });
        start = () => launch(process.execPath, [join(root, `e2e/hosts/${host}.js`)], { cwd, env: own });
      }
      [purges] = ["", proxy.take()];
      site = await keepForHost(serving(start(), 120_000));
    }, 400_000);

    if (host !== "container")
      test("a cold start's first page costs at most 6 requests", async () => {
        const { status, headers } = await site.get("/");
        expect(status).toBe(200);
        expect(proxy.take().length).toBeLessThanOrEqual(6);
        const tags = { vercel: "vercel-cache-tag", netlify: "netlify-cache-tag", cloudflare: "cache-tag" }[
          host
        ];
        expect(headers.get(tags)).toContain("post-1");
      });

    test("lists the variables to set, and writes no secret", () => {
      expect(output).toMatch(/MAIL_KEY.*FRONTITY_SOURCE_URL.*FRONTITY_SITE_URL.*Nothing was sent/s);
      const files = OUTPUTS[host]
        .map((name) => join(folder, name))
        .flatMap((path) =>
          fs.statSync(path).isFile()
            ? path
            : fs.readdirSync(path, { recursive: true }).map((name) => join(path, name)),
        )
        .filter((path) => fs.statSync(path).isFile());
      for (const secret of [SESSION_SECRET, KEY]) {
        expect(output).not.toContain(secret);
        expect(files.filter((path) => fs.readFileSync(path).includes(secret))).toEqual([]);
      }
    });

    test("serves a page that hydrates, navigates and takes a comment", async () => {
      const tab = await browser.open(`${site.url}/`);
      await tab.page.getByRole("link", { name: "Hello world!" }).first().click();
      await tab.page.getByRole("textbox", { name: "Comment" }).fill(`Sent to ${host}`);
      await tab.page.getByLabel("Name").fill("A reader");
      await tab.page.getByLabel("Email").fill("reader@example.com");
      await tab.page.getByRole("button", { name: "Post comment" }).click();
      await tab.shows("#comments", new RegExp(`Sent to ${host}.*is published`, "s"));
      expect([tab.loads, tab.errors]).toEqual([1, []]);
      await tab.stop();
    });

    test("serves an asset, GraphQL, a redirect and a 404, and not its server", async () => {
      expect((await site.get("/humans.txt")).text).toBe("Hello");
      expect((await site.data("{ site { title } }")).site.title).toBe("Field Notes");
      const { status, headers } = await site.get("/?p=1");
      expect([status, headers.get("location")]).toEqual([301, "/hello-world/"]);
      for (const path of ["/none/", "/server.js", "/static/server.js.map"])
        expect((await site.get(path)).status).toBe(404);
    });

    test("passes a plugin's download on", async () => {
      const { status, bytes } = await site.raw("/wp-admin/admin-post.php?action=download");
      expect([status, bytes.length]).toEqual([200, 1 << 20]);
    });

    test("keeps a member's pages apart from everyone's", async () => {
      const editor = newVisitor(site.url);
      expect((await editor.get("/inner/")).status).toBe(404);
      await editor.signIn("editor");
      expect((await editor.get("/inner/")).text).toContain("Inner words");
      expect((await site.get("/inner/")).status).toBe(404);
    });

    if (host !== "container")
      test("a request with any cookie of ours passes the CDN, and a hit keeps our times", async () => {
        const first = await site.get("/sample-page/");
        const idOf = ({ headers }) => headers.get("x-request-id");
        for (const cookie of ["frontis-cart=1", "a=1; frontis-known=1", "wp-postpass_1=1"]) {
          const own = await site.get("/sample-page/", { headers: { cookie } });
          expect([own.status, own.headers.get("cache-control")]).toEqual([
            200,
            expect.stringMatching(host === "cloudflare" ? /./ : /private/),
          ]);
          expect(idOf(own)).not.toBe(idOf(first));
        }
        expect((await site.get("/sample-page/")).headers.get("cache-control")).toBe(
          first.headers.get("cache-control"),
        );
      });

    if (host === "netlify")
      test("names its remote images in the file that Netlify's program reads", () => {
        const pattern = /remote_images = \['(.*)'\]/.exec(
          fs.readFileSync(join(folder, "netlify.toml"), "utf8"),
        )[1];
        expect(`${wordpress.url}/wp-content/uploads/a.png`).toMatch(new RegExp(pattern));
      });

    if (host === "cloudflare")
      test("a page is finished for others when the visitor who began it hangs up", async () => {
        const leaving = new AbortController();
        proxy.intercept = (_, __, pass) => (leaving.abort(), sleep(300).then(pass));
        await expect(site.get("/category/uncategorized/", { signal: leaving.signal })).rejects.toThrow();
        proxy.intercept = undefined;
        expect((await site.get("/category/uncategorized/")).status).toBe(200);
      });

    test("passes a purge on to the CDN, and then shows the change", async () => {
      await site.get("/sample-page/");
      await wordpress.php("wp_update_post(['ID' => 2, 'post_content' => $input]);", `Edited for ${host}`);
      expect((await purge(site, { changes: [{ post: 2, type: "page" }] })).status).toBe(200);
      await eventually(() => expect(purges + site.log()).toMatch(/post-2\b/));
      await eventually(
        async () => expect((await site.get("/sample-page/")).text).toContain(`Edited for ${host}`),
        60_000,
      );
    });

    if (host === "vercel")
      test("a discovery that the build carries corrects itself", async () => {
        await setOptions(wordpress, { permalink_structure: "/news/%post_id%/" });
        const later = await keepForHost(serving(start()));
        await eventually(
          async () => expect((await later.get("/news/1/")).text).toContain("Welcome to WordPress"),
          60_000,
        ).finally(() => setOptions(wordpress, { permalink_structure: "/%postname%/" }));
      });
  });

  test("keeps a file that was edited, and hands over to the host's program", async () => {
    writeFiles(folder, {
      Dockerfile: "FROM mine",
      "node_modules/.bin/docker": '#!/bin/sh\necho "ran with $*"',
    });
    fs.chmodSync(join(folder, "node_modules/.bin/docker"), 0o755);
    const { code, output } = await deploy(["--to", "container"]);
    expect([code, output]).toEqual([
      0,
      expect.stringMatching(/Dockerfile has been edited.*ran with build --tag/s),
    ]);
    expect(fs.readFileSync(join(folder, "Dockerfile"), "utf8")).toBe("FROM mine");
  });

  test("says how to get a program that is missing, and names the hosts", async () => {
    expect(await deploy(["--to", "vercel"], { PATH: "" })).toEqual({
      code: 1,
      output: expect.stringContaining("npm install --global vercel"),
    });
    expect(await deploy(["--to", "moon"])).toEqual({
      code: 1,
      output: expect.stringContaining("vercel, netlify, cloudflare, container"),
    });
  });
});
