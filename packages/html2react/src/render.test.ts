import fc from "fast-check";
import { createElement, Fragment } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { parseMarkup } from "./markup.ts";
import { textOf } from "./nodes.ts";
import { nodesOf } from "./parse.ts";
import { renderNodes } from "./render.ts";

const tags = [
  "p",
  "div",
  "b",
  "span",
  "ul",
  "li",
  "table",
  "tr",
  "td",
  "br",
  "img",
  "svg",
  "x-y",
  "h2",
  "pre",
];
const attributes = [
  "",
  ' class="a"',
  ' style="color:red;;x"',
  " hidden",
  ' ref="a" key="b" children="c"',
  ' "odd"=1',
  ' onclick="x()"',
];
const soup = fc
  .array(
    fc.oneof(
      fc
        .tuple(fc.constantFrom(...tags), fc.constantFrom(...attributes))
        .map(([tag, text]) => `<${tag}${text}>`),
      fc.constantFrom(...tags).map((tag) => `</${tag}>`),
      fc.constantFrom("a", "&amp;", "&lt;b&gt;", "<!-- c -->", "<a@b.c>", "<"),
    ),
    { maxLength: 14 },
  )
  .map((parts) => parts.join(""));

const parse = (html) => nodesOf(parseMarkup(html));
const rendered = (html) =>
  renderToStaticMarkup(createElement(Fragment, null, ...renderNodes(parse(html), () => true)));

test("any soup of tags renders, with no warning from React, and keeps its text", () => {
  const warnings = jest.spyOn(console, "error");
  fc.assert(
    fc.property(
      soup,
      (html) =>
        void expect(parse(rendered(html)).map(textOf).join("")).toBe(parse(html).map(textOf).join("")),
    ),
  );
  expect(warnings).not.toHaveBeenCalled();
});

test("a semicolon inside a value does not end it", () => {
  expect(
    parse(`<p style="background: url(data:image/png;base64,AA); content: ';'; --Gap: 1px">`)[0].props.style,
  ).toEqual({ background: "url(data:image/png;base64,AA)", content: "';'", "--Gap": "1px" });
});
