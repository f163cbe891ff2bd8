import * as fs from "node:fs";
import { join } from "node:path";
import { env, servedText } from "./support/install.ts";
import { scratchFolder, writeFiles } from "./support/project.ts";
import { frontis, stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();

const THEME = `import { connect } from "frontity";
const Root = ({ state }) => <h1>{state.source.entity(state.router.link).title.rendered}</h1>;
export const links = (post) => post._links;
export default { roots: { theme: connect(Root) } };`;

const contentsOf = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => !name.startsWith(".frontis"))
      .map((name) => [
        name,
        fs.statSync(join(folder, name)).isFile() && fs.readFileSync(join(folder, name), "utf8"),
      ]),
  );

test("`frontis migrate` moves a project, reports its differences, is undone, and changes nothing if it fails", async () => {
  const [{ folder: cwd }, { url }] = [await keep(scratchFolder()), await keep(newWordPress())];
  const packages = [
    "a-theme",
    { name: "@frontity/wp-source", state: { source: { url } } },
    "@frontity/tiny-router",
  ];
  writeFiles(cwd, {
    "package.json": {
      dependencies: {
        frontity: "^1.17.2",
        "@frontity/core": "^1.16.0",
        "@frontity/wp-source": "^1.11.7",
        react: "^17",
        "a-theme": "./packages/a-theme",
      },
    },
    "package-lock.json": "{}",
    "node_modules/frontity/package.json": { name: "frontity", version: "1.17.2" },
    "frontity.settings.js": `export default ${JSON.stringify({ packages })};`,
    // Its name sorts before `frontity`, and its library wants an older React.
    "packages/a-theme/package.json": {
      name: "a-theme",
      version: "1.0.0",
      dependencies: { frontity: "^1.17.2", "react-side-effect": "1.2.0" },
    },
    "packages/a-theme/src/index.js": `import "./missing.js";${THEME}`,
  });
  const migrate = (...args) => frontis(["migrate", ...args], { cwd, env });
  const broken = contentsOf(cwd);
  expect(await migrate()).toEqual({ code: 1, output: expect.stringMatching(/as it was[^]*missing\.js/) });
  expect(contentsOf(cwd)).toEqual(broken);

  writeFiles(cwd, { "packages/a-theme/src/index.js": THEME });
  const before = contentsOf(cwd);
  expect(await migrate()).toEqual({
    code: 0,
    output: expect.stringMatching(/packages\/a-theme\/src\/index\.js:3: .*_links.*\n +Use /),
  });
  const installed = Object.entries(JSON.parse(fs.readFileSync(join(cwd, "package-lock.json"))).packages);
  expect(
    installed.flatMap(([path, { version }]) =>
      /node_modules\/(react|frontity|@frontity\/.*)$/.test(path) ? parseInt(version) : [],
    ),
  ).toEqual([0, 19]);
  expect(await servedText(keep, cwd)).toContain("<h1>Hello world!</h1>");

  expect((await migrate("--undo")).code).toBe(0);
  expect(contentsOf(cwd)).toEqual(before);
  expect((await migrate("--undo")).output).toContain("no migration to undo");
}, 600_000);
