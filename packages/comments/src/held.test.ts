import { keepHeld, readHeld } from "./held.ts";

let stored;
beforeEach(
  () => (globalThis.localStorage = { getItem: () => stored, setItem: (_, value) => (stored = value) }),
);
const comment = { id: 7, author: "Ana", comment: "Hello", url: "", parent: 0, timestamp: Date.now() };

test("format 1 is read whole", () => {
  stored = `{"version":1,"held":[{"postId":60,"id":7,"author":"Ana","comment":"Hello","url":"","parent":0,"timestamp":${comment.timestamp}}]}`;
  expect(readHeld()).toEqual([[60, expect.objectContaining({ ...comment, isOnHold: true })]]);
});

test("what a later version stored is left alone", () => {
  const later = (stored = '{"version":2,"other":true}');
  keepHeld(60, comment);
  expect([readHeld(), stored]).toEqual([[], later]);
});

test.each(["{", "null", '{"version":1,"held":[null,{"id":"x"}]}'])(
  "the damaged value %s does not keep a new comment from being stored",
  (damaged) => {
    stored = damaged;
    keepHeld(60, comment);
    expect(readHeld()).toHaveLength(1);
  },
);
