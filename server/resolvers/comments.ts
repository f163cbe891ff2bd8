import type { Resolvers } from "../generated/resolvers.ts";
import { rewriteHtml } from "../wordpress/markup/rewrite.ts";
import { findPost } from "../wordpress/rest/posts.ts";
import { asId, asText, largestAvatar } from "../wordpress/rest/replies.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { loadThreadPage } from "../wordpress/rest/thread-pages.ts";
import { loadThread, recentComments, THREAD_PAGE, treeOf } from "../wordpress/rest/threads.ts";
import { withOffsetIn } from "../wordpress/site/times.ts";
import { submitComment } from "../wordpress/writes/comment.ts";
import { checkWindow } from "./arguments.ts";
import { shapeOf } from "./selection.ts";

export const comments: Resolvers = {
  Query: {
    async comments(_, { postId, page, perPage, around }, context) {
      const window = {
        ...checkWindow(context, page, perPage ?? Math.min(THREAD_PAGE, context.services.config.maxPerPage)),
        around: around ?? undefined,
      };
      const reader = await context.open();
      return (page ?? perPage ?? around ?? null) === null
        ? loadThread(reader, postId)
        : loadThreadPage(reader, postId, window);
    },
    async recentComments(_, { perPage }, context) {
      const window = checkWindow(context, 1, perPage ?? 10);
      return recentComments(await context.open(), window.perPage);
    },
  },
  Mutation: {
    async submitComment(_, { input }, context) {
      const reader = await context.open();
      const [{ sender }, { outbox }] = [context.visitor, context.wordpress];
      return outbox.once([sender, input], () => submitComment(reader, outbox, sender, input));
    },
  },

  CommentEntity: {
    link: ({ link }, _, { reader }) => reader.links.path(link),
    authorName: ({ rest }) => asText(rest.author_name),
    authorUrl: ({ rest }) => asText(rest.author_url) || null,
    content: ({ content }, _, { reader }) => rewriteHtml(reader.links, content),
    publishedAt: async ({ date }, _, { reader }) => withOffsetIn(date, (await siteInfo(reader)).timezone),
    avatarUrl: ({ rest }) => largestAvatar(rest.author_avatar_urls),
    post: ({ rest }, _, { reader }, info) => findPost(reader, asId(rest.post), shapeOf(info)),
  },
  CommentsData: {
    postId: ({ thread }) => thread.postId,
    total: ({ thread }) => thread.items.length,
    items: ({ thread }) => treeOf(thread),
    comments: ({ thread }) => thread,
  },
};
