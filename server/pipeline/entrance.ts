/** What every request passes, whatever it asks for: an id, a log, a share of the load, and an answer to any error. */
import type { Logger } from "../runtime/log.ts";
import { randomUUID } from "node:crypto";
import { SpanStatusCode } from "@opentelemetry/api";
import { forVisitors } from "../../client/for-visitors.ts";
import { isFileLink } from "../../client/links/internal.ts";
import type { Services } from "../cache/services.ts";
import { textAnswer, type Answer } from "../runtime/answer.ts";
import { PublicError } from "../runtime/errors.ts";
import { tracedRequest } from "../runtime/tracing.ts";
import { refusalOf } from "./graphql.ts";
import { LoadShare, type Load } from "./limits.ts";
import { compileTrust } from "./proxies.ts";
import { respond, withHeaders } from "./respond.ts";
import type { Incoming, StepResult } from "./visit.ts";
import type { RequestKind } from "./classify.ts";

export type Pipeline = (request: Request, host: Incoming["host"]) => Promise<Response>;

/** A cached page logs nothing, so its logger is made only on first use. A getter in an object literal would make each request slow. */
class IncomingRequest implements Incoming {
  cookies: string[] = [];
  cacheOutcome: Incoming["cacheOutcome"];
  #log?: Logger;

  constructor(
    readonly services: Services,
    readonly request: Request,
    readonly host: Incoming["host"],
    readonly url: URL,
    readonly id: string,
    readonly trust: Incoming["trust"],
    readonly loadShare: LoadShare,
  ) {}

  /** The query is never logged: it may hold a token. */
  get log(): Logger {
    return (this.#log ??= this.services.log.child({
      requestId: this.id,
      path: this.url.pathname.slice(0, 200),
    }));
  }
}

function errorAnswer({ log, id, request, services }: Incoming, error: unknown, isJson: boolean): Answer {
  const isPerson = request.headers.get("accept")?.includes("text/html");
  services.faults.report(log, error);
  const shown =
    error instanceof PublicError
      ? error
      : new PublicError(`Something went wrong on the server. Request ${id}`, 500, "INTERNAL_SERVER_ERROR");
  return withHeaders(
    isJson
      ? refusalOf(shown)
      : textAnswer(shown.status, isPerson ? forVisitors(shown.message) : shown.message),
    {
      "content-type": "application/json; charset=utf-8",
      ...(shown.status === 503 && { "retry-after": "5" }),
    },
  );
}

/** For `/metrics`. A request that was answered before it was classified is a health check or a file of the build. */
function labelOf(
  { kind, url }: Incoming & { kind?: RequestKind },
  isApi: (path: string) => boolean,
): "page" | "graphql" | "file" | "other" {
  if (isApi(url.pathname)) return "graphql";
  if (/^(untouched|service|purge|sign-in|endpoint|shifted)$/.test(kind ?? "")) return "other";
  return isFileLink(url.pathname) ? "file" : kind ? "page" : "other";
}

/** `isApi` says for which paths an error is JSON. */
export function withEntrance(
  services: Services,
  answer: (incoming: Incoming) => Promise<StepResult>,
  isApi: (path: string) => boolean,
): Pipeline {
  const { config, background } = services;
  const trust = compileTrust(config.trustProxy);
  const load: Load = { requests: 0, bytes: 0 };

  return async (request, host) => {
    const [start, id, url] = [performance.now(), randomUUID(), new URL(request.url)];
    const incoming = new IncomingRequest(
      services,
      request,
      host,
      url,
      id,
      trust,
      new LoadShare(load, config),
    );
    const response = await tracedRequest(request, url.pathname.slice(0, 200), async (span) => {
      const made = await answer(incoming)
        .then((outcome) => ("ok" in outcome ? outcome : respond(incoming, outcome)))
        .catch((error) => respond(incoming, errorAnswer(incoming, error, isApi(url.pathname))));
      span.setAttributes({
        "http.response.status_code": made.status,
        "frontis.request_id": id,
        "frontis.cache": incoming.cacheOutcome,
      });
      if (made.status >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
      return made;
    });
    services.metrics?.answered(
      labelOf(incoming, isApi),
      response.status,
      performance.now() - start,
      incoming.cacheOutcome,
    );
    incoming.loadShare.release();
    if (config.logLevel === "debug")
      incoming.log.debug(
        {
          method: request.method,
          status: response.status,
          milliseconds: Math.round(performance.now() - start),
        },
        "request",
      );
    host.waitUntil?.(background.finished());
    return response;
  };
}
