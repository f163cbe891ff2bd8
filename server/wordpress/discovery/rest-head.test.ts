import { headTagsOf } from "../page/head-tags.ts";
import { parsePage } from "../page/page.ts";
import { restHeadOf } from "../page/rest-head.ts";
import { findRestHead } from "./rest-head.ts";

/** As Yoast SEO prints it. */
function headOf(name, between = []) {
  const itemListElement = [["Home", "/"], ...between, [name]].map(([title, link], index) => ({
    "@type": "ListItem",
    position: index + 1,
    name: title,
    item: link && `https://wp.test${link}`,
  }));
  const data = JSON.stringify({ "@graph": [{ "@type": "BreadcrumbList", itemListElement }] }).replaceAll(
    "/",
    "\\/",
  );
  return `<title>${name}</title><script type="application/ld+json" class="yoast-schema-graph">${data}</script>`;
}
const pageOf = (head) => parsePage("https://wp.test/a/", `<html><head>${head}</head><body></body></html>`);
const sample = (type, onPage) => ({
  chosen: { type, link: "/a/", heads: { yoast_head: headOf("A") } },
  page: pageOf(onPage),
});
const BLOG = [["Blog", "/blog/"]];

test("a post's head from the REST API gets the breadcrumb that only its page has", () => {
  const restHead = findRestHead(
    [sample("post", headOf("A", BLOG)), sample("page", headOf("A"))],
    ["/", "/blog/"],
  );
  const dataOf = (tags) => JSON.parse(tags[1].text);
  const made = (type) =>
    restHeadOf({ pages: { restHead } }, { id: 1, type, rest: { yoast_head: headOf("B") } });
  expect(dataOf(made("post"))).toEqual(dataOf(headTagsOf(pageOf(headOf("B", BLOG)))));
  expect(dataOf(made("page"))).toEqual(dataOf(headTagsOf(pageOf(headOf("B")))));
});

test("a breadcrumb that may be one post's own leaves the head to the page", () => {
  expect(findRestHead([sample("post", headOf("A", [["News", "/news/"]]))], ["/", "/blog/"])).toBeUndefined();
});

test("pages that differ do not cost posts their heads", () => {
  const restHead = findRestHead([sample("post", headOf("A")), sample("page", headOf("Other"))], []);
  const made = (type) =>
    restHeadOf({ pages: { restHead } }, { id: 1, type, rest: { yoast_head: headOf("B") } });
  expect([made("post")[0].text, made("page")]).toEqual(["B", undefined]);
});
