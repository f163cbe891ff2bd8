import fc from "fast-check";
import { attribute, textOf } from "../wordpress/markup/html.ts";
import { matcherOf } from "../wordpress/markup/selectors.ts";
import { parsePage } from "../wordpress/page/page.ts";
import { optimizePage } from "./optimize-page.ts";
import { summaryOf } from "./script-summary.ts";
import { compileSheet, usedCss } from "./used-css.ts";

const elementsOf = (html) => parsePage("https://wp.test/", html).elements;
const SHEET = '<link rel="stylesheet" href="/a.css">';
const pageOf = ({ head = SHEET, main = "", end = "" }) =>
  `<!doctype html><html><head><meta name="viewport" content="width=device-width">${head}</head><body class="wide"><header id="masthead"><nav class="menu"><a href="/">Home</a></nav></header><main id="main"><p>Words</p>${main}</main>${end}</body></html>`;
const optimize = (html, files = {}, options = {}) =>
  optimizePage(html, {
    read: async (address) =>
      ({ "/a.css": ".menu{margin:0}.open{display:none}.red{color:red}", ...files })[address],
    base: "",
    reportUrl: "/report",
    ...options,
  });

test("a rule that matches an element is always among those in use", () => {
  const name = fc.constantFrom("a", "b", "c");
  const simple = fc.oneof(
    name.map((one) => `.${one}`),
    name.map((one) => `#${one}`),
    name.map((one) => `:not(.${one})`),
    fc.tuple(name, name).map(([a, b]) => `:is(.${a},#${b})`),
    fc.constantFrom("P", "div", "span", "*"),
  );
  const selector = fc
    .tuple(fc.array(simple, { minLength: 1, maxLength: 3 }), fc.constantFrom(" ", ">", ",", "+"))
    .map(([parts, between]) => parts.join(between));
  fc.assert(
    fc.property(selector, name, name, (text, a, b) => {
      const has = (one) => ["div", "p", `.${a}`, `#${b}`].includes(one);
      const isMatched = elementsOf(`<div class="${a}"><p id="${b}"></p><p></p></div>`).some(matcherOf(text));
      const used = usedCss(compileSheet(`@media (min-width:1px){${text}{top:0}}.z{top:1px}`), has);
      expect(isMatched && used !== `@media (min-width:1px){${text}{top:0}}`).toBe(false);
      expect(used).not.toContain(".z");
    }),
    { numRuns: 500 },
  );
});

test("any text can be taken for a sheet or a script", () => {
  const pieces = fc.constantFrom(
    ..."{ } ( ) ; , . @media url( ' \" /* \\ a $ => function if = ! <".split(" "),
  );
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (text) => {
      expect(typeof usedCss(compileSheet(text), () => true)).toBe("string");
      expect(Array.isArray(summaryOf(text).effects)).toBe(true);
    }),
  );
});

test("every sheet and script stays in the page, in its order", () =>
  fc.assert(
    fc.asyncProperty(
      ...[0, 1, 2].map(() =>
        fc.array(fc.constantFrom("link", "style", "inline", "src", "defer"), { maxLength: 5 }),
      ),
      async (...kinds) => {
        let count = 0;
        const tagOf = (kind, id = `n${count++}`) =>
          ({
            link: `<link id="${id}" rel="stylesheet" href="/a.css">`,
            style: `<style id="${id}">p{color:red}</style>`,
            inline: `<script id="${id}">order.push("${id}")</script>`,
            src: `<script id="${id}" src="/a.js"></script>`,
            defer: `<script id="${id}" defer src="/a.js"></script>`,
          })[kind];
        const [head, main, end] = kinds.map((all) => all.map((kind) => tagOf(kind)).join(""));
        const html = pageOf({ head: SHEET + head, main, end });
        const idsIn = (text, pattern) =>
          elementsOf(text).flatMap((one) =>
            pattern.test(one.tagName) && /^n\d/.test(attribute(one, "id")) ? attribute(one, "id") : [],
          );
        const { html: made } = await optimize(html, { "/a.js": "order.push(1)" });
        for (const pattern of [/^script$/, /^(link|style)$/])
          expect(idsIn(made, pattern)).toEqual(idsIn(html, pattern));
      },
    ),
  ));

test("a sheet's text stays text in the page", async () => {
  const { html } = await optimize(pageOf({}), {
    "/a.css": '.menu{content:"</style><script>alert(1)</script>"}',
  });
  const used = elementsOf(html).find((one) => attribute(one, "data-frontis-used") !== undefined);
  expect(textOf(used)).toContain("alert(1)");
});

test.each([
  ['document.querySelector(".menu").style.height = "9px"', true],
  ['jQuery(function ($) { $(".menu").slick() })', true],
  ['addEventListener("DOMContentLoaded", () => document.querySelector(".menu").classList.add("open"))', true],
  ['(function () { function go(e) { e.appendChild(x) } go(document.getElementById("masthead")) })()', true],
  ['document.body.className = document.body.className.replace(/\\bwide\\b/, "open")', true],
  ['document.body.className = document.body.className.replace("wide", "red")', false],
  ["document.body.appendChild(dialog)", false],
  ['new Swiper(".menu")', true],
  ["this is no script", true],
  ['document.querySelector(".menu").classList.add("red")', false],
  ['document.querySelector(".menu").classList.remove("open")', false],
  ['document.querySelector(".menu a").href.replace("a", "b")', false],
  ['$(".menu").on("click", function () { $(this).hide() })', false],
  ['if (document.querySelector(".sticky")) document.body.style.paddingTop = "9px"', false],
  ['$(".absent").slick()', false],
])("%s keeps a page as it is: %s", async (code, isLeft) => {
  const { leftBecause } = await optimize(pageOf({ end: '<script src="/theme.js"></script>' }), {
    "/theme.js": code,
  });
  expect(leftBecause).toEqual(isLeft ? expect.stringMatching(/^theme.js changes/) : undefined);
});

test.each([
  [
    "nothing holds up",
    { head: `<link rel="stylesheet" href="/a.css" media="print" onload="this.media='all'">` },
  ],
  ["another host", { head: `${SHEET}<script src="https://consent.example/a.js"></script>` }],
  [
    "a script lays out .hero-slider",
    { main: '<div class="hero-slider"></div>', end: '<script src="/b.js"></script>' },
  ],
  ["security policy", {}, { policy: "script-src 'self'" }],
  ["shifted", {}, { hasShifted: true }],
])("a page's sheets and scripts stay as they are: %s", async (why, parts, options = {}) => {
  const { html, leftBecause } = await optimize(pageOf(parts), {}, options);
  expect(leftBecause).toContain(why);
  expect(html.replace(/<script type="speculationrules">.*?<\/script>/, "")).toBe(pageOf(parts));
});

test("the picture that WordPress gives priority is asked for first", async () => {
  const main =
    '<img src="/small.png" width="40"><img src="/a.jpg" srcset="/a.jpg 800w" sizes="90vw" fetchpriority="high">';
  expect((await optimize(pageOf({ main }))).html).toContain(
    'device-width"><link rel="preload" as="image" fetchpriority="high" imagesrcset="/a.jpg 800w" imagesizes="90vw">',
  );
});
