/** The pages of the blog's archives, each at the last post that it shows. An export visits it then, while its posts are at hand. */
import type { Listed } from "../wordpress/rest/catalog.ts";
import type { Profile } from "../wordpress/site/profile.ts";
import { pageLink } from "./read-link.ts";

export interface ArchivePaths {
  terms: Map<number, { path: string; parent: number }>;
  authors: Map<number, string>;
}

export function periodLinks({ permalinks, types }: Profile, date: string): string[] {
  const { front, hasTrailingSlash } = permalinks;
  const [year, month, day] = date.slice(0, 10).split("-");
  // WordPress moves dates aside where they could be taken for a post's id.
  const start = types.find(({ slug }) => slug === "post")?.shape?.by === "id" ? `${front}date/` : front;
  return [[year], [year, month], [year, month, day]].map(
    (parts) => start + parts.join("/") + (hasTrailingSlash ? "/" : ""),
  );
}

function archivesOf(profile: Profile, { terms, authors }: ArchivePaths, post: Listed): Set<string> {
  const ids = new Set(post.terms);
  for (const id of ids) ids.add(terms.get(id)?.parent ?? 0);
  return new Set([
    ...(profile.frontPage ? [] : ["/"]),
    ...[...ids].flatMap((id) => terms.get(id)?.path ?? []),
    ...[authors.get(post.author) ?? []].flat(),
    ...periodLinks(profile, post.date),
  ]);
}

/** For each of `posts`, which are newest first, the pages that end with it. */
export function* pagesEndingAt(profile: Profile, paths: ArchivePaths, posts: Listed[]): Generator<string[]> {
  const counts = new Map<string, { total: number; seen: number }>();
  for (const post of posts)
    for (const path of archivesOf(profile, paths, post))
      (counts.get(path) ?? counts.set(path, { total: 0, seen: 0 }).get(path)!).total++;
  for (const post of posts)
    yield [...archivesOf(profile, paths, post)].flatMap((path) => {
      const count = counts.get(path)!;
      const isLast = ++count.seen === count.total || count.seen % profile.perPage === 0;
      const page = Math.ceil(count.seen / profile.perPage);
      return isLast ? [pageLink(profile, "", { path, vars: {}, extra: {} }, page)] : [];
    });
}
