import type { Context } from "../graphql/context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { taxonomyNamed } from "../wordpress/discovery/profile.ts";
import { pageOf } from "../wordpress/reader.ts";
import { asId, asText, type Json, type Term } from "../wordpress/rest/replies.ts";
import { listTerms, loadTerm } from "../wordpress/rest/terms.ts";
import { checkWindow, taxonomyArgument } from "./arguments.ts";
import { ownField } from "./posts.ts";

/** An embedded term lacks its count, among other fields. */
async function wholeReply(term: Term, { reader }: Context): Promise<Json> {
  const taxonomy = !("count" in term.rest) && taxonomyNamed(reader.profile, term.taxonomy);
  return ((taxonomy && (await loadTerm(reader, taxonomy, term.id))) || term).rest;
}

export const terms: Resolvers = {
  Query: {
    async term(_, { id, taxonomy }, context) {
      const found = await taxonomyArgument(context, taxonomy ?? "category");
      return loadTerm(context.reader, found, id);
    },
    async terms(_, { taxonomy, page, perPage }, context) {
      const window = checkWindow(context, page, perPage ?? Math.min(100, context.services.config.maxPerPage));
      const found = await taxonomyArgument(context, taxonomy ?? "category");
      return pageOf(window, (params) => listTerms(context.reader, found, params));
    },
  },
  TermEntity: {
    link: ({ link }, _, { reader }) => reader.links.path(link),
    description: async (term, _, context) =>
      context.reader.links.rewrite(asText((await wholeReply(term, context)).description)),
    count: async (term, _, context) => asId((await wholeReply(term, context)).count),
    parent: async (term, _, context) => asId((await wholeReply(term, context)).parent),
    field: async (term, { name }, context) => ownField(await wholeReply(term, context), name),
  },
};
