/** Reads ahead in a query, to ask WordPress in one request for all that the query will need, and for no more. */
import { Kind, type FieldNode, type GraphQLResolveInfo, type SelectionSetNode } from "graphql";
import type { Shape } from "../wordpress/rest/posts.ts";
import type { Term } from "../wordpress/rest/replies.ts";

function fieldsIn(
  sets: Array<SelectionSetNode | undefined>,
  info: GraphQLResolveInfo,
  seen = new Set<string>(),
): FieldNode[] {
  return sets
    .flatMap((set) => set?.selections ?? [])
    .flatMap((selection) => {
      if (selection.kind === Kind.FIELD) return [selection];
      if (selection.kind === Kind.INLINE_FRAGMENT) return fieldsIn([selection.selectionSet], info, seen);
      const name = selection.name.value;
      return seen.has(name) ? [] : fieldsIn([info.fragments[name]?.selectionSet], info, seen.add(name));
    });
}

const known = new WeakMap<FieldNode, FieldNode[]>();

const below = (nodes: readonly FieldNode[], info: GraphQLResolveInfo): FieldNode[] =>
  nodes.flatMap((node) => known.get(node) ?? known.set(node, fieldsIn([node.selectionSet], info)).get(node)!);

export const asksFor = (info: GraphQLResolveInfo, field: string): boolean =>
  below(info.fieldNodes, info).some(({ name }) => name.value === field);

const namesBelow = (info: GraphQLResolveInfo, child?: string): string[] => {
  const own = below(info.fieldNodes, info);
  return (
    child
      ? below(
          own.filter(({ name }) => name.value === child),
          info,
        )
      : own
  ).map(({ name }) => name.value);
};

/** The REST fields behind each field of a post. One that is not here may read any. */
export const POST_NEEDS: Record<string, readonly string[]> = {
  ...Object.fromEntries(
    "__typename id type link date previousPost nextPost children translations"
      .split(" ")
      .map((name) => [name, []]),
  ),
  slug: ["slug"],
  title: ["title"],
  plainTitle: ["title"],
  content: ["content", "description"],
  blocks: ["content", "description"],
  excerpt: ["excerpt", "caption"],
  plainExcerpt: ["excerpt", "caption"],
  modified: ["modified"],
  modifiedAt: ["modified", "modified_gmt"],
  publishedAt: ["date_gmt"],
  isProtected: ["content.protected"],
  isSticky: ["sticky"],
  editUrl: ["author", "status"],
  commentsOpen: ["comment_status"],
  comments: ["content.protected"],
  author: ["author"],
  featuredMedia: ["featured_media"],
  terms: ["terms"],
  language: ["terms"],
  menuOrder: ["menu_order"],
  template: ["template"],
  parent: ["parent"],
  ancestors: ["parent"],
  sourceUrl: ["source_url"],
  altText: ["alt_text"],
  mimeType: ["mime_type"],
  // WordPress gives nothing for a part of `media_details`.
  width: ["media_details"],
  height: ["media_details"],
  srcSet: ["source_url", "media_details"],
  size: ["source_url", "media_details", "mime_type"],
};

const EMBEDS = { author: "author", featuredMedia: "wp:featuredmedia", terms: "wp:term", comments: "replies" };

// GraphQL gives every item of a list the same array of nodes. A single node lasts as long as its document.
const shapes = new WeakMap<FieldNode | readonly FieldNode[], Record<string, Shape>>();

function remembered(info: GraphQLResolveInfo, name: string, make: () => Shape): Shape {
  const key = info.fieldNodes.length === 1 ? info.fieldNodes[0]! : info.fieldNodes;
  return ((shapes.get(key) ?? shapes.set(key, {}).get(key)!)[name] ??= make());
}

/** The shape of the posts that the current field gives, or that its field `child` does. */
export const shapeOf = (info: GraphQLResolveInfo, child?: "items" | "entity"): Shape =>
  remembered(info, child ?? "", () => {
    const names = namesBelow(info, child);
    const isWhole = child === "entity" || names.some((name) => !Object.hasOwn(POST_NEEDS, name));
    return {
      fields: isWhole ? "whole" : [...new Set(names.flatMap((name) => POST_NEEDS[name]!))].sort(),
      embed: [],
    };
  });

/**
 * The same, with the relations embedded. That makes a reply several times heavier, and saves a round trip, which is
 * worth it for one post or for one page of an archive.
 */
export const embeddingShapeOf = (info: GraphQLResolveInfo, child?: "items" | "entity"): Shape =>
  remembered(info, `embedding ${child}`, () => {
    const names = new Set(namesBelow(info, child));
    // The head has the featured image, for Open Graph.
    if (child === "entity" && (asksFor(info, "head") || asksFor(info, "seo"))) names.add("featuredMedia");
    if (child === "entity" && asksFor(info, "thread")) names.add("comments");
    // For a list, one batched request for the comments is cheaper than one embedded request for each post.
    if (child === "items") names.delete("comments");
    return {
      ...shapeOf(info, child),
      embed: Object.entries(EMBEDS).flatMap(([name, embed]) => (names.has(name) ? [embed] : [])),
    };
  });

const BRIEF_FIELDS =
  /^(__typename|id|name|slug|link|taxonomy|posts|children|description|parent|ancestors|avatarUrl)$/;

/** Whether the query reads more of the current field's terms or authors than their brief form has. */
export const wantsWhole = (info: GraphQLResolveInfo, child?: "items"): boolean =>
  namesBelow(info, child).some((name) => !BRIEF_FIELDS.test(name));

export function termFormOf(info: GraphQLResolveInfo): Term["form"] {
  if (wantsWhole(info)) return "whole";
  return namesBelow(info).some((name) => /^(description|parent|ancestors)$/.test(name))
    ? "brief"
    : "embedded";
}
