import fc from "fast-check";
import { outlineOf } from "./outline.ts";

test("an element's span is its own text, whether or not its end tag is there", () => {
  const html = '<body><main id="a">One<p>Two<br><p>Three</main><img src=a></body>';
  const spans = outlineOf(html, 10).map((one) => [
    html.slice(one.start, one.end),
    html.slice(one.innerStart, one.innerEnd),
  ]);
  expect(spans.slice(1)).toEqual([
    ['<main id="a">One<p>Two<br><p>Three</main>', "One<p>Two<br><p>Three"],
    ["<p>Two<br>", "Two<br>"],
    ["<br>", ""],
    ["<p>Three", "Three"],
    ["<img src=a>", ""],
  ]);
  expect(outlineOf(html, 5)).toBeUndefined();
});

test("every element lies inside its parent, in any markup", () =>
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom("<div>", "</div>", "<p>", "<li>", "</li>", "<br>", "text", "<!-- a -->")),
      (pieces) => {
        for (const { start, end, parentNode } of outlineOf(pieces.join(""), 1000))
          expect([start >= (parentNode?.innerStart ?? 0), end <= (parentNode?.innerEnd ?? Infinity)]).toEqual(
            [true, true],
          );
      },
    ),
  ));
