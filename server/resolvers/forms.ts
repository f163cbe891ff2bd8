import { GraphQLError, GraphQLScalarType } from "graphql";
import type { Resolvers } from "../generated/resolvers.ts";
import { sendForm } from "../wordpress/writes/form.ts";

function onlyFiles(value: unknown): Blob {
  if (value instanceof Blob) return value;
  throw new GraphQLError("A file must be sent as a part of a multipart request.");
}

export const forms: Resolvers = {
  Upload: new GraphQLScalarType({
    name: "Upload",
    description: "A file, sent as the GraphQL multipart request spec says.",
    parseValue: onlyFiles,
    parseLiteral: onlyFiles,
  }),
  Mutation: {
    async sendForm(_, { id, fields }, context) {
      const reader = await context.open();
      const { sender } = context.visitor;
      return context.wordpress.outbox.once([sender, reader.identity?.cookie, id, fields], () =>
        sendForm(reader, sender, id, fields),
      );
    },
  },
};
