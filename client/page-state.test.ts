import fc from "fast-check";
import { parse } from "parse5";
import { deserialize, serialize } from "./page-state.ts";

test("no value can leave the serialized state, and each comes back whole", () => {
  const text = fc
    .array(
      fc.oneof(
        fc.constantFrom("</script>", "<!--", "<script>", "-->", "\u2028", "\r\n", "\0", "\\"),
        fc.string({ unit: "binary" }),
      ),
    )
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(fc.dictionary(text, fc.oneof(text, fc.jsonValue())), (state) => {
      const [head, body] = parse(`<script>${serialize(state)}</script><p>`).childNodes[0].childNodes;
      expect([head.childNodes.length, body.childNodes.length]).toEqual([1, 1]);
      expect(JSON.stringify(JSON.parse(head.childNodes[0].childNodes[0].value))).toBe(JSON.stringify(state));
    }),
  );
});

test("a long text is sent once, and comes back wherever it was", () => {
  const text = fc.constantFrom("short", "a".repeat(3000), "b".repeat(3000));
  fc.assert(
    fc.property(
      fc.array(fc.oneof(text, fc.record({ 2: text, key: text, 1: text }, { noNullPrototype: true }))),
      (state) => {
        expect(deserialize(serialize(state))).toEqual(state);
        expect(serialize(state).length).toBeLessThan(7000);
      },
    ),
  );
});
