import fc from "fast-check";
import { inferredBlocks, markedBlocks, withBlockMarks } from "./blocks.ts";
import { plainText } from "../markup/html.ts";
import { Links } from "../site/links.ts";
import { rewriteHtml } from "../markup/rewrite.ts";
import { readDate, withOffsetIn } from "../site/times.ts";

const soup = (...pieces) =>
  fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 3 })), { maxLength: 20 })
    .map((parts) => parts.join(""));
const moment = fc
  .date({ min: new Date("1980-01-01"), max: new Date("2100-01-01"), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 19));

test("a date in any of its spellings keeps its moment, and no other text becomes a wrong one", () => {
  fc.assert(
    fc.property(
      moment,
      fc.constantFrom("T", " "),
      fc.constantFrom(["Z", "Z"], ["+02", "+02:00"], [".5-0530", "-05:30"]),
      (time, gap, [zone, plain]) => expect(readDate(time.replace("T", gap) + zone)).toBe(time + plain),
    ),
  );
  fc.assert(
    fc.property(
      soup("2021", "-", "02", "30", "T", ":", "25", "Z"),
      (text) => !Number.isNaN(Date.parse(readDate(text) ?? "2000")),
    ),
  );
});

test("a site's time with its offset is the same time on that site's clocks", () =>
  fc.assert(
    fc.property(
      moment,
      fc.constantFrom("America/New_York", "Asia/Kolkata", "Australia/Lord_Howe"),
      (utc, timeZone) => {
        const local = (time) => new Date(time).toLocaleString("sv", { timeZone }).replace(" ", "T");
        expect(local(withOffsetIn(local(`${utc}Z`), timeZone))).toBe(local(`${utc}Z`));
      },
    ),
    { numRuns: 100 },
  ));

test("rewriting moves links into the site, leaves text alone, and is done once", () => {
  const links = new Links(
    { home: "https://wp.test", siteUrl: "https://wp.test", languages: [] },
    { origin: "https://site.test", base: "" },
  );
  const html = soup(
    '<a href="https://wp.test/a/">',
    "</a>",
    "<img src='/wp-content/x.png'>",
    '<a href="https://other.test/">',
    "https://wp.test/b/ ",
  );
  fc.assert(
    fc.property(html, (given) => {
      fc.pre(!/<(?![ai/])|<[^>]*</.test(given));
      const once = rewriteHtml(links, given);
      expect([plainText(once), rewriteHtml(links, once), once.includes('href="https://wp.test')]).toEqual([
        plainText(given),
        once,
        false,
      ]);
    }),
  );
});

test("in any HTML, each block comes after its parent, and marking blocks changes no text", () =>
  fc.assert(
    fc.property(
      soup(
        '<div class="wp-block-group">',
        "</div>",
        "<p>",
        "</p>",
        "<ul><li>",
        "<!--frontis:block e30=-->",
        "<!--/frontis:block-->",
      ),
      (html) => {
        for (const blocks of [inferredBlocks(html), markedBlocks(html)])
          blocks.forEach(({ depth }, index) =>
            expect(depth).toBeLessThanOrEqual((blocks[index - 1]?.depth ?? -1) + 1),
          );
        expect(
          withBlockMarks(html, ["core/group", "core/paragraph"]).replace(/ data-block="[^"]*"/g, ""),
        ).toBe(html);
      },
    ),
  ));
