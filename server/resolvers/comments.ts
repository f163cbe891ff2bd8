import type { Resolvers } from "../generated/resolvers.ts";
import { loadThread, treeOf } from "../wordpress/rest/threads.ts";
import { submitComment } from "../wordpress/writes/comment.ts";
import { asText } from "../wordpress/rest/replies.ts";
import { sendOnce } from "../wordpress/writes/send.ts";

export const comments: Resolvers = {
  Query: { comments: async (_, { postId }, context) => loadThread(await context.open(), postId) },
  Mutation: {
    async submitComment(_, { input }, context) {
      const reader = await context.open();
      const { visitor } = context.request;
      return sendOnce(reader, visitor, input, () => submitComment(reader, visitor, input));
    },
  },
  CommentList: { total: ({ items }) => items.length },
  CommentEntity: {
    link: ({ link }, _, { reader }) => reader.links.path(link),
    authorName: ({ rest }) => asText(rest.author_name),
    authorUrl: ({ rest }) => asText(rest.author_url) || null,
    content: ({ content }, _, { reader }) => reader.links.rewrite(content),
  },
  CommentsData: {
    postId: ({ thread }) => thread.postId,
    total: ({ thread }) => thread.items.length,
    items: ({ thread }) => treeOf(thread),
    comments: ({ thread }) => thread,
  },
};
