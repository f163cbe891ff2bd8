import fc from "fast-check";
import { newestFirst } from "../wordpress/rest/catalog.ts";
import { pagesEndingAt } from "./archive-pages.ts";

const permalinks = { isPretty: true, hasTrailingSlash: true, front: "/", script: "", pageBase: "page" };
const paths = {
  terms: new Map([
    [1, { path: "/top/", parent: 0 }],
    [2, { path: "/top/below/", parent: 1 }],
    [3, { path: "/other/", parent: 0 }],
  ]),
  authors: new Map([[1, "/author/one/"]]),
};
const shows = {
  "/": () => true,
  "/top/": ({ terms }) => terms.includes(1) || terms.includes(2),
  "/other/": ({ terms }) => terms.includes(3),
  "/author/one/": ({ author }) => author === 1,
  "/2020/01/": ({ date }) => date.startsWith("2020-01"),
};

const post = fc.record({
  date: fc.constantFrom("2020-01-05T10:00:00", "2020-01-31T23:59:59", "2020-02-01T00:00:00"),
  author: fc.constantFrom(1, 2),
  terms: fc.subarray([1, 2, 3, 99]),
});

test("each page of an archive comes once, with the last post that it shows", () => {
  fc.assert(
    fc.property(fc.array(post, { maxLength: 12 }), fc.integer({ min: 1, max: 4 }), (given, perPage) => {
      const posts = newestFirst(given.map((one, id) => ({ ...one, id })));
      const ending = [...pagesEndingAt({ permalinks, perPage, types: [] }, paths, posts)];
      for (const [path, isIn] of Object.entries(shows)) {
        const list = posts.filter(isIn);
        const wanted = Array.from({ length: Math.ceil(list.length / perPage) }, (_, page) => [
          page ? `${path}page/${page + 1}/` : path,
          list.slice(0, (page + 1) * perPage).at(-1).id,
        ]);
        const found = ending.flatMap((links, index) =>
          links
            .filter((link) => link.replace(/page\/\d+\/$/, "") === path)
            .map((link) => [link, posts[index].id]),
        );
        expect(found).toEqual(wanted);
      }
    }),
  );
});
