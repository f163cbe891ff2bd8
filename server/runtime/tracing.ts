/** Spans through the OpenTelemetry API, which does nothing until the operator registers an SDK. */
import {
  context,
  propagation,
  SpanKind,
  SpanStatusCode,
  trace,
  type Attributes,
  type Context,
  type Span,
} from "@opentelemetry/api";

async function ending<Result>(span: Span, work: (span: Span) => Promise<Result>): Promise<Result> {
  try {
    return await work(span);
  } catch (error) {
    span.setStatus({ code: SpanStatusCode.ERROR, message: Object(error).message });
    throw error;
  } finally {
    span.end();
  }
}

export function traced<Result>(
  name: string,
  attributes: Attributes,
  work: (span: Span) => Promise<Result>,
  kind = SpanKind.INTERNAL,
  parent: Context = context.active(),
): Promise<Result> {
  return trace
    .getTracer("frontis")
    .startActiveSpan(name, { attributes, kind }, parent, (span) => ending(span, work));
}

/** Goes on with the caller's trace, unless an agent around the server has done so. */
export function tracedRequest<Result>(
  { method, headers }: Request,
  path: string,
  work: (span: Span) => Promise<Result>,
): Promise<Result> {
  const getter = {
    get: (_: unknown, name: string) => headers.get(name) ?? undefined,
    keys: () => [...headers.keys()],
  };
  const hasParent = trace.getActiveSpan() !== undefined;
  const parent = hasParent ? context.active() : propagation.extract(context.active(), headers, getter);
  return traced(
    "frontis.request",
    { "http.request.method": method, "url.path": path },
    work,
    hasParent ? SpanKind.INTERNAL : SpanKind.SERVER,
    parent,
  );
}
