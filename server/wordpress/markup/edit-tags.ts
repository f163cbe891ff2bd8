/** Edits the attributes of some HTML as it streams by. All else, and every attribute that is not changed, keeps its bytes. */
import { Parser } from "htmlparser2";

/** Values are as they are written, with their character references. */
export type Attributes = Record<string, string>;

export interface TagEditor {
  /** Gives the attributes that change. */
  tag(name: string, attributes: Attributes): Attributes | undefined;
  script?(code: string): string;
  style?(css: string): string;
}

export function editTags(html: string, editor: TagEditor): string {
  const pieces: string[] = [];
  let done = 0;
  let places: Array<{ name: string; start: number; value: string; quote?: string | null }> = [];
  let textStart = 0;
  const replace = (start: number, length: number, text: string): void => {
    pieces.push(html.slice(done, start), text);
    done = start + length;
  };
  const parser = new Parser(
    {
      onopentagname: () => void (places = []),
      onattribute(name, value, quote) {
        if (value)
          places.push({
            name,
            value,
            quote,
            start: html.indexOf(value, html.indexOf("=", parser.startIndex + name.length) + 1),
          });
      },
      onopentag(tagName, attributes) {
        textStart = parser.endIndex + 1;
        const changed = places.length ? editor.tag(tagName, attributes) : undefined;
        for (const { name, start, value, quote } of changed ? places : []) {
          const text = changed![name];
          if (text === undefined || text === value || value !== attributes[name]) continue;
          const quoted = quote === "'" ? text.replaceAll("'", "&#39;") : text.replaceAll('"', "&quot;");
          replace(start, value.length, quote ? quoted : `"${quoted}"`);
        }
      },
      onclosetag(name, isImplied) {
        if ((name !== "script" && name !== "style") || isImplied || !editor[name]) return;
        const code = html.slice(textStart, parser.startIndex);
        replace(textStart, code.length, editor[name](code));
      },
    },
    { decodeEntities: false },
  );
  parser.end(html);
  return pieces.join("") + html.slice(done);
}
