/** The pages of a site that keeps its WordPress theme and has a layout. Those of a kind that it replaces need no page of WordPress's. */
import { findByPath } from "../context/own-paths.ts";
import type { ListedPart } from "../project/replacements.ts";
import { kindOfPage } from "../routing/body-classes.ts";
import { resolveRoute } from "../routing/resolve-route.ts";
import { isWholePageLink } from "../routing/whole-pages.ts";
import type { Answer } from "../runtime/answer.ts";
import { isNamedLink } from "../wordpress/page/whole-page.ts";
import { INDEX, WHOLE } from "../wordpress/rest/posts.ts";
import { reactPage } from "./react-page.ts";
import type { Visit } from "./visit.ts";

/** Whether the link is worth resolving. A closed site's pages, and those that a package leaves to WordPress, are never React's. */
async function mayBeReact({ context, served, path, parts }: Visit): Promise<boolean> {
  const { ownRoutes, reactPages } = context.site;
  if (!served.replacements?.layout || !(reactPages.length || findByPath(ownRoutes, path))) return false;
  const reader = await context.open().catch(() => undefined);
  return (
    Boolean(reader && !reader.profile.closedBecause) &&
    !(await isWholePageLink(context, path + parts.queryString))
  );
}

async function partAt({ context, served, path }: Visit, link: string): Promise<ListedPart | undefined> {
  const { routes, pages } = served.replacements!;
  const pattern = findByPath(context.site.ownRoutes, path)?.pattern;
  if (pattern) return routes.find(({ name }) => name === pattern);
  const route = await resolveRoute(context, link, undefined, { single: WHOLE, items: INDEX });
  const kind = await kindOfPage(context.reader, route, context.site.reactPages).catch(context.report);
  return pages.find(({ name }) => name === kind);
}

/** Whether a link is known to be wholly React, without asking WordPress's front end about one that may work only once. */
export async function isKnownAsReact(visit: Visit, link: string): Promise<boolean> {
  const { context, path } = visit;
  if (!(await mayBeReact(visit))) return false;
  const isKnown = isNamedLink(context.reader, path) || findByPath(context.site.ownRoutes, path);
  return Boolean(isKnown && (await partAt(visit, link)));
}

/** Undefined where the page is WordPress's. So it is if rendering fails: a part that throws leaves WordPress's markup. */
export async function layoutPage(
  visit: Visit,
  link: string,
  isSubmission: boolean,
  render: (options: { isStatic: boolean }) => Promise<Answer>,
): Promise<Answer | undefined> {
  if (!(await (isSubmission ? isKnownAsReact(visit, link) : mayBeReact(visit)))) return undefined;
  return reactPage(visit, link, isSubmission, async () => {
    const part = await partAt(visit, link);
    if (!part) return undefined;
    const answer = await render({
      isStatic: [part, visit.served.replacements!.layout!].every(({ hydrate }) => hydrate === "never"),
    });
    return answer.status >= 500 && !findByPath(visit.context.site.ownRoutes, visit.path) ? undefined : answer;
  });
}
