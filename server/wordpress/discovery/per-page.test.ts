import fc from "fast-check";
import { narrowPerPage } from "./per-page.ts";

test("the range holds the real setting, and every setting in it pages those archives alike", async () => {
  const sizes = fc.array(fc.integer({ min: 0, max: 5000 }), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 100 }), sizes, async (perPage, given) => {
      const exists = async (query) => {
        const { size, paged } = Object.fromEntries(new URLSearchParams(query));
        return Number(paged) <= Math.ceil(size / perPage);
      };
      const [least, most] = await narrowPerPage(
        given.map((size) => ({ size, query: `size=${size}` })),
        exists,
      );
      expect([least <= perPage, perPage <= most]).toEqual([true, true]);
      expect(given.map((size) => Math.ceil(size / least))).toEqual(
        given.map((size) => Math.ceil(size / most)),
      );
    }),
  );
});
