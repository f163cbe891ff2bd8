/** Converts between Node's request and response, and those of the Fetch API. */
import {
  createServer,
  request as send,
  type IncomingMessage,
  type RequestListener,
  type ServerResponse,
} from "node:http";
import { Duplex, PassThrough, Readable } from "node:stream";
import type { TLSSocket } from "node:tls";
import { Headers as LightHeaders, Request as LightRequest } from "@whatwg-node/node-fetch";
import { PRIVATE, SHARING_HEADERS } from "../cache/cdn.ts";

export type NodeRequest = IncomingMessage & { originalUrl?: string; body?: unknown };
export type { ServerResponse };

/** The body that a parser of the app around us, or of a package, has read already. */
function parsedBody({ body = {} }: NodeRequest, headers: Headers): BodyInit {
  headers.delete("content-length");
  if (typeof body === "string" || Buffer.isBuffer(body)) return body as BodyInit;
  if (headers.get("content-type")?.includes("json")) return JSON.stringify(body);
  headers.set("content-type", "application/x-www-form-urlencoded");
  return new URLSearchParams(
    Object.entries(body ?? {}).flatMap(([name, values]) =>
      [values].flat().map((value) => [name, String(value)]),
    ),
  );
}

/** Nothing is read before the pipeline asks, so that middleware can have the body first. */
async function* streamedBody(incoming: NodeRequest, outgoing: ServerResponse): AsyncGenerator<Buffer> {
  const chunks = incoming.iterator({ destroyOnReturn: false });
  // The rest of a body that was refused is read and dropped, so that the client gets to see the answer.
  outgoing.once("finish", () => void chunks.return?.().then(() => incoming.resume()));
  yield* chunks;
}

/** Throws for a target that is no path. The pipeline reads the host from the `Host` header. */
export function toRequest(incoming: NodeRequest, outgoing: ServerResponse): Request {
  const { method = "GET", originalUrl: target = incoming.url! } = incoming;
  if (!target.startsWith("/")) throw new TypeError("The request must name a path.");
  const headers = new LightHeaders();
  for (const [name, value] of Object.entries(incoming.headers))
    if (value !== undefined && !name.startsWith(":")) headers.set(name, String(value));
  const hasBody = method !== "GET" && method !== "HEAD";
  const body = !hasBody
    ? null
    : incoming.readableEnded
      ? parsedBody(incoming, headers)
      : streamedBody(incoming, outgoing);
  const scheme = (incoming.socket as TLSSocket).encrypted ? "https" : "http";
  return new LightRequest(`${scheme}://localhost${target}`, { method, headers, body: body as BodyInit });
}

/** Middleware has had its say about this very request in the headers that it set, and no shared cache may pass that on. */
function respectMiddleware(headers: Headers, outgoing: ServerResponse): void {
  const own = outgoing.getHeader("cache-control") ?? (outgoing.hasHeader("set-cookie") && PRIVATE);
  if (own && !headers.get("cache-control")?.includes("no-store")) {
    for (const name of SHARING_HEADERS) headers.delete(name);
    headers.set("cache-control", String(own));
  }
  if (outgoing.hasHeader("access-control-allow-origin"))
    for (const name of [...headers.keys()]) if (name.startsWith("access-control-")) headers.delete(name);
}

/** A stream costs more than it saves below this. */
const LARGEST_WHOLE_BODY = 256 * 1024;

const bytesOf = async (response: Response): Promise<Uint8Array> =>
  response.bytes ? response.bytes() : new Uint8Array(await response.arrayBuffer());

const drained = (outgoing: ServerResponse): Promise<void> =>
  new Promise((resolve) => {
    const done = (): void => resolve(void outgoing.off("drain", done).off("close", done));
    outgoing.on("drain", done).on("close", done);
  });

export async function writeResponse(response: Response, outgoing: ServerResponse): Promise<void> {
  const { status, headers } = response;
  respectMiddleware(headers, outgoing);
  headers.forEach((value, name) => name === "set-cookie" || outgoing.setHeader(name, value));
  for (const cookie of headers.getSetCookie()) outgoing.appendHeader("set-cookie", cookie);
  outgoing.statusCode = status;
  const length = Number(headers.get("content-length") ?? Infinity);
  if (length <= LARGEST_WHOLE_BODY || !response.body) return void outgoing.end(await bytesOf(response));
  const reader = response.body.getReader();
  for (let part; (part = (await reader.read()).value);) {
    if (outgoing.destroyed) return reader.cancel();
    if (!outgoing.write(part)) await drained(outgoing);
  }
  outgoing.end();
}

/** Express and Koa middleware need Node's own request and response. This makes them from a `Request`, over a connection in memory. */
export function throughNode(request: Request, listener: RequestListener): Promise<Response> {
  const { pathname, search, host, protocol } = new URL(request.url);
  const [up, down] = [new PassThrough(), new PassThrough()];
  const connection = Object.assign(Duplex.from({ readable: up, writable: down }), {
    encrypted: protocol === "https:",
  });
  createServer(listener).emit("connection", connection);

  return new Promise((resolve, reject) => {
    const sent = send({
      method: request.method,
      path: pathname + search,
      headers: { host, ...Object.fromEntries(request.headers) },
      createConnection: () => Duplex.from({ readable: down, writable: up }),
    });
    sent.on("error", reject).on("response", (reply) => {
      const status = reply.statusCode!;
      const headers = Object.entries(reply.headersDistinct).flatMap(([name, values]) =>
        /^(connection|keep-alive|transfer-encoding)$/.test(name)
          ? []
          : values!.map((value): [string, string] => [name, value]),
      );
      const isEmpty = request.method === "HEAD" || [204, 205, 304].includes(status);
      resolve(
        new Response(isEmpty ? (reply.resume(), null) : (Readable.toWeb(reply) as ReadableStream), {
          status,
          headers,
        }),
      );
    });
    if (request.body)
      Readable.fromWeb(request.body as never)
        .on("error", reject)
        .pipe(sent);
    else sent.end();
  });
}
