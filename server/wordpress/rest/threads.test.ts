import fc from "fast-check";
import { toThread, treeOf } from "./threads.ts";

// Parents may be missing, later than their replies, the comment itself, or in a ring.
const comments = fc
  .uniqueArray(
    fc.record({
      id: fc.integer({ min: 1, max: 30 }),
      parent: fc.nat(35),
      day: fc.integer({ min: 1, max: 4 }),
    }),
    { selector: ({ id }) => id },
  )
  .map((list) =>
    list.map(({ day, ...comment }) => ({ ...comment, date: `2020-01-0${day}T00:00:00`, rest: {} })),
  );

const walk = (nodes, parent = 0) =>
  nodes.flatMap(({ id, children = [] }) => [{ id, parent }, ...walk(children, id)]);
const byId = (a, b) => a.id - b.id;

test("every comment is in the tree once, below its own parent or at the top", () => {
  fc.assert(
    fc.property(comments, (given) => {
      const placed = walk(treeOf(toThread(1, given))).sort(byId);
      expect(placed.map(({ id }) => id)).toEqual(given.toSorted(byId).map(({ id }) => id));
      given.toSorted(byId).forEach(({ id, parent }, index) => {
        const isOrdinary = parent < id && given.some((other) => other.id === parent);
        expect(isOrdinary ? [parent] : [parent, 0]).toContain(placed[index].parent);
      });
    }),
  );
});

test("every level is newest first", () => {
  fc.assert(
    fc.property(comments, (given) => {
      const check = (nodes = []) => {
        const dates = nodes.map(({ id }) => given.find((one) => one.id === id).date);
        expect(dates).toEqual(dates.toSorted().reverse());
        nodes.forEach(({ children }) => check(children));
      };
      check(treeOf(toThread(1, given)));
    }),
  );
});
