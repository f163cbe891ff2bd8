import fc from "fast-check";
import { parse, serializeOuter } from "parse5";
import { elementsIn } from "./html.ts";
import { elementsOfPage } from "./whole-page.ts";

const css = fc
  .array(fc.constantFrom("a>b{}", "\r\n", "\r", "&amp;", '"', "'", "-->", "é", "\0", "<"), { maxLength: 3 })
  .map((parts) => "p{color:red}".repeat(20) + parts.join(""));
const sheet = fc
  .tuple(fc.constantFrom("<style>", "<style id='a'>", '<style title="a>', "<style/>", "<style a='>'>"), css)
  .map(([tag, text]) => `${tag}${text}</style>`);
const around = fc.constantFrom(
  ..."<!-- --> <script> </script> <svg> </svg> <template> </template> <textarea> </textarea> <noscript>".split(
    " ",
  ),
  ..."<table> <select> <frameset> <p> </p> <body> text \uf8f00 <style>\uf8f00</style>".split(" "),
  '<a title="',
  '">',
);

test("a page has the elements and the text that the parser alone gives it", () => {
  const described = (elements) => elements.map((element) => serializeOuter(element));
  fc.assert(
    fc.property(fc.array(fc.oneof(sheet, around), { maxLength: 6 }), (parts) => {
      const page = parts.join("");
      expect(described(elementsOfPage(page))).toEqual(described(elementsIn(parse(page))));
    }),
    { numRuns: 1500 },
  );
});
