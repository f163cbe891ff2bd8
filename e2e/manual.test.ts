import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { root } from "./support/needs.ts";

const pages = [
  "README.md",
  "CHANGELOG.md",
  ...fs.readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));
const read = (file) => fs.readFileSync(file, "utf8").replace(/```[^]*?```/g, "");
const anchorsOf = (file) =>
  Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link in the manual leads to a file and a heading", () => {
  const links = pages.flatMap((page) =>
    Array.from(
      read(join(root, page)).matchAll(/\]\((?!https?:)([^#)]*)#?([^)]*)\)/g),
      ([, path, anchor]) => ({
        page,
        file: path ? join(root, dirname(page), path) : join(root, page),
        anchor,
      }),
    ),
  );
  expect(links.length).toBeGreaterThan(100);
  expect(
    links.filter(({ file, anchor }) => !fs.existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))),
  ).toEqual([]);
});
