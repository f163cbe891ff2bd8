import fc from "fast-check";
import postcss from "postcss";
import { scopeCss } from "./scope-css.ts";

const compound = fc.constantFrom(
  "body",
  "html",
  ":root",
  "p",
  ".a",
  ".wp-block-x",
  "*",
  ":where(.a, body)",
  '[title="a,b{"]',
  "a::before",
);
const selector = fc
  .array(compound, { minLength: 1, maxLength: 3 })
  .chain((parts) => fc.constantFrom(" ", " > ").map((gap) => parts.join(gap)));
const rule = fc.array(selector, { minLength: 1, maxLength: 2 }).map((list) => `${list}{color:red;--x:1}`);
const sheet = fc
  .array(
    fc.oneof(
      rule,
      rule.map((one) => `@media (min-width:1px){${one}}`),
    ),
    { minLength: 1 },
  )
  .map((rules) => rules.join(""));

test("every selector that comes out names the scope, so nothing outside is styled", () =>
  fc.assert(
    fc.property(sheet, fc.boolean(), (css, isDesign) => {
      const selectors = [];
      postcss
        .parse(scopeCss(css, { scope: "own", isDesign }))
        .walkRules((one) => void selectors.push(...one.selectors));
      expect(selectors.length).toBeGreaterThan(0);
      expect(selectors.filter((one) => !one.includes(".own"))).toEqual([]);
    }),
  ));

test("a broken sheet does not throw, nor swallow the sheet after it", () =>
  fc.assert(
    fc.property(sheet, fc.nat(), (css, cut) => {
      const joined = `${scopeCss(css.slice(0, cut % css.length), { scope: "own" })}.next{top:0}`;
      expect(postcss.parse(joined).last.selector).toBe(".next");
    }),
  ));

test("a block's rules are left out only where the content lacks the block", () => {
  const css = ".wp-block-x{top:0}:not(.wp-block-y){left:0}.wp-block-y{right:0}";
  expect(scopeCss(css, { scope: "own", used: new Set(["wp-block-x"]) }).match(/\w+(?=:0)/g)).toEqual([
    "top",
    "left",
  ]);
});
