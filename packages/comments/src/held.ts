/** Comments that await moderation, which WordPress shows to nobody over REST, are kept in their writer's browser. */
import type { Submission } from "./types.ts";

const KEY = "frontis:comments";
const VERSION = 1;
// One with no receipt cannot be asked about.
const KEPT_FOR = 30 * 24 * 60 * 60 * 1000;

interface Held extends Pick<Submission, "author" | "comment" | "url" | "parent" | "timestamp" | "receipt"> {
  id: number;
  postId: number;
}

const isHeld = (value: Partial<Held> | null): value is Held =>
  [value?.id, value?.postId, value?.parent, value?.timestamp].every((one) => typeof one === "number") &&
  [value?.author, value?.comment, value?.url].every((one) => typeof one === "string");

/** Undefined if the storage is out of bounds: switched off, or written by a later version. */
function read(): Held[] | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? "null");
    if (stored?.version > VERSION) return undefined;
    return Array.isArray(stored?.held)
      ? stored.held.filter(isHeld).filter((one: Held) => Date.now() - one.timestamp < KEPT_FOR)
      : [];
  } catch (error) {
    return error instanceof SyntaxError ? [] : undefined;
  }
}

/** Reads again before it writes, because another tab may have added one. */
function update(change: (held: Held[]) => Held[]): void {
  const held = read();
  try {
    if (held) localStorage.setItem(KEY, JSON.stringify({ version: VERSION, held: change(held) }));
  } catch {
    // The storage is full. The comment still shows until the page is left.
  }
}

/** The e-mail address is left out: the computer may be shared. */
export function keepHeld(
  postId: number,
  { id, author, comment, url, parent, timestamp, receipt }: Submission,
): void {
  update((held) => [
    ...held.filter((one) => one.id !== id),
    { postId, id: id!, author, comment, url, parent, timestamp, receipt },
  ]);
}

export const forgetHeld = (id: number): void => update((held) => held.filter((one) => one.id !== id));

export function readHeld(): Array<[postId: number, submission: Submission]> {
  const flags = {
    email: "",
    isPending: false,
    isOnHold: true,
    isApproved: false,
    isError: false,
    errorMessage: "",
  };
  return (read() ?? []).map(({ postId, ...held }) => [postId, { ...held, ...flags }]);
}
