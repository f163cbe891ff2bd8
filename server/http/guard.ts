import { randomUUID } from "node:crypto";
import type { ErrorRequestHandler, RequestHandler, Response } from "express";
import { limitError, PublicError } from "../runtime/errors.ts";
import { logError, type Logger } from "../runtime/log.ts";
import type { Services } from "../runtime/services.ts";
import { OWN_REQUEST_HEADER } from "../wordpress/transport/exchange.ts";
import { send, textAnswer } from "./answer.ts";
import { refusalOf } from "./graphql.ts";

export const logOf = (response: Response): Logger => response.locals.log;

/** Gives a request its id and its log, and turns it away if the server is full. */
export function admit({ config, log }: Services): RequestHandler {
  let pending = 0;
  return (request, response, next) => {
    const requestId = randomUUID();
    // The query is never logged: it may hold a token.
    response.locals.log = log.child({ requestId, path: request.path.slice(0, 200) });
    response.setHeader("x-request-id", requestId);
    if (request.headers[OWN_REQUEST_HEADER])
      throw new PublicError("This is a Frontis server, and not WordPress.", 508, "LOOP_DETECTED");
    if (pending >= config.maxPendingRequests)
      throw limitError("The server has too many requests at once", config, "maxPendingRequests", 503);
    pending++;
    const start = performance.now();
    response.once("close", () => {
      pending--;
      logOf(response).debug(
        {
          method: request.method,
          status: response.statusCode,
          milliseconds: Math.round(performance.now() - start),
        },
        "request",
      );
    });
    next();
  };
}

export function answerErrors({ log }: Services, isGraphQL: (path: string) => boolean): ErrorRequestHandler {
  return (error, request, response, _next) => {
    // Express and its middleware mark the client's own mistakes with a status.
    const isClients = error?.status >= 400 && error.status < 500;
    const known =
      error instanceof PublicError
        ? error
        : isClients
          ? new PublicError("The request is not valid.", error.status, "BAD_REQUEST")
          : undefined;
    logError(logOf(response) ?? log, known ?? error);
    if (response.headersSent) return void response.destroy();
    const shown =
      known ??
      new PublicError(
        `Something went wrong on the server. Request ${response.getHeader("x-request-id")}`,
        500,
        "INTERNAL_SERVER_ERROR",
      );
    const answer = isGraphQL(request.path) ? refusalOf(shown) : textAnswer(shown.status, shown.message);
    send(request, response, answer, {
      "content-type": "application/json; charset=utf-8",
      ...(shown.status === 503 && { "retry-after": "5" }),
    });
  };
}
