/** The first two tiers: an entity that was seen or is looked up counts only if the link is its own. */
import { askFrontEnd, refusedBy } from "../wordpress/page/front-end.ts";
import { isAboutLink } from "../wordpress/page/verdict.ts";
import { asId, type Post, type Term } from "../wordpress/rest/replies.ts";
import {
  lookUp,
  lookUpAll,
  ownLink,
  pathLookups,
  queryLookups,
  rememberedAt,
  type Found,
} from "./find-entities.ts";
import { bodyClasses, isRoot, typeSubject } from "./guess-archive.ts";
import { archiveOf, entityRoute, OutdatedProfile, partOf, startEarly, type Resolving } from "./resolving.ts";
import type { Route } from "./route-kinds.ts";
import { singleRoute, splitContent } from "./single.ts";

function isAt(resolving: Resolving, link: string): (found: Found) => boolean {
  return ({ entity }) => resolving.reader.links.relative(entity.link) === link;
}

/** Before WordPress 6.8, and in each further language, the posts page shows only by the front end naming no entity for it. */
async function isPostsPage({ reader }: Resolving, post: Post): Promise<boolean> {
  const { profile, links } = reader;
  const isKnown = profile.postsPage !== undefined && (profile.languages.length === 1 || !profile.postsPage);
  if (isKnown || post.type !== "page" || post.id === profile.frontPage || post.id === profile.postsPage)
    return post.id === profile.postsPage;
  const link = links.relative(post.link)!;
  const verdict = await askFrontEnd(reader, link);
  if (verdict && !isAboutLink(verdict)) reader.doWithout(refusedBy(verdict));
  if (verdict?.status !== 200 || verdict.route) return false;
  // A file cache sends no such header for any page, and a plugin may have removed them. Then only the markup tells.
  const classes = await bodyClasses(reader, link);
  return classes.includes("blog") || (Boolean(verdict.apiPath) && !classes.length);
}

/** Undefined where only the front end knows what it does with the link. */
async function ofOwnLink(resolving: Resolving, found: Found, part: number): Promise<Route | undefined> {
  const { reader, asked } = resolving;
  if (found.kind !== "post") return entityRoute(resolving, found);
  const post = found.entity;
  if (await isPostsPage(resolving, post)) {
    const route = part === 1 ? await archiveOf(resolving, typeSubject(reader)!) : undefined;
    return route?.kind === "archive" && route.searchQuery === undefined
      ? { ...route, postsPage: post }
      : route;
  }
  const hasPart =
    part <= splitContent(post).length && !(asked.vars.page && reader.profile.permalinks.isPretty);
  // Attachment pages may be switched off.
  const isPlain =
    asked.page === 1 &&
    asked.vars.s === undefined &&
    hasPart &&
    (post.type !== "attachment" || !reader.profile.frontEnd);
  return isPlain ? singleRoute(reader, asked.place, post, part) : undefined;
}

export async function byOwnLink(
  resolving: Resolving,
  scope: "likely" | "all" = "likely",
): Promise<Route | undefined> {
  const { reader, asked, shapes } = resolving;
  const { profile } = reader;
  if (!asked.isPagedProperly) return undefined;
  const link = ownLink(asked);
  // Each language has a front page of its own, which only the front end knows.
  const isFront =
    isRoot(reader, asked) && link === "/" && (profile.languages.length === 1 || !profile.frontEnd);
  const remembered = isFront
    ? { kind: "post" as const, of: "page", id: profile.frontPage }
    : rememberedAt(reader, link);
  if (remembered) {
    // The items need only the id, so they need not wait for the entity.
    if (remembered.kind === "term")
      startEarly(
        archiveOf(resolving, { kind: "term", term: { id: remembered.id, taxonomy: remembered.of } as Term }),
      );
    if (remembered.kind === "author")
      startEarly(archiveOf(resolving, { kind: "author", id: remembered.id, author: null }));
    if (remembered.of === "page" && !isFront && profile.postsPage === undefined)
      startEarly(askFrontEnd(reader, link));
    const found = (await lookUp(reader, remembered, shapes.single)).find(isAt(resolving, link));
    if (found) return ofOwnLink(resolving, found, asId(asked.vars.page) || 1);
    if (isFront && profile.languages.length === 1) throw new OutdatedProfile();
  }

  const split = partOf(resolving);
  const paths = new Set([link, split.link].map((one) => one.split("?")[0]!));
  const lookups = [
    ...queryLookups(profile, asked.vars),
    ...[...paths].flatMap((path) => pathLookups(profile, path, scope)),
  ];
  if (profile.postsPage === undefined && lookups.some(({ of }) => of === "page"))
    startEarly(askFrontEnd(reader, link));
  const candidates = await lookUpAll(reader, lookups, shapes.single);
  const found = candidates.find(isAt(resolving, link));
  if (found) return ofOwnLink(resolving, found, asId(asked.vars.page) || 1);
  const splitPost =
    split.part > 1 && candidates.filter(({ kind }) => kind === "post").find(isAt(resolving, split.link));
  return splitPost ? ofOwnLink(resolving, splitPost, split.part) : undefined;
}
