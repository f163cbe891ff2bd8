/** The queries and programs of the manual. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./support/needs.ts";
import { linkModules, newProject, run } from "./support/project.ts";
import { startSite, stoppedAfter } from "./support/site.ts";
import { newWordPress } from "./support/wordpress.ts";

const keep = stoppedAfter();
const text = ["docs/graphql.md", "README.md"].map((name) => readFileSync(join(root, name), "utf8")).join("");
const queries = Array.from(text.matchAll(/```graphql\n([^]*?)```/g), ([, query]) => query);
let site, project;

beforeAll(async () => {
  site = await keep(
    startSite({ FRONTITY_SOURCE_URL: (await keep(newWordPress({ sampleContent: true }))).url }),
  );
  const programs = Array.from(text.matchAll(/```jsx? title="(.*?)"\n([^]*?)```/g), ([, name, code]) => [
    name,
    code.replace("http://localhost:3000", site.url),
  ]);
  project = await keep(
    newProject({
      ...Object.fromEntries(programs),
      "tsconfig.json": { compilerOptions: { jsx: "react-jsx", allowJs: true } },
      "next.js": `import { renderToString } from "react-dom/server"; import Page from "./page.jsx"; console.log(renderToString(await Page()));`,
    }),
  );
  linkModules(project, "@apollo/client", "react", "react-dom", "tsx");
});

test.each(queries.map((query) => [query.replace(/\s+/g, " ").slice(0, 50), query]))(
  "%s finds something",
  async (_, query) => {
    for (const answer of Object.values(await site.data(query)))
      expect(JSON.stringify(answer)).not.toMatch(/^null$|^\[\]$|"(items|blocks|menu|body)":\[\]|errorStatus/);
  },
);

test.each([
  ["fetch.js", "About\n"],
  ["apollo.js", "1\n2\n1\n"],
  ["next.js", "<h2>Five ridges before breakfast</h2>"],
])("%s runs", async (name, output) => {
  expect(
    await run(process.execPath, ["--import", "tsx", name], project.folder, {
      NO_COLOR: "1",
      FORCE_COLOR: undefined,
    }),
  ).toContain(output);
});
