import fc from "fast-check";
import { contentShowsOthers } from "./page-tags.ts";

test("only what is inside the content says whether it shows other posts", () => {
  const list = '<ul class="wp-block-latest-posts"></ul>';
  fc.assert(
    fc.property(fc.nat(4), fc.boolean(), fc.constantFrom("div", "section"), (depth, isInside, tag) => {
      const boxes = `<${tag}>`.repeat(depth) + `</${tag}>`.repeat(depth);
      const content = `<${tag} class="entry-content wp-block-post-content">${boxes}${isInside ? list : ""}</${tag}>`;
      expect(contentShowsOthers(`<main>${content}<div class="wp-block-post-date"></div>${list}</main>`)).toBe(
        isInside,
      );
    }),
  );
});
