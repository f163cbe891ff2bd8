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
  paint?: PaintTimes;
}

/** The largest paint on a slow phone, in milliseconds. */
export interface PaintTimes {
  /** Behind a page cache with gzip. */
  wordpress: number;
  project: number;
  /** Why the page's sheets and scripts are loaded as on WordPress, if they are. */
  leftBecause?: string;
}

export const describePaint = ({ wordpress, project, leftBecause }: PaintTimes): string =>
  `${project} ms, and ${wordpress} ms on WordPress${leftBecause ? ` (not optimized: ${leftBecause})` : ""}`;

const MOST_NAMED = 8;

export const some = (items: string[], between = ", "): string =>
  items.slice(0, MOST_NAMED).join(between) +
  (items.length > MOST_NAMED ? `, and ${items.length - MOST_NAMED} more` : "");
