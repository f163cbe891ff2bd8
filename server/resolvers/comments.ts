import type { Context } from "../context/context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { anySecret, seal, unseal, type Seal } from "../runtime/sealed.ts";
import { rewriteHtml } from "../wordpress/markup/rewrite.ts";
import { commentIdsShown, withOwnHeld } from "../wordpress/page/held-comments.ts";
import { findPost } from "../wordpress/rest/posts.ts";
import { asId, asText, largestAvatar } from "../wordpress/rest/replies.ts";
import { siteInfo } from "../wordpress/rest/site-info.ts";
import { loadThreadPage } from "../wordpress/rest/thread-pages.ts";
import { loadThread, recentComments, THREAD_PAGE, treeOf } from "../wordpress/rest/threads.ts";
import { withOffsetIn } from "../wordpress/site/times.ts";
import { submitComment } from "../wordpress/writes/comment.ts";
import { checkWindow } from "./arguments.ts";
import { shapeOf } from "./selection.ts";

const RECEIPT_TIME = 30 * 24 * 60 * 60;

/** WordPress knows a held comment's writer by their e-mail address, which a shared browser must not keep readable. */
const receiptSeal = ({ services, wordpress }: Context): Seal => ({
  secret: anySecret(services.config),
  audience: `receipt 1 ${wordpress.source.id}`,
});

export const comments: Resolvers = {
  Query: {
    async comments(_, { postId, page, perPage, around }, context) {
      const window = {
        ...checkWindow(context, page, perPage ?? Math.min(THREAD_PAGE, context.services.config.maxPerPage)),
        around: around ?? undefined,
      };
      const reader = await context.open();
      const isWhole = (page ?? perPage ?? around ?? null) === null;
      return withOwnHeld(
        reader,
        await (isWhole ? loadThread(reader, postId) : loadThreadPage(reader, postId, window)),
      );
    },
    async isStillHeld(_, { receipt }, context) {
      context.cacheability.restrict("private");
      const { postId, id, email } = (await unseal(receiptSeal(context), receipt)) ?? {};
      const shown = id ? await commentIdsShown(await context.open(), asId(postId), asText(email)) : null;
      return shown && shown.includes(asId(id));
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
      const outcome = await outbox.once([sender, reader.identity?.cookie, input], () =>
        submitComment(reader, outbox, sender, input),
      );
      if (outcome.status !== "ON_HOLD" || !outcome.id) return outcome;
      const receipt = { postId: input.postId, id: outcome.id, email: input.email.trim() };
      return { ...outcome, receipt: await seal(receiptSeal(context), receipt, RECEIPT_TIME) };
    },
  },

  CommentBox: { label: ({ label }, _, { reader }) => rewriteHtml(reader.links, label) },
  CommentEntity: {
    link: ({ link }, _, { reader }) => reader.links.path(link),
    isHeld: ({ rest }) => rest.status === "hold",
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
