/** Checks and runs the operations that arrive over HTTP. */
import {
  execute,
  getOperationAST,
  parse,
  validate,
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLError,
} from "graphql";
import { LRUCache } from "lru-cache";
import type { Context } from "../context/context.ts";
import type { SiteApi } from "../context/site-api.ts";
import type { Config } from "../runtime/config.ts";
import { limitError } from "../runtime/errors.ts";
import { traced } from "../runtime/tracing.ts";
import { checkQueryLimits } from "./limits.ts";
import { presentError } from "./present-error.ts";

const TOKENS_PER_FIELD = 20;

export interface Checked {
  document: DocumentNode;
  errors: readonly GraphQLError[];
}

function parseWithinLimits(query: string, config: Config): DocumentNode {
  try {
    const document = parse(query, { maxTokens: config.maxQueryFields * TOKENS_PER_FIELD });
    checkQueryLimits(document, config);
    return document;
  } catch (error) {
    // The parser recurses, so it runs out of stack before the depth can be counted.
    if (error instanceof RangeError)
      throw limitError("The query's depth is too great", config, "maxQueryDepth");
    throw /Parsing aborted/.test(String(error))
      ? limitError("The query has too many fields", config, "maxQueryFields")
      : error;
  }
}

const checkedBySite = new WeakMap<SiteApi, LRUCache<string, Checked>>();

/** Throws on a syntax error and past a limit. A site's own queries come over and over, so each is checked once. */
export function checkQuery(site: SiteApi, query: string): Checked {
  if (!checkedBySite.has(site))
    checkedBySite.set(
      site,
      new LRUCache({
        // A syntax tree takes about fifty times the memory of its text.
        maxSize: 200_000,
        sizeCalculation: (_, text) => text.length + 100,
        memoMethod(text) {
          const document = parseWithinLimits(text, site.services.config);
          return { document, errors: validate(site.schema, document) };
        },
      }),
    );
  return checkedBySite.get(site)!.memo(query);
}

export function executeTraced(args: ExecutionArgs): Promise<ExecutionResult> {
  const { name, operation } = getOperationAST(args.document, args.operationName) ?? {};
  return traced(
    "frontis.graphql",
    { "graphql.operation.name": name?.value, "graphql.operation.type": operation },
    async () => execute(args),
  );
}

export const withCode = (error: GraphQLError, code: string): object => ({
  ...error.toJSON(),
  extensions: { code, ...error.extensions },
});

/** The status is 400 for an operation that does not fit the schema or its variables. */
export async function runOperation(
  context: Context,
  { document, errors: invalid }: Checked,
  operationName?: string | null,
  variableValues?: Record<string, unknown> | null,
): Promise<{ status: number; result: object }> {
  const { schema } = context.site;
  const { data, errors } = invalid.length
    ? { data: undefined, errors: invalid }
    : await executeTraced({ schema, document, operationName, variableValues, contextValue: context });
  if (!errors) return { status: 200, result: { data } };
  context.cacheability.restrict("partial");
  if (data === undefined) {
    const isNamed = getOperationAST(document, operationName);
    const code = invalid.length
      ? "GRAPHQL_VALIDATION_FAILED"
      : isNamed
        ? "BAD_USER_INPUT"
        : "OPERATION_RESOLUTION_FAILURE";
    return { status: 400, result: { errors: errors.map((error) => withCode(error, code)) } };
  }
  const presented = errors.map((error) => presentError(error, context));
  const status = Number(presented[0]!.extensions?.status);
  return {
    status: !data && [401, 403, 429, 503].includes(status) ? status : 200,
    result: { errors: presented, data },
  };
}
