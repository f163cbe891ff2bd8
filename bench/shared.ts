import type { LocalWordPress } from "../packages/local-wordpress/src/index.ts";
import type { Gateway } from "./gateway.ts";

export interface Bench {
  wordpress: LocalWordPress;
  gateway: Gateway;
  /** Counts and sizes have a limit, which `holds` or not. Times and rates depend on the machine, and are only reported. */
  report(measure: string, figures: string, holds?: boolean): void;
}

export const PAGES = { home: "/", category: "/category/classic/", post: "/markup-html-tags-and-formatting/" };

export const round = (value: number): string =>
  value >= 100 ? Math.round(value).toLocaleString("en") : value.toFixed(value < 10 ? 2 : 1);

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

export async function secondsFor(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** The home, and every post, page, category and tag. */
export const linksOf = (wordpress: LocalWordPress): Promise<string[]> =>
  wordpress.php(`
    $links = [home_url('/'), ...array_map('get_permalink', get_posts(['post_type' => ['post', 'page'], 'numberposts' => -1])), ...array_map('get_term_link', get_terms(['taxonomy' => ['category', 'post_tag']]))];
    return array_map('wp_make_link_relative', $links);`);
