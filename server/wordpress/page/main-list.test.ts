import fc from "fast-check";
import { listsOn, mainListOf } from "./main-list.ts";
import { parsePage } from "./page.ts";

const PAGING = '<nav class="wp-block-query-pagination"><a href="/page/2/">2</a></nav>';
const NOTHING = '<div class="wp-block-query-no-results">Nothing</div>';
const loop = (ids, after = "", content = "") =>
  `<div class="wp-block-query"><ul>${ids.map((id) => `<li class="post-${id}"><div class="entry-content">${content}</div></li>`).join("")}</ul>${after}</div>`;
const pageOf = (main) =>
  parsePage("https://wp.example/", `<div class="wp-site-blocks"><main>${main}</main></div>`);
function listOf(main, expected, others) {
  const { items, isClear } = mainListOf(pageOf(main), "page", expected, others);
  return isClear ? items.map(({ id }) => id) : "unclear";
}

test("what is inside a listed post is never taken for the page's list", () => {
  const ids = fc.uniqueArray(fc.integer({ min: 1, max: 30 }), { minLength: 1 });
  const inside = fc.constantFrom(
    loop([], NOTHING),
    loop([7], PAGING),
    loop([8], '<a href="?query-3-page=2">2</a>'),
    '<p class="no-results">',
  );
  fc.assert(
    fc.property(ids, ids, fc.array(inside), fc.boolean(), (main, more, content, isPaged) =>
      expect(listOf(loop(main, isPaged ? PAGING : "", content.join("")) + loop([...more, 99]), main)).toEqual(
        main,
      ),
    ),
  );
});

test.each([
  ["has the paging links", loop([3, 9], PAGING) + loop([1, 2]), [3, 9]],
  ["has the API's posts in another order", loop([5, 1]) + loop([2, 1]), [2, 1]],
  ["alone has any of them", loop([2]) + loop([5, 6]), [2]],
  ["says that it found nothing", loop([], NOTHING) + loop([5, 6]), []],
])("a list that %s overrules the API", (_, main, shown) => expect(listOf(main, [1, 2])).toEqual(shown));

test.each([
  ["two lists that each have some of the API's posts", loop([1]) + loop([2, 5])],
  ["a theme's own choice of posts", loop([5, 6])],
  ["no marks on its posts", "<article>One</article>"],
  [
    "a post that swallows the next",
    '<div class="wp-block-query"><div class="post-1"><div><div class="post-2"></div></div></div></div>',
  ],
])("a page with %s is unclear", (_, main) => expect(listOf(main, [1, 2])).toBe("unclear"));

test("a list that a search with no results has too is not the results", () => {
  expect(
    listOf(loop([1, 7]) + loop([2, 5]), [1, 2], listsOn(pageOf(loop([], NOTHING) + loop([2, 5])))),
  ).toEqual([1, 7]);
});
