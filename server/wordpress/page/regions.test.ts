import { attribute } from "../markup/html.ts";
import { parsePage } from "./page.ts";
import { regionOf } from "./regions.ts";

const POST = '<article id="post-7"></article>';

test.each([
  ["a main element", `<div id="content"><div>${POST}</div><main title="it"></main></div>`],
  ["the usual id around the posts", `<div id="content"><div id="primary" title="it">${POST}</div></div>`],
  [
    "what is around the posts, when a banner has that id",
    `<div id="primary"></div><div class="main" title="it">${POST}</div>`,
  ],
  ["the usual id on a page with no posts", '<div id="primary" title="it"></div><div class="main"></div>'],
])("the main region is %s", (_, html) => {
  expect(attribute(regionOf(parsePage("http://wp.test/", html), "main"), "title")).toBe("it");
});

test("an aside is the sidebar only inside the theme's frame", () => {
  const sidebarOf = (html) => regionOf(parsePage("http://wp.test/", html), "sidebar")?.tagName;
  expect(sidebarOf("<div><main></main><aside></aside></div>")).toBe("aside");
  expect(sidebarOf("<main></main><aside></aside>")).toBe("aside");
  expect(sidebarOf("<div><main></main></div><aside></aside>")).toBeUndefined();
});
