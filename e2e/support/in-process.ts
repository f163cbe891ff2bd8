import { once } from "node:events";
import express from "express";
import { createGraphQL } from "frontis/server";
import { clientOf } from "./site.ts";

/** The GraphQL layer, mounted in an app of this process, where msw sees its requests. */
export async function mountGraphQL(options) {
  const graphql = createGraphQL({ logLevel: "silent", cacheTtl: 0, ...options });
  const server = express().use(express.json()).use("/graphql", graphql).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    ...clientOf(`http://127.0.0.1:${server.address().port}`),
    async stop() {
      graphql.close();
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}
