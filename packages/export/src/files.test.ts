import { posix } from "node:path";
import fc from "fast-check";
import { fileFor } from "./files.ts";

test("a page is a folder's index, and a file keeps its name", () => {
  const html = ["/", "/a/b/", "/a/b", "/v1.2", "/a.html", "/%e6%97%a5/"].map((path) =>
    fileFor(path, "text/html"),
  );
  expect(html).toEqual([
    "index.html",
    "a/b/index.html",
    "a/b/index.html",
    "v1.2/index.html",
    "a.html",
    "日/index.html",
  ]);
  expect(fileFor("/wp-sitemap.xml", "application/xml")).toBe("wp-sitemap.xml");
});

test("no path names a file outside the folder", () => {
  const piece = fc.oneof(fc.constantFrom("/", "..", "%2e%2e", "%2f", "%5c", "%00", "%", ".git"), fc.string());
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const name = fileFor(`/${pieces.join("")}`, "text/html");
      if (name !== undefined) expect(posix.join("/out", name)).toBe(`/out/${name}`);
      expect(name ?? "").not.toMatch(/[\\\0]|^\.git/);
    }),
  );
});
