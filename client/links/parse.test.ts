import fc from "fast-check";
import { internalLink, pathBelow } from "./internal.ts";
import { splitOptions } from "./options.ts";
import { dataKey, exactLink, parse, parseExact, stringify } from "./parse.ts";
import { pickSite } from "./sites.ts";

const piece = fc.oneof(
  fc.constantFrom(
    "/",
    "//",
    "\\",
    "?",
    "#",
    "&",
    "=",
    "%",
    "%2e",
    "%2F",
    "..",
    ".",
    "page/",
    "1",
    "2",
    "paged=",
    "https://x.example",
    "@",
    " ",
    "\t",
    "é",
    "\ud800",
  ),
  fc.string({ unit: "grapheme", maxLength: 3 }),
);
const anyLink = fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join(""));
const slug = fc
  .string({ unit: "grapheme", minLength: 1, maxLength: 8 })
  .filter((text) => !/[/?#%\s.@:,;=&+$]/.test(text) && text !== "page");

test.each([
  [
    "https://example.com/a/page/3/?b=2&a=1#top",
    { route: "/a/", page: 3, query: { a: "1", b: "2" }, hash: "#top" },
  ],
  ["a", { route: "/a/", page: 1 }],
  ["/a.html", { route: "/a.html" }],
  ["/homepage/2/", { route: "/homepage/2/", page: 1 }],
  ["/?cat=3&paged=2", { route: "/", page: 2 }],
  [
    { path: "/a/page/3/", page: 5 },
    { route: "/a/", page: 5 },
  ],
  ["@comments/60", { route: "@comments/60/" }],
])("%j is read as %j", (link, parts) => expect(parse(link)).toMatchObject(parts));

test("a page is written in the form that the link has", () => {
  expect(
    [
      { path: "/a/", page: 2 },
      { path: "/a", page: 2 },
      { path: "/?cat=3&paged=2", page: 4 },
      { path: "/?cat=3&paged=2", page: 1 },
    ].map(exactLink),
  ).toEqual(["/a/page/2/", "/a/page/2", "/?cat=3&paged=4", "/?cat=3"]);
});

test("spelling a link a second time changes nothing", () => {
  fc.assert(
    fc.property(
      anyLink,
      (link) =>
        void expect([exactLink(exactLink(link)), stringify(stringify(link))]).toEqual([
          exactLink(link),
          stringify(link),
        ]),
    ),
    { numRuns: 3000 },
  );
});

test("a link has one key, however it was spelled on the way", () => {
  fc.assert(
    fc.property(anyLink, (link) => void expect(dataKey(exactLink(link))).toBe(dataKey(link))),
    { numRuns: 3000 },
  );
});

test("a plain path, which is not taken apart, reads as it would if it were", () => {
  const part = fc.constantFrom(
    "/",
    "/",
    "a",
    "-",
    "page",
    "2",
    "%c3",
    "%a9",
    "%C3",
    "%7e",
    "%41",
    "%2f",
    "%8",
  );
  fc.assert(
    fc.property(fc.array(part, { maxLength: 7 }), (parts) => {
      const path = `/${parts.join("")}/`;
      for (const read of [parseExact, exactLink, stringify]) expect(read(path)).toEqual(read({ path }));
    }),
    { numRuns: 3000 },
  );
});

test("no link leads to another origin", () => {
  const site = { url: "https://site.example", base: "", initialLink: "/" };
  fc.assert(
    fc.property(anyLink, (link) => {
      for (const path of [
        exactLink(link),
        pathBelow(`https://site.example${link}`, site.url),
        internalLink(link, site),
      ])
        expect(new URL(path ?? "/", site.url).origin).toBe(site.url);
    }),
    { numRuns: 3000 },
  );
});

test("a slug is the same however it is encoded", () => {
  fc.assert(
    fc.property(
      slug,
      (text) =>
        void expect(
          new Set(
            [
              text,
              encodeURIComponent(text),
              encodeURIComponent(text).replace(/%../g, (escape) => escape.toLowerCase()),
            ].map((one) => exactLink(`/${one}/`)),
          ).size,
        ).toBe(1),
    ),
  );
});

test("the parts of a link come back from it", () => {
  const query = fc.dictionary(fc.stringMatching(/^[a-o]{1,4}$/), fc.string({ unit: "grapheme" }), {
    noNullPrototype: true,
  });
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 9999 }),
      query,
      (page, params) =>
        void expect(parseExact(exactLink({ path: "/a/", page, query: params }))).toMatchObject({
          route: "/a/",
          page,
          query: params,
        }),
    ),
  );
});

test("options are taken out of a link, however their names are encoded", () => {
  expect(splitOptions("/a/?x=1&frontity_source_auth=Bearer+a&%66rontity_name=b#c")).toEqual({
    link: "/a/?x=1#c",
    options: { sourceAuth: "Bearer a", name: "b" },
  });
});

test("the most specific site wins, in any order", () => {
  const sites = [
    { name: "rest" },
    { name: "all", match: ["^https://any.*"] },
    { name: "blog", match: ["/blog"] },
    { name: "amp", match: ["/blog/.*/amp/$"] },
  ];
  const expected = {
    "https://x.example/": "rest",
    "https://x.example/blog/a/": "blog",
    "https://x.example/blog/a/amp/": "amp",
    "https://any.example/": "all",
  };
  fc.assert(
    fc.property(
      fc.shuffledSubarray(sites, { minLength: 4 }),
      (order) =>
        void expect(Object.keys(expected).map((url) => pickSite(order, url).name)).toEqual(
          Object.values(expected),
        ),
    ),
  );
});
