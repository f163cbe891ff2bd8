import type { Resolvers } from "../generated/resolvers.ts";
import { passThrough } from "../wordpress/rest/pass-through.ts";
import { checkLength } from "./arguments.ts";

export const rest: Resolvers = {
  Query: {
    async rest(_, { route, query }, context) {
      checkLength(context, route + (query ?? ""), "The route with its query");
      const reply = await passThrough(await context.open(), route, query ?? "");
      if (reply.status >= 400) context.cacheability.restrict("minor");
      return reply;
    },
  },
};
