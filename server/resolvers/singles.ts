import type { Resolvers } from "../generated/resolvers.ts";
import { postTypename } from "./posts.ts";

export const singles: Resolvers = {
  PostTypeData: {
    __resolveType: ({ post }) => `${postTypename(post)}Data`,
    type: ({ post }) => post.type,
    id: ({ post }) => post.id,
    entity: ({ post }) => post,
    pageContent: ({ parts, page }, _, { reader }) =>
      reader.links.rewrite(parts[Math.min(page, parts.length) - 1]!),
  },
};
