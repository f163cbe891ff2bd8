// `node --import` this to register an OpenTelemetry SDK, as an operator would. It prints each span.
import { NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";

const exporter = {
  export(spans, done) {
    for (const span of spans) console.log(`span ${span.name} ${span.spanContext().traceId}`);
    done({ code: 0 });
  },
};
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
