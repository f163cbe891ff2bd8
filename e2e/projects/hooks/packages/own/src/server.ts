import type { ServerExtension } from "frontis/server";
import own from "./index.tsx";
import type { Resolvers } from "./resolvers.generated.ts";
import typeDefs from "./schema.graphql";

const likes: Record<number, number> = {};
let timesAsked = 0;
const resolvers: Resolvers = {
  Query: {
    likes: (_, { id }) => likes[id] ?? 0,
    dice: () => Math.random(),
    broken() {
      throw new Error("The kettle is off");
    },
  },
  Site: { timesAsked: () => ++timesAsked },
  Mutation: { like: (_, { id }) => (likes[id] = (likes[id] ?? 0) + 1) },
  PostTypeEntity: { twin: ({ id, type }, _, context) => context.post(id, type) },
};

export default { ...own, server: { own: { typeDefs, resolvers } satisfies ServerExtension } };
