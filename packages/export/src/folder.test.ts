import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ExportFolder } from "./folder.ts";

test("a page whose link ends in .html keeps its later parts, in either order, and when it gains or loses them", () => {
  const parent = fs.mkdtempSync(join(tmpdir(), "frontis-folder-"));
  const out = join(parent, "site");
  const exported = (...names) => {
    const folder = new ExportFolder(out);
    for (const name of names) folder.add(name, name);
    folder.commit();
    folder.discard();
    const files = fs
      .readdirSync(out, { recursive: true })
      .filter((name) => name.endsWith("html") && fs.statSync(join(out, name)).isFile());
    return Object.fromEntries(files.map((name) => [name, fs.readFileSync(join(out, name), "utf8")]));
  };
  const [first, second] = ["post.html", "post.html/2/index.html"];
  const both = { "post.html/index.html": first, [second]: second };
  expect([exported(first), exported(first, second), exported(second, first), exported(first)]).toEqual([
    { [first]: first },
    both,
    both,
    { [first]: first },
  ]);
  fs.rmSync(parent, { recursive: true });
});
