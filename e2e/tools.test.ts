/** The tools that React developers bring along. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startBrowser } from "./support/browser.ts";
import { describeWith, root } from "./support/needs.ts";
import {
  built,
  bundleText,
  linkModules,
  newProject,
  ownPackage,
  run,
  writeFiles,
} from "./support/project.ts";
import { eventually, frontis, startDev, startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const keepForTest = stoppedAfter(afterEach);
const themeOf = (root) =>
  `import Root from "./root.jsx"; export default { roots: { own: Root } }; ${root ?? ""}`;

describeWith(["Chromium"], "Tailwind, CSS modules, Sass, PostCSS and environment variables", () => {
  let project, browser;
  const colours = ({ page }) =>
    page.locator("#root p").evaluateAll((all) => all.map((one) => getComputedStyle(one).color));
  const COLOURS = [1, 2, 3, 4].map((number) => `rgb(0, 0, ${number})`);

  beforeAll(async () => {
    browser = await keep(startBrowser());
    project = await keep(
      newProject({
        ...ownPackage(
          {
            "index.js": themeOf(),
            "root.jsx": `import "./tailwind.css"; import "./sass.scss"; import styles from "./own.module.css";
              export default function Root() { return <><p className="text-[#000001]">{import.meta.env.PUBLIC_GREETING}</p><p className={styles.own}>{import.meta.env.SECRET}</p><p className="sass" /><p className="post" /></>; }`,
            "tailwind.css": '@import "tailwindcss";',
            "own.module.css": ".own { color: #000002 }",
            "sass.scss": "$blue: #000003; .sass { color: $blue } .post { color: four }",
          },
          {},
          [],
        ),
        ".env": "PUBLIC_GREETING=Hello\nSECRET=hush-hush",
        ".gitignore": "build\nnode_modules",
        "frontity.config.js":
          'import tailwind from "@tailwindcss/vite"; export default { vite: { plugins: [tailwind()] } };',
        "postcss.config.js":
          'export default { plugins: [{ postcssPlugin: "four", Declaration: (one) => void (one.value === "four" && (one.value = "#000004")) }] };',
      }),
    );
    linkModules(project, "tailwindcss", "@tailwindcss/vite", "sass");
  });

  test("work in a build, which has no secret", async () => {
    const site = await keepForTest(startSite({}, { cwd: (await built(project)).folder }));
    const tab = await keepForTest(browser.open(site.url));
    expect([await colours(tab), await tab.page.innerText("#root"), tab.errors]).toEqual([
      COLOURS,
      "Hello",
      [],
    ]);
    expect(bundleText(project.folder)).not.toContain("hush-hush");
  });

  test("work in `dev`, before JavaScript too, and reload hot", async () => {
    const site = await keepForTest(startDev(project.folder));
    expect((await site.get("/")).text.match(/[\w.]+(?=\?direct")/g)).toEqual([
      "tailwind.css",
      "sass.scss",
      "own.module.css",
    ]);
    const bare = await keepForTest(browser.open(site.url, { javaScriptEnabled: false }));
    await eventually(async () => expect(await colours(bare)).toEqual(COLOURS));
    const tab = await keepForTest(browser.open(site.url));
    writeFiles(project.folder, { "packages/own/src/own.module.css": ".own { color: #000009 }" });
    await eventually(async () => expect(await colours(tab)).toEqual(COLOURS.with(1, "rgb(0, 0, 9)")));
    expect([tab.loads, tab.errors]).toEqual([1, []]);
  });
});

test("`process.env` is refused where a browser would read it, and left where only the server does", async () => {
  const actions =
    "export default { actions: { own: { beforeSSR: () => process.env.A, init: ({ state }) => state.frontity.platform === 'server' && process.env.B } } };";
  const project = await built(await keepForTest(newProject(ownPackage({ "index.js": actions }, {}, []))));
  writeFiles(
    project.folder,
    ownPackage(
      { "index.js": themeOf(), "root.jsx": "export default () =>\n<p>{process.env.MAP_KEY}</p>;" },
      {},
      [],
    ),
  );
  expect(await frontis(["build"], { cwd: project.folder })).toMatchObject({
    code: 1,
    output: expect.stringMatching(/root\.jsx:2: process\.env\.MAP_KEY.*import\.meta\.env\.PUBLIC_MAP_KEY/),
  });
});

describe("frontis/testing", () => {
  let project, env;
  beforeAll(async () => {
    const site = await keep(startSite({ FRONTITY_SOURCE_URL: (await keep(newWordPress())).url }));
    env = { ENDPOINT: `${site.url}/graphql` };
    project = await keep(
      newProject({
        ...ownPackage({
          "own.graphql": "query Newest { posts { items { title link } } }",
          "index.js": "export default {};",
          "newest.test.jsx": `import Link from "frontis/components/link";
            import { useCartQuery } from "frontis/shop";
            import { render } from "frontis/testing";
            import { useNewestQuery } from "./graphql.generated.ts";
            function Newest() { const { data, error } = useNewestQuery(); return error?.message ?? data?.posts.items.map((post) => <Link key={post.link} link={post.link}>{post.title}</Link>); }
            test("mocked", async () => {
              const { container, store, settle } = await render(<Newest />, { mocks: { Newest: { posts: { items: [{ title: "A", link: "/a/" }] } } } });
              await settle(() => container.querySelector("a").click());
              expect([container.textContent, store.state.router.link]).toEqual(["A", "/a/"]);
            });
            test("shop", () => expect(typeof useCartQuery).toBe("function"));
            test("unmocked", async () => expect((await render(<Newest />)).container.textContent).toContain("Newest has no mock"));
            test("real", async () => {
              const { container, store } = await render(<Newest />, { endpoint: process.env.ENDPOINT, link: "/hello-world/" });
              expect([container.textContent, store.state.source.get("/hello-world/").isPost]).toEqual(["Hello world!", true]);
            });`,
        }),
        "jest.config.js": /```js title="jest.config.js"\n(.*?)```/s.exec(
          readFileSync(join(root, "docs/themes.md"), "utf8"),
        )[1],
      }),
    );
    linkModules(project, "react", "@swc/jest", "@happy-dom/jest-environment", "happy-dom");
    await frontis(["codegen"], { cwd: project.folder });
  });

  test.each([
    ["Vitest", ["vitest/vitest.mjs", "run", "--globals", "--environment", "happy-dom"]],
    ["Jest", ["jest/bin/jest.js"]],
  ])("renders with mocked and real queries in %s", async (_, [program, ...args]) => {
    const output = await run(
      process.execPath,
      [join(root, "node_modules", program), ...args],
      project.folder,
      { ...env, NO_COLOR: "1" },
    );
    expect(output).toMatch(/Tests:? +4 passed/);
    expect(output).not.toMatch(/Missing field|not wrapped in act/);
  });
});
