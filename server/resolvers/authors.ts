import type { Resolvers } from "../generated/resolvers.ts";
import { authorsWithSlug, listAuthors, loadAuthor } from "../wordpress/rest/authors.ts";
import { pageOf } from "../wordpress/rest/paging.ts";
import type { Reader } from "../wordpress/rest/reader.ts";
import { asText, largestAvatar, type Author } from "../wordpress/rest/replies.ts";
import { checkNaming, checkWindow, typeArgument } from "./arguments.ts";
import { ownField } from "./post-fields.ts";
import { ownedPosts } from "./post-queries.ts";
import { wantsWhole } from "./selection.ts";

export const wholeAuthor = async (reader: Reader, author: Author): Promise<Author> =>
  author.isWhole ? author : ((await loadAuthor(reader, author.id, true)) ?? author);

export const authors: Resolvers = {
  Query: {
    async author(_, args, context, info) {
      const naming = checkNaming(context, args, "author");
      const reader = await context.open();
      return "id" in naming
        ? loadAuthor(reader, naming.id, wantsWhole(info))
        : ((await authorsWithSlug(reader, naming.slug))[0] ?? null);
    },
    async authors(_, { page, perPage }, context, info) {
      const window = checkWindow(context, page, perPage ?? Math.min(100, context.services.config.maxPerPage));
      const reader = await context.open();
      return pageOf(window, (params) => listAuthors(reader, params, wantsWhole(info, "items")));
    },
  },
  AuthorEntity: {
    link: ({ link }, _, { reader }) => reader.links.path(link),
    description: ({ rest }) => asText(rest.description),
    avatarUrl: ({ rest }) => largestAvatar(rest.avatar_urls),
    posts: async ({ id }, args, context, info) =>
      ownedPosts({ author: id }, [await typeArgument(context, "post")], args, context, info),
    field: async (author, { name }, { reader }) =>
      ownField((name in author.rest ? author : await wholeAuthor(reader, author)).rest, name),
  },
};
