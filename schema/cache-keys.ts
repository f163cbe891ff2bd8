/** The field by which Apollo's cache knows an object of this type, or none if the object has no identity. */
export function keyField(typename: string): string | undefined {
  if (typename.endsWith("Data")) return "link";
  if (typename === "TypeEntity" || typename === "TaxonomyEntity") return "slug";
  if (typename === "CommentList") return "postId";
  return typename.endsWith("Entity") ? "id" : undefined;
}
