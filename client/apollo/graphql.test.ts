import { gql } from "@apollo/client";
import { GraphQL } from "./graphql.ts";

test("the clients of two pages share what they know of a document, and none of their data", async () => {
  const query = gql("{ site { title } }");
  const [one, other] = ["One", "Other"].map(
    (title) =>
      new GraphQL({ execute: async () => ({ data: { site: { __typename: "Site", title } } }) }).client,
  );
  expect((await one.query({ query })).data.site.title).toBe("One");
  expect((await other.query({ query })).data.site.title).toBe("Other");
  expect(other.queryManager.getDocumentInfo(query)).toBe(one.queryManager.getDocumentInfo(query));
});
