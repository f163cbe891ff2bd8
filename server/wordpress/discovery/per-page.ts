/** "Posts per page" is not public. Whether the front end serves page n of an archive of known size narrows it down. */
import type { Sample } from "./shapes.ts";

export interface SizedArchive {
  /** The query that selects it. */
  query: string;
  size: number;
}

const DEFAULT = 10;
const LARGEST = 100;

/** The archives whose size follows from the newest posts. If those are not all, the oldest period may be cut. */
export function dateArchives(posts: Sample[], isAll: boolean): SizedArchive[] {
  return [4, 6, 8].flatMap((digits) => {
    const sizes = new Map<string, number>();
    for (const { date } of posts) {
      const period = date.replace(/\D/g, "").slice(0, digits);
      sizes.set(period, (sizes.get(period) ?? 0) + 1);
    }
    return [...sizes]
      .slice(0, isAll ? undefined : -1)
      .map(([period, size]) => ({ query: `m=${period}`, size }));
  });
}

/** The least and the greatest setting that agree with the front end's answers. */
export async function narrowPerPage(
  archives: SizedArchive[],
  exists: (query: string) => Promise<boolean>,
): Promise<[number, number]> {
  // Page n exists if size > (n - 1) × perPage, so each probe tells whether perPage is at most some bound.
  const probes = new Map<number, string>();
  for (const { query, size } of archives)
    for (let bound = 1; bound < Math.min(size, LARGEST); bound++) {
      const pagesBefore = Math.floor((size - 1) / bound);
      const tested = Math.floor((size - 1) / pagesBefore);
      if (tested < LARGEST && !probes.has(tested)) probes.set(tested, `${query}&paged=${pagesBefore + 1}`);
    }

  let [least, most] = [1, LARGEST];
  for (;;) {
    const open = [...probes.keys()].filter((bound) => bound >= least && bound < most).sort((a, b) => a - b);
    if (!open.length) return [least, most];
    // Most sites keep the default, which two probes confirm.
    const fitsDefault = least <= DEFAULT && DEFAULT <= most;
    const bound = fitsDefault
      ? (open.find((one) => one >= DEFAULT) ?? open.at(-1)!)
      : open[open.length >> 1]!;
    if (await exists(probes.get(bound)!)) most = bound;
    else least = bound + 1;
  }
}

/** Chooses within the range by how many of the newest posts the blog's first page links to. */
export function choosePerPage([least, most]: [number, number], posts: Sample[], blogHtml: string): number {
  const isShown = ({ link, id }: Sample): boolean =>
    blogHtml.includes(`${link}"`) || new RegExp(`\\bpost-${id}\\b`).test(blogHtml);
  const shown = posts.findIndex((post) => !isShown(post));
  return shown >= least && shown <= most ? shown : Math.min(Math.max(DEFAULT, least), most);
}
