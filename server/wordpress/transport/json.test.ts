import fc from "fast-check";
import { readDirtyJson } from "./json.ts";

const reply = fc
  .oneof(
    fc.array(fc.record({ id: fc.nat(), value: fc.jsonValue() }), { minLength: 1 }),
    fc.record({ code: fc.string(), data: fc.jsonValue() }),
  )
  .map((value) => JSON.stringify(value));
const noise = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((chosen) => chosen.join(""));
const before = noise(
  "\uFEFF",
  "\r\n",
  '<br />\n<b>Warning</b>:  Undefined array key "a" in <b>/x/{closure}.php</b> on line <b>3</b><br />\n',
  "Notice: offset [0] of {} in x.php\n",
  'Deprecated: ["unclosed in x.php\n',
  "Array\n(\n    [0] => 1\n)\n",
);
const after = noise("\n", '<!-- Served from cache [1] {"a":1} -->', "<br />\n<b>Notice</b>: late [] <br />");

test("JSON is read as if clean, whatever PHP printed around it", () => {
  fc.assert(
    fc.property(
      before,
      reply,
      after,
      (start, json, end) => void expect(JSON.stringify(readDirtyJson(start + json + end).value)).toBe(json),
    ),
  );
});

test("a reply that was cut off is never taken for a shorter one", () => {
  fc.assert(
    fc.property(
      before,
      reply,
      fc.nat(),
      (start, json, at) =>
        void expect(readDirtyJson(start + json.slice(0, 1 + (at % (json.length - 1))))).toBeUndefined(),
    ),
  );
});

test("JSON inside a web page is no reply", () => {
  fc.assert(
    fc.property(
      reply,
      (json) => void expect(readDirtyJson(`<!DOCTYPE html><script>${json}\n<!-- -->`)).toBeUndefined(),
    ),
  );
});

test("no text makes it throw", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...'[]{}"\\,:1 \n<a') }),
      (text) => void expect(() => readDirtyJson(text)).not.toThrow(),
    ),
  );
});
