import fc from "fast-check";
import { PICTURE_WIDTHS, pictureSources } from "./pictures.ts";

const pictures = { from: "https://wp.test", template: "/p/{width}{path}" };
const file = (width) => `https://wp.test/wp-content/uploads/a-${width}.jpg`;

test("no candidate is wider than the file that it is made from, or than the width that it asks for", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.integer({ min: 1, max: 6000 }), { minLength: 1 }), (widths) => {
      const { srcSet } = pictureSources(
        { src: file(widths[0]), srcSet: widths.map((one) => `${file(one)} ${one}w`).join(", ") },
        pictures,
      );
      const candidates = srcSet
        .split(", ")
        .map((one) => /^\/p\/(\d+)\/.*a-(\d+)\.jpg (\d+)w$/.exec(one).slice(1).map(Number));
      for (const [asked, source, told] of candidates) {
        expect(PICTURE_WIDTHS).toContain(asked);
        expect(told).toBe(Math.min(asked, source));
      }
      expect(candidates.at(-1)[2]).toBe(Math.min(2560, Math.max(...widths)));
    }),
  );
});

test("what is not one of WordPress's uploaded pictures stays as it is", () => {
  for (const src of [
    "https://wp.test.evil.test/uploads/a.jpg",
    "https://wp.test/wp-content/themes/a.png",
    "https://wp.test/wp-content/uploads/a.svg",
    "data:image/gif,x",
    undefined,
  ])
    expect(pictureSources({ src }, pictures)).toEqual({ src });
  fc.assert(
    fc.property(fc.string(), fc.string(), (src, srcSet) =>
      expect(pictureSources({ src, srcSet }, pictures)).toEqual({ src, srcSet }),
    ),
  );
});
