import fc from "fast-check";
import { readAddress } from "./address.ts";

test("an address means the same site however it is typed", () => {
  const typed = fc.tuple(
    fc.constantFrom("", " ", "\uFEFF", '"'),
    fc.constantFrom("", "https://", "HTTPS://", "//"),
    fc.mixedCase(fc.constant("www.example.com")),
    fc.constantFrom("", "/blog"),
    fc.constantFrom(
      "",
      "/",
      "/wp-json",
      "/wp-json/wp/v2/posts",
      "/wp-admin/",
      "/wp-admin/edit.php?x=1",
      "/wp-login.php",
      "/index.php?rest_route=/",
      "/#top",
    ),
    fc.constantFrom("", " ", "\r"),
  );
  fc.assert(
    fc.property(
      typed,
      (parts) => void expect(readAddress(parts.join("")).bases[0]).toBe(`https://www.example.com${parts[3]}`),
    ),
  );
});

test("a local address without a scheme is tried over HTTP first", () => {
  expect(readAddress("localhost:8080").bases).toEqual(["http://localhost:8080", "https://localhost:8080"]);
});

test("a login in the address becomes a header, and leaves the address", () => {
  expect(readAddress("https://ana:p%40ss@example.com")).toMatchObject({
    bases: ["https://example.com"],
    authorization: `Basic ${btoa("ana:p@ss")}`,
  });
});

test("the address of WordPress.com's API names its site", () => {
  expect(readAddress("https://public-api.wordpress.com/wp/v2/sites/notes.example/")).toMatchObject({
    isWpCom: true,
    bases: ["https://notes.example", "http://notes.example"],
  });
});

test.each(["", "ftp://example.com", "two words", "https://"])("%j is refused", (typed) =>
  expect(() => readAddress(typed)).toThrow(/is not the address of a site/),
);
