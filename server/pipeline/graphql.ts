/** The GraphQL endpoint. */
import { getOperationAST, GraphQLError } from "graphql";
import { hashOf } from "../cache/persisted-queries.ts";
import { checkQuery, runOperation, withCode } from "../graphql/operations.ts";
import type { Answer } from "../runtime/answer.ts";
import { badInput, PublicError } from "../runtime/errors.ts";
import { cached } from "./cache.ts";
import type { Packed } from "./compression.ts";
import { corsHeaders } from "./cors.ts";
import { graphiqlPage } from "./graphiql.ts";
import { readParameters } from "./graphql-request.ts";
import { withHeaders } from "./respond.ts";
import type { ApiVisit, StepResult, Step, Visit } from "./visit.ts";

const SPEC_TYPE = "application/graphql-response+json";

const jsonAnswer = (status: number, result: object): Answer => ({
  status,
  headers: {},
  body: JSON.stringify(result),
});

export const refusalOf = ({
  status,
  message,
  code,
}: Pick<PublicError, "status" | "message" | "code">): Answer =>
  jsonAnswer(status, { errors: [{ message, extensions: { code } }] });

async function run(visit: ApiVisit, requestErrorStatus: number): Promise<Answer | Packed> {
  const {
    request,
    context,
    services: { queries },
  } = visit;
  if (!["GET", "HEAD", "POST"].includes(request.method))
    throw new PublicError("Use GET or POST.", 405, "BAD_REQUEST");
  const { query: given, operationName, variables, extensions } = await readParameters(visit);
  const named = extensions?.persistedQuery?.sha256Hash;
  const query = given ?? (named && (await queries.get(named)));
  if (named && !query)
    return refusalOf({ status: 200, message: "PersistedQueryNotFound", code: "PERSISTED_QUERY_NOT_FOUND" });
  if (!query) throw badInput("The request has no query.");
  const hash = given ? hashOf(query) : named!;
  if (named && named !== hash) throw badInput("The hash is not that of the query.");

  const { cacheability, site, own } = context;
  const checked = checkQuery(site, query);
  const isMutation = getOperationAST(checked.document, operationName)?.operation === "mutation";
  if (isMutation && request.method !== "POST")
    throw new PublicError("A mutation must be sent with POST.", 405, "BAD_REQUEST");
  if (isMutation || /^multipart/i.test(request.headers.get("content-type") ?? ""))
    cacheability.restrict("private");
  // Visitors can write any number of queries. A site's own come by their hash.
  if (named) queries.add(hash, query);
  else cacheability.restrict("minor");

  const key = `result ${hashOf(JSON.stringify([site.key, own, hash, operationName, variables, requestErrorStatus]))}`;
  return cached(visit, key, async () => {
    const { status, result } = await runOperation(context, checked, operationName, variables);
    return jsonAnswer(status === 400 ? requestErrorStatus : status, result);
  });
}

export async function endpoint(visit: ApiVisit): Promise<StepResult> {
  const { request, url, context, services } = visit;
  const accept = request.headers.get("accept") ?? "";
  const isRead = request.method === "GET" || request.method === "HEAD";
  if (isRead && accept.includes("text/html") && !/[?&](query|extensions)=/.test(url.search))
    return graphiqlPage(url.pathname);

  const headers = {
    ...(await corsHeaders(request, context)),
    vary: `Accept, Accept-Encoding, Authorization${services.config.allowedOrigins ? ", Origin" : ""}`,
  };
  if (request.method === "OPTIONS")
    return { status: 204, headers: { ...headers, allow: "GET, POST" }, body: "" };

  const type = accept.includes(SPEC_TYPE) ? SPEC_TYPE : "application/json";
  // Under `application/json`, the spec has a request that is well-formed and invalid answered with 200.
  const requestErrorStatus = type === SPEC_TYPE ? 400 : 200;
  const answer = await run(visit, requestErrorStatus).catch((error: unknown) => {
    if (error instanceof PublicError) return refusalOf(error);
    if (error instanceof GraphQLError)
      return jsonAnswer(requestErrorStatus, { errors: [withCode(error, "GRAPHQL_PARSE_FAILED")] });
    throw error;
  });
  return withHeaders(answer, {
    ...headers,
    "content-type": `${type}; charset=utf-8`,
    ...(answer.status === 405 && { allow: isRead ? "POST" : "GET, POST" }),
    ...(answer.status === 429 && { "retry-after": "60" }),
    ...(answer.status === 503 && { "retry-after": "5" }),
  });
}

export const graphiqlFiles: Step<Visit> = ({ path, host, request }) =>
  /^\/graphql\/./.test(path) ? host.assets?.("graphiql", path.slice(9), request) : undefined;
