import fc from "fast-check";
import { attributesOf, elementsIn, escapeHtml, parseElements } from "./html.ts";
import { editTags } from "./edit-tags.ts";

const soup = fc
  .array(
    fc.constantFrom(
      "<a ",
      "<p>",
      "</a>",
      ">",
      "href",
      "=",
      '"',
      "'",
      " ",
      "x",
      "<!--",
      "-->",
      "<script>",
      "</script>",
      "&amp;",
      "/",
    ),
  )
  .map((pieces) => pieces.join(""));

test("HTML in which nothing is changed keeps its bytes", () =>
  fc.assert(
    fc.property(soup, (html) =>
      expect(editTags(html, { tag: (_, all) => all, script: (code) => code })).toBe(html),
    ),
  ));

test("a browser reads a new value as it was given, however the old one was quoted", () =>
  fc.assert(
    fc.property(
      fc.constantFrom('"old"', "'old'", "old", " old"),
      fc.string({ minLength: 1 }),
      (written, value) => {
        const html = editTags(`<p><A title="href=old" HREF=${written} id=a>`, {
          tag: () => ({ href: escapeHtml(value) }),
        });
        expect(attributesOf(elementsIn(parseElements(html)[0])[0])).toEqual({
          title: "href=old",
          href: value,
          id: "a",
        });
      },
    ),
  ));

test("what only looks like a tag is left alone", () => {
  const html = '<!-- <a href="a"> --><script>"<a href=a>"</script><textarea><a href="a"></textarea>';
  expect(editTags(html, { tag: () => ({ href: "b" }) })).toBe(html);
});
