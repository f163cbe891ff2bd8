/** WordPress does not reveal its permalink settings, so they are read off the links that it gives out. */
import { parseExact } from "../../../client/links/parse.ts";
import type { LinkShape, Permalinks } from "../site/profile.ts";

export interface Sample {
  id: number;
  slug: string;
  /** Relative to the home. */
  link: string;
  date: string;
  parent: number;
}

const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
const digitsAsPattern = (text: string): string => escape(text).replace(/\d+/g, "\\d+");

export const segmentsOf = (path: string): string[] => path.split("/").filter(Boolean);

export function shapeOf(samples: Sample[]): LinkShape | undefined {
  // A parent's slug would pass for a prefix, and a number for a part of the date.
  const sample = samples.find(({ parent, slug }) => !parent && /[a-z]{3}/.test(slug)) ?? samples[0];
  if (!sample) return undefined;
  const { route, query } = parseExact(sample.link);
  const slug = parseExact(sample.slug).route.slice(1);
  const holder = Object.entries(query).find(
    ([name, value]) =>
      name !== "post_type" &&
      name !== "taxonomy" &&
      (value === String(sample.id) || parseExact(value).route.endsWith(slug)),
  );
  if (holder)
    return {
      prefix: "",
      queryVar: holder[0],
      fromEnd: 0,
      pattern: "",
      by: holder[1] === String(sample.id) ? "id" : "slug",
    };

  const segments = segmentsOf(route);
  for (const [by, token, group] of [
    ["slug", escape(slug), "(.+)"],
    ["id", `(?<!\\d)${sample.id}(?!\\d)`, "(\\d+)"],
  ] as const) {
    const index = segments.findLastIndex((segment) => new RegExp(token).test(segment));
    if (!token || index < 0) continue;
    const [, before = "", after = ""] = new RegExp(`^(.*?)${token}(.*)$`).exec(segments[index]!)!;
    const varies = segments.findIndex(
      (segment, at) =>
        at === index || /^\d+$/.test(segment) || samples.some(({ link }) => segmentsOf(link)[at] !== segment),
    );
    return {
      by,
      prefix: `/${[...segments.slice(0, varies), ""].join("/")}`,
      fromEnd: segments.length - 1 - index,
      pattern: `^${digitsAsPattern(before)}${group}${digitsAsPattern(after)}$`,
    };
  }
  return undefined;
}

export function permalinksOf(
  post: Sample | undefined,
  other: Sample | undefined,
  shapes: Array<LinkShape | undefined>,
): Permalinks {
  const { route, query } = parseExact((post ?? other)?.link ?? "/any/");
  const script = route.startsWith("/index.php/") ? "/index.php" : "";
  // The author and category bases follow the fixed start of the structure, unless they were changed.
  const front =
    shapes.map((shape) => /^(.*\/)(author|category)\/$/.exec(shape?.prefix ?? "")?.[1]).find(Boolean) ??
    `${script}/`;
  const [year, month, day] = post?.date.split(/\D/) ?? [];
  return {
    isPretty: !Object.keys(query).length,
    hasTrailingSlash: route.endsWith("/"),
    script,
    front,
    pageBase: "page",
    isDayFirst: route.includes(`/${day}/${month}/${year}/`),
  };
}
