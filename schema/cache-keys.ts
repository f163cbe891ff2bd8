/** What Apollo's cache has to know of a schema. */
export interface CacheShape {
  /** Interface name to the names of the object types that implement it. */
  possibleTypes: Record<string, string[]>;
  /** By type, its fields that list objects with no identity. */
  unkeyedLists: Record<string, string[]>;
}

/** The field by which Apollo's cache knows an object of this type, or none if the object has no identity. */
export function keyField(typename: string): string | undefined {
  if (typename.endsWith("Data")) return "link";
  if (typename === "TypeEntity" || typename === "TaxonomyEntity") return "slug";
  if (typename === "CommentList") return "postId";
  return typename.endsWith("Entity") ? "id" : undefined;
}
