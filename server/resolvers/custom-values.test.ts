import fc from "fast-check";
import { withParagraphs } from "./custom-values.ts";

test("paragraphs are added between blank lines, and no word is lost", () =>
  fc.assert(
    fc.property(
      fc.array(
        fc.constantFrom("word", " ", "\n", "\r\n\r\n", "<b>x</b>", "<h2>t</h2>", "<ul><li>i</li>\n\n</ul>"),
      ),
      (parts) => {
        const bare = (html) => html.replace(/<\/?p>|<br \/>|\s/g, "");
        const result = withParagraphs(parts.join(""));
        expect(bare(result)).toBe(bare(parts.join("")));
        expect(result.split("<p>").length).toBe(result.split("</p>").length);
      },
    ),
  ));
