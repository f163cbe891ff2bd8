import fc from "fast-check";
import { pastHostCache, withoutMark } from "./host-cache.ts";

const pairs = fc.array(fc.stringMatching(/^[a-z]{1,5}=[a-z\d]{0,9}$/), { maxLength: 3 });
const spellings = [
  (url) => url,
  (url) => url.replaceAll("&", "&amp;"),
  (url) => url.replaceAll("&", "&#038;"),
  (url) => url.replaceAll("&", "\\u0026"),
  encodeURIComponent,
];

test("a marked address reads as the plain one, wherever WordPress adds parameters and however it spells them", () => {
  const link = (all) => `/a/${all.length ? "?" : ""}${all.join("&")}`;
  fc.assert(
    fc.property(pairs, pairs, fc.constantFrom(...spellings), (before, after, spell) => {
      const marked = [pastHostCache(link(before)), ...after].join("&");
      expect(withoutMark(`"${spell(marked)}#end"`)).toBe(`"${spell(link([...before, ...after]))}#end"`);
    }),
  );
});
