import { attribute } from "../markup/html.ts";
import { markedContent } from "./find-content.ts";
import { parsePage } from "./page.ts";

test.each([
  ["the usual class", '<div class="my-post-body"></div><div class="entry-content" title="it"></div>'],
  [
    "a theme's own class, inside a post",
    '<div class="my-page-content"><div class="post-7"><div class="my-entry-summary" title="it"></div></div></div>',
  ],
])("the content is marked by %s", (_, html) => {
  expect(attribute(markedContent(parsePage("http://wp.test/", html)), "title")).toBe("it");
});
