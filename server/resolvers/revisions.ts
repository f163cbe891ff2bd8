import type { Resolvers } from "../generated/resolvers.ts";
import { rewriteHtml } from "../wordpress/markup/rewrite.ts";
import { grantOf, readRevisions } from "../wordpress/rest/granted.ts";
import { checkWindow, typeArgument } from "./arguments.ts";

export const revisions: Resolvers = {
  Query: {
    async revisions(_, { id, type, first }, context) {
      context.cacheability.restrict("private");
      const { perPage } = checkWindow(context, 1, first ?? 10, "first");
      const grant = grantOf(await context.open(), context.visitor.authorization);
      const typeName = type ? (await typeArgument(context, type)).slug : undefined;
      return (await readRevisions(context.reader, grant, id, typeName, Math.min(perPage, 100))) ?? [];
    },
  },
  Revision: {
    content: ({ content = "" }, _, { reader }) => rewriteHtml(reader.links, content),
    excerpt: ({ excerpt = "" }) => excerpt,
  },
};
