import fc from "fast-check";
import { mirrorOf } from "./addresses.ts";

const profile = {
  home: "https://wp.test/blog",
  siteUrl: "https://wp.test/blog/core",
  core: "http://inner/blog/core",
};
const mirror = (options) =>
  mirrorOf(
    profile,
    { origin: "https://we.test", base: "" },
    { files: true, services: true, signIn: false, ...options },
  );
const spellings = [
  (url) => `href="${url}"`,
  (url) => `url(${url})`,
  (url) => JSON.stringify(url).replaceAll("/", "\\/"),
];

test.each([
  ["/blog", "https://we.test"],
  ["/blog/a/b/?x=1", "https://we.test/a/b/?x=1"],
  ["/blog/v1.2/", "https://we.test/v1.2/"],
  ["/blog/wp-json/x/v1", "https://we.test/wp-json/x/v1"],
  ["/blog/core/wp-admin/admin-ajax.php", "https://we.test/wp-admin/admin-ajax.php"],
  ["/blog/core/wp-content/a.css?ver=1", "https://we.test/wp-content/a.css?ver=1"],
  ["/blog/core/wp-login.php?action=postpass", "https://we.test/wp-login.php?action=postpass"],
  ["/blog/core/wp-content/uploads/a.pdf", "https://we.test/wp-content/uploads/a.pdf"],
  ["/blog/app/uploads/en.vtt", "https://we.test/app/uploads/en.vtt"],
  ...[
    "/blog/core/wp-content/viewer.php?file=https://wp.test/blog/core/wp-content/uploads/a.pdf",
    "/blog/core/wp-login.php",
    "/blog/core/wp-admin/",
    "/blog/core/wp-content/a.jpg",
    "/blog/a.pdf",
    "/blogger/",
    ".evil.test/blog/",
  ].map((path) => [path, `https://wp.test${path}`]),
])("%s becomes %s, in any spelling", (path, expected) => {
  for (const spell of spellings) expect(mirror()(spell(`https://wp.test${path}`))).toBe(spell(expected));
});

test("an address inside a script that is itself an address is moved too, and the rest of it stays", () => {
  const encoded = (code) => `src="data:text/javascript;base64,${Buffer.from(code).toString("base64")}"`;
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (text) => {
      const script = (root) => encoded(`${text} "${root}/wp-json/a" ${text}`);
      expect(mirror()(script("https://wp.test/blog"))).toBe(script("https://we.test"));
      expect(mirror()(encoded(text))).toBe(encoded(text));
    }),
  );
});

test("text without WordPress's address is left as it is, and a second pass changes nothing", () => {
  fc.assert(
    fc.property(fc.string(), fc.webPath(), (text, path) => {
      expect(mirror()(text)).toBe(text);
      const once = mirror()(`${text} https://wp.test/blog${path}`);
      expect(mirror()(once)).toBe(once);
    }),
  );
});
