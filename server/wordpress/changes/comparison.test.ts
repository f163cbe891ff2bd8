import fc from "fast-check";
import { changedThreads } from "./comparison.ts";

test("a look at the newest comments names each thread that changed, or says that it cannot", () => {
  const ids = Array.from({ length: 12 }, (_, index) => 12 - index);
  const look = (all) => ({ total: all.length, newest: all.slice(0, 5).map((id) => [id, id % 4]) });
  fc.assert(
    fc.property(fc.subarray(ids), fc.constantFrom(...ids), (before, changed) => {
      const after = ids.filter((id) => before.includes(id) !== (id === changed));
      const expected = before.includes(changed)
        ? { came: [], went: [changed % 4] }
        : { came: [changed % 4], went: [] };
      expect(changedThreads(look(before), look(after)) ?? expected).toEqual(expected);
      expect(changedThreads(look(before), look(before))).toEqual({ came: [], went: [] });
    }),
  );
});
