/** The classes that WordPress gives a page's `<body>`, as far as they follow from its route. */
import { readPage } from "../wordpress/page/front-end.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import type { ArchiveRoute, Route, SingleRoute } from "./route-kinds.ts";

/** Those that `classesOf` knows. A theme or a plugin adds any other. */
const OF_WORDPRESS =
  /^(home|blog|archive|search(-(no-)?results)?|paged|error404|date|attachment|wp-singular|page|page-id-\d+|postid-\d+|single(-(?!format-|paged-).+)?|post-type-archive(-.+)?|(category|tag|author)(-(?!paged-).+)?|(tax|term)-.+)$/;

function ofSingle({ post: { type, id } }: SingleRoute): string[] {
  const own = type === "page" ? ["page", `page-id-${id}`] : ["single", `single-${type}`, `postid-${id}`];
  return ["wp-singular", ...own, ...(type === "attachment" ? [type] : [])];
}

function ofArchive({ subject, searchQuery, total }: ArchiveRoute): string[] {
  if (searchQuery !== undefined) return ["search", total ? "search-results" : "search-no-results"];
  if (subject.kind === "date") return ["archive", "date"];
  if (subject.kind === "author")
    return ["archive", "author", `author-${subject.id}`, `author-${subject.author?.slug}`];
  if (subject.kind === "type")
    return subject.type.slug === "post"
      ? ["blog"]
      : ["archive", "post-type-archive", `post-type-archive-${subject.type.slug}`];
  const { taxonomy, slug, id } = subject.term;
  const name = { category: "category", post_tag: "tag" }[taxonomy];
  return ["archive", name ?? `tax-${taxonomy}`, `${name ?? "term"}-${slug}`, `${name ?? "term"}-${id}`];
}

function classesOf(route: Route): string[] {
  if (route.kind === "error") return route.errorStatus === 404 ? ["error404"] : [];
  // Only WordPress's page has the content of a plugin's view.
  if (route.kind === "single" ? route.isMainRegion || route.isView : route.kind !== "archive") return [];
  const own = route.kind === "single" ? ofSingle(route) : ofArchive(route as ArchiveRoute);
  return [
    ...own,
    ...(route.isHome && !own.includes("search") ? ["home"] : []),
    ...(route.page > 1 ? ["paged"] : []),
  ];
}

/** The first of `kinds` that the route's page is of. The page itself is read only where a plugin's class could come first. */
export async function kindOfPage(reader: Reader, route: Route, kinds: string[]): Promise<string | undefined> {
  const classes = classesOf(route);
  const first = kinds.find((kind) => classes.includes(kind) || !OF_WORDPRESS.test(kind));
  if (!first || !classes.length || classes.includes(first)) return classes.length ? first : undefined;
  const page = route.source ? await readPage(reader, route.source, { isNeeded: true }) : undefined;
  return kinds.find((kind) => (page?.bodyClasses ?? classes).includes(kind));
}
