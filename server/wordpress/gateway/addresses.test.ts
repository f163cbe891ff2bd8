import fc from "fast-check";
import { toOurSite, toWordPress } from "./addresses.ts";

const profile = {
  home: "https://wp.test/blog",
  siteUrl: "https://wp.test/blog/core",
  core: "http://inner/blog/core",
};
const own = { origin: "https://we.test", base: "" };
const map = (text) => toOurSite(profile, own, { files: true, services: true }, text);
const spellings = [
  (url) => `href="${url}"`,
  (url) => `url(${url})`,
  (url) => JSON.stringify(url).replaceAll("/", "\\/"),
  (url) => `<a href=${url}>`,
  (url) => `https://calendar.example/add?url=${encodeURIComponent(url)}&name=a`,
  (url) => `?next=${encodeURIComponent(`/in?back=${encodeURIComponent(url)}`)}`,
  (url) => encodeURIComponent(JSON.stringify({ url }).replaceAll("/", "\\/")),
];

test.each([
  ["/blog", "https://we.test"],
  ["/blog/a/b/?x=1", "https://we.test/a/b/?x=1"],
  ["/blog/v1.2/", "https://we.test/v1.2/"],
  ["/blog/wp-json/x/v1", "https://we.test/wp-json/x/v1"],
  ["/blog/core/wp-admin/admin-ajax.php", "https://we.test/wp-admin/admin-ajax.php"],
  ["/blog/core/wp-content/a.css?ver=1", "https://we.test/wp-content/a.css?ver=1"],
  ["/blog/core/wp-login.php?action=postpass", "https://we.test/wp-login.php?action=postpass"],
  ["/assets/a.woff2", "https://we.test/_frontis/files/assets/a.woff2"],
  ...[
    "/blog/core/wp-login.php",
    "/blog/core/wp-admin/",
    "/blog/core/wp-content/a.jpg",
    "/blog/a.zip",
    "/blogger/",
    ".evil.test/blog/",
  ].map((path) => [path, `https://wp.test${path}`]),
])("%s becomes %s, in any spelling", (path, expected) => {
  for (const spell of spellings) expect(map(spell(`https://wp.test${path}`))).toBe(spell(expected));
});

test("an address inside a script that is itself an address is moved too, and the rest of it stays", () => {
  const encoded = (code) => `src="data:text/javascript;base64,${Buffer.from(code).toString("base64")}"`;
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (text) => {
      const script = (root) => encoded(`${text} "${root}/wp-json/a" ${text}`);
      expect(map(script("https://wp.test/blog"))).toBe(script("https://we.test"));
      expect(map(encoded(text))).toBe(encoded(text));
    }),
  );
});

test("text without WordPress's address is left as it is, and a second pass changes nothing", () => {
  fc.assert(
    fc.property(fc.string(), fc.webPath(), (text, path) => {
      expect(map(text)).toBe(text);
      const once = map(`${text} https://wp.test/blog${path}`);
      expect(map(once)).toBe(once);
    }),
  );
});

test.each([
  ["webcal://wp.test/blog/?ical=1", "webcal://we.test/?ical=1"],
  [
    "https://g.example/render?cid=webcal%3A%2F%2Fwp.test%2Fblog%2F%3Fical%3D1",
    "https://g.example/render?cid=webcal%3A%2F%2Fwe.test%2F%3Fical%3D1",
  ],
  ["https://wp.test/blog/core/wp-content/uploads/a.pdf", "https://we.test/wp-content/uploads/a.pdf"],
  ["https://wp.test/blog/storage/en.vtt", "https://we.test/storage/en.vtt"],
  ["//wp.test/blog/a/", "//we.test/a/"],
  ["URL:http://www.wp.test/blog/a/", "URL:https://we.test/a/"],
  ["https://wp.test/blog/a/,https://wp.test/blog/b/", "https://we.test/a/,https://we.test/b/"],
  ["https://cdn.example/q:auto/https://wp.test/blog/a.svg"],
  ["https://cdn.example/w_1,h_1/f:https://wp.test/blog/a/"],
  ["https://cdn.example/filters:quality(8)/https%3A%2F%2Fwp.test%2Fblog%2Fa.svg"],
  ["https://wp.test:8443/blog/"],
  ["https://wp.test/blog/core/wp-content/viewer.php?file=https://wp.test/blog/core/wp-content/uploads/a.pdf"],
])("%s keeps its form", (given, expected = given) => expect(map(given)).toBe(expected));

test("a page's address is mapped there and back, and text around one stays text", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^(\/[a-v\d]{1,9}){0,4}\/(\?[a-z]=\d)?$/), (path) => {
      fc.pre(!path.startsWith("/core"));
      const ours = map(profile.home + path);
      expect([ours, toWordPress(profile, own, ours)]).toEqual([own.origin + path, profile.home + path]);
      expect(toWordPress(profile, own, `${ours} is down`)).toBe(`${ours} is down`);
    }),
  );
});
