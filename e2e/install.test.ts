import * as fs from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { env, installed, npx, servedText } from "./support/install.ts";
import { root } from "./support/needs.ts";
import { run, scratchFolder, writeFiles } from "./support/project.ts";
import { unpackPublished } from "./support/published.ts";
import { stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

jest.setTimeout(600_000);
const keep = stoppedAfter();
const read = (...path) => fs.readFileSync(join(...path), "utf8");
let wordpress, tarball;

beforeAll(async () => {
  wordpress = await keep(newWordPress());
  const { folder } = await keep(scratchFolder());
  await run("npm", ["pack", "--pack-destination", folder], root);
  tarball = join(folder, fs.readdirSync(folder)[0]);
});

describe("installed from the tarball", () => {
  let folder, project;
  beforeAll(async () => {
    folder = await installed(keep, tarball);
    project = join(folder, "site");
  });

  test("it is smaller than Frontity, has the plugin's zip, and publint finds no fault", async () => {
    const files = fs
      .readdirSync(join(folder, "node_modules"), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile());
    const megabytes =
      files.reduce((sum, { parentPath, name }) => sum + fs.statSync(join(parentPath, name)).blocks * 512, 0) /
      1e6;
    process.stderr.write(`The installed package takes ${Math.round(megabytes)} MB.\n`);
    expect(megabytes).toBeLessThan(213);
    expect(
      unzipSync(fs.readFileSync(join(folder, "node_modules/frontis/dist/frontis-wordpress-plugin.zip"))),
    ).toHaveProperty(["frontis/frontis.php"]);
    await npx(root, "publint", "--strict", tarball);
  });

  test("create, build and serve give that site, the project type-checks, and a new query gets a typed hook", async () => {
    await npx(folder, "frontis", "create", "site", "--url", wordpress.url, "--no-prompt");
    writeFiles(join(project, "packages/my-theme/src"), {
      "authors.graphql": "query Writers { authors { items { name } } }",
      "writers.ts": `import { useWritersQuery } from "./graphql.generated.ts";
        export const useName = (): string | undefined => useWritersQuery().data?.authors.items[0].name;
        // @ts-expect-error
        export const useSlug = () => useWritersQuery().data?.authors.items[0].slug;`,
    });
    expect(await npx(project, "frontis", "build")).toMatch(/static\/default-\S+\.js +[\d.]+ kB +gzip/);
    await npx(project, "tsc");
    expect(await servedText(keep, project)).toContain("Welcome to WordPress");
  });

  test("the package commands keep package.json, the folder and the settings in step", async () => {
    await npx(project, "frontis", "create-package", "my-shop");
    await npx(project, "frontis", "rename-package", "my-shop", "@acme/store");
    await npx(project, "tsc");
    await npx(project, "frontis", "install-package", "@frontity/mars-theme@1.6.1");
    writeFiles(project, { "packages/mars-theme/mine.txt": "An edit" });
    await npx(project, "frontis", "update-package", "@frontity/mars-theme@1.6.2");

    expect(JSON.parse(read(project, "package.json")).dependencies).toEqual({
      frontis: expect.stringMatching(/^file:vendor\//),
      "my-theme": "file:packages/my-theme",
      "@acme/store": "file:packages/store",
      "@frontity/mars-theme": "file:packages/mars-theme",
    });
    expect(read(project, "frontity.settings.ts")).toContain(
      '"frontis/contact-form-7",\n    "@acme/store",\n    "@frontity/mars-theme",\n',
    );
    expect(fs.readdirSync(join(project, "packages"))).toEqual(["mars-theme", "my-theme", "store"]);
    expect(JSON.parse(read(project, "node_modules/@frontity/mars-theme/package.json")).version).toBe("1.6.2");
    const backups = join(project, ".frontis/backups");
    expect(read(backups, fs.readdirSync(backups)[0], "mine.txt")).toBe("An edit");
  });

  test("a script does the same in JavaScript, with progress events, and ends by itself", async () => {
    writeFiles(folder, {
      "script.js": `import { build, create, serve } from "frontis/commands";
        process.exit = () => { throw new Error("process.exit was called"); };
        const events = [];
        const watched = (command) => command.on("start", (step) => events.push("+" + step)).on("end", (step) => events.push("-" + step));
        const { folder: cwd } = await watched(create({ name: "scripted", url: process.argv[2], typescript: false, git: false }));
        await watched(build({ cwd }));
        const server = await watched(serve({ cwd, port: 0, host: "127.0.0.1" }));
        const page = await (await fetch(server.url + "/hello-world/")).text();
        await server.close();
        console.log(JSON.stringify({ events, isServed: page.includes("Welcome to WordPress"), failure: await build({ cwd: "." }).catch((error) => error.message) }));`,
    });
    expect(JSON.parse(await run(process.execPath, ["script.js", wordpress.url], folder, env))).toEqual({
      events: expect.arrayContaining([
        "+Installing the dependencies",
        "-Installing the dependencies",
        "-Building the server",
        "-Starting the server",
      ]),
      isServed: true,
      failure: expect.stringContaining("has no frontity.settings"),
    });
    expect(fs.readdirSync(join(folder, "scripted/packages/my-theme/src/components"))).toContain("post.jsx");
  });
});

test("a Frontity project moves over by changing only its dependencies", async () => {
  const { folder } = await keep(scratchFolder());
  await unpackPublished("@frontity/mars-theme@1.6.2", join(folder, "packages/mars-theme"));
  const packages = [
    "@frontity/mars-theme",
    { name: "@frontity/wp-source", state: { source: { api: `${wordpress.url}/wp-json` } } },
    "@frontity/tiny-router",
    "@frontity/html2react",
  ];
  writeFiles(folder, {
    "frontity.settings.js": `const settings = ${JSON.stringify({ name: "old", state: { frontity: { url: "https://old.example" } }, packages })};\nexport default settings;`,
    "package.json": {
      private: true,
      scripts: { build: "frontity build", serve: "frontity serve" },
      dependencies: { "@frontity/mars-theme": "./packages/mars-theme", frontity: `file:${tarball}` },
      overrides: { frontity: "$frontity" },
    },
  });
  await run("npm", ["install"], folder, env);
  // One of the theme's dependencies happens to bring Koa.
  const koa = join(folder, "node_modules/koa");
  fs.renameSync(koa, `${koa}-away`);
  await expect(run("npm", ["run", "build"], folder, env)).rejects.toThrow("npm install koa@2");
  fs.renameSync(`${koa}-away`, koa);
  await run("npm", ["run", "build"], folder, env);
  expect(await servedText(keep, folder, "npm", ["run", "serve"])).toContain("Welcome to WordPress");
});
