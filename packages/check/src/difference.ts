/** One way in which the project's page is not WordPress's. */
export interface Difference {
  kind: "status" | "head" | "words" | "pictures" | "scripts" | "requests" | "errors" | "look";
  what: string;
  wayOut: string;
}

export interface Screenshots {
  width: number;
  /** The share of pixels that differ, from 0 to 1. */
  share: number;
  /** Files beside the report. */
  wordpress: string;
  project: string;
}

export interface CheckedLink {
  link: string;
  /** What the link is a sample of, such as "a post". */
  kind: string;
  differences: Difference[];
  screenshots: Screenshots[];
}

const MOST_NAMED = 8;

export const some = (items: string[], between = ", "): string =>
  items.slice(0, MOST_NAMED).join(between) +
  (items.length > MOST_NAMED ? `, and ${items.length - MOST_NAMED} more` : "");
