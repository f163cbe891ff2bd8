import client from "./client.js";

export default () => ({
  ...client(),
  server: {
    extras: {
      middleware(request, response, next) {
        response.set("x-extras", "seen");
        if (request.path === "/ping") response.send("pong");
        else next();
      },
      typeDefs: "extend type Query { newest: String, broken: String, visitor: String }",
      resolvers: {
        Query: {
          newest: async (_, __, context) =>
            (await context.rest("/wp/v2/posts", { per_page: "1" })).body[0].slug,
          visitor: (_, __, context) => context.header("cookie"),
          broken() {
            throw new Error("A secret of the resolver");
          },
        },
      },
    },
  },
});
