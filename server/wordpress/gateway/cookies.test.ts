import fc from "fast-check";
import { cookiesSetBy } from "./cookies.ts";

test("cookies read the same whether their headers come apart or joined", () => {
  const cookie = fc
    .tuple(fc.stringMatching(/^[\w-]{1,9}$/), fc.string().map(encodeURIComponent), fc.boolean())
    .map(
      ([name, value, lasts]) =>
        `${name}=${value}${lasts ? "; expires=Fri, 08-Jan-2027 05:30:06 GMT" : ""}; path=/`,
    );
  fc.assert(
    fc.property(fc.uniqueArray(cookie, { minLength: 1, selector: (one) => one.split("=")[0] }), (all) => {
      const apart = cookiesSetBy({ headers: { "set-cookie": all } });
      expect(apart.map(({ name, value }) => `${name}=${value}`)).toEqual(all.map((one) => one.split(";")[0]));
      expect(cookiesSetBy({ headers: { "set-cookie": all.join(", ") } })).toEqual(apart);
    }),
  );
});
