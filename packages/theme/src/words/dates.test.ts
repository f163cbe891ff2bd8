import fc from "fast-check";
import { dateFormat, dateFormsFor, spellDate } from "./dates.ts";

test("a date is spelled as `Intl` has it", () => {
  const language = fc.constantFrom(
    "en-US",
    "en-GB",
    "de-DE-formal",
    "fr",
    "es",
    "pt-BR",
    "ja",
    "ar-EG",
    "ru",
    "fa",
    "hu",
    "ko",
  );
  const date = fc.date({ min: new Date("1900-01-01"), max: new Date("2100-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(language, date, (tag, time) => {
      // Some versions of Node give a plain space in one and a narrow one in the other.
      const plain = (text) => text.replace(/\s/g, " ");
      expect(plain(spellDate(time.toISOString().slice(0, 19), dateFormsFor(tag)))).toBe(
        plain(dateFormat(tag, { dateStyle: "long" }).format(time)),
      );
    }),
  );
});
