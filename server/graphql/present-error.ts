import { GraphQLError, type GraphQLFormattedError } from "graphql";
import type { Context } from "../context/context.ts";
import { PublicError } from "../runtime/errors.ts";

/** Logs an error of execution, and gives what the client may know of it. */
export function presentError(error: GraphQLError, context: Context): GraphQLFormattedError {
  const cause = error.originalError ?? error;
  const { locations, path } = error;
  const isDeliberate =
    cause instanceof PublicError || (cause instanceof GraphQLError && (!path || cause !== error));
  context.report(
    isDeliberate && !(cause instanceof PublicError)
      ? new PublicError(error.message.split(";")[0]!.replace(/ value .*/s, ""), 400, "BAD_USER_INPUT")
      : cause,
  );
  if (cause instanceof PublicError) {
    if (cause.status >= 500) context.fail();
    return {
      message: cause.message,
      locations,
      path,
      extensions: { code: cause.code, status: cause.status },
    };
  }
  if (isDeliberate)
    return {
      message: error.message,
      locations,
      path,
      extensions: { code: "BAD_USER_INPUT", ...error.extensions },
    };
  const { message, stack } = cause;
  if (context.site.onBug)
    return { message, locations, path, extensions: { code: "INTERNAL_SERVER_ERROR", stack } };
  return {
    message: "Something went wrong on the server.",
    locations,
    path,
    extensions: { code: "INTERNAL_SERVER_ERROR" },
  };
}
