/** Archives that no entity stands behind: the blog, searches, dates, post types and post formats. */
import { escapeHtml } from "../wordpress/markup/html.ts";
import { readPage } from "../wordpress/page/front-end.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { taxonomyNamed, typeNamed } from "../wordpress/site/profile.ts";
import { plainSlug } from "../wordpress/site/tags.ts";
import { periodInPath, periodInQuery } from "./periods.ts";
import type { ReadLink } from "./read-link.ts";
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
    const others = Object.keys(vars).filter((name) => !/^(s|order|orderby|page|lang)$/.test(name));
    // A link that only leaves things out is still the blog.
    if (
      others.length &&
      others.every((name) => /^(cat|author)$/.test(name) && /^(-\d+[, ]*)+$/.test(vars[name]!))
    )
      return guess(typeSubject(reader), "likely");
    if (!others.length)
      return frontPage && vars.s === undefined
        ? undefined
        : guess(typeSubject(reader), asked.isPagedProperly && !vars.page ? "certain" : "likely");
    return others.join() === "post_type" ? guess(typeSubject(reader, vars.post_type), "likely") : undefined;
  }

  if (!permalinks.isPretty) return undefined;
  const type = types.find(({ archive, isViewable }) => isViewable && archive && bare(archive) === bare(path));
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

/** The classes of a page's `<body>`, by which a theme tells apart the archives that have no REST route. */
export const bodyClasses = async (reader: Reader, link: string): Promise<string[]> =>
  (await readPage(reader, link, { isNeeded: true }))?.bodyClasses ?? [];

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
  const slug = (asked.vars.post_format ?? bare(asked.path).split("/").at(-1)!).replace("post-format-", "");
  const [taxonomy = FORMATS.test(slug) && classes.length < 2 ? "post_format" : undefined] = after("tax-");
  // The REST API has no route for these terms. A post format's posts can still be found there, and any other's in its page.
  if (taxonomy && !taxonomyNamed(reader.profile, taxonomy)) {
    const id = Number(after("term-").findLast((name) => /^\d+$/.test(name)) ?? 0);
    const name = escapeHtml(
      plainSlug(slug)
        .replaceAll("-", " ")
        .replace(/^./, (first) => first.toUpperCase()),
    );
    const term = { id, taxonomy, slug, name, link: reader.profile.home + asked.path };
    return {
      kind: "term",
      term: { ...term, form: "whole", rest: { ...term, description: "", count: 0, parent: 0 } },
    };
  }
  if (classes.includes("blog") || classes.includes("search")) return typeSubject(reader);
  return after("post-type-archive-").map((type) => typeSubject(reader, type))[0];
}
