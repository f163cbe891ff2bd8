import {
  execute,
  print,
  validate,
  type DocumentNode,
  type FormattedExecutionResult,
  type GraphQLError,
  type GraphQLSchema,
} from "graphql";
import type { Execute } from "../../client/apollo/graphql.ts";
import { merge } from "../../client/store/plain.ts";
import { hashOf } from "../cache/persisted-queries.ts";
import type { Context } from "./context.ts";
import { presentError } from "./present-error.ts";
import { asksOnlyOfSite, siteResult } from "./site-results.ts";

interface Prepared {
  errors: readonly GraphQLError[];
  text: string;
  hash: string;
  isOfSite: boolean;
}

const prepared = new WeakMap<GraphQLSchema, WeakMap<DocumentNode, Prepared>>();

function prepare(schema: GraphQLSchema, document: DocumentNode): Prepared {
  const known = prepared.get(schema) ?? prepared.set(schema, new WeakMap()).get(schema)!;
  if (!known.has(document)) {
    const text = print(document);
    const errors = validate(schema, document);
    known.set(document, { errors, text, hash: hashOf(text), isOfSite: asksOnlyOfSite(document) });
  }
  return known.get(document)!;
}

/** For the data that a page was given, the shared result of which it is a copy. */
export const originals = new WeakMap<object, object>();

/** Runs a page's own operations, without HTTP. */
export function inProcess(context: Context): Execute {
  const { schema } = context.site;
  return async (document, variableValues) => {
    const { errors, text, hash, isOfSite } = prepare(schema, document);
    if (errors[0]) {
      // A hook would take the error for its own, and the page for whole.
      const error = new Error(
        `A package's GraphQL operation does not fit the schema: ${errors[0].message} Run \`frontis codegen\`.`,
      );
      context.report(error);
      throw error;
    }
    // The browser will send the same operation, and need only send its hash.
    context.services.queries.add(hash, text);
    const run = async (contextValue: Context): Promise<FormattedExecutionResult> => {
      const result = await execute({ schema, document, variableValues, contextValue });
      return { data: result.data, errors: result.errors?.map((error) => presentError(error, context)) };
    };
    if (!isOfSite) return run(context);
    const result = await siteResult(context, `${hash} ${JSON.stringify(variableValues)}`, run);
    if (!result.data) return result;
    const data = merge({}, result.data);
    originals.set(data, result);
    return { ...result, data };
  };
}
