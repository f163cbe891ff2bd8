/** Archives that no entity stands behind: the blog, searches, dates, post types and post formats. */
import { typeNamed } from "../wordpress/discovery/profile.ts";
import { bodyClasses } from "../wordpress/page/verdict.ts";
import type { Reader } from "../wordpress/reader.ts";
import type { ReadLink } from "./read-link.ts";
import { periodInPath, periodInQuery } from "./periods.ts";
import type { Subject } from "./route-kinds.ts";

export interface Guess {
  subject: Subject;
  /** The search in `/search/words/`. */
  search?: string;
  /** `certain` needs no look-up and no confirmation. `likely` stands if the front end is off; `possible` does not. */
  confidence: "certain" | "likely" | "possible";
}

const FORMATS = /^(aside|audio|chat|gallery|image|link|quote|status|video)$/;
const bare = (path: string): string => path.replace(/^\/|\/$/g, "");

const searchIn = (segment: string): string => decodeURIComponent(segment.replaceAll("+", " "));

export function typeSubject({ profile }: Reader, slug = "post"): Subject | undefined {
  const type = typeNamed(profile, slug);
  return type && { kind: "type", type };
}

export const isRoot = ({ profile }: Reader, { path, page }: ReadLink): boolean =>
  path === "/" || (page > 1 && path.replace(/\/$/, "") === profile.permalinks.script);

/** The kind of archive that a link looks like. */
export function guessArchive(reader: Reader, asked: ReadLink): Guess | undefined {
  const { permalinks, types, frontPage } = reader.profile;
  const { path, vars } = asked;
  const guess = (
    subject: Subject | undefined,
    confidence: Guess["confidence"],
    search?: string,
  ): Guess | undefined => subject && { subject, confidence, search };

  if (isRoot(reader, asked)) {
    const period = periodInQuery(vars);
    if (period) return guess({ kind: "date", ...period }, "likely");
    const others = Object.keys(vars).filter((name) => !/^(s|order|orderby|page)$/.test(name));
    if (!others.length)
      return frontPage && vars.s === undefined
        ? undefined
        : guess(typeSubject(reader), asked.isPagedProperly && !vars.page ? "certain" : "likely");
    return others.join() === "post_type" ? guess(typeSubject(reader, vars.post_type), "likely") : undefined;
  }
  const hinted = reader.wordpress.hints.postTypes?.find(
    ({ archive }) => archive && bare(archive) === bare(path),
  );
  if (hinted) return guess(typeSubject(reader, hinted.type), "certain");
  if (!permalinks.isPretty) return undefined;
  const type = types.find(({ archive }) => archive && bare(archive) === bare(path));
  if (type) return { subject: { kind: "type", type }, confidence: "likely" };

  const search = /^(?:\/index\.php)?\/search\/(.+?)\/?$/.exec(path)?.[1];
  if (search) return guess(typeSubject(reader), "likely", searchIn(search));
  const { prefix, ...period } = periodInPath(path, permalinks) ?? {};
  return "year" in period
    ? {
        subject: { kind: "date", ...period },
        confidence: prefix!.replace(/date\/$/, "") === permalinks.front ? "likely" : "possible",
      }
    : undefined;
}

/** The last resort, for a page that the front end serves and names no entity for. */
export async function guessByClasses(reader: Reader, asked: ReadLink): Promise<Guess | undefined> {
  const classes = await bodyClasses(reader, asked.link);
  const subject = subjectOf(reader, asked, classes);
  // A search under a word of the site's own, in place of `/search/`.
  const isInPath = classes.includes("search") && asked.vars.s === undefined;
  const search = isInPath ? searchIn(bare(asked.path).split("/").at(-1)!) : undefined;
  return subject && { subject, search, confidence: "certain" };
}

function subjectOf(reader: Reader, asked: ReadLink, classes: string[]): Subject | undefined {
  const after = (prefix: string): string[] =>
    classes.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
  const format = (asked.vars.post_format ?? bare(asked.path).split("/").at(-1)!).replace("post-format-", "");
  if (FORMATS.test(format) && (classes.includes("tax-post_format") || classes.length < 2)) {
    const id = Number(after("term-").find((name) => /^\d+$/.test(name)) ?? 0);
    const term = {
      id,
      taxonomy: "post_format",
      slug: format,
      name: format[0]!.toUpperCase() + format.slice(1),
      link: reader.profile.home + asked.path,
    };
    return { kind: "term", term: { ...term, rest: { ...term, description: "", count: 0, parent: 0 } } };
  }
  if (classes.includes("blog") || classes.includes("search")) return typeSubject(reader);
  return after("post-type-archive-").map((slug) => typeSubject(reader, slug))[0];
}
