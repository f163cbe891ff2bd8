import type { Resolvers } from "../generated/resolvers.ts";
import { listAuthors, loadAuthor } from "../wordpress/rest/authors.ts";
import { pageOf } from "../wordpress/reader.ts";
import { asJson, asText } from "../wordpress/rest/replies.ts";
import { checkWindow } from "./arguments.ts";
import { ownField } from "./posts.ts";

export const authors: Resolvers = {
  Query: {
    author: async (_, { id }, context) => loadAuthor(await context.open(), id),
    async authors(_, { page, perPage }, context) {
      const window = checkWindow(context, page, perPage ?? Math.min(100, context.services.config.maxPerPage));
      const reader = await context.open();
      return pageOf(window, (params) => listAuthors(reader, params));
    },
  },
  AuthorEntity: {
    link: ({ link }, _, { reader }) => reader.links.path(link),
    description: ({ rest }) => asText(rest.description),
    avatarUrl: ({ rest }) => asText(Object.values(asJson(rest.avatar_urls)).at(-1)) || null,
    field: async ({ id, rest }, { name }, { reader }) =>
      ownField(name in rest ? rest : ((await loadAuthor(reader, id))?.rest ?? {}), name),
  },
};
