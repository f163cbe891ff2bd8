/** Text in the place of a stretch of some HTML. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const removal = ({ start, end }: Omit<Edit, "text">): Edit => ({ start, end, text: "" });

/** A stretch of `html` with the edits made. One that begins inside an earlier one is passed over. */
export function edited(html: string, edits: Edit[], from = 0, to = html.length): string {
  let [text, done] = ["", from];
  for (const edit of edits.toSorted(
    (a, b) => a.start - b.start || Math.sign(a.end - a.start) - Math.sign(b.end - b.start),
  )) {
    if (edit.start < done) continue;
    text += html.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return text + html.slice(done, to);
}
