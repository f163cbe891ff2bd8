import { print, validate, type DocumentNode, type GraphQLError, type GraphQLSchema } from "graphql";
import type { Execute } from "../../client/apollo/graphql.ts";
import { hashOf } from "../cache/persisted-queries.ts";
import type { Context } from "../context/context.ts";
import { executeTraced } from "./operations.ts";
import { presentError } from "./present-error.ts";

interface Prepared {
  errors: readonly GraphQLError[];
  text: string;
  hash: string;
}

const prepared = new WeakMap<GraphQLSchema, WeakMap<DocumentNode, Prepared>>();

function prepare(schema: GraphQLSchema, document: DocumentNode): Prepared {
  const known = prepared.get(schema) ?? prepared.set(schema, new WeakMap()).get(schema)!;
  if (!known.has(document)) {
    const text = print(document);
    const errors = validate(schema, document);
    known.set(document, { errors, text, hash: hashOf(text) });
  }
  return known.get(document)!;
}

/** Runs a page's own operations, without HTTP. */
export function inProcess(context: Context): Execute {
  const { schema } = context.site;
  return async (document, variableValues) => {
    const { errors, text, hash } = prepare(schema, document);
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
    const result = await executeTraced({ schema, document, variableValues, contextValue: context });
    return { data: result.data, errors: result.errors?.map((error) => presentError(error, context)) };
  };
}
