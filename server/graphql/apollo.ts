import { ApolloServer, HeaderMap, type ApolloServerPlugin } from "@apollo/server";
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import type { DocumentNode } from "graphql";
import { LRUCache } from "lru-cache";
import type { Context } from "./context.ts";
import { presentError } from "./present-error.ts";
import type { SiteApi } from "./site-api.ts";

export interface Operation {
  query: string;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
}

const masking: ApolloServerPlugin<Context> = {
  requestDidStart: async () => ({
    async willSendResponse({ errors, response, contextValue: context }) {
      if (!errors?.length || response.body.kind !== "single") return;
      context.usage.isPartial = true;
      // Errors of syntax, validation and variables have no path, and are the client's own.
      if (!errors[0]!.path) return;
      const presented = errors.map((error) => presentError(error, context));
      response.body.singleResult.errors = presented;
      const status = Number(presented[0]!.extensions?.status);
      if (!response.body.singleResult.data && [401, 403, 429, 503].includes(status))
        response.http.status = status;
    },
  }),
};

const servers = new WeakMap<SiteApi, Promise<ApolloServer<Context>>>();

async function start({ schema, services }: SiteApi): Promise<ApolloServer<Context>> {
  // A syntax tree takes about fifty times the memory of its text.
  const documents = new LRUCache<string, DocumentNode>({
    maxSize: 200_000,
    sizeCalculation: ({ loc }) => (loc?.end ?? 0) + 100,
  });
  const server = new ApolloServer<Context>({
    schema,
    logger: services.log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // It would refuse plain GET requests. Mutations have their own check.
    csrfPrevention: false,
    persistedQueries: false,
    documentStore: {
      get: async (key) => documents.get(key),
      set: async (key, document) => void documents.set(key, document),
      delete: async (key) => documents.delete(key),
    },
    plugins: [
      masking,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await server.start();
  return server;
}

export async function runOperation(
  context: Context,
  operation: Operation,
): Promise<{ status: number; json: string }> {
  const { site } = context;
  if (!servers.has(site)) servers.set(site, start(site));
  const { status = 200, body } = await (
    await servers.get(site)!
  ).executeHTTPGraphQLRequest({
    httpGraphQLRequest: {
      method: "POST",
      headers: new HeaderMap([["content-type", "application/json"]]),
      search: "",
      body: Object.fromEntries(Object.entries(operation).filter(([, value]) => value)),
    },
    context: async () => context,
  });
  return { status, json: body.kind === "complete" ? body.string : "" };
}
