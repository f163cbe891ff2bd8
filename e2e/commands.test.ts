import * as fs from "node:fs";
import { join } from "node:path";
import {
  built,
  DEFAULT_PACKAGES,
  newProject,
  scratchFolder,
  settingsFile,
  writeFiles,
} from "./support/project.ts";
import { startProxy } from "./support/proxy.ts";
import { bin, eventually, frontis, launch, serving, startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const lastLine = ({ output }) => output.trim().split("\n").at(-1);
const theme = (text) => ({
  "packages/theme/package.json": { name: "theme" },
  "packages/theme/src/index.jsx": `export default { roots: { theme: () => <h1>${text}</h1> } };`,
});
let wordpress;
beforeAll(async () => (wordpress = await keep(newWordPress())));

test.each([
  "create",
  "dev",
  "build",
  "serve",
  "codegen",
  "info",
  "preview",
  "check",
  "deploy",
  "create-package",
  "install-package",
  "update-package",
  "rename-package",
])("%s has help with examples", async (command) => {
  expect(await frontis([command, "--help"])).toEqual({
    code: 0,
    output: expect.stringContaining(`Examples:\n  frontis ${command}`),
  });
});

test.each([
  [
    '{ packages: ["frontis/router", "missing"] }',
    /settings\.packages\[1\] names the package "missing".*npm install missing/,
  ],
  [
    '[{ name: "a", packages: [] }, { name: "a", packages: [] }]',
    /settings\[1\]\.name is "a", a duplicate.*unique name/,
  ],
  ["[{ packages: [] }]", /settings\[0\]\.name is missing/],
  [
    '{ match: ["ok", "(blog"], packages: [] }',
    /settings\.match\[1\] is not a regular expression.*Correct it/,
  ],
  [
    '{ packages: [{ name: "frontis/theme", state: { theme: { menu: [() => 1] } } }] }',
    /settings\.packages\[0\]\.state\.theme\.menu\[0\] is code.*Move it/,
  ],
  ["{ version: 2, packages: [] }", /settings\.version is 2.*Update Frontis/],
  ["{ packages: [", /could not be read/],
])("the settings %s get the file, the place and the fix", async (settings, message) => {
  const { folder } = await keep(newProject({ "frontity.settings.ts": `export default ${settings}` }));
  const result = await frontis(["build"], { cwd: folder });
  expect([result.code, lastLine(result)]).toEqual([
    1,
    expect.stringMatching(new RegExp(`^Error: frontity\\.settings\\.ts.*${message.source}`)),
  ]);
});

test("a failed build leaves the last good one, which runs anywhere as a request handler", async () => {
  const project = await built(
    await keep(newProject({ ...theme("Good"), ...settingsFile({ packages: ["theme"] }) })),
  );
  writeFiles(project.folder, theme("</oops>"));
  const before = fs.readdirSync(project.folder);
  const result = await frontis(["build"], { cwd: project.folder });
  expect([result.code, lastLine(result)]).toEqual([1, expect.stringMatching(/^Error: .*index\.jsx:1/)]);
  expect(fs.readdirSync(project.folder)).toEqual(before);

  const { folder } = await keep(scratchFolder());
  fs.cpSync(join(project.folder, "build"), folder, { recursive: true });
  const script = `import { createServer } from "node:http"; import handler from "./server.js";
    const server = createServer(handler).listen(0, "127.0.0.1", () => console.log("Site http://127.0.0.1:" + server.address().port + "/"));`;
  const site = await keep(
    serving(launch(process.execPath, ["--input-type=module", "-e", script], { cwd: folder })),
  );
  expect((await site.get("/")).text).toContain("<h1>Good</h1>");
});

test("a build never replaces a folder of other files", async () => {
  const { folder } = await keep(newProject({ ...theme("Any"), ...settingsFile({ packages: ["theme"] }) }));
  expect(lastLine(await frontis(["build", "--build-folder", "packages"], { cwd: folder }))).toMatch(
    /holds files that no build made/,
  );
  expect(fs.readdirSync(join(folder, "packages"))).toEqual(["theme"]);
});

test("the argument wins over the command's variable, that over the general one, and that over .env, however it was saved", async () => {
  const settings = Buffer.from(`\uFEFFexport default {\r\n packages: ["theme"] }`, "utf16le");
  const { folder } = await keep(
    newProject({
      ...theme("Any"),
      "frontity.settings.js": settings,
      ".env": "\uFEFFFRONTITY_BUILD_FOLDER=dotenv\r\nOTHER=1\r\n",
    }),
  );
  const general = { FRONTITY_BUILD_FOLDER: "general" };
  const own = { ...general, FRONTITY_SERVE_BUILD_FOLDER: "own" };
  for (const [name, args, env] of [
    ["dotenv", [], {}],
    ["general", [], general],
    ["own", [], own],
    ["argument", ["--build-folder", "argument"], own],
  ])
    expect(lastLine(await frontis(["serve", ...args], { cwd: folder, env }))).toBe(
      `Error: There is no build in ${join(folder, name)}. Run \`frontis build\` first.`,
    );
  expect((await frontis(["codegen"], { cwd: folder })).code).toBe(0);
});

test("a settings package replaces the file, and is asked for every address", async () => {
  const provider = `export const getPackages = async () => ({ default: ["theme"] });
    export const getSettings = async ({ url }) => ({ name: "default", mode: "html", state: { frontity: { title: new URL(url).hostname } }, packages: [{ name: "theme", active: true, state: {} }] });`;
  const files = {
    ...theme("Any"),
    "frontity.config.js": 'module.exports = { settingsPackage: "by-host" };',
    "packages/by-host/package.json": { name: "by-host" },
    "packages/by-host/src/index.ts": provider,
  };
  const { folder } = await built(
    await keep(newProject(files)),
    "--public-path",
    "https://cdn.example/assets",
  );
  const { text } = await (await keep(startSite({}, { cwd: folder }))).raw("/", { host: "tenant.example" });
  expect(text).toContain('"title":"tenant.example"');
  expect(text).toContain('src="https://cdn.example/assets/default-');
});

test("info says what it found, what will not work, and which contracts do not meet", async () => {
  const needy = { name: "theme", peerDependencies: { "@frontity/source": "^9", "@frontity/comments": "^1" } };
  const { folder } = await keep(
    newProject({
      ...theme("Any"),
      "packages/theme/package.json": needy,
      ...settingsFile({ packages: ["theme", "frontis/source"] }),
    }),
  );
  const { code, output } = await frontis(["info"], {
    cwd: folder,
    env: { FRONTITY_SOURCE_URL: wordpress.url, FRONTITY_SOURCE_AUTH: "Basic eDp5" },
  });
  expect(code).toBe(0);
  for (const expected of [
    /API +wp\/v2/,
    /Types +post, page/,
    /pretty, such as \/hello-world\//,
    /plugin is not installed/,
    /does not take .*FRONTITY_SOURCE_AUTH/,
    /theme needs @frontity\/source \^9, but frontis\/source implements/,
    /theme needs the comments contract/,
  ])
    expect(output).toMatch(expected);
  const broken = await frontis(["info"], { cwd: folder, env: { FRONTITY_SOURCE_URL: "http://127.0.0.1:9" } });
  expect([broken.code, lastLine(broken)]).toEqual([1, expect.stringContaining("is unreachable")]);
});

test("a port in use and a bad value get a line that names the cause", async () => {
  const project = await keep(newProject(settingsFile({ packages: DEFAULT_PACKAGES })));
  const serve = (args, env) =>
    frontis(
      [
        "serve",
        "--host",
        "127.0.0.1",
        "--build-folder",
        join(bin, "../../../../../.frontis/test-build"),
        ...args,
      ],
      { cwd: project.folder, env },
    ).then(lastLine);
  expect(await serve(["--port", new URL(wordpress.url).port])).toMatch(/^Error: Port \d+ is already in use/);
  expect(await serve(["--port", "many"])).toBe('Error: --port must be a whole number, and is "many".');
  expect(await serve([], { FRONTITY_CACHE_TTL: "soon" })).toMatch(
    /^Error: FRONTITY_CACHE_TTL is not valid: it must be a number/,
  );
  for (const address of ["redis://127.0.0.1:port", "redis://127.0.0.1/first", "redis://:100%@127.0.0.1"])
    expect(await serve([], { FRONTITY_REDIS_URL: address })).toMatch(
      /^Error: FRONTITY_REDIS_URL is not valid: it must be like redis:/,
    );
  expect(await serve([], { FRONTITY_SOURCE_URL: "not a url" })).toMatch(
    /^Error: "not a url" is not the address of a site/,
  );
});

describe("create leaves a folder as it was", () => {
  let folder, registry;
  beforeEach(async () => {
    ({ folder } = await keep(scratchFolder()));
    writeFiles(folder, { "README.md": "Mine", "taken/file": "Mine" });
    registry = await keep(startProxy(wordpress.url));
    registry.intercept = () => undefined;
  });
  afterEach(() =>
    expect([
      fs.readdirSync(folder, { recursive: true }).sort(),
      fs.readFileSync(join(folder, "README.md"), "utf8"),
    ]).toEqual([["README.md", "taken", "taken/file"], "Mine"]),
  );
  const silentRegistry = () => ({
    npm_config_registry: registry.url,
    npm_config_cache: join(folder, "../frontis-test-cache"),
  });

  test.each([
    [[], /name is missing/],
    [["../outside"], /cannot be a project's name/],
    [["taken"], /is not empty/],
    [["site", "--url", "127.0.0.1:9"], /is unreachable/],
    [["site", "--theme", "x; touch pwned"], /is not a package name/],
  ])("when it is given %j", async (args, message) => {
    const result = await frontis(["create", ...args], { cwd: folder });
    expect([result.code, lastLine(result)]).toEqual([1, expect.stringMatching(message)]);
  });

  test("when the network does not answer", async () => {
    const result = await frontis(["create", "$(touch pwned)"], {
      cwd: folder,
      env: { ...silentRegistry(), FRONTITY_NETWORK_TIMEOUT: "8" },
    });
    expect([result.code, lastLine(result)]).toEqual([
      1,
      expect.stringMatching(/npm \w+ did not finish in 8 s/),
    ]);
  });

  test("on Ctrl-C", async () => {
    const running = launch(process.execPath, [bin, "create", "--use-cwd"], {
      cwd: folder,
      env: silentRegistry(),
    });
    await eventually(() => expect(running.output).toContain("Installing"), 60_000);
    running.child.kill("SIGINT");
    expect(await running.exited).toBe(130);
  });
});
