import fc from "fast-check";
import { ignoring, splitIgnored } from "./ignored.ts";

test("a listed name is only itself, whatever signs it has", () =>
  fc.assert(
    fc.property(
      fc.string({ minLength: 1 }).filter((name) => !name.includes("*")),
      (name) => {
        const { cookies } = ignoring([`own${name}`, `all${name}*`]);
        expect([`own${name}`, `own${name}x`, `all${name}x`].map((one) => cookies.test(one))).toEqual([
          true,
          false,
          true,
        ]);
      },
    ),
  ));

test("the parameters of a link are each kept or set aside, as they were written", () =>
  fc.assert(
    fc.property(fc.array(fc.constantFrom("utm_source=a%20b", "_kx=1", "s=a+b", "ref", "x_kx=1")), (pairs) => {
      const { link, ignored } = splitIgnored(`/a/?${pairs.join("&")}`);
      const kept = pairs.filter((pair) => !/^(utm|_kx)/.test(pair));
      expect(link).toBe(kept.length ? `/a/?${kept.join("&")}` : "/a/");
      expect(ignored).toBe(pairs.filter((pair) => !kept.includes(pair)).join("&"));
    }),
  ));
