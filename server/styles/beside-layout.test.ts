import fc from "fast-check";
import parseCss from "postcss-safe-parser";
import { attribute } from "../wordpress/markup/html.ts";
import { matcherOf } from "../wordpress/markup/selectors.ts";
import { parsePage } from "../wordpress/page/page.ts";
import { besideLayout } from "./beside-layout.ts";

const box = (id) => `<div id="${id}" class="a"><p id="${id}-p" class="b"></p></div>`;
const elements = parsePage(
  "https://wp.test/",
  `<section data-frontis-layout>${box("layout")}<section data-frontis-children>${box("page")}</section></section>`,
).elements.filter((one) => attribute(one, "id"));
const matched = (selector) => elements.filter(matcherOf(selector)).map((one) => attribute(one, "id"));

test("a rule of WordPress's keeps its elements in the page, and has none in the layout", () => {
  expect(matched("p")).toEqual(["layout-p", "page-p"]);
  const simple = fc.constantFrom("div", "p", "*", ".a", ".b", ":not(.a)", "p.b");
  fc.assert(
    fc.property(
      fc.array(simple, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(" ", ">", ","),
      (parts, between) => {
        const selector = parts.join(between);
        const confined = parseCss(besideLayout(`${selector}{margin:0}`)).first.selector;
        expect(matched(confined)).toEqual(matched(selector).filter((id) => id.startsWith("page")));
      },
    ),
  );
});
