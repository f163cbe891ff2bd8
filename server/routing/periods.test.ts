import fc from "fast-check";
import { periodFilter, periodInPath } from "./periods.ts";

test("a moment is inside its own year, month and day, and inside no other day", () => {
  const moment = fc
    .date({ min: new Date("1970-01-02"), max: new Date("2100-01-01"), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 19));
  const holds = (path, date) => {
    const { after, before } = periodFilter(periodInPath(path, { isDayFirst: false }));
    return after < date && date < before;
  };
  fc.assert(
    fc.property(moment, moment, (date, other) => {
      const [year, month, day] = date.split(/\D/);
      for (const path of [
        `/${year}/`,
        `/date/${year}/${month}`,
        `/${year}/${month}/${day}/`,
        `/${month}/${day}/${year}/`,
      ])
        for (const time of [date.slice(11), "00:00:00", "23:59:59"])
          expect(holds(path, date.slice(0, 11) + time)).toBe(true);
      expect(holds(`/${year}/${month}/${day}/`, other)).toBe(other.slice(0, 10) === date.slice(0, 10));
    }),
  );
});

test.each(["/2023/02/29/", "/2024/13/", "/2024/00/", "/123/"])("%s is no period", (path) =>
  expect(periodInPath(path, { isDayFirst: false })).toBeUndefined(),
);
