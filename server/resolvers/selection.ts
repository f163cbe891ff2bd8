/** Reads ahead in a query, to ask WordPress in one request for all that the query will need, and for no more. */
import { Kind, type FieldNode, type GraphQLResolveInfo, type SelectionSetNode } from "graphql";
import type { Shape } from "../wordpress/rest/posts.ts";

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

const below = (nodes: readonly FieldNode[], info: GraphQLResolveInfo): FieldNode[] =>
  fieldsIn(
    nodes.map((node) => node.selectionSet),
    info,
  );

export const asksFor = (info: GraphQLResolveInfo, field: string): boolean =>
  below(info.fieldNodes, info).some(({ name }) => name.value === field);

const EMBEDS = { author: "author", featuredMedia: "wp:featuredmedia", terms: "wp:term", comments: "replies" };
const shapes = new WeakMap<FieldNode, Map<string | undefined, Shape>>();

/** The shape of the posts that the current field gives, or that its field `child` does. */
export function shapeOf(info: GraphQLResolveInfo, child?: "items" | "entity"): Shape {
  const known =
    shapes.get(info.fieldNodes[0]!) ?? shapes.set(info.fieldNodes[0]!, new Map()).get(info.fieldNodes[0]!)!;
  if (known.has(child)) return known.get(child)!;

  const own = below(info.fieldNodes, info);
  const names = new Set(
    (child
      ? below(
          own.filter(({ name }) => name.value === child),
          info,
        )
      : own
    ).map(({ name }) => name.value),
  );
  // The head has the featured image, for Open Graph.
  if (child === "entity" && asksFor(info, "head")) names.add("featuredMedia");
  // For a list, one batched request for the comments is cheaper than one embedded request for each post.
  if (child === "items") names.delete("comments");
  const isWhole = child !== "items" || ["content", "field", "rest"].some((name) => names.has(name));
  const shape: Shape = {
    fields: isWhole ? "whole" : "summary",
    embed: Object.entries(EMBEDS).flatMap(([name, embed]) => (names.has(name) ? [embed] : [])),
  };
  known.set(child, shape);
  return shape;
}
