import type { Request, Response } from "express";
import { getOperationAST, GraphQLError, parse } from "graphql";
import { LRUCache } from "lru-cache";
import { hashOf } from "../cache/persisted-queries.ts";
import { runOperation } from "../graphql/apollo.ts";
import type { Context } from "../graphql/context.ts";
import { checkQueryLimits } from "../graphql/limits.ts";
import { badInput, limitError, PublicError } from "../runtime/errors.ts";
import { send, type Answer } from "./answer.ts";
import type { BodyReader } from "./body.ts";
import { cachedAnswer, respectMiddleware, type Served } from "./cached.ts";
import { corsHeaders } from "./cors.ts";
import { graphiqlPage } from "./graphiql.ts";
import { readParameters } from "./graphql-request.ts";

const SPEC_TYPE = "application/graphql-response+json";
const TOKENS_PER_FIELD = 20;

const errorAnswer = (status: number, ...errors: object[]): Answer => ({
  status,
  headers: {},
  body: JSON.stringify({ errors }),
});

export const refusalOf = ({ status, message, code }: PublicError): Answer =>
  errorAnswer(status, { message, extensions: { code } });

export class GraphQLEndpoint {
  /** The type of each operation that has passed the limits, so that a cached result needs no parsing. */
  readonly #checked = new LRUCache<string, string>({ max: 2000 });

  constructor(private readonly bodies: BodyReader) {}

  #operationType(
    { services: { config } }: Context,
    query: string,
    hash: string,
    name?: string | null,
  ): string {
    const key = hashOf(`${hash} ${name}`);
    if (!this.#checked.has(key)) {
      let document;
      try {
        document = parse(query, { maxTokens: config.maxQueryFields * TOKENS_PER_FIELD });
      } catch (error) {
        // The parser recurses, so it runs out of stack before the depth can be counted.
        if (error instanceof RangeError)
          throw limitError("The query's depth is too great", config, "maxQueryDepth");
        throw /Parsing aborted/.test(String(error))
          ? limitError("The query has too many fields", config, "maxQueryFields")
          : error;
      }
      checkQueryLimits(document, config);
      this.#checked.set(key, getOperationAST(document, name)?.operation ?? "");
    }
    return this.#checked.get(key)!;
  }

  async #run(request: Request, context: Context, requestErrorStatus: number): Promise<Served> {
    const { queries } = context.services;
    const { query: given, operationName, variables, extensions } = await readParameters(request, this.bodies);
    const named = extensions?.persistedQuery?.sha256Hash;
    const query = given ?? (named && (await queries.get(named)));
    if (named && !query)
      return {
        answer: errorAnswer(200, {
          message: "PersistedQueryNotFound",
          extensions: { code: "PERSISTED_QUERY_NOT_FOUND" },
        }),
        headers: {},
      };
    if (!query) throw badInput("The request has no query.");
    const hash = given ? hashOf(query) : named!;
    if (named && named !== hash) throw badInput("The hash is not that of the query.");

    const type = this.#operationType(context, query, hash, operationName);
    if (type === "mutation" && request.method !== "POST")
      throw new PublicError("A mutation must be sent with POST.", 405, "BAD_REQUEST");
    if (named) queries.add(hash, query);

    const { usage, site, request: facts } = context;
    facts.authorization = request.headers.authorization;
    usage.isPrivate ||= type === "mutation" || Boolean(facts.authorization);
    // Visitors can write any number of queries. A site's own come by their hash.
    usage.isMinor ||= !named;
    const isPlain = !request.is("multipart");
    const key = isPlain
      ? `result ${hashOf(JSON.stringify([site.key, facts.own, hash, operationName, variables, requestErrorStatus]))}`
      : undefined;
    return cachedAnswer(context, key, async () => {
      const { status, json } = await runOperation(context, { query, operationName, variables });
      return { status: status === 400 ? requestErrorStatus : status, headers: {}, body: json };
    });
  }

  async handle(request: Request, response: Response, context: Context): Promise<void> {
    const accept = request.headers.accept ?? "";
    const isRead = request.method === "GET" || request.method === "HEAD";
    if (isRead && accept.includes("text/html") && !/[?&](query|extensions)=/.test(request.url))
      return send(request, response, graphiqlPage(request));

    // The app that mounts us may have answered for other origins already.
    const cors = response.hasHeader("access-control-allow-origin") ? {} : await corsHeaders(request, context);
    const vary = `Accept, Accept-Encoding, Authorization${context.services.config.allowedOrigins ? ", Origin" : ""}`;
    if (request.method === "OPTIONS")
      return send(
        request,
        response,
        { status: 204, headers: {}, body: "" },
        { ...cors, vary, allow: "GET, POST" },
      );

    const type = accept.includes(SPEC_TYPE) ? SPEC_TYPE : "application/json";
    // Under the older type, the spec has a request that is well-formed and invalid answered with 200.
    const requestErrorStatus = type === SPEC_TYPE ? 400 : 200;
    let served: Served;
    try {
      if (!isRead && request.method !== "POST") throw new PublicError("Use GET or POST.", 405, "BAD_REQUEST");
      served = await this.#run(request, context, requestErrorStatus);
    } catch (error) {
      if (!(error instanceof PublicError || error instanceof GraphQLError)) throw error;
      const answer =
        error instanceof PublicError
          ? refusalOf(error)
          : errorAnswer(requestErrorStatus, {
              ...error.toJSON(),
              extensions: { code: "GRAPHQL_PARSE_FAILED" },
            });
      served = { answer, headers: answer.status === 405 ? { allow: isRead ? "POST" : "GET, POST" } : {} };
    }
    const headers = {
      ...respectMiddleware(request, response, served),
      "content-type": `${type}; charset=utf-8`,
      ...cors,
      vary,
    };
    send(request, response, served.answer, {
      ...headers,
      ...(served.answer.status === 429 && { "retry-after": "60" }),
    });
  }
}
